/* The library as a guest in its host's process. */
#include "support/process.h"
#include "support/scene.h"

#include <fenv.h>
#include <libgen.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CHILD_HANG_SECONDS = 100 };

static pid_t start_child(void) {
    pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) alarm(CHILD_HANG_SECONDS);
    return child;
}

static void check_child_succeeds(pid_t child) {
    int status;
    CHECK_EQ(waitpid(child, &status, 0), child);
    CHECK_EQ(status, 0);
}

static void use_workers(void) { setenv("FERROGL_THREADS", "3", 1); }

TEST(after_a_fork_in_mid_frame_both_processes_draw) {
    skip_on_mesa("llvmpipe's child waits for threads that it does not have");
    skip_under_emulator("qemu cannot start threads in the child of a process that had some");
    use_workers();
    uint64_t want = hash_in_new_context(1);
    open_context(SCENE_WIDTH, SCENE_HEIGHT);
    for (int round = 0; round < 5; round++) {
        draw_random_scene(1);
        pid_t child = start_child();
        note(child ? "parent" : "child");
        CHECK(hash_viewport() == want);
        if (child == 0) {
            CHECK(hash_of_scene(1) == want);
            CHECK(hash_in_new_context(1) == want);
            exit(0);
        }
        check_child_succeeds(child);
    }
    CHECK(hash_in_new_context(1) == want);
}

static atomic_int frames_drawn;

static void *draw_for_ever(void *unused) {
    for (;; frames_drawn++) hash_in_new_context(2);
    return unused;
}

static void start_drawing_thread(void) {
    pthread_t thread;
    CHECK_EQ(pthread_create(&thread, NULL, draw_for_ever, NULL), 0);
    while (frames_drawn == 0) usleep(1000);
}

TEST(the_child_draws_after_a_fork_while_another_thread_was_drawing) {
    skip_on_mesa("llvmpipe's child waits for threads that it does not have");
    skip_under_emulator("qemu cannot start threads in the child of a process that had some");
    use_workers();
    uint64_t want = hash_in_new_context(4);
    start_drawing_thread();
    for (int round = 0; round < 20; round++) {
        pid_t child = start_child();
        if (child == 0) exit(hash_in_new_context(4) != want);
        check_child_succeeds(child);
    }
}

TEST(exit_in_mid_frame_ends_the_process) {
    skip_on_mesa("LLVM's destructors run under Mesa's other threads");
    use_workers();
    for (int round = 0; round < 6; round++) {
        pid_t child = start_child();
        if (child == 0) {
            if (round % 2) start_drawing_thread();
            open_context(SCENE_WIDTH, SCENE_HEIGHT);
            draw_random_scene(round);
            glBegin(GL_TRIANGLES);
            glVertex2f(0, 0);
            exit(0);
        }
        check_child_succeeds(child);
    }
}

static void draw_while_exiting(void) {
    fill_viewport(0.5);
    CHECK_PIXEL(1, 1, WHITE);
    close_context();
}

TEST(an_exit_handler_may_still_draw) {
    skip_on_mesa("Mesa's own exit handlers run first");
    pid_t child = start_child();
    if (child == 0) {
        atexit(draw_while_exiting);
        open_context(8, 8);
        exit(0);
    }
    check_child_succeeds(child);
}

TEST(dlclose_in_mid_frame_is_harmless) {
    skip_under_emulator("the kernel cannot start another processor's program");
    use_workers();
    pid_t child = start_child();
    if (child == 0) {
        CHECK_EQ(chdir(dirname(own_path())), 0);
        execl("hosts/unload", "unload", NULL);
        FAIL("cannot start hosts/unload");
    }
    check_child_succeeds(child);
}

TEST(workers_block_signals_and_the_callers_mask_is_kept) {
    skip_on_mesa("the number of workers is ferrogl's setting");
    skip_under_valgrind("valgrind keeps signal masks to itself");
    use_workers();
    hash_in_new_context(0);
    CHECK_EQ(count_other_threads(0), 2);
    sigset_t blocked;
    pthread_sigmask(SIG_SETMASK, NULL, &blocked);
    const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGALRM, SIGCHLD, SIGUSR1, SIGPIPE, SIGIO, SIGPROF};
    for (int i = 0; i < COUNT(signals); i++) CHECK_EQ(count_other_threads(signals[i]), 0);
    CHECK(!sigismember(&blocked, SIGALRM));
}

/* Calls that divide by zero, overflow or meet NaN. The arguments are constants, so the host computes nothing.
 */
static void provoke_floating_point_exceptions(void) {
    static const GLfloat zero[16], extremes[] = {NAN, INFINITY, 3e38f, 1e-44f, 0};
    GLint integers[16];
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glNormal3fv(zero);
    for (int i = 0; i < COUNT(extremes); i++) {
        glLoadIdentity();
        glColor3f(extremes[i], 0, 0);
        glColor3d(1e300, 1e-300, 0);
        glClearColor(extremes[i], 0, 0, 0);
        glGetIntegerv(GL_CURRENT_COLOR, integers);
        glRasterPos4f(1, 1, 0, extremes[i]);
        glBegin(GL_TRIANGLE_STRIP);
        for (int v = 0; v < 5; v++) glVertex4f(v & 1 ? extremes[i] : 0, v & 2 ? 1 : 0, 0, v < 4 ? 1 : 0);
        glVertex3d(1e300, 0, 0);
        glEnd();
        glScalef(extremes[i], 3e38f, 1);
        glScalef(extremes[i], 3e38f, 1);
        glRotatef(extremes[i], 0, 0, 0);
        glRectf(0, 0, 1, 1);
        glLoadMatrixf(zero);
        glLightfv(GL_LIGHT0, GL_POSITION, zero);
        glClipPlane(GL_CLIP_PLANE0, (const GLdouble[]){1, 0, 0, 0});
        glRectf(0, 0, 1, 1);
    }
    glPopAttrib();
    glFinish();
}

TEST(unmasked_floating_point_traps_never_fire) {
    skip_on_mesa("llvmpipe dies of SIGFPE");
    skip_under_valgrind("valgrind has no floating-point traps");
    use_workers();
    const int traps = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;
    if (feenableexcept(traps) < 0) skip("this processor has no floating-point traps");
    open_context(SCENE_WIDTH, SCENE_HEIGHT);
    provoke_floating_point_exceptions();
    uint64_t trapping[6];
    for (int seed = 0; seed < COUNT(trapping); seed++) trapping[seed] = hash_of_scene(seed);
    CHECK_EQ(fedisableexcept(traps), traps);
    for (int seed = 0; seed < COUNT(trapping); seed++) CHECK(hash_of_scene(seed) == trapping[seed]);
}

/* The scene's own arithmetic is exact, so only the library could notice the rounding mode. */
static uint64_t hash_of_exact_scene(void) {
    open_context(SCENE_WIDTH, SCENE_HEIGHT);
    seed_random(1);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.3, 0.3, -0.2, 0.2, 0.7, 9.1);
    glMatrixMode(GL_MODELVIEW);
    glTranslated(0.1, 0.2, -2.3);
    glRotatef(37, 1, 2, 3);
    glScaled(0.0021, 0.0021, 0.0021);
    const GLenum features[] = {GL_DEPTH_TEST, GL_LIGHTING,       GL_LIGHT0,
                               GL_NORMALIZE,  GL_COLOR_MATERIAL, GL_FOG};
    for (int i = 0; i < COUNT(features); i++) glEnable(features[i]);
    glFogf(GL_FOG_DENSITY, 0.2f);
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < 300; i++) {
        GLshort numbers[3];
        for (int c = 0; c < 3; c++) numbers[c] = random_below(1000) - 500;
        glColor3ub(i, 3 * i, 7 * i);
        glNormal3sv(numbers);
        glVertex3d(numbers[0], numbers[1], i % 2 ? numbers[2] : 0.1);
    }
    glEnd();
    uint64_t hash = hash_viewport();
    close_context();
    return hash;
}

TEST(the_rounding_mode_is_kept_and_does_not_change_the_picture) {
    skip_on_mesa("llvmpipe computes in the host's rounding mode");
    skip_under_valgrind("valgrind has one rounding mode");
    use_workers();
    const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};
    uint64_t hashes[COUNT(modes)];
    for (int i = 0; i < COUNT(modes); i++) {
        fesetround(modes[i]);
        femode_t before = {0}, after = {0};
        fegetmode(&before);
        hashes[i] = hash_of_exact_scene();
        fegetmode(&after);
#ifdef __x86_64__
        /* The low six bits are the exception flags. */
        CHECK_ENUM(after.__mxcsr >> 6, before.__mxcsr >> 6);
#endif
        CHECK_EQ(fegetround(), modes[i]);
    }
    for (int i = 1; i < COUNT(modes); i++) CHECK(hashes[i] == hashes[0]);
}
