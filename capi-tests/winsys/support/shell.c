#include "shell.h"

#include <libgen.h>
#include <sys/wait.h>
#include <unistd.h>

char output[1 << 16];
static char scratch[] = "/tmp/ferrogl-test-XXXXXX";

static void remove_scratch(void) { shell("rm -rf \"$SCRATCH\""); }

static void prepare(void) {
    char library[] = LIBRARY, *launcher;
    skip_on_mesa("this is about ferrogl's own files");
    CHECK(mkdtemp(scratch) && chdir(scratch) == 0);
    CHECK(asprintf(&launcher, "%s/ferrogl", dirname(library)) > 0);
    setenv("SCRATCH", scratch, true);
    setenv("PROJECT", PROJECT, true);
    setenv("LIBRARY", LIBRARY, true);
    setenv("FERROGL", launcher, true);
    unsetenv("LD_LIBRARY_PATH");
    unsetenv("MAKEFLAGS");
    free(launcher);
    atexit(remove_scratch);
}

int shell(const char *command) {
    static bool is_prepared;
    if (!is_prepared) prepare();
    is_prepared = true;
    char *line;
    CHECK(asprintf(&line, "exec 2>&1; %s", command) > 0);
    FILE *pipe = popen(line, "r");
    free(line);
    CHECK(pipe);
    output[fread(output, 1, sizeof output - 1, pipe)] = 0;
    int status = pclose(pipe);
    return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}

void check_command(const char *file, int line, const char *command, int status, const char *text) {
    int got = shell(command);
    if (got != status || !strstr(output, text))
        fail_at(file, line, "`%s` gave %d, not %d and \"%s\":\n%.2000s", command, got, status, text, output);
}
