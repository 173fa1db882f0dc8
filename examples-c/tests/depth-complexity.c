#include "example.h"

#include "../depth-complexity.c"

/* Twelve strips, each reaching less far to the right. */
static void draw_strips(float seconds) {
    (void)seconds;
    begin_overlay();
    for (int i = 1; i <= 12; i++) glRecti(0, 0, 10 * i, 10);
    end_overlay();
}

TEST(each_count_has_its_colour_and_higher_ones_the_hottest) {
    open_example(NULL);
    show_complexity(draw_strips, 0);
    for (int count = 0; count <= 12; count++)
        CHECK_PIXEL(125 - 10 * count, 5, heat[count < LENGTH(heat) ? count : LENGTH(heat) - 1]);
    draw(0);
    for (int count = 2; count < LENGTH(heat); count += 2) CHECK_LESS(1000, count_color(heat[count]));
}
