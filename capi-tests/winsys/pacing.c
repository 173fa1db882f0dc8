/* Swap intervals and FERROGL_FRAME_RATE. The periods are long, so that a busy machine still tells them apart.
 */
#include "support/displays.h"
#include "support/shell.h"

#include <time.h>

enum { FRAMES = 8 };
/* Of the screen's mode, and of the cap. */
static const double PERIOD = 0.1;

static double seconds_on(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec + now.tv_nsec * 1e-9;
}

static double seconds_a_frame(void (*end_frame)(void)) {
    clear_to(RED);
    end_frame();
    double start = seconds_on(CLOCK_MONOTONIC);
    double busy_start = seconds_on(CLOCK_PROCESS_CPUTIME_ID);
    for (int frame = 0; frame < FRAMES; frame++) {
        clear_to(frame % 2 ? RED : GREEN);
        end_frame();
    }
    CHECK_LESS(seconds_on(CLOCK_PROCESS_CPUTIME_ID) - busy_start, FRAMES * PERIOD / 4);
    return (seconds_on(CLOCK_MONOTONIC) - start) / FRAMES;
}

#define CHECK_UNPACED(end_frame) CHECK_LESS(seconds_a_frame(end_frame), PERIOD / 2)
#define CHECK_PACED(end_frame, period) CHECK_NEAR(seconds_a_frame(end_frame), period, PERIOD / 3)

static void swap_glx(void) { glXSwapBuffers(display, window); }
static void swap_egl(void) { CHECK(eglSwapBuffers(egl, eglGetCurrentSurface(EGL_DRAW))); }

/* Only the first use of a mode can make it. */
static void set_screen_mode(bool has_rate) {
    shell("xrandr --newmode slow 14.3 1280 1288 1296 1300 1024 1027 1034 1100; xrandr --addmode screen slow");
    CHECK_COMMAND(has_rate ? "xrandr --output screen --mode slow" : "xrandr --output screen --mode 1280x1024",
                  0, "");
}

TEST(glx_swaps_follow_an_interval_that_was_asked_for) {
    set_screen_mode(true);
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    CHECK_UNPACED(swap_glx);
    glXSwapIntervalEXT(display, window, 1);
    CHECK_PACED(swap_glx, PERIOD);
    CHECK(!glXSwapIntervalSGI(2));
    CHECK_PACED(swap_glx, 2 * PERIOD);
    CHECK(!glXSwapIntervalMESA(0));
    CHECK_UNPACED(swap_glx);
}

TEST(egl_swaps_follow_an_interval_that_was_asked_for) {
    set_screen_mode(true);
    open_display();
    start(eglGetDisplay(display), EGL_WINDOW_BIT);
    bind_new_window();
    CHECK_UNPACED(swap_egl);
    CHECK(eglSwapInterval(egl, 1));
    CHECK_PACED(swap_egl, PERIOD);
}

TEST(nothing_waits_for_a_screen_that_has_no_rate) {
    set_screen_mode(false);
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    glXSwapIntervalEXT(display, window, 100);
    CHECK_UNPACED(swap_glx);
}

static void cap_frame_rate(void) {
    skip_on_mesa("this is about ferrogl's setting");
    setenv("FERROGL_FRAME_RATE", "10", true);
}

static void flush_and_swap(void) {
    glFlush();
    swap_glx();
}

TEST(the_frame_rate_caps_swaps) {
    cap_frame_rate();
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    CHECK_PACED(flush_and_swap, PERIOD);
}

TEST(the_frame_rate_caps_a_program_with_one_buffer) {
    cap_frame_rate();
    OPEN_WINDOW();
    CHECK_PACED(glFinish, PERIOD);
    CHECK_PACED(flush_and_swap, PERIOD);
}

TEST(the_frame_rate_caps_a_pbuffer) {
    cap_frame_rate();
    start(surfaceless(), EGL_PBUFFER_BIT);
    bind_surface(eglCreatePbufferSurface(egl, config, (EGLint[]){EGL_WIDTH, 8, EGL_HEIGHT, 8, EGL_NONE}));
    CHECK_PACED(swap_egl, PERIOD);
}
