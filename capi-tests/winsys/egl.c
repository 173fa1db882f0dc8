/* EGL on each platform. */
#include "support/window.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <dlfcn.h>
#include <pthread.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

static EGLDisplay egl;
static EGLConfig config;

static void start(EGLDisplay chosen, EGLint surface_type) {
    EGLint count,
        wishes[] = {EGL_SURFACE_TYPE, surface_type, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 8,
                    EGL_NONE};
    CHECK(eglInitialize(egl = chosen, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    CHECK(eglChooseConfig(egl, wishes, &config, 1, &count) && count == 1);
}

static void bind_surface(EGLSurface surface) {
    CHECK(eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL)));
}

static EGLDisplay surfaceless(void) {
    return eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
}

static void check_pbuffer_draws(EGLDisplay chosen) {
    start(chosen, EGL_PBUFFER_BIT);
    bind_surface(eglCreatePbufferSurface(egl, config, (EGLint[]){EGL_WIDTH, 30, EGL_HEIGHT, 20, EGL_NONE}));
    clear_to(YELLOW);
    CHECK_EQ(count_color(YELLOW), 30 * 20);
}

TEST(the_surfaceless_platform_has_pbuffers) { check_pbuffer_draws(surfaceless()); }

TEST(the_device_platform_has_pbuffers) {
    EGLDeviceEXT device;
    EGLint count;
    CHECK(((PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT"))(1, &device, &count) &&
          count == 1);
    check_pbuffer_draws(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, NULL));
}

TEST(the_default_display_needs_no_server) {
    skip_on_mesa("Mesa needs one");
    unsetenv("DISPLAY");
    check_pbuffer_draws(eglGetDisplay(EGL_DEFAULT_DISPLAY));
}

TEST(a_context_without_a_surface_draws_to_framebuffer_objects) {
    start(surfaceless(), EGL_PBUFFER_BIT);
    bind_surface(EGL_NO_SURFACE);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION);
    bind_new_framebuffer();
    clear_to(CYAN);
    CHECK_PIXEL(7, 7, CYAN);
}

TEST(a_pbuffer_serves_as_a_texture) {
    skip_on_mesa("Mesa binds only OpenGL ES pbuffers");
    start(surfaceless(), EGL_PBUFFER_BIT);
    EGLSurface source = eglCreatePbufferSurface(egl, config,
                                                (EGLint[]){EGL_WIDTH, 8, EGL_HEIGHT, 8, EGL_TEXTURE_FORMAT,
                                                           EGL_TEXTURE_RGB, EGL_TEXTURE_TARGET,
                                                           EGL_TEXTURE_2D, EGL_NONE});
    EGLSurface target = eglCreatePbufferSurface(egl, config, (EGLint[]){EGL_WIDTH, 8, EGL_HEIGHT, 8, EGL_NONE});
    bind_surface(source);
    clear_to(MAGENTA);
    CHECK(eglMakeCurrent(egl, target, target, eglGetCurrentContext()));
    CHECK(eglBindTexImage(egl, source, EGL_BACK_BUFFER));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    fill_viewport(0.5f);
    CHECK_EQ(count_color(MAGENTA), 8 * 8);
    CHECK(eglReleaseTexImage(egl, source, EGL_BACK_BUFFER));
}

TEST(a_window_shows_swaps_follows_resizes_and_copies_to_a_pixmap) {
    open_display();
    start(eglGetDisplay(display), EGL_WINDOW_BIT);
    EGLint id, width;
    CHECK(eglGetConfigAttrib(egl, config, EGL_NATIVE_VISUAL_ID, &id));
    CHECK((visual = XGetVisualInfo(display, VisualIDMask, &(XVisualInfo){.visualid = id}, &width)));
    EGLSurface surface = eglCreateWindowSurface(egl, config, window = new_window(), NULL);
    bind_surface(surface);
    skip_on_mesa("Mesa notices a resize only at a swap");
    XResizeWindow(display, window, 150, 90);
    glViewport(0, 0, 150, 90);
    clear_to(GREEN);
    CHECK(eglSwapBuffers(egl, surface) && eglQuerySurface(egl, surface, EGL_WIDTH, &width) && width == 150);
    CHECK_SHOWN(window, 149, 89, GREEN);
    Pixmap pixmap = XCreatePixmap(display, window, 150, 90, visual->depth);
    CHECK(eglCopyBuffers(egl, surface, pixmap));
    CHECK_SHOWN(pixmap, 149, 89, GREEN);
}

TEST(the_systems_es_library_reaches_a_thread_that_bound_no_api) {
    CHECK(eglInitialize(egl = surfaceless(), NULL, NULL));
    bind_surface(EGL_NO_SURFACE);
    void *library = dlopen("libGLESv2.so.2", RTLD_LAZY);
    if (!library) skip("the system has none");
    ((void (*)(GLenum))dlsym(library, "glEnable"))(GL_BLEND);
    CHECK(glIsEnabled(GL_BLEND));
}

TEST(a_current_context_outlives_termination) {
    check_pbuffer_draws(surfaceless());
    EGLContext current = eglGetCurrentContext();
    CHECK(eglTerminate(egl));
    clear_to(RED);
    CHECK_PIXEL(0, 0, RED);
    CHECK(!eglDestroyContext(egl, current));
    CHECK_ENUM(eglGetError(), EGL_NOT_INITIALIZED);
    CHECK(eglReleaseThread() && !eglGetCurrentContext());
}

TEST(a_native_display_of_another_kind_is_refused) {
    skip_on_mesa("Mesa has other platforms");
    /* A Wayland display starts with the address of its interface. */
    static const char *interface[] = {"wl_display"};
    static void *wayland[32] = {interface};
    void *natives[] = {wayland, (void *)3, (void *)4096, (void *)-8};
    for (int i = 0; i < COUNT(natives); i++) {
        CHECK(eglGetDisplay(natives[i]) == EGL_NO_DISPLAY);
        CHECK_ENUM(eglGetError(), EGL_SUCCESS);
        CHECK(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, natives[i], NULL) == EGL_NO_DISPLAY);
        CHECK_ENUM(eglGetError(), EGL_BAD_PARAMETER);
    }
}

static void *churn(void *unused) {
    for (;;) {
        eglDestroyContext(egl, eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL));
        eglDestroySurface(egl, eglCreatePbufferSurface(egl, config, NULL));
        eglInitialize(surfaceless(), NULL, NULL);
    }
    return unused;
}

TEST(a_child_draws_whatever_call_another_thread_was_in) {
    skip_on_mesa("Mesa's child may inherit a held lock");
    start(surfaceless(), EGL_PBUFFER_BIT);
    pthread_t thread;
    CHECK(!pthread_create(&thread, NULL, churn, NULL));
    for (int round = 0, status; round < 200; round++) {
        if (fork() == 0) alarm(20), check_pbuffer_draws(surfaceless()), _exit(0);
        CHECK(wait(&status) > 0 && status == 0);
    }
}

static void check_default_display_shows(uint32_t color) {
    open_display();
    start(eglGetDisplay(EGL_DEFAULT_DISPLAY), EGL_WINDOW_BIT);
    CHECK((visual = glXChooseVisual(display, DefaultScreen(display), (int[]){GLX_RGBA, None})));
    window = new_window();
    XSync(display, False);
    bind_surface(eglCreateWindowSurface(egl, config, window, NULL));
    clear_to(color);
    CHECK(eglSwapBuffers(egl, eglGetCurrentSurface(EGL_DRAW)));
    glFinish();
    CHECK_SHOWN(window, 5, 5, color);
}

TEST(a_child_has_its_own_connection_for_the_default_display) {
    skip_on_mesa("Mesa's child shares its parent's");
    check_default_display_shows(RED);
    CHECK(eglReleaseThread());
    int status;
    if (fork() == 0) alarm(20), check_default_display_shows(GREEN), _exit(0);
    CHECK(wait(&status) > 0 && status == 0);
    check_default_display_shows(BLUE);
}

TEST(a_swap_fails_when_the_default_displays_own_connection_is_lost) {
    skip_on_mesa("Mesa does not notice");
    check_default_display_shows(RED);
    /* It was opened last, so it is the socket after the test's own. */
    CHECK(!shutdown(ConnectionNumber(display) + 1, SHUT_RD));
    clear_to(GREEN);
    CHECK(!eglSwapBuffers(egl, eglGetCurrentSurface(EGL_DRAW)));
    CHECK_ENUM(eglGetError(), EGL_BAD_NATIVE_WINDOW);
}

TEST(what_is_absent_is_refused) {
    skip_on_mesa("Mesa has these");
    start(surfaceless(), EGL_PBUFFER_BIT);
    CHECK(!eglCreateContext(egl, config, NULL, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 4, EGL_NONE}));
    CHECK_ENUM(eglGetError(), EGL_BAD_MATCH);
    CHECK(!eglBindAPI(EGL_OPENVG_API));
    CHECK_ENUM(eglGetError(), EGL_BAD_PARAMETER);
    CHECK(!eglInitialize(&egl, NULL, NULL));
    CHECK_ENUM(eglGetError(), EGL_BAD_DISPLAY);
}
