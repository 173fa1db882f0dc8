/* Makes a context through one library name, and asks for the vendor through each argument. */
#include <dlfcn.h>
#include <stdio.h>

#define CALL(library, result, name, ...) ((result(*)())dlsym(dlopen(library, RTLD_NOW), #name))(__VA_ARGS__)
enum { RGBA = 0x1908, UNSIGNED_BYTE = 0x1401, VENDOR = 0x1f00 };

int main(int argc, char **argv) {
    static unsigned pixel;
    void *context = CALL("libOSMesa.so.8", void *, OSMesaCreateContext, RGBA, NULL);
    CALL("libOSMesa.so.8", char, OSMesaMakeCurrent, context, &pixel, UNSIGNED_BYTE, 1, 1);
    for (int i = 1; i < argc; i++) printf("%s ", CALL(argv[i], char *, glGetString, VENDOR));
    puts(dlopen("libX11.so.6", RTLD_NOW | RTLD_NOLOAD) ? "with X" : "without X");
    return 0;
}
