#include "example.h"

#include "../depth-peeling.c"

static void draw_rings_backwards(void) {
    for (int ring = 2; ring >= 0; ring--) draw_ring(ring);
}

TEST(the_order_of_drawing_does_not_matter) {
    open_example(setup);
    Frame forwards = frame_at(draw, 0);
    CHECK_LESS(50000, count_differences(forwards, backdrop_frame(), 10));
    draw_transparent(draw_rings_backwards);
    /* Where two rings cross, depths may tie. */
    CHECK_LESS(count_differences(forwards, read_frame(), 1), 20);
}

static void draw_shuffled_panes(void) {
    const uint32_t colors[] = {GREEN, RED, BLUE};
    const float distances[] = {0, 1, -1};
    for (int i = 0; i < 3; i++) {
        glPushMatrix();
        glTranslatef(0, 0, distances[i]);
        paint_alpha(colors[i], 0.5f);
        glRectf(-1, -1, 1, 1);
        glPopMatrix();
    }
}

TEST(panes_blend_once_each_from_back_to_front) {
    open_example(setup);
    glDisable(GL_LIGHTING);
    clear_to_backdrop();
    uint32_t want =
        mix_colors(mix_colors(mix_colors(color_at(320, 240), BLUE, 0.5f), GREEN, 0.5f), RED, 0.5f);
    orbit_camera(20, 10, 5, 0);
    draw_transparent(draw_shuffled_panes);
    for (int x = 300; x < 340; x++) CHECK_PIXEL_NEAR(x, 240, want, 2);
}
