/* Windows with a current context, and what the X server shows in them. */
#ifndef WINDOW_H
#define WINDOW_H

#include "check.h"

#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>

enum { WIDTH = 100, HEIGHT = 70 };

extern Display *display;
extern XVisualInfo *visual;
extern Window window;
extern GLXContext context;

/* Opens `display`, with a handler that records X errors. */
void open_display(void);
/* The code of the last X error, or 0. GLX's own are counted from GLX_ERRORS. */
int take_x_error(void);
enum {
    GLX_ERRORS = 1000,
    BAD_CONTEXT = GLX_ERRORS,
    BAD_DRAWABLE = GLX_ERRORS + 2,
    BAD_CONFIG = GLX_ERRORS + 9
};

/* A mapped window of `visual`, beside the earlier ones. */
Window new_window(void);
/* Sets all four variables, and makes the context current. The arguments are glXChooseVisual's. */
#define OPEN_WINDOW(...) open_window((int[]){GLX_RGBA, GLX_RED_SIZE, 1, ##__VA_ARGS__, None})
void open_window(int *attributes);

/* A framebuffer object of 8x8 pixels, for drawing and reading. */
void bind_new_framebuffer(void);
void clear_to(uint32_t rgb);
/* The colour that the server has for a pixel, with y counted from the top. */
uint32_t shown_at(Drawable drawable, int x, int y);
#define CHECK_SHOWN(drawable, x, y, rgb) CHECK_ENUM(shown_at(drawable, x, y), rgb)

#endif
