#include "example.h"

#include "../motion-blur.c"

TEST(the_picture_is_the_mean_of_the_moments) {
    window_width = 240;
    window_height = 180;
    open_example(use_studio);
    Frame blurred = frame_at(draw, 0), moments[MOMENTS];
    for (int moment = 0; moment < MOMENTS; moment++) {
        draw_moment(0, moment);
        moments[moment] = read_frame();
    }
    for (int i = 0; i < 3 * blurred.size; i++) {
        int shift = i % 3 * 8, sum = 0;
        for (int moment = 0; moment < MOMENTS; moment++) sum += moments[moment].color[i / 3] >> shift & 255;
        CHECK_NEAR(blurred.color[i / 3] >> shift & 255, (double)sum / MOMENTS, 1);
    }
    CHECK_LESS(1000, count_differences(blurred, moments[MOMENTS / 2], 10));
}
