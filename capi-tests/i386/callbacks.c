/* Has the loader, the C library and Xlib call into the library on a stack that is aligned to four bytes.
 * It stands in for some functions that the library calls from there, and prints whether their stacks were
 * aligned. */
#include "slipped.h"

#include <GL/glx.h>
#include <dlfcn.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static _Thread_local int aligned_calls, slipped_calls;

static void count_call(void *frame, void *caller) {
    Dl_info file;
    if (!dladdr(caller, &file) || !strstr(file.dli_fname, "libGL.so.1")) return;
    /* The return address and the saved frame pointer lie below the aligned arguments. */
    ++*((uintptr_t)frame % 16 == 8 ? &aligned_calls : &slipped_calls);
}

#define WATCH(result, name, parameters, ...)                                 \
    result name parameters {                                                 \
        count_call(__builtin_frame_address(0), __builtin_return_address(0)); \
        return ((result(*) parameters)dlsym(RTLD_NEXT, #name))(__VA_ARGS__); \
    }
WATCH(char *, dlerror, (void))
WATCH(int, clock_gettime, (clockid_t clock, struct timespec *time), clock, time)
WATCH(int, __clock_gettime64, (clockid_t clock, void *time), clock, time)
WATCH(int, pthread_setcancelstate, (int state, int *before), state, before)

static void report(const char *event) {
    printf("%s %s, ", event, slipped_calls ? "slipped" : aligned_calls ? "aligned" : "unseen");
    aligned_calls = slipped_calls = 0;
}

static void report_exit(void) { report("exit"); }

#define GL(name) ((__typeof__(&name))dlsym(library, #name))

int main(int argc, char **argv) {
    int slip = atoi(argv[argc - 1]);
    atexit(report_exit);
    void *library = CALL(dlopen, uintptr_t, (uintptr_t)"libGL.so.1", RTLD_NOW);
    report("constructors");

    Display *display = XOpenDisplay(NULL);
    XVisualInfo *visual = GL(glXChooseVisual)(display, 0, (int[]){GLX_RGBA, None});
    Window window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 256, 256, 0, 0, 0);
    GL(glXMakeCurrent)(display, window, GL(glXCreateContext)(display, visual, NULL, True));
    /* A repeated error is summed up by an exit handler. */
    for (int i = 0; i < 2; i++) GL(glEnable)(0);
    GL(glRectf)(-1, -1, 1, 1);
    GL(glXMakeCurrent)(display, None, NULL);
    report("commands");

    int status;
    if (!CALL(fork, int, 0)) _exit(0);
    if (wait(&status) < 0 || status) return 1;
    report("fork");
    CALL(XCloseDisplay, Display *, display);
    report("XCloseDisplay");
    CALL(exit, int, 0);
}
