#include "example.h"

#include "../first-triangle.c"

TEST(each_corner_has_its_colour_and_they_mix_in_the_middle) {
    window_width = window_height = 500;
    open_example(NULL);
    draw(0);
    CHECK_PIXEL_NEAR(51, 448, RED, 3);
    CHECK_PIXEL_NEAR(448, 448, GREEN, 3);
    CHECK_PIXEL_NEAR(250, 52, BLUE, 3);
    CHECK_PIXEL_NEAR(250, 316, 0x555555, 1);
}
