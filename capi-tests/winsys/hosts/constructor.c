/* A plug-in that draws while the loader's lock is held. */
#include <GL/osmesa.h>
#include <stdio.h>

enum { SIDE = 1024 };
static unsigned char pixels[SIDE][SIDE][4];
static float floats[SIDE][SIDE][4];

__attribute__((constructor)) static void draw(void) {
    OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, 0), pixels, GL_UNSIGNED_BYTE, SIDE, SIDE);
    glColor3f(0, 1, 0);
    glBegin(GL_POINTS);
    for (int i = 0; i < 100000; i++) glVertex2f(i % 300 / 300.f, i / 300 / 400.f);
    glEnd();
    glRectf(-1, -1, 1, 1);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_FLOAT, floats);
    printf("drew %d %g\n", pixels[9][9][1], floats[9][9][1]);
}
