#include <GL/gl.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>

#define GLX_EXTENSION_NAME "GLX"
#define GLX_PbufferClobber 0

@TYPES@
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

@DECLARATIONS@

#ifndef GLX_GLXEXT_LEGACY
#include <GL/glxext.h>
#endif
