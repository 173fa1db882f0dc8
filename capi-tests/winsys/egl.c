/* EGL on each platform. */
#include "support/displays.h"

#include <dlfcn.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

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
    EGLSurface source =
        eglCreatePbufferSurface(egl, config,
                                (EGLint[]){EGL_WIDTH, 8, EGL_HEIGHT, 8, EGL_TEXTURE_FORMAT, EGL_TEXTURE_RGB,
                                           EGL_TEXTURE_TARGET, EGL_TEXTURE_2D, EGL_NONE});
    EGLSurface target =
        eglCreatePbufferSurface(egl, config, (EGLint[]){EGL_WIDTH, 8, EGL_HEIGHT, 8, EGL_NONE});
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
    EGLint width;
    EGLSurface surface = bind_new_window();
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
    /* A Wayland object starts with the address of its interface. */
    static const char *interface[] = {"wl_surface", NULL};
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

static EGLDisplay counted_display(void) {
    EGLAttrib attributes[] = {EGL_TRACK_REFERENCES_KHR, EGL_TRUE, EGL_NONE};
    return eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, attributes);
}

static bool counts_users(EGLDisplay asked) {
    PFNEGLQUERYDISPLAYATTRIBKHRPROC query = (void *)eglGetProcAddress("eglQueryDisplayAttribKHR");
    EGLAttrib value;
    CHECK(query(asked, EGL_TRACK_REFERENCES_KHR, &value));
    return value;
}

TEST(a_counted_display_lasts_until_its_last_user_terminates_it) {
    skip_on_mesa("Mesa does not count");
    check_pbuffer_draws(counted_display());
    CHECK(counts_users(egl) && eglInitialize(counted_display(), NULL, NULL) && eglTerminate(egl));
    CHECK(eglQueryContext(egl, eglGetCurrentContext(), EGL_CONFIG_ID, &(EGLint){0}));
    CHECK(eglTerminate(egl));
    CHECK_REFUSED(eglQueryString(egl, EGL_VENDOR), EGL_NOT_INITIALIZED);
    /* One termination too many is not owed to the next user. */
    CHECK(eglTerminate(egl) && eglInitialize(egl, NULL, NULL) && eglQueryString(egl, EGL_VENDOR));
}

TEST(any_other_display_ends_with_the_first_termination) {
    skip_on_mesa("Mesa does not count");
    CHECK(eglInitialize(egl = surfaceless(), NULL, NULL) && eglInitialize(egl, NULL, NULL));
    CHECK(egl != counted_display() && !counts_users(egl) && eglTerminate(egl));
    CHECK_REFUSED(eglQueryString(egl, EGL_VENDOR), EGL_NOT_INITIALIZED);
}

static void *bind_and_end(void *surfaces) {
    EGLSurface *draw_and_read = surfaces;
    EGLContext own = eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL);
    eglMakeCurrent(egl, draw_and_read[0], draw_and_read[1], own);
    return (void *)(intptr_t)eglGetError();
}

static EGLint error_in_a_thread(EGLSurface draw, EGLSurface read) {
    pthread_t thread;
    EGLSurface surfaces[] = {draw, read};
    void *error;
    CHECK(!pthread_create(&thread, NULL, bind_and_end, surfaces) && !pthread_join(thread, &error));
    return (intptr_t)error;
}

TEST(a_surface_is_current_in_one_thread_at_a_time) {
    skip_on_mesa("Mesa keeps the surfaces of a thread that has ended");
    check_pbuffer_draws(surfaceless());
    EGLSurface taken = eglGetCurrentSurface(EGL_DRAW);
    EGLSurface other = eglCreatePbufferSurface(egl, config, NULL);
    CHECK_ENUM(error_in_a_thread(taken, other), EGL_BAD_ACCESS);
    CHECK_ENUM(error_in_a_thread(other, taken), EGL_BAD_ACCESS);
    CHECK_ENUM(error_in_a_thread(other, other), EGL_SUCCESS);
    bind_surface(taken);
    CHECK_ENUM(error_in_a_thread(taken, taken), EGL_BAD_ACCESS);
    bind_surface(other);
    CHECK_ENUM(error_in_a_thread(taken, taken), EGL_SUCCESS);
}

static EGLContext es_context(EGLContext share, EGLint name, EGLint value) {
    CHECK(eglBindAPI(EGL_OPENGL_ES_API));
    return eglCreateContext(egl, config, share,
                            (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 2, name, value, EGL_NONE});
}

TEST(contexts_that_share_agree_on_how_they_hear_of_resets) {
    skip_on_mesa("llvmpipe has no resets");
    start(surfaceless(), EGL_PBUFFER_BIT);
    const EGLint strategy = EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY;
    const EGLint es_strategy = EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT;
    EGLint desktop[] = {EGL_CONTEXT_OPENGL_ROBUST_ACCESS, EGL_TRUE, strategy, EGL_LOSE_CONTEXT_ON_RESET,
                        EGL_NONE};
    CHECK(eglCreateContext(egl, config, NULL, desktop));
    desktop[2] = es_strategy;
    CHECK_REFUSED(eglCreateContext(egl, config, NULL, desktop), EGL_BAD_ATTRIBUTE);

    EGLContext notified = es_context(NULL, es_strategy, EGL_LOSE_CONTEXT_ON_RESET);
    EGLContext robust = es_context(NULL, EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT, EGL_TRUE);
    CHECK(notified && es_context(notified, strategy, EGL_LOSE_CONTEXT_ON_RESET));
    CHECK(robust && es_context(robust, strategy, EGL_NO_RESET_NOTIFICATION));
    CHECK_REFUSED(es_context(notified, strategy, EGL_NO_RESET_NOTIFICATION), EGL_BAD_MATCH);
    CHECK_REFUSED(es_context(robust, strategy, EGL_LOSE_CONTEXT_ON_RESET), EGL_BAD_MATCH);
    CHECK_REFUSED(es_context(NULL, strategy, EGL_TRUE), EGL_BAD_ATTRIBUTE);
    CHECK_REFUSED(es_context(NULL, EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT, 2), EGL_BAD_ATTRIBUTE);
}

TEST(a_config_has_32_bits_of_depth) {
    start(surfaceless(), EGL_PBUFFER_BIT);
    EGLint count, wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_DEPTH_SIZE, 32, EGL_NONE};
    CHECK(eglChooseConfig(egl, wishes, &config, 1, &count) && count == 1);
    bind_surface(eglCreatePbufferSurface(egl, config, (EGLint[]){EGL_WIDTH, 8, EGL_HEIGHT, 8, EGL_NONE}));
    glClearDepth(0x1p-28);
    glClear(GL_DEPTH_BUFFER_BIT);
    CHECK_EQ(depth_at(1, 1), 0x1p-28);
}

TEST(values_out_of_range_are_errors) {
    start(surfaceless(), EGL_PBUFFER_BIT);
    EGLint count, names[] = {EGL_BIND_TO_TEXTURE_RGB, EGL_BIND_TO_TEXTURE_RGBA, EGL_NATIVE_RENDERABLE,
                             EGL_COLOR_BUFFER_TYPE,   EGL_CONFIG_CAVEAT,        EGL_TRANSPARENT_TYPE};
    for (int i = 0; i < COUNT(names); i++)
        CHECK_REFUSED(eglChooseConfig(egl, (EGLint[]){names[i], 7, EGL_NONE}, NULL, 0, &count),
                      EGL_BAD_ATTRIBUTE);
    CHECK_REFUSED(eglCreateImage(egl, EGL_NO_CONTEXT, EGL_NONE, NULL, NULL), EGL_BAD_PARAMETER);
}

static EGLint image_error(EGLenum source, GLuint name, EGLAttrib attribute, EGLAttrib value) {
    EGLAttrib attributes[] = {attribute, value, EGL_NONE};
    eglCreateImage(egl, eglGetCurrentContext(), source, (EGLClientBuffer)(uintptr_t)name, attributes);
    return eglGetError();
}

TEST(an_image_needs_a_level_that_exists_in_a_texture_of_its_kind) {
    skip_on_mesa("Mesa has other errors");
    check_pbuffer_draws(surfaceless());
    enum { CUBE = 1, VOLUME = 2, FACE = EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Y };
    glBindTexture(GL_TEXTURE_CUBE_MAP, CUBE);
    for (int face = 0; face < 6; face++) {
        CHECK_ENUM(image_error(FACE, CUBE, EGL_GL_TEXTURE_LEVEL, 0), EGL_BAD_PARAMETER);
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGB, 4, 4, 0, GL_RGB, GL_UNSIGNED_BYTE,
                     NULL);
    }
    CHECK_ENUM(image_error(FACE, CUBE, EGL_GL_TEXTURE_LEVEL, 0), EGL_SUCCESS);
    CHECK_ENUM(image_error(EGL_GL_TEXTURE_2D, CUBE, EGL_GL_TEXTURE_LEVEL, 0), EGL_BAD_PARAMETER);
    glBindTexture(GL_TEXTURE_3D, VOLUME);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 4, 4, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    glGenerateMipmap(GL_TEXTURE_3D);
    CHECK_ENUM(image_error(EGL_GL_TEXTURE_3D, VOLUME, EGL_GL_TEXTURE_LEVEL, 2), EGL_SUCCESS);
    CHECK_ENUM(image_error(EGL_GL_TEXTURE_3D, VOLUME, EGL_GL_TEXTURE_LEVEL, 3), EGL_BAD_MATCH);
    CHECK_ENUM(image_error(EGL_GL_TEXTURE_3D, VOLUME, EGL_GL_TEXTURE_ZOFFSET, 4), EGL_BAD_PARAMETER);
}

TEST(an_image_needs_a_renderbuffer_with_one_sample) {
    check_pbuffer_draws(surfaceless());
    GLuint name;
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, 4, 4);
    CHECK_ENUM(image_error(EGL_GL_RENDERBUFFER, name, EGL_IMAGE_PRESERVED, EGL_TRUE), EGL_BAD_PARAMETER);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 4, 4);
    CHECK_ENUM(image_error(EGL_GL_RENDERBUFFER, name, EGL_IMAGE_PRESERVED, EGL_TRUE), EGL_SUCCESS);
}

static GLint profile_for_3_1(EGLint asked) {
    EGLint attributes[] = {EGL_CONTEXT_MAJOR_VERSION,
                           3,
                           EGL_CONTEXT_MINOR_VERSION,
                           1,
                           asked ? EGL_CONTEXT_OPENGL_PROFILE_MASK : EGL_NONE,
                           asked,
                           EGL_NONE};
    CHECK(eglMakeCurrent(egl, NULL, NULL, eglCreateContext(egl, config, NULL, attributes)));
    GLint profile;
    glGetIntegerv(GL_CONTEXT_PROFILE_MASK, &profile);
    return profile;
}

TEST(a_request_for_3_1_gets_the_core_profile_unless_it_names_the_other) {
    start(surfaceless(), EGL_PBUFFER_BIT);
    CHECK_ENUM(profile_for_3_1(0), GL_CONTEXT_CORE_PROFILE_BIT);
    skip_on_mesa("Mesa disregards the name");
    CHECK_ENUM(profile_for_3_1(EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT),
               GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
}

TEST(a_list_is_read_no_further_than_a_wrong_name) {
    start(surfaceless(), EGL_PBUFFER_BIT);
    char *pages = mmap(NULL, 2 * getpagesize(), PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(!mprotect(pages + getpagesize(), getpagesize(), PROT_NONE));
    const EGLint *two_zeros = (EGLint *)(pages + getpagesize()) - 2;
    CHECK_REFUSED(eglChooseConfig(egl, two_zeros, NULL, 0, &(EGLint){0}), EGL_BAD_ATTRIBUTE);
    CHECK_REFUSED(eglCreateContext(egl, config, NULL, two_zeros), EGL_BAD_ATTRIBUTE);
    CHECK_REFUSED(eglCreatePbufferSurface(egl, config, two_zeros), EGL_BAD_ATTRIBUTE);
}
