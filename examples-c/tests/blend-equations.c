#include "example.h"

#include "../blend-equations.c"

TEST(each_panel_combines_the_red_disc_and_the_middle_bar_by_its_equation) {
    window_width = window_height = 200;
    open_example(NULL);
    /* e03c28 and 707070 */
    const uint32_t results[] = {0xe03c28, 0xffac98, 0x700000, 0x003448, 0x703c28, 0xe07070};
    for (int i = 0; i < LENGTH(equations); i++) {
        draw_panel(equations[i], TURN / 4);
        CHECK_PIXEL_NEAR(180, 100, results[i], 1);
    }
}
