/* Depth complexity in colour. Every fragment adds one to the stencil buffer, and then each count is
 * painted in its own colour, from cold to hot. The strip is the key. */
#include "helper/gallery.h"

static const uint32_t heat[] = {0x0c0f1a, 0x22286b, 0x3b3f9e, 0x7a3fa8, 0xb8418f,
                                0xe8585c, 0xfa8a3c, 0xffc247, 0xfff7c2};

static void show_complexity(void (*scene)(float seconds), float seconds) {
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 0, 255);
    glStencilOp(GL_INCR, GL_INCR, GL_INCR);
    scene(seconds);

    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    for (int count = 0; count < LENGTH(heat); count++) {
        glStencilFunc(GL_LEQUAL, count, 255);
        paint(heat[count]);
        fill_window();
    }
    glDisable(GL_STENCIL_TEST);
}

static void draw_scene(float seconds) {
    orbit_camera(25 + 15 * seconds, 15, 4.7f, 0);
    draw_knot(0.25f);
    draw_sphere(0.8f, 64);
    glRotatef(70, 1, 0.2f, 0);
    draw_torus(1.55f, 0.14f, 64);
    glRotatef(180, 1, 0, 0);
    draw_disc(0, 0, 1.2f);
}

static void draw(float seconds) {
    show_complexity(draw_scene, seconds);
    begin_overlay();
    glScalef(window_height / 30.0f, window_height / 30.0f, 1);
    for (int count = 1; count < LENGTH(heat); count++) {
        paint(heat[count]);
        glRecti(count, 1, count + 1, 2);
    }
    end_overlay();
}

int main(int argc, char **argv) { return run_example(argc, argv, NULL, draw); }
