/* What GLX does to the program's X connection, and what happens to GLX when that ends. */
#include "support/window.h"

#include <poll.h>
#include <pthread.h>
#include <setjmp.h>
#include <stdatomic.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static unsigned long error_serial;

static int note_serial(Display *source, XErrorEvent *error) {
    (void)source;
    error_serial = error->serial;
    return 0;
}

TEST(an_error_has_a_serial_from_within_its_call) {
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    GLXFBConfig config = *glXGetFBConfigs(display, 0, &(int){0});
    XSetErrorHandler(note_serial);
    for (int round = 0; round < 2; round++) {
        round ? glXSwapBuffers(display, window) : (void)XSync(display, False);
        unsigned long first = XNextRequest(display);
        CHECK(!glXCreateContextAttribsARB(display, config, NULL, True,
                                          (int[]){GLX_CONTEXT_MAJOR_VERSION_ARB, 9, None}));
        CHECK(first <= error_serial && error_serial < XNextRequest(display));
    }
}

TEST(after_a_finish_another_client_sees_the_picture) {
    OPEN_WINDOW();
    XResizeWindow(display, window, 700, 700);
    CHECK((display = XOpenDisplay(NULL)));
    for (int frame = 0; frame < 200; frame++) {
        clear_to(frame % 2 ? RED : GREEN);
        glFinish();
        CHECK_SHOWN(window, 90, 60, frame % 2 ? RED : GREEN);
    }
}

TEST(nothing_arrives_on_an_idle_socket) {
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    for (int frame = 0; frame < 8; frame++) {
        glDrawBuffer(frame % 2 ? GL_FRONT : GL_BACK);
        clear_to(RED);
        frame % 2 ? glFlush() : glXSwapBuffers(display, window);
        if (frame > 3) clear_to(GREEN);
        CHECK_EQ(poll(&(struct pollfd){.fd = ConnectionNumber(display), .events = POLLIN}, 1, 20), 0);
        CHECK_EQ(XPending(display), 0);
    }
}

static jmp_buf after_the_loss;

static int leave_by_jumping(Display *lost) { longjmp(after_the_loss, lost == display ? 1 : 2); }

static void check_loss_is_reported(void (*end_frame)(void)) {
    Display *manager = XOpenDisplay(NULL);
    XSetIOErrorHandler(leave_by_jumping);
    switch (setjmp(after_the_loss)) {
    case 1: return;
    case 2: FAIL("the handler got another display");
    }
    XKillClient(manager, window);
    XSync(manager, False);
    for (int frame = 0; frame < 3; frame++) clear_to(RED), end_frame();
    FAIL("the handler was not called");
}

static void swap(void) { glXSwapBuffers(display, window); }

TEST(a_swap_reports_a_lost_connection) {
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    check_loss_is_reported(swap);
}

TEST(a_flush_reports_a_lost_connection) {
    OPEN_WINDOW();
    check_loss_is_reported(glFlush);
}

TEST(a_pbuffer_is_known_to_every_connection_of_its_own_server_only) {
    skip_on_mesa("Mesa knows it to one connection");
    FILE *server = popen(
        "exec " PROJECT "/capi-tests/with-xvfb sh -c 'echo $DISPLAY; while echo; do sleep 0.1; done'", "r");
    char name[16];
    CHECK(server && fscanf(server, "%15s", name) == 1);
    Display *elsewhere = XOpenDisplay(name), *beside = XOpenDisplay(name);
    CHECK(elsewhere && beside);
    open_display();
    int count;
    GLXFBConfig config = *glXGetFBConfigs(elsewhere, 0, &count);
    GLXPbuffer pbuffer = glXCreateGLXPbufferSGIX(elsewhere, config, 8, 9, NULL);
    unsigned height = 0;
    glXQueryDrawable(display, pbuffer, GLX_HEIGHT, &height);
    CHECK_EQ(take_x_error(), BAD_DRAWABLE);
    glXDestroyPbuffer(display, pbuffer);
    CHECK(take_x_error());
    glXQueryDrawable(beside, pbuffer, GLX_HEIGHT, &height);
    CHECK_EQ(height, 9);
    pclose(server);
}

static void check_window_shows(void) {
    clear_to(GREEN);
    swap();
    CHECK_SHOWN(window, 5, 5, GREEN);
}

TEST(frames_show_under_a_limit_on_file_sizes) {
    CHECK(!setrlimit(RLIMIT_FSIZE, &(struct rlimit){4096, 4096}));
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    check_window_shows();
}

TEST(frames_show_with_no_file_descriptor_to_spare) {
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    CHECK(!setrlimit(RLIMIT_NOFILE, &(struct rlimit){32, 32}));
    while (dup(1) >= 0) continue;
    check_window_shows();
}

static atomic_int frames;

static void *swap_for_ever(void *unused) {
    for (;; frames++) {
        glXMakeCurrent(display, window, context);
        clear_to(RED);
        swap();
        glXDestroyContext(display, glXCreateContext(display, visual, NULL, True));
    }
    return unused;
}

static pthread_t start_swapping(void) {
    pthread_t thread;
    frames = 0;
    CHECK(glXMakeCurrent(display, None, NULL) && !pthread_create(&thread, NULL, swap_for_ever, NULL));
    while (frames < 3) usleep(100);
    return thread;
}

TEST(a_cancelled_thread_ends_and_leaves_its_context_and_display_usable) {
    skip_on_mesa("Mesa is cancelled with its locks held");
    XInitThreads();
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    for (int round = 0; round < 20; round++) {
        pthread_t thread = start_swapping();
        CHECK(!pthread_cancel(thread) && !pthread_join(thread, NULL));
        CHECK(glXMakeCurrent(display, window, context));
        check_window_shows();
    }
}

TEST(a_child_opens_its_own_window_whatever_another_thread_was_in) {
    skip_on_mesa("llvmpipe's child waits for threads that it does not have");
    XInitThreads();
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    start_swapping();
    for (int round = 0, status; round < 60; round++) {
        if (fork() == 0) {
            alarm(20);
            OPEN_WINDOW(GLX_DOUBLEBUFFER);
            check_window_shows();
            _exit(0);
        }
        CHECK(wait(&status) > 0 && status == 0);
    }
}
