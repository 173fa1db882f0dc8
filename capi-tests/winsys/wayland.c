/* EGL on a headless weston. A surface with no role is never shown, like a hidden window. */
#define WL_EGL_PLATFORM
#include "support/shell.h"
#include "support/window.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <sys/syscall.h>
#include <unistd.h>
#include <wayland-client.h>
#include <wayland-egl.h>

static struct wl_display *compositor;
static struct wl_egl_window *native;
static EGLDisplay egl;
static EGLSurface surface;

static void make_window(void *data, struct wl_registry *registry, uint32_t name, const char *interface,
                        uint32_t version) {
    (void)data;
    if (strcmp(interface, wl_compositor_interface.name)) return;
    void *maker = wl_registry_bind(registry, name, &wl_compositor_interface, version < 5 ? version : 5);
    native = wl_egl_window_create(wl_compositor_create_surface(maker), 30, 20);
}

static void open_surface(void) {
    static const struct wl_registry_listener listener = {.global = make_window};
    CHECK(compositor = wl_display_connect(NULL));
    wl_registry_add_listener(wl_display_get_registry(compositor), &listener, NULL);
    wl_display_roundtrip(compositor);
    EGLint count, wishes[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 8, EGL_NONE};
    EGLConfig config;
    CHECK(eglInitialize(egl = eglGetDisplay(compositor), NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    CHECK(egl == eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, compositor, NULL));
    CHECK(eglChooseConfig(egl, wishes, &config, 1, &count) && count == 1);
    surface = eglCreateWindowSurface(egl, config, native, NULL);
    CHECK(eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL)));
    skip_on_mesa("Mesa waits for ever in a hidden window");
}

static bool draw_frame(void) {
    set_color(GREEN);
    fill_viewport(0.5);
    return eglSwapBuffers(egl, surface);
}

TEST(a_hidden_window_goes_on_at_either_swap_interval) {
    open_surface();
    for (int frame = 0; frame < 12; frame++) CHECK(eglSwapInterval(egl, frame / 6) && draw_frame());
    CHECK(wl_display_roundtrip(compositor) >= 0);
}

TEST(the_next_frame_has_the_windows_new_size) {
    open_surface();
    draw_frame();
    wl_egl_window_resize(native, 70, 90, 0, 0);
    glViewport(0, 0, 70, 90);
    CHECK(eglSurfaceAttrib(egl, surface, EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED) && draw_frame());
    CHECK_EQ(count_color(GREEN), 70 * 90);
    int width, height;
    wl_egl_window_get_attached_size(native, &width, &height);
    CHECK(width == 70 && height == 90);
}

static void check_swap_attaches(int side) {
    int width, height;
    CHECK(eglSwapBuffers(egl, surface));
    wl_egl_window_get_attached_size(native, &width, &height);
    CHECK_EQ(width, side);
    CHECK_EQ(height, side);
}

static int surface_attribute(EGLint name) {
    EGLint value;
    CHECK(eglQuerySurface(egl, surface, name, &value));
    return value;
}

TEST(drawing_or_asking_for_the_age_fixes_the_size_until_the_swap) {
    open_surface();
    eglSwapInterval(egl, 0);
    wl_egl_window_resize(native, 40, 40, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    wl_egl_window_resize(native, 50, 50, 0, 0);
    glViewport(0, 0, 50, 50);
    glFlush();
    fill_viewport(0.5);
    CHECK_EQ(surface_attribute(EGL_WIDTH), 40);
    check_swap_attaches(40);
    CHECK_EQ(surface_attribute(EGL_BUFFER_AGE_EXT), 0);
    wl_egl_window_resize(native, 60, 60, 0, 0);
    check_swap_attaches(50);
    check_swap_attaches(60);
}

TEST(drawing_to_a_framebuffer_object_leaves_the_size_open) {
    open_surface();
    bind_new_framebuffer();
    fill_viewport(0.5);
    wl_egl_window_resize(native, 50, 50, 0, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    clear_to(GREEN);
    CHECK_PIXEL(49, 49, GREEN);
    check_swap_attaches(50);
}

TEST(a_back_buffer_has_the_frame_that_its_age_names) {
    open_surface();
    eglSwapInterval(egl, 0);
    int aged_count = 0;
    for (int frame = 1; frame < 20; frame++) {
        int age = surface_attribute(EGL_BUFFER_AGE_EXT);
        if (age) CHECK_PIXEL(5, 5, GREEN + frame - age);
        aged_count += age > 0;
        clear_to(GREEN + frame);
        CHECK(eglSwapBuffers(egl, surface));
    }
    CHECK_LESS(12, aged_count);
}

static FILE *request_log;

/* Call it before `open_surface`. */
static void log_requests(void) {
    setenv("WAYLAND_DEBUG", "client", true);
    CHECK((request_log = tmpfile()) && dup2(fileno(request_log), STDERR_FILENO) >= 0);
}

static int count_lines(FILE *file, const char *text) {
    int count = 0;
    rewind(file);
    for (char line[512]; fgets(line, sizeof line, file);) count += strstr(line, text) != NULL;
    return count;
}

static int count_requests(const char *text) { return count_lines(request_log, text); }

TEST(the_compositor_hears_of_only_the_damage) {
    log_requests();
    open_surface();
    PFNEGLSWAPBUFFERSWITHDAMAGEKHRPROC swap = (void *)eglGetProcAddress("eglSwapBuffersWithDamageKHR");
    CHECK(draw_frame() && swap(egl, surface, (EGLint[]){10, 2, 7, 5}, 1));
    CHECK_EQ(count_requests(".damage_buffer(10, 13, 7, 5)"), 1);
    CHECK_EQ(count_requests(".damage"), 2);
}

TEST(an_offset_goes_with_the_frame_that_has_its_size_and_with_no_other) {
    log_requests();
    open_surface();
    fill_viewport(0.5);
    wl_egl_window_resize(native, 40, 40, -3, -4);
    CHECK(draw_frame());
    CHECK_EQ(count_requests("-3, -4)"), 0);
    CHECK(draw_frame() && draw_frame());
    CHECK_EQ(count_requests("-3, -4)"), 1);
    CHECK_EQ(count_requests(".offset(0, 0)"), 0);
}

static pid_t weston(void) { return atoi(getenv("WESTON_PID")); }

static void *resume_weston_later(void *unused) {
    sleep(1);
    kill(weston(), SIGCONT);
    return unused;
}

TEST(swaps_wait_for_a_stalled_compositor) {
    log_requests();
    open_surface();
    pthread_t thread;
    CHECK(eglSwapInterval(egl, 0) && !kill(weston(), SIGSTOP));
    CHECK(!pthread_create(&thread, NULL, resume_weston_later, NULL));
    int swap_count = 0;
    while (swap_count < 20 && draw_frame()) swap_count++;
    CHECK(!pthread_join(thread, NULL) && swap_count == 20);
    CHECK_EQ(count_requests(".commit("), 20);
    CHECK_LESS(count_requests(".create_buffer("), 5);
}

/* The library's calls come here first. */
static int failure_count, failure_code;

int fallocate(int file, int mode, off_t start, off_t bytes) {
    if (failure_count == 0) return syscall(SYS_fallocate, file, mode, start, bytes);
    failure_count--;
    errno = failure_code;
    return -1;
}

TEST(a_signal_does_not_lose_a_frame) {
    log_requests();
    open_surface();
    failure_count = 3;
    failure_code = EINTR;
    CHECK(draw_frame());
    CHECK_EQ(failure_count, 0);
    CHECK_EQ(count_requests(".commit("), 1);
}

TEST(a_swap_without_shared_memory_fails_and_the_next_recovers) {
    log_requests();
    open_surface();
    failure_count = 1;
    failure_code = ENOSPC;
    CHECK(!draw_frame());
    CHECK_ENUM(eglGetError(), EGL_BAD_ALLOC);
    CHECK(draw_frame());
    CHECK_EQ(count_requests(".commit("), 1);
}

TEST(termination_frees_the_buffers_of_a_current_surface) {
    log_requests();
    open_surface();
    CHECK(draw_frame() && draw_frame());
    FILE *mappings = fopen("/proc/self/maps", "r");
    CHECK_LESS(1, count_lines(mappings, "memfd:ferrogl"));
    CHECK(eglTerminate(egl));
    CHECK_EQ(count_lines(mappings, "memfd:ferrogl"), 0);
    CHECK_EQ(count_requests(".destroy("),
             count_requests(".create_pool(") + count_requests(".create_buffer("));
    clear_to(BLUE);
    CHECK_PIXEL(5, 5, BLUE);
}

TEST(the_window_and_the_connection_may_go_before_the_context) {
    open_surface();
    draw_frame();
    wl_egl_window_destroy(native);
    CHECK(!draw_frame());
    CHECK_ENUM(eglGetError(), EGL_BAD_NATIVE_WINDOW);
    CHECK(eglTerminate(egl));
    wl_display_disconnect(compositor);
    CHECK(eglReleaseThread());
}

#define ON_WESTON(command)                                                       \
    "PATH=\"$PROJECT/target/venv/bin:$PATH\" NO_AT_BRIDGE=1 WESTON_BACKEND=x11 " \
    "PYTHONDONTWRITEBYTECODE=1 "                                                 \
    "\"$PROJECT\"/capi-tests/with-xvfb \"$PROJECT\"/capi-tests/with-weston " command
#define HOSTS "\"$PROJECT\"/capi-tests/winsys/hosts/"
#define WATCHED(command) ON_WESTON("python " HOSTS "screenshot.py \"$FERROGL\" run " command)
#define PICTURE "ff0000 above 00ff00"

TEST(gtk_4_shows_its_area) {
    CHECK_COMMAND(WATCHED("/usr/bin/python3 " HOSTS "gtk4.py"), 0, PICTURE);
    CHECK(strstr(output, "ferrogl"));
}

TEST(qt_shows_its_window_and_its_widget) {
    CHECK_COMMAND("QT_QPA_PLATFORM=wayland " WATCHED("/usr/bin/python3 " HOSTS "qt.py QOpenGLWindow"), 0,
                  PICTURE);
    CHECK(strstr(output, "vendor ferrogl"));
    CHECK_COMMAND("QT_QPA_PLATFORM=wayland " WATCHED("/usr/bin/python3 " HOSTS "qt.py QOpenGLWidget"), 0,
                  PICTURE);
    CHECK(strstr(output, "vendor ferrogl"));
}

TEST(sdl_2_shows_its_picture_with_opengl_and_with_es) {
    CHECK_COMMAND("cc -Wall -Wextra -Werror " HOSTS "sdl2.c -lSDL2 -lGL -o sdl2", 0, "");
    CHECK_COMMAND("SDL_VIDEODRIVER=wayland " WATCHED("./sdl2 opengl"), 0, PICTURE);
    CHECK(strstr(output, "3.3 ferrogl"));
    CHECK_COMMAND("SDL_VIDEODRIVER=wayland " WATCHED("./sdl2 opengles2"), 0, PICTURE);
    CHECK(strstr(output, "OpenGL ES 3.0 ferrogl"));
}

TEST(glx_shows_its_picture_through_xwayland) {
    CHECK_COMMAND("cc -Wall -Wextra -Werror " HOSTS "sdl2.c -lSDL2 -lGL -o sdl2", 0, "");
    CHECK_COMMAND("SDL_VIDEODRIVER=x11 WESTON_OPTIONS=--xwayland " WATCHED("./sdl2 opengl"), 0, PICTURE);
    CHECK(strstr(output, "3.3 ferrogl"));
}

/* The last case, as it ends the compositor that the others share. */
TEST(a_swap_fails_once_the_compositor_has_gone) {
    open_surface();
    CHECK(draw_frame() && !kill(weston(), SIGKILL));
    while (draw_frame()) continue;
    CHECK_ENUM(eglGetError(), EGL_BAD_NATIVE_WINDOW);
    CHECK(eglReleaseThread() && eglTerminate(egl));
}
