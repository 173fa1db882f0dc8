/* A test includes this and then its example's source, whose static functions it can call. */
#include "../helper/gallery.h"
#include "check.h"

#define main example_main

static inline void open_example(void (*setup)(void)) {
    open_context(window_width, window_height);
    if (setup) setup();
}

static inline Frame frame_at(void (*draw)(float seconds), float seconds) {
    draw(seconds);
    return read_frame();
}

static inline Frame backdrop_frame(void) {
    clear_to_backdrop();
    return read_frame();
}

static inline bool has_depth(Frame frame, int i) { return frame.depth[i] >> 8 != 0xffffff; }

static inline int brightness(uint32_t rgb) { return (rgb >> 16) + (rgb >> 8 & 255) + (rgb & 255); }

typedef struct {
    GLdouble modelview[16], projection[16];
    GLint viewport[4];
} View;

static inline View current_view(void) {
    View view;
    glGetDoublev(GL_MODELVIEW_MATRIX, view.modelview);
    glGetDoublev(GL_PROJECTION_MATRIX, view.projection);
    glGetIntegerv(GL_VIEWPORT, view.viewport);
    return view;
}

/* The point in space that a pixel of the frame shows. */
static inline Vec3 point_of(const View *view, Frame frame, int i) {
    GLdouble x, y, z;
    gluUnProject(i % frame.width + 0.5, i / frame.width + 0.5, frame.depth[i] / 4294967295.0, view->modelview,
                 view->projection, view->viewport, &x, &y, &z);
    return (Vec3){x, y, z};
}

/* The index of the pixel where a point in space appears. */
static inline int pixel_of(const View *view, Vec3 point) {
    GLdouble x, y, z;
    gluProject(point.x, point.y, point.z, view->modelview, view->projection, view->viewport, &x, &y, &z);
    return (int)y * window_width + (int)x;
}
