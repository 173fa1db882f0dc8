/* Runs a file's cases, each in a child process, and prints PASS, FAIL or SKIP for each.
 * An argument selects the cases whose names contain it. */
#include "check.h"

#include <signal.h>
#include <stdarg.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MAX_TESTS = 256, SKIPPED = 77, HANG_SECONDS = 120, EMULATED_SLOWDOWN = 20 };

static struct {
    const char *name;
    void (*run)(void);
} tests[MAX_TESTS];
static int test_count;
static _Thread_local char latest_note[256];

void register_test(const char *name, void (*run)(void)) {
    CHECK_LESS(test_count, MAX_TESTS);
    tests[test_count].name = name;
    tests[test_count++].run = run;
}

static bool under_valgrind(void) {
    const char *preload = getenv("LD_PRELOAD");
    return preload && strstr(preload, "vgpreload");
}

bool on_mesa(void) {
#ifdef TESTING_MESA
    return true;
#else
    return false;
#endif
}

void skip(const char *why) {
    printf("  %s\n", why);
    exit(SKIPPED);
}

void skip_on_mesa(const char *why) {
    if (on_mesa()) skip(why);
}

void skip_under_emulator(const char *why) {
    if (getenv("EMULATOR")) skip(why);
}

void skip_under_valgrind(const char *why) {
    if (under_valgrind()) skip(why);
}

void note(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(latest_note, sizeof latest_note, format, arguments);
    va_end(arguments);
}

void fail_at(const char *file, int line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    printf("  %s:%d: ", file, line);
    vprintf(format, arguments);
    va_end(arguments);
    printf(*latest_note ? " (%s)\n" : "%s\n", latest_note);
    _exit(1);
}

void check_near(const char *file, int line, const char *what, double got, double want, double tolerance) {
    if (!(fabs(got - want) <= tolerance))
        fail_at(file, line, "%s is %.10g, not %.10g give or take %g", what, got, want, tolerance);
}

void check_order(const char *file, int line, const char *what, double less, double greater) {
    if (!(less < greater)) fail_at(file, line, "not true: %s (%.10g and %.10g)", what, less, greater);
}

void check_enum(const char *file, int line, const char *what, GLenum got, GLenum want) {
    if (got != want) fail_at(file, line, "%s is 0x%04x, not 0x%04x", what, got, want);
}

void check_pixel(const char *file, int line, int x, int y, uint32_t want, int tolerance) {
    uint32_t got = color_at(x, y);
    if (color_distance(got, want) > tolerance)
        fail_at(file, line, "pixel (%d, %d) is %06x, not %06x give or take %d", x, y, got, want, tolerance);
}

static const char *verdict_of(void (*run)(void)) {
    pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) {
        alarm(HANG_SECONDS * (under_valgrind() || getenv("EMULATOR") ? EMULATED_SLOWDOWN : 1));
        run();
        if (OSMesaGetCurrentContext()) CHECK_ERROR(GL_NO_ERROR);
        exit(0);
    }
    int status;
    CHECK(waitpid(child, &status, 0) == child);
    if (WIFSIGNALED(status))
        printf("  %s\n", WTERMSIG(status) == SIGALRM ? "hung" : strsignal(WTERMSIG(status)));
    if (WIFEXITED(status) && WEXITSTATUS(status) == SKIPPED) return "SKIP";
    return status == 0 ? "PASS" : "FAIL";
}

int main(int argc, char **argv) {
    setvbuf(stdout, NULL, _IOLBF, 0);
    const char *slash = strrchr(argv[0], '/');
    int failures = 0;
    for (int i = 0; i < test_count; i++) {
        if (argc > 1 && !strstr(tests[i].name, argv[1])) continue;
        const char *verdict = verdict_of(tests[i].run);
        printf("%s %s: %s\n", verdict, slash ? slash + 1 : argv[0], tests[i].name);
        failures += !strcmp(verdict, "FAIL");
    }
    return failures > 0;
}
