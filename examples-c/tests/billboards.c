#include "example.h"

#include "../billboards.c"

TEST(a_tree_has_the_same_cut_out_outline_from_every_side) {
    open_example(setup);
    int first_area = 0;
    for (int azimuth = 0; azimuth < 360; azimuth += 45) {
        glClear(GL_DEPTH_BUFFER_BIT);
        orbit_camera(azimuth, 0, 6, 1);
        draw_tree((Vec3){0, 0, 0}, 2, screen_right());
        Frame frame = read_frame();
        int area = 0;
        for (int i = 0; i < frame.size; i++) area += has_depth(frame, i);
        if (azimuth == 0) first_area = area;
        CHECK_NEAR(area, first_area, 20);
    }
    /* The whole quad would cover 172 by 246 pixels. */
    CHECK(first_area > 172 * 246 / 5 && first_area < 172 * 246 / 2);
}
