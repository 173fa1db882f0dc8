#include "example.h"

#include "../reflection.c"

static Frame ground(bool reflection, bool shadow) {
    compile_objects(0);
    clear_to_backdrop();
    orbit_camera(42, 20, 7.6f, 0.4f);
    draw_ground(reflection, shadow);
    return read_frame();
}

TEST(no_reflected_or_shadowed_pixel_lies_outside_the_floor) {
    open_example(setup);
    Frame floor = ground(false, false), all = ground(true, true);
    CHECK_LESS(10000, count_differences(floor, ground(true, false), 10));
    for (int i = 0; i < floor.size; i++) CHECK(has_depth(floor, i) || all.color[i] == floor.color[i]);

    /* Without the stencil test, the reflection would spill. */
    clear_to_backdrop();
    draw_reflection();
    Frame unmasked = read_frame();
    int spilled = 0;
    for (int i = 0; i < floor.size; i++) spilled += has_depth(unmasked, i) && !has_depth(floor, i);
    CHECK_LESS(100, spilled);
}

TEST(the_shadow_is_blended_once_and_has_no_holes) {
    open_example(setup);
    Frame lit = ground(true, false), shaded = ground(true, true);
    View view = current_view();
    Vec3 light = {key_light[0], key_light[1], key_light[2]};
    int behind_balls = 0;
    for (int i = 0; i < lit.size; i++) {
        bool in_shadow = shaded.color[i] != lit.color[i];
        if (in_shadow)
            CHECK_LESS(color_distance(shaded.color[i], mix_colors(lit.color[i], 0, shadow_opacity)), 3);
        if (!has_depth(lit, i)) continue;
        Vec3 ray = normalize(subtract(point_of(&view, lit, i), light));
        for (int ball = 0; ball < BALLS; ball++) {
            if (length(cross(ray, subtract(centre_of(ball), light))) > 0.97f * ball_radius) continue;
            CHECK(in_shadow);
            behind_balls++;
        }
    }
    CHECK_LESS(1000, behind_balls);
}
