/* Constructive solid geometry: the union, intersection and difference of a cube and a ball. A point
 * is inside a convex solid when just one of its surfaces is nearer the eye; the stencil buffer counts. */
#include "helper/gallery.h"

typedef void Solid(void);

static void cube(void) {
    paint(palette(3));
    draw_box(1.2f, 1.2f, 1.2f);
}

static void ball(void) {
    paint(palette(2));
    draw_sphere(0.77f, 96);
}

/* Draws the front or the back of a solid, where it is inside or outside another. */
static void draw_trimmed(Solid *solid, GLenum side, bool inside, Solid *other) {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glColorMask(0, 0, 0, 0);
    glCullFace(side == GL_FRONT ? GL_BACK : GL_FRONT);
    glEnable(GL_CULL_FACE);
    solid();

    glDepthMask(GL_FALSE);
    glDisable(GL_CULL_FACE);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT);
    other();

    glColorMask(1, 1, 1, 1);
    glEnable(GL_CULL_FACE);
    glDepthFunc(GL_EQUAL);
    glStencilFunc(inside ? GL_NOTEQUAL : GL_EQUAL, 0, 255);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    solid();
    glPopAttrib();
}

static void draw_union(Solid *a, Solid *b) {
    a();
    b();
}

static void draw_intersection(Solid *a, Solid *b) {
    draw_trimmed(a, GL_FRONT, true, b);
    draw_trimmed(b, GL_FRONT, true, a);
}

static void draw_difference(Solid *a, Solid *b) {
    draw_trimmed(b, GL_BACK, true, a);
    draw_trimmed(a, GL_FRONT, false, b);
}

static void draw(float seconds) {
    void (*const operations[])(Solid *, Solid *) = {draw_union, draw_intersection, draw_difference,
                                                    draw_difference};
    clear_to_backdrop();
    orbit_camera(0, 0, 7.2f, 0);
    for (int i = 0; i < 4; i++) {
        glPushMatrix();
        glTranslatef(i % 2 ? 1.35f : -1.35f, i < 2 ? 1.1f : -1.1f, 0);
        glRotatef(i < 2 ? 32 : 16, 1, 0, 0);
        glRotatef(25 * seconds + (i % 2 ? 20 : 40), 0, 1, 0);
        i < 3 ? operations[i](cube, ball) : operations[i](ball, cube);
        glPopMatrix();
    }
}

int main(int argc, char **argv) { return run_example(argc, argv, use_studio, draw); }
