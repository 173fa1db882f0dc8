/* An XOR rubber band, from a fixed corner to the pointer. XOR shows on any background, and drawing the
 * band again takes it away, so it can move without the scene being drawn again. */
#include "helper/gallery.h"

static void toggle_band(float x, float y) {
    float left = 0.16f * window_width, top = 0.84f * window_height;
    float right = x * window_width, bottom = y * window_height;
    begin_overlay();
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(3, 0x3f3f);
    glLineWidth(4);
    paint(0xffffff);
    glBegin(GL_LINE_LOOP);
    glVertex2f(left, top);
    glVertex2f(right, top);
    glVertex2f(right, bottom);
    glVertex2f(left, bottom);
    glEnd();
    end_overlay();
}

static void draw_scene(void) {
    clear_to_backdrop();
    orbit_camera(0, 0, 6, 0);
    for (int i = 0; i < 12; i++) {
        paint(palette(i + i / 4));
        draw_sphere_at((Vec3){1.2f * (i % 4 - 1.5f), 1.2f * (i / 4 - 1), 0}, 0.46f);
    }
}

/* A swap leaves the back buffer undefined, so each frame plays a whole drag over a fresh scene. */
static void draw(float seconds) {
    (void)seconds;
    draw_scene();
    float x = 0.2f, y = 0.8f;
    toggle_band(x, y);
    for (int steps_left = 4; steps_left > 0; steps_left--) {
        toggle_band(x, y);
        x += (pointer_x - x) / steps_left;
        y += (pointer_y - y) / steps_left;
        toggle_band(x, y);
    }
}

int main(int argc, char **argv) { return run_example(argc, argv, use_studio, draw); }
