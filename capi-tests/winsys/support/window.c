#include "window.h"

Display *display;
XVisualInfo *visual;
Window window;
GLXContext context;
static int last_error;

static int record_error(Display *source, XErrorEvent *error) {
    (void)source;
    last_error = error->error_code;
    return 0;
}

void open_display(void) {
    CHECK((display = XOpenDisplay(NULL)));
    XSetErrorHandler(record_error);
}

int take_x_error(void) {
    int first_error, first_event;
    XSync(display, False);
    CHECK(glXQueryExtension(display, &first_error, &first_event));
    int code = last_error >= first_error ? GLX_ERRORS + last_error - first_error : last_error;
    last_error = 0;
    return code;
}

Window new_window(void) {
    static int count;
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window made = XCreateWindow(display, root, count++ * 3 * WIDTH, 0, WIDTH, HEIGHT, 0, visual->depth,
                                InputOutput, visual->visual, CWColormap | CWBorderPixel, &attributes);
    XMapWindow(display, made);
    return made;
}

void open_window(int *attributes) {
    open_display();
    CHECK((visual = glXChooseVisual(display, DefaultScreen(display), attributes)));
    window = new_window();
    CHECK((context = glXCreateContext(display, visual, NULL, True)));
    CHECK(glXMakeCurrent(display, window, context));
}

void bind_new_framebuffer(void) {
    GLuint framebuffer, color;
    glGenFramebuffers(1, &framebuffer);
    glGenRenderbuffers(1, &color);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, color);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 8, 8);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
}

void clear_to(uint32_t rgb) {
    glClearColor((rgb >> 16) / 255.0f, (rgb >> 8 & 255) / 255.0f, (rgb & 255) / 255.0f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static uint32_t channel(unsigned long pixel, unsigned long mask) { return (pixel & mask) * 255 / mask; }

uint32_t shown_at(Drawable drawable, int x, int y) {
    XImage *image = XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
    CHECK(image);
    unsigned long pixel = XGetPixel(image, 0, 0);
    XDestroyImage(image);
    return channel(pixel, visual->red_mask) << 16 | channel(pixel, visual->green_mask) << 8 |
           channel(pixel, visual->blue_mask);
}
