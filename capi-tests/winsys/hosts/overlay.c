/* Wraps dlsym, as overlays do to catch glXSwapBuffers. With -DOPENS it also calls dlopen on the way. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stddef.h>

typedef void *Dlsym(void *, const char *);

void *dlsym(void *library, const char *name) {
#ifdef OPENS
    if (!dlopen("libm.so.6", RTLD_LAZY)) return NULL;
#endif
    Dlsym *real = dlvsym(RTLD_NEXT, "dlsym", "GLIBC_2.2.5");
    if (!real) real = dlvsym(RTLD_NEXT, "dlsym", "GLIBC_2.17");
    /* With no tail call, RTLD_NEXT counts from this library. */
    void *volatile found = real(library, name);
    return found;
}
