#include "example.h"

#include "../deferred.c"

TEST(lights_add_up_and_reach_only_what_is_near) {
    open_example(setup);
    orbit_camera(0, 70, 4, 0);
    const Vec3 lights[] = {{-0.2f, 0.6f, 0}, {0.3f, 0.5f, 0.1f}};
    store_scene();
    add_light(lights[0], RED);
    add_light(lights[1], BLUE);
    Frame frame = read_frame();
    View view = current_view();
    int lit_by_both = 0;
    for (int i = 0; i < frame.size; i += 11) {
        Vec3 point = point_of(&view, frame, i);
        if (point.y > 0.002f) continue;
        for (int light = 0; light < 2; light++) {
            float distance = length(subtract(lights[light], point));
            float strength = 1.7f * fmaxf(1 - distance / reach, 0) * lights[light].y / distance;
            /* The floor's squares are between 0x73 and 0xa8 in each channel. */
            int got = light ? frame.color[i] & 255 : frame.color[i] >> 16;
            CHECK(got >= 0x73 * strength - 2 && got <= 0xa8 * strength + 2);
        }
        CHECK_EQ(frame.color[i] & GREEN, 0);
        lit_by_both += frame.color[i] & RED && frame.color[i] & BLUE;
    }
    CHECK_LESS(2000, lit_by_both);
}
