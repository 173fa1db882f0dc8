/* EGL on a headless weston. A surface with no role is never shown, like a hidden window. */
#include "support/shell.h"

#define WL_EGL_PLATFORM
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <signal.h>
#include <wayland-client.h>
#include <wayland-egl.h>

static struct wl_display *compositor;
static struct wl_egl_window *window;
static EGLDisplay egl;
static EGLSurface surface;

static void make_window(void *data, struct wl_registry *registry, uint32_t name, const char *interface,
                        uint32_t version) {
    (void)data, (void)version;
    if (strcmp(interface, wl_compositor_interface.name)) return;
    window = wl_egl_window_create(
        wl_compositor_create_surface(wl_registry_bind(registry, name, &wl_compositor_interface, 4)), 30, 20);
}

static void open_window(void) {
    static const struct wl_registry_listener listener = {.global = make_window};
    CHECK(compositor = wl_display_connect(NULL));
    wl_registry_add_listener(wl_display_get_registry(compositor), &listener, NULL);
    wl_display_roundtrip(compositor);
    EGLint count, wishes[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 8, EGL_NONE};
    EGLConfig config;
    CHECK(eglInitialize(egl = eglGetDisplay(compositor), NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    CHECK(egl == eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, compositor, NULL));
    CHECK(eglChooseConfig(egl, wishes, &config, 1, &count) && count == 1);
    surface = eglCreateWindowSurface(egl, config, window, NULL);
    CHECK(eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL)));
    skip_on_mesa("Mesa waits for ever in a hidden window");
}

static bool draw_frame(void) {
    set_color(GREEN);
    fill_viewport(0.5);
    return eglSwapBuffers(egl, surface);
}

TEST(a_hidden_window_goes_on_at_either_swap_interval) {
    open_window();
    for (int frame = 0; frame < 12; frame++) CHECK(eglSwapInterval(egl, frame / 6) && draw_frame());
    CHECK(wl_display_roundtrip(compositor) >= 0);
}

TEST(the_next_frame_has_the_windows_new_size) {
    open_window();
    draw_frame();
    wl_egl_window_resize(window, 70, 90, 0, 0);
    glViewport(0, 0, 70, 90);
    CHECK(eglSurfaceAttrib(egl, surface, EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED) && draw_frame());
    CHECK_EQ(count_color(GREEN), 70 * 90);
    int width, height;
    wl_egl_window_get_attached_size(window, &width, &height);
    CHECK(width == 70 && height == 90);
}

TEST(the_window_and_the_connection_may_go_before_the_context) {
    open_window();
    draw_frame();
    wl_egl_window_destroy(window);
    draw_frame();
    CHECK(eglTerminate(egl));
    wl_display_disconnect(compositor);
    CHECK(eglReleaseThread());
}

#define ON_WESTON(command)                                                       \
    "PATH=\"$PROJECT/target/venv/bin:$PATH\" NO_AT_BRIDGE=1 WESTON_BACKEND=x11 " \
    "\"$PROJECT\"/capi-tests/with-xvfb \"$PROJECT\"/capi-tests/with-weston " command
#define HOSTS "\"$PROJECT\"/capi-tests/winsys/hosts/"
#define WATCHED(command) ON_WESTON("python " HOSTS "screenshot.py \"$FERROGL\" run " command)
#define PICTURE "ff0000 above 00ff00"

TEST(gtk_4_shows_its_area) {
    CHECK_COMMAND(WATCHED("/usr/bin/python3 " HOSTS "gtk4.py"), 0, PICTURE);
    CHECK(strstr(output, "ferrogl"));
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
    open_window();
    CHECK(draw_frame() && !kill(atoi(getenv("WESTON_PID")), SIGKILL));
    while (draw_frame()) continue;
    CHECK_ENUM(eglGetError(), EGL_BAD_NATIVE_WINDOW);
    CHECK(eglReleaseThread() && eglTerminate(egl));
}
