/* A host that is not linked with OpenGL: loads it, and unloads it in the middle of a frame, three times.
 * Exits with 0 if the finished frames were right. */
#include <GL/osmesa.h>
#include <dlfcn.h>
#include <stdint.h>

#define CALL(function) ((__typeof__(&function))dlsym(library, #function))

enum { SIZE = 256 };
static uint32_t pixels[SIZE * SIZE];

int main(void) {
    for (int round = 0; round < 3; round++) {
        void *library = dlopen("libOSMesa.so.8", RTLD_NOW);
        if (!library) return 1;
        OSMesaContext context = CALL(OSMesaCreateContext)(OSMESA_RGBA, 0);
        pixels[SIZE + 1] = 0;
        if (!CALL(OSMesaMakeCurrent)(context, pixels, GL_UNSIGNED_BYTE, SIZE, SIZE)) return 2;
        CALL(glRectf)(-1, -1, 1, 1);
        CALL(glFinish)();
        if (pixels[SIZE + 1] != UINT32_MAX) return 3;
        for (int i = 0; i < 100; i++) CALL(glRectf)(-1, -1, 1, 1);
        if (dlclose(library)) return 4;
    }
    return 0;
}
