/* A library that opens others by name, as a toolkit does. With -DPROGRAM, a program that prints the file
 * which the toolkit gets for each argument. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>

void print_file_of(const char *name);

#ifdef PROGRAM
int main(int argc, char **argv) {
    if (dlerror()) return 1;
    for (int i = 1; i < argc; i++) print_file_of(argv[i]);
    return 0;
}
#else
void print_file_of(const char *name) {
    struct link_map *file;
    void *library = dlopen(name, RTLD_LAZY);
    puts(library && !dlinfo(library, RTLD_DI_LINKMAP, &file) ? realpath(file->l_name, NULL) : dlerror());
}
#endif
