#include "example.h"

#include "../mirrors.c"

TEST(each_reflection_shows_the_ball_and_stays_inside_its_mirror) {
    open_example(setup);
    int deepest = bounces;
    Frame deep = frame_at(draw, 0);
    View view = current_view();
    for (int level = 0; level <= 3; level++) {
        note("level %d", level);
        /* Near the top of the ball's image. Each mirror flips it within its room. */
        Vec3 image = {-1.25f, 0.9f, -2 * half_room * level + (level % 2 ? 1.3f : -1.3f)};
        int pixel = pixel_of(&view, image);
        CHECK_EQ(deep.stencil[pixel], level);
        CHECK_LESS(length(subtract(point_of(&view, deep, pixel), image)), 0.5);
        CHECK_LESS(deep.color[pixel] & 255, deep.color[pixel] >> 16);
    }
    bounces = 0;
    Frame plain = frame_at(draw, 0);
    int innermost = 0;
    for (int i = 0; i < deep.size; i++) {
        CHECK(deep.stencil[i] > 0 || deep.color[i] == plain.color[i]);
        innermost += deep.stencil[i] == deepest;
    }
    CHECK_LESS(100, innermost);
}
