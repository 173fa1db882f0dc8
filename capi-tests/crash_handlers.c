/* Hosts whose handler of a fault forks, to start a debugger or to write a report. */
#include "check.h"

#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SIDE = 1024, BYTES = SIDE * SIDE * 4, REPORTED = 42, HANG_SECONDS = 60 };

static pthread_t first_thread;
static sem_t has_crashed;

static bool exits_with(pid_t child, int want) {
    int status;
    return waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status) == want;
}

static _Noreturn void fork_a_reporter(void) {
    pid_t reporter = fork();
    if (reporter == 0) _exit(REPORTED);
    _exit(exits_with(reporter, REPORTED) ? REPORTED : 1);
}

static _Noreturn void stop_this_thread(void) {
    for (;;) pause();
}

static void fork_on_any_thread(int signal) {
    (void)signal;
    fork_a_reporter();
}

static void fork_on_a_worker(int signal) {
    (void)signal;
    if (pthread_equal(pthread_self(), first_thread)) stop_this_thread();
    fork_a_reporter();
}

static void leave_it_to_the_watchdog(int signal) {
    (void)signal;
    if (!pthread_equal(pthread_self(), first_thread)) sem_post(&has_crashed);
    stop_this_thread();
}

static void *watch_for_a_crash(void *unused) {
    (void)unused;
    while (sem_wait(&has_crashed)) continue;
    fork_a_reporter();
}

static void *forbidden_memory(void) {
    return mmap(NULL, BYTES, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}

static void crash_in_reading(void) {
    open_context(SIDE, SIDE);
    fill_viewport(0.5f);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, forbidden_memory());
}

static void crash_beside_a_watchdog(void) {
    pthread_t watchdog;
    CHECK(!sem_init(&has_crashed, 0, 0) && !pthread_create(&watchdog, NULL, watch_for_a_crash, NULL));
    crash_in_reading();
}

static void crash_in_a_window_system_call(void) {
    open_context(SIDE, SIDE);
    fill_viewport(0.5f);
    OSMesaGetIntegerv(OSMESA_WIDTH, forbidden_memory());
}

static void check_the_crash_is_reported(void (*crash)(void), void (*handler)(int)) {
    skip_on_mesa("the number of workers is ferrogl's setting");
    skip_under_valgrind("valgrind reports the fault itself");
    setenv("FERROGL_THREADS", "4", true);
    pid_t host = fork();
    if (host == 0) {
        alarm(HANG_SECONDS);
        first_thread = pthread_self();
        signal(SIGSEGV, handler);
        crash();
        _exit(0);
    }
    CHECK(exits_with(host, REPORTED));
}

TEST(every_thread_that_faults_may_fork) { check_the_crash_is_reported(crash_in_reading, fork_on_any_thread); }

TEST(a_worker_that_faults_may_fork) { check_the_crash_is_reported(crash_in_reading, fork_on_a_worker); }

TEST(another_thread_may_fork_while_workers_stay_in_the_handler) {
    check_the_crash_is_reported(crash_beside_a_watchdog, leave_it_to_the_watchdog);
}

TEST(a_thread_that_faults_in_a_window_system_call_may_fork) {
    check_the_crash_is_reported(crash_in_a_window_system_call, fork_on_any_thread);
}
