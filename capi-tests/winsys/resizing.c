/* The first frame after a window changes its size. */
#include "support/window.h"

enum Viewport { BEFORE_CLEAR, AFTER_CLEAR, BEFORE_RESIZE, ONLY_A_CORNER, AFTER_AN_EARLY_CLEAR, ORDERS };

static void clear_all(void) {
    clear_to(BLUE);
    glClear(GL_DEPTH_BUFFER_BIT);
}

/* As a window manager does it, with no word to the program's connection. */
static void resize(int width, int height) {
    static Display *manager;
    if (!manager) CHECK((manager = XOpenDisplay(NULL)));
    XResizeWindow(manager, window, width, height);
    XSync(manager, False);
}

static void check_first_frames(bool is_double) {
    skip_on_mesa("Mesa is a frame late");
    glEnable(GL_DEPTH_TEST);
    const int sizes[][2] = {{301, 203}, {40, 250}, {WIDTH, HEIGHT}};
    for (int step = 0; step < ORDERS * COUNT(sizes); step++) {
        enum Viewport order = step / COUNT(sizes);
        int width = sizes[step % COUNT(sizes)][0], height = sizes[step % COUNT(sizes)][1];
        note("order %d, %dx%d", order, width, height);
        if (order == BEFORE_RESIZE) glViewport(0, 0, width, height);
        if (order == ONLY_A_CORNER) glViewport(0, 0, 20, 20);
        clear_to(RED);
        is_double ? glXSwapBuffers(display, window) : glFlush();
        if (order == AFTER_AN_EARLY_CLEAR) clear_all();
        resize(width, height);
        if (order == BEFORE_CLEAR) glViewport(0, 0, width, height);
        if (order != AFTER_AN_EARLY_CLEAR) clear_all();
        if (order == AFTER_CLEAR || order == AFTER_AN_EARLY_CLEAR) glViewport(0, 0, width, height);
        glRectf(0, -1, 1, 1);
        is_double ? glXSwapBuffers(display, window) : glFlush();
        CHECK_SHOWN(window, 0, 0, BLUE);
        CHECK_SHOWN(window, 0, height - 1, BLUE);
        CHECK_SHOWN(window, width - 1, 0, order == ONLY_A_CORNER ? BLUE : WHITE);
        CHECK_SHOWN(window, order == ONLY_A_CORNER ? 19 : width - 1, height - 1, WHITE);
    }
}

TEST(with_two_buffers) {
    OPEN_WINDOW(GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1);
    check_first_frames(true);
}

TEST(with_one_buffer) {
    OPEN_WINDOW(GLX_DEPTH_SIZE, 1);
    check_first_frames(false);
}

TEST(with_samples) {
    OPEN_WINDOW(GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1, GLX_SAMPLES, 4);
    check_first_frames(true);
}

static void draw_in_one_way(int way, int side) {
    static const GLshort corners[] = {-1, -1, 1, -1, 1, 1, -1, 1};
    glViewport(0, 0, side, side);
    glVertexPointer(2, GL_SHORT, 0, corners);
    glWindowPos2i(0, 0);
    glPixelZoom(side, side);
    if (way % 3 == 0) glRectf(-1, -1, 1, 1);
    if (way % 3 == 1) glDrawArrays(GL_QUADS, 0, 4);
    if (way % 3 == 2) glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &(uint32_t){UINT32_MAX});
}

TEST(a_frame_with_no_clear_however_it_draws) {
    skip_on_mesa("Mesa is a frame late");
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    glEnableClientState(GL_VERTEX_ARRAY);
    for (int way = 0, side = 110; way < 6; way++, side += 20) {
        note("way %d", way);
        glNewList(1, GL_COMPILE);
        draw_in_one_way(way, side);
        glEndList();
        clear_to(RED);
        glXSwapBuffers(display, window);
        resize(side, side);
        way < 3 ? draw_in_one_way(way, side) : glCallList(1);
        glXSwapBuffers(display, window);
        CHECK_SHOWN(window, side - 1, 0, WHITE);
    }
}

TEST(a_frame_that_is_only_a_blit) {
    skip_on_mesa("Mesa is a frame late");
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    bind_new_framebuffer();
    clear_to(GREEN);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glXSwapBuffers(display, window);
    resize(200, 150);
    glBlitFramebuffer(0, 0, 8, 8, 0, 0, 200, 150, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glXSwapBuffers(display, window);
    CHECK_SHOWN(window, 199, 149, GREEN);
}
