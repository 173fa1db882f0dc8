/* Part of ferrogl (MIT OR Apache-2.0). Written by `make headers`; do not edit. */
#ifndef __glx_glxext_h_
#define __glx_glxext_h_ 1
#define __glxext_h_ 1

#include <GL/glx.h>

typedef GLXFBConfig GLXFBConfigSGIX;
typedef GLXFBConfigID GLXFBConfigIDSGIX;
typedef GLXPbuffer GLXPbufferSGIX;

#ifdef __cplusplus
extern "C" {
#endif

#ifndef GLX_ARB_create_context
#define GLX_ARB_create_context 1
#define GLX_CONTEXT_DEBUG_BIT_ARB 0x00000001
#define GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB 0x00000002
#define GLX_CONTEXT_MAJOR_VERSION_ARB 0x2091
#define GLX_CONTEXT_MINOR_VERSION_ARB 0x2092
#define GLX_CONTEXT_FLAGS_ARB 0x2094
typedef GLXContext (*PFNGLXCREATECONTEXTATTRIBSARBPROC)(Display *, GLXFBConfig, GLXContext, Bool, const int *);
#ifdef GLX_GLXEXT_PROTOTYPES
extern GLXContext glXCreateContextAttribsARB(Display *, GLXFBConfig, GLXContext, Bool, const int *);
#endif
#endif

#ifndef GLX_ARB_create_context_profile
#define GLX_ARB_create_context_profile 1
#define GLX_CONTEXT_CORE_PROFILE_BIT_ARB 0x00000001
#define GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB 0x00000002
#define GLX_CONTEXT_PROFILE_MASK_ARB 0x9126
#endif

#ifndef GLX_ARB_create_context_robustness
#define GLX_ARB_create_context_robustness 1
#define GLX_CONTEXT_ROBUST_ACCESS_BIT_ARB 0x00000004
#define GLX_LOSE_CONTEXT_ON_RESET_ARB 0x8252
#define GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB 0x8256
#define GLX_NO_RESET_NOTIFICATION_ARB 0x8261
#endif

#ifndef GLX_ARB_framebuffer_sRGB
#define GLX_ARB_framebuffer_sRGB 1
#define GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB 0x20B2
#endif

#ifndef GLX_ARB_multisample
#define GLX_ARB_multisample 1
#define GLX_SAMPLE_BUFFERS_ARB 100000
#define GLX_SAMPLES_ARB 100001
#endif

#ifndef GLX_EXT_buffer_age
#define GLX_EXT_buffer_age 1
#define GLX_BACK_BUFFER_AGE_EXT 0x20F4
#endif

#ifndef GLX_EXT_create_context_es2_profile
#define GLX_EXT_create_context_es2_profile 1
#define GLX_CONTEXT_ES2_PROFILE_BIT_EXT 0x00000004
#endif

#ifndef GLX_EXT_create_context_es_profile
#define GLX_EXT_create_context_es_profile 1
#define GLX_CONTEXT_ES_PROFILE_BIT_EXT 0x00000004
#endif

#ifndef GLX_EXT_framebuffer_sRGB
#define GLX_EXT_framebuffer_sRGB 1
#define GLX_FRAMEBUFFER_SRGB_CAPABLE_EXT 0x20B2
#endif

#ifndef GLX_EXT_swap_control
#define GLX_EXT_swap_control 1
#define GLX_SWAP_INTERVAL_EXT 0x20F1
#define GLX_MAX_SWAP_INTERVAL_EXT 0x20F2
typedef void (*PFNGLXSWAPINTERVALEXTPROC)(Display *, GLXDrawable, int);
#ifdef GLX_GLXEXT_PROTOTYPES
extern void glXSwapIntervalEXT(Display *, GLXDrawable, int);
#endif
#endif

#ifndef GLX_EXT_visual_info
#define GLX_EXT_visual_info 1
#define GLX_X_VISUAL_TYPE_EXT 0x22
#define GLX_TRANSPARENT_TYPE_EXT 0x23
#define GLX_TRANSPARENT_INDEX_VALUE_EXT 0x24
#define GLX_TRANSPARENT_RED_VALUE_EXT 0x25
#define GLX_TRANSPARENT_GREEN_VALUE_EXT 0x26
#define GLX_TRANSPARENT_BLUE_VALUE_EXT 0x27
#define GLX_TRANSPARENT_ALPHA_VALUE_EXT 0x28
#define GLX_NONE_EXT 0x8000
#define GLX_TRUE_COLOR_EXT 0x8002
#define GLX_DIRECT_COLOR_EXT 0x8003
#define GLX_PSEUDO_COLOR_EXT 0x8004
#define GLX_STATIC_COLOR_EXT 0x8005
#define GLX_GRAY_SCALE_EXT 0x8006
#define GLX_STATIC_GRAY_EXT 0x8007
#define GLX_TRANSPARENT_RGB_EXT 0x8008
#define GLX_TRANSPARENT_INDEX_EXT 0x8009
#endif

#ifndef GLX_EXT_visual_rating
#define GLX_EXT_visual_rating 1
#define GLX_VISUAL_CAVEAT_EXT 0x20
#define GLX_SLOW_VISUAL_EXT 0x8001
#define GLX_NON_CONFORMANT_VISUAL_EXT 0x800D
#endif

#ifndef GLX_MESA_swap_control
#define GLX_MESA_swap_control 1
typedef int (*PFNGLXGETSWAPINTERVALMESAPROC)(void);
typedef int (*PFNGLXSWAPINTERVALMESAPROC)(unsigned int);
#ifdef GLX_GLXEXT_PROTOTYPES
extern int glXGetSwapIntervalMESA(void);
extern int glXSwapIntervalMESA(unsigned int);
#endif
#endif

#ifndef GLX_SGIS_multisample
#define GLX_SGIS_multisample 1
#define GLX_SAMPLE_BUFFERS_SGIS 100000
#define GLX_SAMPLES_SGIS 100001
#endif

#ifndef GLX_SGIX_fbconfig
#define GLX_SGIX_fbconfig 1
#define GLX_WINDOW_BIT_SGIX 0x00000001
#define GLX_PIXMAP_BIT_SGIX 0x00000002
#define GLX_RGBA_BIT_SGIX 0x00000001
#define GLX_COLOR_INDEX_BIT_SGIX 0x00000002
#define GLX_DRAWABLE_TYPE_SGIX 0x8010
#define GLX_RENDER_TYPE_SGIX 0x8011
#define GLX_X_RENDERABLE_SGIX 0x8012
#define GLX_FBCONFIG_ID_SGIX 0x8013
#define GLX_RGBA_TYPE_SGIX 0x8014
#define GLX_COLOR_INDEX_TYPE_SGIX 0x8015
#define GLX_SCREEN_EXT 0x800C
typedef int (*PFNGLXGETFBCONFIGATTRIBSGIXPROC)(Display *, GLXFBConfig, int, int *);
typedef GLXFBConfig *(*PFNGLXCHOOSEFBCONFIGSGIXPROC)(Display *, int, int *, int *);
typedef GLXPixmap (*PFNGLXCREATEGLXPIXMAPWITHCONFIGSGIXPROC)(Display *, GLXFBConfig, XID);
typedef GLXContext (*PFNGLXCREATECONTEXTWITHCONFIGSGIXPROC)(Display *, GLXFBConfig, int, GLXContext, Bool);
typedef XVisualInfo *(*PFNGLXGETVISUALFROMFBCONFIGSGIXPROC)(Display *, GLXFBConfig);
typedef GLXFBConfig (*PFNGLXGETFBCONFIGFROMVISUALSGIXPROC)(Display *, XVisualInfo *);
#ifdef GLX_GLXEXT_PROTOTYPES
extern int glXGetFBConfigAttribSGIX(Display *, GLXFBConfig, int, int *);
extern GLXFBConfig *glXChooseFBConfigSGIX(Display *, int, int *, int *);
extern GLXPixmap glXCreateGLXPixmapWithConfigSGIX(Display *, GLXFBConfig, XID);
extern GLXContext glXCreateContextWithConfigSGIX(Display *, GLXFBConfig, int, GLXContext, Bool);
extern XVisualInfo *glXGetVisualFromFBConfigSGIX(Display *, GLXFBConfig);
extern GLXFBConfig glXGetFBConfigFromVisualSGIX(Display *, XVisualInfo *);
#endif
#endif

#ifndef GLX_SGIX_pbuffer
#define GLX_SGIX_pbuffer 1
#define GLX_PBUFFER_BIT_SGIX 0x00000004
#define GLX_BUFFER_CLOBBER_MASK_SGIX 0x08000000
#define GLX_FRONT_LEFT_BUFFER_BIT_SGIX 0x00000001
#define GLX_FRONT_RIGHT_BUFFER_BIT_SGIX 0x00000002
#define GLX_BACK_LEFT_BUFFER_BIT_SGIX 0x00000004
#define GLX_BACK_RIGHT_BUFFER_BIT_SGIX 0x00000008
#define GLX_AUX_BUFFERS_BIT_SGIX 0x00000010
#define GLX_DEPTH_BUFFER_BIT_SGIX 0x00000020
#define GLX_STENCIL_BUFFER_BIT_SGIX 0x00000040
#define GLX_ACCUM_BUFFER_BIT_SGIX 0x00000080
#define GLX_SAMPLE_BUFFERS_BIT_SGIX 0x00000100
#define GLX_MAX_PBUFFER_WIDTH_SGIX 0x8016
#define GLX_MAX_PBUFFER_HEIGHT_SGIX 0x8017
#define GLX_MAX_PBUFFER_PIXELS_SGIX 0x8018
#define GLX_OPTIMAL_PBUFFER_WIDTH_SGIX 0x8019
#define GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX 0x801A
#define GLX_PRESERVED_CONTENTS_SGIX 0x801B
#define GLX_LARGEST_PBUFFER_SGIX 0x801C
#define GLX_WIDTH_SGIX 0x801D
#define GLX_HEIGHT_SGIX 0x801E
#define GLX_EVENT_MASK_SGIX 0x801F
#define GLX_DAMAGED_SGIX 0x8020
#define GLX_SAVED_SGIX 0x8021
#define GLX_WINDOW_SGIX 0x8022
#define GLX_PBUFFER_SGIX 0x8023
typedef GLXPbuffer (*PFNGLXCREATEGLXPBUFFERSGIXPROC)(Display *, GLXFBConfig, unsigned int, unsigned int, int *);
typedef void (*PFNGLXDESTROYGLXPBUFFERSGIXPROC)(Display *, GLXPbuffer);
typedef void (*PFNGLXQUERYGLXPBUFFERSGIXPROC)(Display *, GLXPbuffer, int, unsigned int *);
typedef void (*PFNGLXSELECTEVENTSGIXPROC)(Display *, GLXDrawable, unsigned long);
typedef void (*PFNGLXGETSELECTEDEVENTSGIXPROC)(Display *, GLXDrawable, unsigned long *);
#ifdef GLX_GLXEXT_PROTOTYPES
extern GLXPbuffer glXCreateGLXPbufferSGIX(Display *, GLXFBConfig, unsigned int, unsigned int, int *);
extern void glXDestroyGLXPbufferSGIX(Display *, GLXPbuffer);
extern void glXQueryGLXPbufferSGIX(Display *, GLXPbuffer, int, unsigned int *);
extern void glXSelectEventSGIX(Display *, GLXDrawable, unsigned long);
extern void glXGetSelectedEventSGIX(Display *, GLXDrawable, unsigned long *);
#endif
#endif

#ifndef GLX_SGI_make_current_read
#define GLX_SGI_make_current_read 1
typedef Bool (*PFNGLXMAKECURRENTREADSGIPROC)(Display *, GLXDrawable, GLXDrawable, GLXContext);
typedef GLXDrawable (*PFNGLXGETCURRENTREADDRAWABLESGIPROC)(void);
#ifdef GLX_GLXEXT_PROTOTYPES
extern Bool glXMakeCurrentReadSGI(Display *, GLXDrawable, GLXDrawable, GLXContext);
extern GLXDrawable glXGetCurrentReadDrawableSGI(void);
#endif
#endif

#ifndef GLX_SGI_swap_control
#define GLX_SGI_swap_control 1
typedef int (*PFNGLXSWAPINTERVALSGIPROC)(int);
#ifdef GLX_GLXEXT_PROTOTYPES
extern int glXSwapIntervalSGI(int);
#endif
#endif

#ifdef __cplusplus
}
#endif

#endif
