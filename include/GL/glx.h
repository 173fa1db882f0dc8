/* Part of ferrogl (MIT OR Apache-2.0). Written by `make headers`; do not edit. */
#ifndef GLX_H
#define GLX_H 1
#define __glx_h__ 1

#include <GL/gl.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>

#define GLX_EXTENSION_NAME "GLX"
#define GLX_PbufferClobber 0

typedef struct __GLXFBConfigRec __GLXFBConfigRec;
typedef struct __GLXcontextRec __GLXcontextRec;
typedef struct __GLXFBConfigRec *GLXFBConfig;
typedef struct __GLXcontextRec *GLXContext;
typedef XID GLXDrawable;
typedef XID GLXWindow;
typedef XID GLXPixmap;
typedef XID GLXPbuffer;
typedef void (*__GLXextFuncPtr)(void);
typedef XID GLXContextID;
typedef XID GLXFBConfigID;

/* ferrogl never loses a buffer, so it never sends this. */
typedef struct {
    int event_type, draw_type;
    unsigned long serial;
    Bool send_event;
    Display *display;
    GLXDrawable drawable;
    unsigned int buffer_mask, aux_buffer;
    int x, y, width, height, count;
} GLXPbufferClobberEvent;

typedef union {
    GLXPbufferClobberEvent glxpbufferclobber;
    long pad[24];
} GLXEvent;

#ifdef __cplusplus
extern "C" {
#endif

#ifndef GLX_VERSION_1_0
#define GLX_VERSION_1_0 1
#define __GLX_NUMBER_EVENTS 17
#define GLX_BAD_SCREEN 1
#define GLX_BAD_ATTRIBUTE 2
#define GLX_NO_EXTENSION 3
#define GLX_BAD_VISUAL 4
#define GLX_BAD_CONTEXT 5
#define GLX_BAD_VALUE 6
#define GLX_BAD_ENUM 7
#define GLX_USE_GL 1
#define GLX_BUFFER_SIZE 2
#define GLX_LEVEL 3
#define GLX_RGBA 4
#define GLX_DOUBLEBUFFER 5
#define GLX_STEREO 6
#define GLX_AUX_BUFFERS 7
#define GLX_RED_SIZE 8
#define GLX_GREEN_SIZE 9
#define GLX_BLUE_SIZE 10
#define GLX_ALPHA_SIZE 11
#define GLX_DEPTH_SIZE 12
#define GLX_STENCIL_SIZE 13
#define GLX_ACCUM_RED_SIZE 14
#define GLX_ACCUM_GREEN_SIZE 15
#define GLX_ACCUM_BLUE_SIZE 16
#define GLX_ACCUM_ALPHA_SIZE 17
extern XVisualInfo *glXChooseVisual(Display *, int, int *);
extern GLXContext glXCreateContext(Display *, XVisualInfo *, GLXContext, Bool);
extern void glXDestroyContext(Display *, GLXContext);
extern Bool glXMakeCurrent(Display *, GLXDrawable, GLXContext);
extern void glXCopyContext(Display *, GLXContext, GLXContext, unsigned long);
extern void glXSwapBuffers(Display *, GLXDrawable);
extern GLXPixmap glXCreateGLXPixmap(Display *, XVisualInfo *, XID);
extern void glXDestroyGLXPixmap(Display *, GLXPixmap);
extern Bool glXQueryExtension(Display *, int *, int *);
extern Bool glXQueryVersion(Display *, int *, int *);
extern Bool glXIsDirect(Display *, GLXContext);
extern int glXGetConfig(Display *, XVisualInfo *, int, int *);
extern GLXContext glXGetCurrentContext(void);
extern GLXDrawable glXGetCurrentDrawable(void);
extern void glXWaitGL(void);
extern void glXWaitX(void);
extern void glXUseXFont(XID, int, int, int);
#endif

#ifndef GLX_VERSION_1_1
#define GLX_VERSION_1_1 1
#define GLX_VENDOR 0x1
#define GLX_VERSION 0x2
#define GLX_EXTENSIONS 0x3
extern const char *glXQueryExtensionsString(Display *, int);
extern const char *glXQueryServerString(Display *, int, int);
extern const char *glXGetClientString(Display *, int);
#endif

#ifndef GLX_VERSION_1_2
#define GLX_VERSION_1_2 1
typedef Display *(*PFNGLXGETCURRENTDISPLAYPROC)(void);
extern Display *glXGetCurrentDisplay(void);
#endif

#ifndef GLX_VERSION_1_3
#define GLX_VERSION_1_3 1
#define GLX_WINDOW_BIT 0x00000001
#define GLX_PIXMAP_BIT 0x00000002
#define GLX_PBUFFER_BIT 0x00000004
#define GLX_RGBA_BIT 0x00000001
#define GLX_COLOR_INDEX_BIT 0x00000002
#define GLX_PBUFFER_CLOBBER_MASK 0x08000000
#define GLX_FRONT_LEFT_BUFFER_BIT 0x00000001
#define GLX_FRONT_RIGHT_BUFFER_BIT 0x00000002
#define GLX_BACK_LEFT_BUFFER_BIT 0x00000004
#define GLX_BACK_RIGHT_BUFFER_BIT 0x00000008
#define GLX_AUX_BUFFERS_BIT 0x00000010
#define GLX_DEPTH_BUFFER_BIT 0x00000020
#define GLX_STENCIL_BUFFER_BIT 0x00000040
#define GLX_ACCUM_BUFFER_BIT 0x00000080
#define GLX_CONFIG_CAVEAT 0x20
#define GLX_X_VISUAL_TYPE 0x22
#define GLX_TRANSPARENT_TYPE 0x23
#define GLX_TRANSPARENT_INDEX_VALUE 0x24
#define GLX_TRANSPARENT_RED_VALUE 0x25
#define GLX_TRANSPARENT_GREEN_VALUE 0x26
#define GLX_TRANSPARENT_BLUE_VALUE 0x27
#define GLX_TRANSPARENT_ALPHA_VALUE 0x28
#define GLX_DONT_CARE 0xFFFFFFFF
#define GLX_NONE 0x8000
#define GLX_SLOW_CONFIG 0x8001
#define GLX_TRUE_COLOR 0x8002
#define GLX_DIRECT_COLOR 0x8003
#define GLX_PSEUDO_COLOR 0x8004
#define GLX_STATIC_COLOR 0x8005
#define GLX_GRAY_SCALE 0x8006
#define GLX_STATIC_GRAY 0x8007
#define GLX_TRANSPARENT_RGB 0x8008
#define GLX_TRANSPARENT_INDEX 0x8009
#define GLX_VISUAL_ID 0x800B
#define GLX_SCREEN 0x800C
#define GLX_NON_CONFORMANT_CONFIG 0x800D
#define GLX_DRAWABLE_TYPE 0x8010
#define GLX_RENDER_TYPE 0x8011
#define GLX_X_RENDERABLE 0x8012
#define GLX_FBCONFIG_ID 0x8013
#define GLX_RGBA_TYPE 0x8014
#define GLX_COLOR_INDEX_TYPE 0x8015
#define GLX_MAX_PBUFFER_WIDTH 0x8016
#define GLX_MAX_PBUFFER_HEIGHT 0x8017
#define GLX_MAX_PBUFFER_PIXELS 0x8018
#define GLX_PRESERVED_CONTENTS 0x801B
#define GLX_LARGEST_PBUFFER 0x801C
#define GLX_WIDTH 0x801D
#define GLX_HEIGHT 0x801E
#define GLX_EVENT_MASK 0x801F
#define GLX_DAMAGED 0x8020
#define GLX_SAVED 0x8021
#define GLX_WINDOW 0x8022
#define GLX_PBUFFER 0x8023
#define GLX_PBUFFER_HEIGHT 0x8040
#define GLX_PBUFFER_WIDTH 0x8041
typedef GLXFBConfig *(*PFNGLXGETFBCONFIGSPROC)(Display *, int, int *);
typedef GLXFBConfig *(*PFNGLXCHOOSEFBCONFIGPROC)(Display *, int, const int *, int *);
typedef int (*PFNGLXGETFBCONFIGATTRIBPROC)(Display *, GLXFBConfig, int, int *);
typedef XVisualInfo *(*PFNGLXGETVISUALFROMFBCONFIGPROC)(Display *, GLXFBConfig);
typedef GLXWindow (*PFNGLXCREATEWINDOWPROC)(Display *, GLXFBConfig, XID, const int *);
typedef void (*PFNGLXDESTROYWINDOWPROC)(Display *, GLXWindow);
typedef GLXPixmap (*PFNGLXCREATEPIXMAPPROC)(Display *, GLXFBConfig, XID, const int *);
typedef void (*PFNGLXDESTROYPIXMAPPROC)(Display *, GLXPixmap);
typedef GLXPbuffer (*PFNGLXCREATEPBUFFERPROC)(Display *, GLXFBConfig, const int *);
typedef void (*PFNGLXDESTROYPBUFFERPROC)(Display *, GLXPbuffer);
typedef void (*PFNGLXQUERYDRAWABLEPROC)(Display *, GLXDrawable, int, unsigned int *);
typedef GLXContext (*PFNGLXCREATENEWCONTEXTPROC)(Display *, GLXFBConfig, int, GLXContext, Bool);
typedef Bool (*PFNGLXMAKECONTEXTCURRENTPROC)(Display *, GLXDrawable, GLXDrawable, GLXContext);
typedef GLXDrawable (*PFNGLXGETCURRENTREADDRAWABLEPROC)(void);
typedef int (*PFNGLXQUERYCONTEXTPROC)(Display *, GLXContext, int, int *);
typedef void (*PFNGLXSELECTEVENTPROC)(Display *, GLXDrawable, unsigned long);
typedef void (*PFNGLXGETSELECTEDEVENTPROC)(Display *, GLXDrawable, unsigned long *);
extern GLXFBConfig *glXGetFBConfigs(Display *, int, int *);
extern GLXFBConfig *glXChooseFBConfig(Display *, int, const int *, int *);
extern int glXGetFBConfigAttrib(Display *, GLXFBConfig, int, int *);
extern XVisualInfo *glXGetVisualFromFBConfig(Display *, GLXFBConfig);
extern GLXWindow glXCreateWindow(Display *, GLXFBConfig, XID, const int *);
extern void glXDestroyWindow(Display *, GLXWindow);
extern GLXPixmap glXCreatePixmap(Display *, GLXFBConfig, XID, const int *);
extern void glXDestroyPixmap(Display *, GLXPixmap);
extern GLXPbuffer glXCreatePbuffer(Display *, GLXFBConfig, const int *);
extern void glXDestroyPbuffer(Display *, GLXPbuffer);
extern void glXQueryDrawable(Display *, GLXDrawable, int, unsigned int *);
extern GLXContext glXCreateNewContext(Display *, GLXFBConfig, int, GLXContext, Bool);
extern Bool glXMakeContextCurrent(Display *, GLXDrawable, GLXDrawable, GLXContext);
extern GLXDrawable glXGetCurrentReadDrawable(void);
extern int glXQueryContext(Display *, GLXContext, int, int *);
extern void glXSelectEvent(Display *, GLXDrawable, unsigned long);
extern void glXGetSelectedEvent(Display *, GLXDrawable, unsigned long *);
#endif

#ifndef GLX_VERSION_1_4
#define GLX_VERSION_1_4 1
#define GLX_SAMPLE_BUFFERS 100000
#define GLX_SAMPLES 100001
typedef __GLXextFuncPtr (*PFNGLXGETPROCADDRESSPROC)(const GLubyte *);
extern __GLXextFuncPtr glXGetProcAddress(const GLubyte *);
#endif

#ifndef GLX_ARB_get_proc_address
#define GLX_ARB_get_proc_address 1
typedef __GLXextFuncPtr (*PFNGLXGETPROCADDRESSARBPROC)(const GLubyte *);
extern __GLXextFuncPtr glXGetProcAddressARB(const GLubyte *);
#endif

#ifdef __cplusplus
}
#endif

#ifndef GLX_GLXEXT_LEGACY
#include <GL/glxext.h>
#endif

#endif
