/* Back-face culling in wireframe. Culling comes before the polygon mode, so it takes away the
 * far side's edges: the upper shapes are drawn whole, and the lower ones culled. */
#include "helper/gallery.h"

static void draw_shape(int shape) {
    if (shape == 0) draw_sphere(0.9f, 16);
    if (shape == 1) draw_box(1.15f, 1.15f, 1.15f);
    if (shape == 2) draw_torus(0.65f, 0.28f, 18);
}

static void draw_wireframe(int shape, bool culled) {
    glPushAttrib(GL_POLYGON_BIT);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    if (culled) glEnable(GL_CULL_FACE);
    draw_shape(shape);
    glPopAttrib();
}

static void setup(void) {
    glEnable(GL_DEPTH_TEST);
    glLineWidth(2);
}

static void draw(float seconds) {
    clear_to_backdrop();
    orbit_camera(0, 0, 7.6f, 0);
    for (int i = 0; i < 6; i++) {
        int shape = i % 3;
        bool culled = i >= 3;
        glPushMatrix();
        glTranslatef(2.1f * (shape - 1), culled ? -1.15f : 1.15f, 0);
        glRotatef(32 + 20 * seconds, 1, 1, 0);
        paint(mix_colors(palette(shape), 0x8c95a8, culled ? 0 : 0.6f));
        draw_wireframe(shape, culled);
        glPopMatrix();
    }
}

int main(int argc, char **argv) { return run_example(argc, argv, setup, draw); }
