/* What a swap sends to an X server: damage, the buffer's age, other visuals, and a connection without Xlib.
 */
#include "support/displays.h"

#include <xcb/xcb.h>

static EGLSurface open_egl_window(void) {
    open_display();
    start(eglGetDisplay(display), EGL_WINDOW_BIT);
    return bind_new_window();
}

static int egl_age(EGLSurface surface) {
    EGLint age;
    CHECK(eglQuerySurface(egl, surface, EGL_BUFFER_AGE_EXT, &age));
    return age;
}

static unsigned glx_age(void) {
    unsigned age = 99;
    glXQueryDrawable(display, window, GLX_BACK_BUFFER_AGE_EXT, &age);
    return age;
}

TEST(an_egl_back_buffer_has_the_last_frame_until_a_resize) {
    skip_on_mesa("llvmpipe has no ages");
    EGLSurface surface = open_egl_window();
    CHECK_EQ(egl_age(surface), 0);
    clear_to(RED);
    CHECK(eglSwapBuffers(egl, surface));
    CHECK_EQ(egl_age(surface), 1);
    CHECK_PIXEL(5, 5, RED);
    CHECK(eglSwapBuffers(egl, surface));
    XResizeWindow(display, window, 150, 90);
    CHECK_EQ(egl_age(surface), 0);
    CHECK(eglReleaseThread());
    CHECK_REFUSED(eglQuerySurface(egl, surface, EGL_BUFFER_AGE_EXT, &(EGLint){0}), EGL_BAD_SURFACE);
}

TEST(a_glx_back_buffer_has_the_last_frame_until_a_resize) {
    skip_on_mesa("llvmpipe has no ages");
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    CHECK_EQ(glx_age(), 0);
    glXSwapBuffers(display, window);
    CHECK_EQ(glx_age(), 1);
    glXSwapBuffers(display, window);
    XResizeWindow(display, window, 150, 90);
    CHECK_EQ(glx_age(), 0);
    CHECK(glXMakeCurrent(display, None, NULL));
    CHECK(glx_age() == 99 && take_x_error() == BAD_DRAWABLE);
}

static void check_damage_is_sent(const char *name) {
    skip_on_mesa("llvmpipe has no swaps with damage");
    PFNEGLSWAPBUFFERSWITHDAMAGEKHRPROC swap = (void *)eglGetProcAddress(name);
    EGLSurface surface = open_egl_window();
    EGLint damage[][4] = {{10, 20, 7, 5}, {WIDTH - 3, -4, 1000, 6}, {500, 500, 9, 9}, {0, 0, -5, 5}};
    /* The window has no earlier frame yet, so it gets all of this one. */
    clear_to(RED);
    CHECK(swap(egl, surface, *damage, COUNT(damage)));
    /* What changes outside the damage shows what was not sent. */
    clear_to(BLUE);
    glEnable(GL_SCISSOR_TEST);
    glScissor(12, 22, 1, 1);
    clear_to(GREEN);
    CHECK(swap(egl, surface, *damage, COUNT(damage)));
    CHECK_SHOWN(window, 12, HEIGHT - 23, GREEN);
    CHECK_SHOWN(window, 10, HEIGHT - 21, BLUE);
    CHECK_SHOWN(window, 16, HEIGHT - 25, BLUE);
    CHECK_SHOWN(window, WIDTH - 1, HEIGHT - 1, BLUE);
    CHECK_SHOWN(window, 9, HEIGHT - 21, RED);
    CHECK_SHOWN(window, 10, HEIGHT - 20, RED);
    CHECK_SHOWN(window, 17, HEIGHT - 25, RED);
    CHECK_SHOWN(window, 16, HEIGHT - 26, RED);

    EGLint many[50][4];
    for (int i = 0; i < COUNT(many); i++) memcpy(many[i], (EGLint[]){40 + i, i, 1, 1}, sizeof *many);
    CHECK(swap(egl, surface, *many, COUNT(many)));
    for (int i = 0; i < COUNT(many); i++) CHECK_SHOWN(window, 40 + i, HEIGHT - 1 - i, BLUE);
    CHECK_SHOWN(window, 0, 0, RED);
    CHECK(swap(egl, surface, NULL, 0));
    CHECK_SHOWN(window, 0, 0, BLUE);
    CHECK_REFUSED(swap(egl, surface, *damage, -1), EGL_BAD_PARAMETER);
    CHECK_REFUSED(swap(egl, surface, NULL, 1), EGL_BAD_PARAMETER);
}

TEST(only_the_damage_is_sent_by_the_khr_call) { check_damage_is_sent("eglSwapBuffersWithDamageKHR"); }
TEST(only_the_damage_is_sent_by_the_ext_call) { check_damage_is_sent("eglSwapBuffersWithDamageEXT"); }

TEST(a_swap_fails_once_the_window_has_gone) {
    skip_on_mesa("Mesa does not notice");
    EGLSurface surface = open_egl_window();
    CHECK(eglSwapBuffers(egl, surface));
    XDestroyWindow(display, window);
    clear_to(RED);
    CHECK_REFUSED(eglSwapBuffers(egl, surface), EGL_BAD_NATIVE_WINDOW);
}

static unsigned long raw_pixel(void) {
    XImage *image = XGetImage(display, window, 5, 5, 1, 1, AllPlanes, ZPixmap);
    CHECK(image);
    unsigned long pixel = XGetPixel(image, 0, 0);
    XDestroyImage(image);
    return pixel;
}

static int depth_of(EGLConfig asked) {
    XVisualInfo wanted = {.visualid = config_attribute(asked, EGL_NATIVE_VISUAL_ID)};
    return XGetVisualInfo(display, VisualIDMask, &wanted, &(int){0})->depth;
}

TEST(a_config_with_a_32_bit_visual_shows_its_alpha) {
    open_display();
    if (!XMatchVisualInfo(display, 0, 32, TrueColor, &(XVisualInfo){0}))
        skip("the screen has no such visual");
    start(eglGetDisplay(display), EGL_WINDOW_BIT);
    EGLConfig all[256];
    EGLint count, index = 0;
    CHECK(eglChooseConfig(egl, (EGLint[]){EGL_ALPHA_SIZE, 8, EGL_NONE}, all, COUNT(all), &count));
    while (index < count && depth_of(all[index]) != 32) index++;
    /* A program that takes the first must not get a window that shines through. */
    CHECK(0 < index && index < count);
    config = all[index];
    EGLSurface surface = bind_new_window();
    glClearColor(0.2f, 0, 0.4f, 0.6f);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(eglSwapBuffers(egl, surface));
    CHECK_ENUM(raw_pixel(), 0x99330066);
}

/* None of the three is a widened byte. */
enum { DEEP_COLOR = 1 << 20 | 513 << 10 | 1022 };

static void open_deep_display(void) {
    open_display();
    if (DefaultDepth(display, 0) != 30) skip("the screen has fewer bits");
}

static void draw_deep_color(void) {
    glColor3f(1 / 1023.0f, 513 / 1023.0f, 1022 / 1023.0f);
    glRectf(-1, -1, 1, 1);
}

TEST(glx_shows_and_reads_back_10_bits_a_channel) {
    open_deep_display();
    OPEN_WINDOW(GLX_RED_SIZE, 10, GLX_DOUBLEBUFFER);
    draw_deep_color();
    glXSwapBuffers(display, window);
    CHECK_ENUM(raw_pixel(), DEEP_COLOR);
    clear_to(RED);
    glXWaitX();
    glReadBuffer(GL_FRONT);
    GLuint front;
    glReadPixels(5, 5, 1, 1, GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV, &front);
    CHECK_ENUM(front & 0x3fffffff, DEEP_COLOR);
}

TEST(egl_shows_10_bits_a_channel) {
    open_deep_display();
    start(eglGetDisplay(display), EGL_WINDOW_BIT);
    CHECK_EQ(config_attribute(config, EGL_RED_SIZE), 10);
    EGLSurface surface = bind_new_window();
    draw_deep_color();
    CHECK(eglSwapBuffers(egl, surface));
    CHECK_ENUM(raw_pixel(), DEEP_COLOR);
}

TEST(an_xcb_connection_shows_swaps_and_may_end_before_the_context) {
    open_display();
    xcb_connection_t *connection = xcb_connect(NULL, NULL);
    EGLAttrib screen[] = {EGL_PLATFORM_XCB_SCREEN_EXT, 0, EGL_NONE};
    start(eglGetPlatformDisplay(EGL_PLATFORM_XCB_EXT, connection, screen), EGL_WINDOW_BIT);
    XVisualInfo wanted = {.visualid = config_attribute(config, EGL_NATIVE_VISUAL_ID)};
    CHECK((visual = XGetVisualInfo(display, VisualIDMask, &wanted, &(int){0})));
    /* An xcb_window_t is narrower than Xlib's Window. */
    xcb_window_t window_and_other[] = {window = new_window(), UINT32_MAX};
    XSync(display, False);
    EGLSurface surface = eglCreatePlatformWindowSurface(egl, config, window_and_other, NULL);
    bind_surface(surface);
    clear_to(CYAN);
    CHECK(eglSwapBuffers(egl, surface) && eglWaitClient());
    CHECK_SHOWN(window, WIDTH - 1, HEIGHT - 1, CYAN);
    skip_on_mesa("Mesa still uses the connection");
    CHECK(eglTerminate(egl));
    xcb_disconnect(connection);
    clear_to(YELLOW);
    glFinish();
    CHECK_PIXEL(5, 5, YELLOW);
    CHECK(eglReleaseThread());
    CHECK_REFUSED(eglGetPlatformDisplay(EGL_PLATFORM_XCB_EXT, display, NULL), EGL_BAD_PARAMETER);
    CHECK(!eglInitialize(eglGetPlatformDisplay(EGL_PLATFORM_XCB_EXT, xcb_connect("no name", NULL), NULL),
                         NULL, NULL));
}
