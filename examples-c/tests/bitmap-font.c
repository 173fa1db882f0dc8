#include "example.h"

#include "../bitmap-font.c"

TEST(letters_have_their_shapes_and_follow_one_another) {
    open_example(setup);
    draw_text(medium_font, YELLOW, 10, 20, "L T");
    /* In cells of 4 by 4 pixels: L has 11, T has 11, and each character is 6 wide. */
    CHECK_EQ(count_color(YELLOW), 22 * 16);
    for (int x = 0; x < 18; x++) {
        CHECK_PIXEL(10 + 4 * x, 20, x < 5 || x == 14 ? YELLOW : BLACK);
        CHECK_PIXEL(13 + 4 * x, 47, x == 0 || (x >= 12 && x < 17) ? YELLOW : BLACK);
    }
}
