/* Hosts that limit, watch or interrupt their threads, and one with much thread-local data. */
#include "support/process.h"
#include "support/scene.h"

#include <errno.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

/* glibc takes this out of the stack of every thread, the library's too. */
static _Thread_local volatile char thread_private[3 << 20];

static void use_workers(const char *threads) {
    skip_on_mesa("the number of workers is ferrogl's setting");
    setenv("FERROGL_THREADS", threads, true);
}

static void check_a_shader_draws(void) {
    open_context(256, 256);
    glUseProgram(build_program(NULL, "void main() { gl_FragColor = vec4(0.0, 1.0, 1.0, 1.0); }"));
    fill_viewport(0.5f);
    CHECK_EQ(count_color(CYAN), 256 * 256);
}

static void filter_system_call(int number, uint32_t action) {
    skip_under_valgrind("valgrind makes the system calls");
    struct sock_filter steps[] = {BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
                                  BPF_JUMP(BPF_JMP | BPF_JEQ, number, 0, 1), BPF_STMT(BPF_RET, action),
                                  BPF_STMT(BPF_RET, SECCOMP_RET_ALLOW)};
    if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) ||
        prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &(struct sock_fprog){COUNT(steps), steps}))
        skip("the kernel has no seccomp filters");
}

TEST(workers_have_their_whole_stacks_beside_large_thread_local_data) {
    use_workers("3");
    thread_private[sizeof thread_private - 1] = 1;
    for (int seed = 0; seed < 8; seed++) CHECK(hash_in_new_context(seed) == hash_in_new_context(seed));
    check_a_shader_draws();
    CHECK_EQ(count_other_threads(0), 2);
}

TEST(with_no_new_threads_shaders_compile_and_draw) {
    use_workers("3");
    filter_system_call(SYS_clone3, SECCOMP_RET_ERRNO | EAGAIN);
    filter_system_call(SYS_clone, SECCOMP_RET_ERRNO | EAGAIN);
    check_a_shader_draws();
    CHECK_EQ(count_other_threads(0), 0);
}

TEST(with_no_executable_memory_shaders_are_interpreted) {
    use_workers("1");
    filter_system_call(SYS_mprotect, SECCOMP_RET_ERRNO | EACCES);
    open_context(8, 8);
    glEnable(GL_FRAGMENT_PROGRAM_ARB);
    const char source[] = "!!ARBfp1.0 MOV result.color, {0, 1, 1, 1}; END";
    glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, sizeof source - 1, source);
    fill_viewport(0.5f);
    CHECK_EQ(count_color(CYAN), 8 * 8);
    CHECK(strstr((const char *)glGetString(GL_VERSION), "interpreter"));
}

static atomic_int faults;

static void count_fault(int signal) { faults += signal == SIGSYS; }

TEST(a_workers_trapped_system_call_reaches_the_hosts_handler) {
    use_workers("3");
    signal(SIGSYS, count_fault);
    /* Each worker names itself with this call. */
    filter_system_call(SYS_prctl, SECCOMP_RET_TRAP);
    check_a_shader_draws();
    while (faults < 2) usleep(1000);
    const int own_faults[] = {SIGSEGV, SIGBUS, SIGSYS, SIGFPE, SIGILL, SIGTRAP};
    for (int i = 0; i < COUNT(own_faults); i++) CHECK_EQ(count_other_threads(own_faults[i]), 2);
}

static void open_page(int signal, siginfo_t *fault, void *context) {
    (void)signal, (void)context;
    uintptr_t page = getpagesize();
    faults += !mprotect((void *)((uintptr_t)fault->si_addr / page * page), page, PROT_READ | PROT_WRITE);
}

TEST(the_hosts_handler_serves_faults_in_memory_that_workers_write) {
    enum { SIDE = 1024, BYTES = SIDE * SIDE * 4 };
    use_workers("3");
    sigaction(SIGSEGV, &(struct sigaction){.sa_sigaction = open_page, .sa_flags = SA_SIGINFO}, NULL);
    open_context(SIDE, SIDE);
    fill_viewport(0.5f);
    for (int round = 0; round < 4; round++) {
        uint32_t *watched = mmap(NULL, BYTES, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, watched);
        CHECK(watched[0] == UINT32_MAX && watched[SIDE * SIDE - 1] == UINT32_MAX);
    }
    CHECK(faults >= 4 * BYTES / getpagesize());
}

static void check_workers_leave_room(int resource, const char *field) {
    use_workers("64");
    skip_under_valgrind("valgrind has memory of its own");
    rlim_t bytes = (rlim_t)(megabytes_of(field) + 400) << 20;
    CHECK(!setrlimit(resource, &(struct rlimit){bytes, bytes}));
    for (int seed = 0; seed < 4; seed++) hash_in_new_context(seed);
    check_a_shader_draws();
    CHECK(mmap(NULL, 200 << 20, PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) != MAP_FAILED);
}

TEST(workers_leave_most_of_a_limited_address_space) { check_workers_leave_room(RLIMIT_AS, "VmSize"); }
TEST(workers_leave_most_of_a_limited_heap) { check_workers_leave_room(RLIMIT_DATA, "VmData"); }

TEST(buffers_that_fill_a_limited_address_space_leave_room_to_draw) {
    use_workers("3");
    skip_under_valgrind("valgrind has memory of its own");
    skip_under_emulator("qemu ignores limits on memory");
    rlim_t bytes = (rlim_t)(megabytes_of("VmSize") + 100) << 20;
    CHECK(!setrlimit(RLIMIT_AS, &(struct rlimit){bytes, bytes}));
    open_context(256, 256);
    GLuint buffer = 0;
    for (int size = 4 << 20; size >= 1024; size /= 16) {
        do {
            glBindBuffer(GL_ARRAY_BUFFER, ++buffer);
            glBufferData(GL_ARRAY_BUFFER, size, NULL, GL_STATIC_DRAW);
        } while (glGetError() != GL_OUT_OF_MEMORY);
    }
    for (int i = 0; i < 10000; i++) glRectf(-0.1f, -0.1f, 0.1f, 0.1f);
    CHECK_PIXEL(128, 128, WHITE);
}

static void sleep_in_callback(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                              const GLchar *text, const void *argument) {
    (void)source, (void)type, (void)id, (void)severity, (void)length, (void)text, (void)argument;
    faults += !usleep(1);
}

static void *draw_while_cancelled(void *reached_the_end) {
    pthread_cancel(pthread_self());
    check_a_shader_draws();
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageCallback(sleep_in_callback, NULL);
    glEnable(0);
    *(bool *)reached_the_end = true;
    glFinish();
    return NULL;
}

TEST(a_cancelled_thread_goes_on_until_it_finishes_a_frame) {
    use_workers("3");
    pthread_t thread;
    void *result;
    bool reached_the_end = false;
    CHECK(!pthread_create(&thread, NULL, draw_while_cancelled, &reached_the_end));
    CHECK(!pthread_join(thread, &result) && result == PTHREAD_CANCELED && reached_the_end && faults == 1);
    check_a_shader_draws();
}
