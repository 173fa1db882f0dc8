#include "output.h"

#include <sys/mman.h>
#include <unistd.h>

void listen_to(const char *variable) {
    skip_on_mesa("the diagnostics are ferrogl's own");
    setenv(variable, "1", true);
    CHECK(dup2(memfd_create("stderr", 0), STDERR_FILENO) == STDERR_FILENO);
}

const char *heard(void) {
    static char text[4096];
    static off_t start;
    ssize_t length = pread(STDERR_FILENO, text, sizeof text - 1, start);
    CHECK(length >= 0);
    text[length] = 0;
    start += length;
    return text;
}

void check_heard(const char *file, int line, const char *want) {
    const char *got = heard();
    if (strcmp(got, want)) fail_at(file, line, "the library printed \"%s\", not \"%s\"", got, want);
}
