#include "example.h"

#include "../back-faces.c"

static int count_far_side_pixels(bool culled) {
    clear_to_backdrop();
    orbit_camera(0, 0, 4, 0);
    draw_wireframe(0, culled);
    Frame frame = read_frame();
    View view = current_view();
    int far = 0, near = 0;
    for (int i = 0; i < frame.size; i++)
        if (has_depth(frame, i)) point_of(&view, frame, i).z < -0.2f ? far++ : near++;
    CHECK_LESS(3000, near);
    return far;
}

TEST(culling_takes_away_the_far_side_of_a_sphere) {
    open_example(setup);
    CHECK_LESS(3000, count_far_side_pixels(false));
    CHECK_EQ(count_far_side_pixels(true), 0);
}
