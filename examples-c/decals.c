/* Decals. A die's pips lie exactly in its faces, where the depth test cannot tell them apart. So each
 * face marks its visible pixels in the stencil buffer, and its pips test that mark in place of depth. */
#include "helper/gallery.h"

static void draw_pips(int count) {
    /* Bits of a 3 by 3 grid, a row in each octal digit. */
    static const int layouts[] = {0020, 0401, 0421, 0505, 0525, 0555};
    for (int i = 0; i < 9; i++)
        if (layouts[count - 1] >> i & 1) draw_disc(0.27f * (i % 3 - 1), 0.27f * (i / 3 - 1), 0.1f);
}

static void draw_face(int pips, uint32_t color, uint32_t pip_color) {
    glStencilFunc(GL_ALWAYS, 1, 255);
    glStencilOp(GL_KEEP, GL_ZERO, GL_REPLACE);
    paint(color);
    glNormal3f(0, 0, 1);
    glRectf(-0.5f, -0.5f, 0.5f, 0.5f);

    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_DEPTH_TEST);
    glStencilFunc(GL_EQUAL, 1, 255);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    paint(pip_color);
    draw_pips(pips);
    glPopAttrib();
}

static void draw_die(uint32_t color, uint32_t pip_color) {
    static const struct {
        float x, y;
    } turns[] = {{0, 0}, {0, 90}, {90, 0}, {-90, 0}, {0, -90}, {0, 180}};
    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_CULL_FACE);
    for (int face = 0; face < 6; face++) {
        glPushMatrix();
        glRotatef(turns[face].x, 1, 0, 0);
        glRotatef(turns[face].y, 0, 1, 0);
        glTranslatef(0, 0, 0.5f);
        draw_face(face + 1, color, pip_color);
        glPopMatrix();
    }
    glPopAttrib();
}

static void draw(float seconds) {
    static const Vec3 places[] = {
        {0.55f, 0.5f, 0.95f}, {-0.85f, 0.5f, 0.1f}, {0.55f, 0.5f, -0.6f}, {-0.1f, 1.5f, -0.3f}};
    clear_to_backdrop();
    orbit_camera(-12 + 12 * seconds, 27, 5.8f, 0.75f);
    draw_floor(2.2f, 6);
    for (int die = 0; die < LENGTH(places); die++) {
        glPushMatrix();
        glTranslatef(places[die].x, places[die].y, places[die].z);
        glRotatef(28 + 101 * die, 0, 1, 0);
        glRotatef(90 * die, 1, 0, 0);
        draw_die(die < 3 ? palette(die) : 0xf7f3ea, die < 3 ? 0xffffff : 0x20242e);
        glPopMatrix();
    }
}

int main(int argc, char **argv) { return run_example(argc, argv, use_studio, draw); }
