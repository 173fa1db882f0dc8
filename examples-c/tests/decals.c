#include "example.h"

#include "../decals.c"

TEST(pips_are_whole_at_any_angle_and_hidden_by_nearer_things) {
    open_example(use_studio);
    glDisable(GL_LIGHTING);
    for (int angle = 5; angle < 360; angle += 47) {
        orbit_camera(angle, angle / 2, 3, 0);
        /* A lone die is convex, so with no depth test at all it is drawn right. */
        Frame frames[2];
        for (int tested = 0; tested < 2; tested++) {
            clear_to_backdrop();
            (tested ? glEnable : glDisable)(GL_DEPTH_TEST);
            draw_die(RED, WHITE);
            frames[tested] = read_frame();
        }
        CHECK_LESS(1000, count_color(WHITE));
        CHECK_EQ(count_differences(frames[0], frames[1], 0), 0);
    }
    paint(GREEN);
    fill_viewport(0.01f);
    draw_die(RED, WHITE);
    CHECK_EQ(count_color(GREEN), window_width * window_height);
}
