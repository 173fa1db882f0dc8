/* What reaches a GLX window. */
#include "support/window.h"

#include <pthread.h>

TEST(a_swap_shows_the_back_buffer_upright_and_keeps_it) {
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    clear_to(BLUE);
    set_color(RED);
    glRectf(-1, 0, 0, 1);
    glFinish();
    CHECK(shown_at(window, 0, 0) != RED);
    glXSwapBuffers(display, window);
    CHECK_SHOWN(window, 0, 0, RED);
    CHECK_SHOWN(window, WIDTH / 2 - 1, HEIGHT / 2 - 1, RED);
    CHECK_SHOWN(window, WIDTH - 1, 0, BLUE);
    CHECK_SHOWN(window, 0, HEIGHT - 1, BLUE);
    CHECK_PIXEL(0, HEIGHT - 1, RED);
    CHECK_EQ(XPending(display), 0);
}

TEST(the_next_frame_does_not_leak_into_the_one_being_shown) {
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    for (int frame = 0; frame < 50; frame++) {
        set_color(GREEN);
        glRectf(-1, -1, 1, 1);
        glXSwapBuffers(display, window);
        set_color(RED);
        glRectf(-1, -1, 1, 1);
        glFinish();
        CHECK_SHOWN(window, WIDTH - 1, HEIGHT - 1, GREEN);
    }
}

TEST(a_single_buffer_shows_at_a_flush) {
    OPEN_WINDOW();
    clear_to(YELLOW);
    glFlush();
    CHECK_SHOWN(window, 5, 5, YELLOW);
}

TEST(a_rubber_band_in_the_front_buffer_comes_and_goes) {
    skip_on_mesa("Mesa's front buffer does not start from what is shown");
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    clear_to(BLUE);
    glXSwapBuffers(display, window);
    clear_to(RED);
    glDrawBuffer(GL_FRONT);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    for (int pass = 0; pass < 2; pass++) {
        glRectf(-1, 0, 0, 1);
        glFlush();
        CHECK_SHOWN(window, 5, 5, pass ? BLUE : YELLOW);
        CHECK_SHOWN(window, WIDTH - 5, 5, BLUE);
    }
}

TEST(the_front_buffer_keeps_the_shown_frame_off_the_screens_edge) {
    skip_on_mesa("Mesa's front buffer does not start from what is shown");
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    XMoveWindow(display, window, -WIDTH / 4, -HEIGHT / 4);
    clear_to(BLUE);
    glXSwapBuffers(display, window);
    clear_to(RED);
    glDrawBuffer(GL_FRONT);
    glRectf(0, -1, 1, 0);
    glFlush();
    CHECK_SHOWN(window, WIDTH - 1, HEIGHT - 1, WHITE);
    CHECK_SHOWN(window, WIDTH - 1, HEIGHT / 4, BLUE);
    CHECK_SHOWN(window, WIDTH / 4, HEIGHT - 1, BLUE);
    CHECK_EQ(XPending(display), 0);
}

TEST(a_context_of_another_config_draws_over_the_shown_frame) {
    skip_on_mesa("Mesa refuses the context");
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    clear_to(BLUE);
    glXSwapBuffers(display, window);
    XVisualInfo *single = glXChooseVisual(display, DefaultScreen(display), (int[]){GLX_RGBA, None});
    CHECK(glXMakeCurrent(display, window, glXCreateContext(display, single, NULL, True)));
    glRectf(-1, 0, 0, 1);
    glFlush();
    CHECK_SHOWN(window, 5, 5, WHITE);
    CHECK_SHOWN(window, WIDTH - 5, 5, BLUE);
}

TEST(a_resize_takes_effect_at_the_next_viewport) {
    skip_on_mesa("Mesa is a frame late");
    OPEN_WINDOW(GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1);
    glEnable(GL_DEPTH_TEST);
    const int sizes[][2] = {{301, 203}, {17, 9}, {WIDTH, HEIGHT}, {301, 203}};
    for (int i = 0; i < COUNT(sizes); i++) {
        int width = sizes[i][0], height = sizes[i][1];
        XResizeWindow(display, window, width, height);
        glViewport(0, 0, width, height);
        glClear(GL_DEPTH_BUFFER_BIT);
        clear_to(BLUE);
        glRectf(-1, 0, 1, 1);
        glXSwapBuffers(display, window);
        CHECK_SHOWN(window, width - 1, 0, WHITE);
        CHECK_SHOWN(window, width - 1, height - 1, BLUE);
    }
}

TEST(a_resize_is_noticed_without_a_viewport) {
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    XResizeWindow(display, window, 2 * WIDTH, 2 * HEIGHT);
    for (int frame = 0; frame < 3; frame++) {
        clear_to(GREEN);
        glXSwapBuffers(display, window);
    }
    CHECK_SHOWN(window, 2 * WIDTH - 1, 2 * HEIGHT - 1, GREEN);
}

TEST(samples_are_averaged_on_the_way_to_the_window) {
    OPEN_WINDOW(GLX_DOUBLEBUFFER, GLX_SAMPLE_BUFFERS, 1, GLX_SAMPLES, 4);
    clear_to(BLACK);
    use_pixel_coordinates();
    glRectf(0, 0, 10.5f, HEIGHT);
    glXSwapBuffers(display, window);
    CHECK_SHOWN(window, 9, 5, WHITE);
    CHECK_LESS(color_distance(shown_at(window, 10, 5), 0x808080), 6);
}

TEST(one_context_draws_in_two_windows_and_reads_one_into_the_other) {
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    Window other = new_window();
    clear_to(CYAN);
    CHECK(glXMakeContextCurrent(display, other, window, context));
    CHECK(glXGetCurrentDrawable() == other && glXGetCurrentReadDrawable() == window);
    clear_to(RED);
    glCopyPixels(0, 0, 10, 10, GL_COLOR);
    glXSwapBuffers(display, other);
    glXSwapBuffers(display, window);
    CHECK_SHOWN(other, 5, HEIGHT - 5, CYAN);
    CHECK_SHOWN(other, 15, HEIGHT - 5, RED);
    CHECK_SHOWN(window, 15, 5, CYAN);
}

TEST(drawing_goes_on_after_the_window_is_destroyed) {
    skip_on_mesa("Mesa lets the server's errors through");
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    XDestroyWindow(display, window);
    for (int frame = 0; frame < 3; frame++) {
        glViewport(0, 0, 10 + frame, 10);
        clear_to(RED);
        glXSwapBuffers(display, window);
    }
    CHECK_PIXEL(1, 1, RED);
    CHECK_EQ(take_x_error(), 0);
}

TEST(drawing_goes_on_after_the_display_is_closed) {
    skip_on_mesa("Mesa frees the context with the display");
    OPEN_WINDOW();
    clear_to(RED);
    glFlush();
    XCloseDisplay(display);
    clear_to(GREEN);
    glFlush();
    CHECK_PIXEL(1, 1, GREEN);
    OPEN_WINDOW();
    clear_to(BLUE);
    glFlush();
    CHECK_SHOWN(window, 1, 1, BLUE);
}

static void *draw_and_end(void *bound) {
    *(Bool *)bound = glXMakeCurrent(display, window, context);
    clear_to(MAGENTA);
    return NULL;
}

static Bool bind_in_a_thread(void) {
    pthread_t thread;
    Bool bound;
    CHECK(!pthread_create(&thread, NULL, draw_and_end, &bound) && !pthread_join(thread, NULL));
    return bound;
}

TEST(a_context_is_one_threads_until_that_lets_go_or_ends) {
    skip_on_mesa("Mesa keeps the context of a thread that has ended");
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    CHECK(!bind_in_a_thread());
    CHECK_EQ(take_x_error(), BadAccess);
    CHECK(glXMakeCurrent(display, None, NULL) && bind_in_a_thread());
    CHECK(glXMakeCurrent(display, window, context));
    CHECK_PIXEL(1, 1, MAGENTA);
}

TEST(a_fonts_lists_draw_what_the_server_draws) {
    skip_on_mesa("Mesa's glyphs differ from the server's");
    OPEN_WINDOW();
    const char text[] = "Wg_j@ 1";
    Font font = XLoadFont(display, "fixed");
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 3);
    glXUseXFont(font, ' ', 96, 1000 + ' ');
    GLint skipped;
    glGetIntegerv(GL_UNPACK_SKIP_ROWS, &skipped);
    CHECK_EQ(skipped, 3);
    clear_to(BLACK);
    glWindowPos2i(3, HEIGHT - 15);
    glListBase(1000);
    glCallLists(strlen(text), GL_UNSIGNED_BYTE, text);
    glFinish();
    GC pen =
        XCreateGC(display, window, GCFont | GCForeground, &(XGCValues){.font = font, .foreground = ~0ul});
    XDrawString(display, window, pen, 3, 35, text, strlen(text));
    int lit = 0;
    for (int y = 0; y < 20; y++)
        for (int x = 0; x < 50; x++) {
            CHECK_SHOWN(window, x, y, shown_at(window, x, y + 20));
            lit += shown_at(window, x, y) == WHITE;
        }
    CHECK_LESS(50, lit);
}

static GLXContext robust_context(GLXContext share, int strategy) {
    int attributes[] = {GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_ROBUST_ACCESS_BIT_ARB,
                        GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB, strategy, None};
    return glXCreateContextAttribsARB(display, *glXGetFBConfigs(display, 0, &(int){0}), share, True,
                                      attributes);
}

TEST(contexts_that_share_agree_on_how_they_hear_of_resets) {
    skip_on_mesa("llvmpipe has no resets");
    OPEN_WINDOW();
    GLXContext notified = robust_context(NULL, GLX_LOSE_CONTEXT_ON_RESET_ARB);
    CHECK(notified && robust_context(notified, GLX_LOSE_CONTEXT_ON_RESET_ARB));
    CHECK(robust_context(context, GLX_NO_RESET_NOTIFICATION_ARB));
    CHECK(!robust_context(context, GLX_LOSE_CONTEXT_ON_RESET_ARB) && take_x_error() == BadMatch);
    CHECK(!glXCreateContext(display, visual, notified, True) && take_x_error() == BadMatch);
    CHECK(!robust_context(NULL, True) && take_x_error() == BadValue);
}
