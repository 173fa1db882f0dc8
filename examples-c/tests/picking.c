#include "example.h"

#include "../picking.c"

TEST(selection_names_the_ball_that_the_unprojected_point_lies_on) {
    open_example(use_studio);
    orbit_camera(18, 34, 8.4f, 0);
    draw_table(NOTHING);
    int hits = 0, misses = 0;
    for (int i = 0; i < 40; i++) {
        int x = 120 + 400 * random_of(2 * i), y = 120 + 240 * random_of(2 * i + 1), touched = NOTHING;
        note("pixel (%d, %d)", x, y);
        Vec3 point = point_at(x, y);
        for (int ball = 0; ball < BALLS; ball++)
            if (point.y > 0.005f && fabsf(length(subtract(point, centre_of(ball))) - radius) < 0.005f)
                touched = ball;
        CHECK_EQ(ball_at(x, y), touched);
        touched == NOTHING ? misses++ : hits++;
    }
    CHECK(hits > 5 && misses > 5);
}
