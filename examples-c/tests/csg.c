#include "example.h"

#include "../csg.c"

/* Looks straight at a face, and checks the colours at its middle, near its edge and at its corner,
 * and just outside it. */
static void check_view(void (*operation)(Solid *, Solid *), uint32_t middle, uint32_t edge, uint32_t corner,
                       uint32_t outside) {
    window_width = window_height = 200;
    open_example(use_studio);
    glDisable(GL_LIGHTING);
    glMatrixMode(GL_PROJECTION);
    glOrtho(-1, 1, -1, 1, -1, 1);
    operation(cube, ball);
    CHECK_PIXEL(100, 100, middle);
    CHECK_PIXEL(155, 100, edge);
    CHECK_PIXEL(158, 158, corner);
    CHECK_PIXEL(170, 100, outside);
}

#define CUBE palette(3)
#define BALL palette(2)

TEST(a_union_has_all_of_both) { check_view(draw_union, BALL, CUBE, CUBE, BALL); }
TEST(an_intersection_has_no_corners_and_no_bulges) {
    check_view(draw_intersection, CUBE, BALL, BLACK, BLACK);
}
TEST(a_difference_has_a_hole_right_through) { check_view(draw_difference, BLACK, CUBE, CUBE, BLACK); }
