/* A cross-section. Two clip planes cut the solids open. A point of a plane is inside a solid when an
 * odd number of its surfaces remain along the line of sight, and there a cap closes the cut. */
#include "helper/gallery.h"

/* The solids are kept where z <= cuts[0] and y <= cuts[1]. */
static float cuts[2];

static void draw_solid(int solid) {
    static const float radii[] = {1.25f, 1.05f, 0.85f, 0.62f};
    if (solid < 2) {
        draw_sphere(radii[2 * solid], 96);
        draw_sphere(radii[2 * solid + 1], 96);
    } else if (solid == 2) {
        draw_sphere(0.42f, 64);
    } else {
        glPushMatrix();
        glRotatef(90, 1, 0, 0);
        draw_torus(1.7f, 0.24f, 96);
        glPopMatrix();
    }
}

static void draw_cap(int solid, int plane) {
    glPushAttrib(GL_ENABLE_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_CLIP_PLANE1 - plane);
    glColorMask(0, 0, 0, 0);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT);
    glClear(GL_STENCIL_BUFFER_BIT);
    draw_solid(solid);

    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CLIP_PLANE1 - plane);
    glDisable(GL_CLIP_PLANE0 + plane);
    glColorMask(1, 1, 1, 1);
    glStencilFunc(GL_NOTEQUAL, 0, 255);
    glDisable(GL_LIGHTING);
    paint(mix_colors(palette(solid), 0xffffff, plane ? 0.45f : 0.15f));
    glPushMatrix();
    glRotatef(-90 * plane, 1, 0, 0);
    glTranslatef(0, 0, cuts[plane]);
    glRectf(-2, -2, 2, 2);
    glPopMatrix();
    glPopAttrib();
}

static void draw(float seconds) {
    clear_to_backdrop();
    orbit_camera(24, 26, 5.6f, -0.1f);
    cuts[0] = 0.15f + 0.5f * sinf(seconds);
    cuts[1] = 0.7f;
    glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){0, 0, -1, cuts[0]});
    glClipPlane(GL_CLIP_PLANE1, (GLdouble[]){0, -1, 0, cuts[1]});
    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_CLIP_PLANE0);
    glEnable(GL_CLIP_PLANE1);
    for (int solid = 0; solid < 4; solid++) {
        paint(mix_colors(palette(solid), 0, 0.3f));
        draw_solid(solid);
        for (int plane = 0; plane < 2; plane++) draw_cap(solid, plane);
    }
    glPopAttrib();
}

int main(int argc, char **argv) { return run_example(argc, argv, use_studio, draw); }
