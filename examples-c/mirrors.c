/* Recursive mirrors. Two mirrors face each other across a room. The stencil value of a pixel counts
 * the reflections that its line of sight has taken, and each level draws only in its own pixels. */
#include "helper/gallery.h"

enum { FURNITURE = 1 };
static const float half_room = 3;
static int bounces = 7;

/* The mirror that faces the eye at this level: the far one, then the near one, and so on. */
static float mirror_z(int level) { return level % 2 ? half_room : -half_room; }

static void draw_wall_panel(int level, uint32_t color, float alpha, float half_width, float bottom,
                            float top) {
    glPushMatrix();
    glTranslatef(0, 0, mirror_z(level));
    paint_alpha(color, alpha);
    glRectf(-half_width, bottom, half_width, top);
    glPopMatrix();
}

static void draw_glass(int level) { draw_wall_panel(level, 0x16303c, 0.17f, 2.1f, 0.25f, 3.2f); }

static void draw_room(int level) {
    glStencilFunc(GL_EQUAL, level, 255);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glDisable(GL_LIGHTING);
    /* The wall and the frame are behind all else, so they need no depth of their own. */
    glDepthMask(GL_FALSE);
    draw_wall_panel(level, 0x2b3650, 1, 9, 0, 9);
    draw_wall_panel(level, 0xd9a441, 1, 2.22f, 0.13f, 3.32f);
    glDepthMask(GL_TRUE);
    glEnable(GL_LIGHTING);
    place_lights();
    glCallList(FURNITURE);
    if (level == bounces) {
        glDisable(GL_LIGHTING);
        draw_glass(level);
        return;
    }

    /* Where the glass is seen, the depth buffer is still clear, ready for the next room. */
    glDepthMask(GL_FALSE);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    draw_glass(level);
    glPushMatrix();
    glTranslatef(0, 0, 2 * mirror_z(level));
    glScalef(1, 1, -1);
    draw_room(level + 1);
    glPopMatrix();

    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glStencilFunc(GL_LESS, level, 255);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    draw_glass(level);
    glPopAttrib();
}

static void setup(void) {
    use_studio();
    glNewList(FURNITURE, GL_COMPILE);
    glPushMatrix();
    glScalef(2, 1, 1);
    draw_floor(half_room, 8);
    glPopMatrix();
    paint(palette(0));
    draw_sphere_at((Vec3){-1.25f, 0.5f, -1.3f}, 0.5f);
    glPushMatrix();
    glTranslatef(1.35f, 0.85f, -1.6f);
    glScalef(0.65f, 0.65f, 0.65f);
    paint(palette(1));
    draw_knot(0.22f);
    glPopMatrix();
    glEndList();
}

static void draw(float seconds) {
    clear_to_backdrop();
    orbit_camera(4 * cosf(seconds / 2), 5, 4.4f, 1.6f);
    glEnable(GL_STENCIL_TEST);
    draw_room(0);
    glDisable(GL_STENCIL_TEST);
}

int main(int argc, char **argv) { return run_example(argc, argv, setup, draw); }
