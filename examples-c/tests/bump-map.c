#include "example.h"

#include "../bump-map.c"

TEST(a_flat_wall_is_lit_by_the_normals_of_its_map) {
    window_width = window_height = 512;
    open_example(setup);
    set_texturing(glEnable);
    Frame frames[2];
    for (int side = 0; side < 2; side++) {
        Vec3 light = {0, side ? 60 : -60, 60};
        draw_wall(light);
        Frame frame = frames[side] = read_frame();
        for (int i = 0; i < frame.size; i += 97) {
            float s = (i % 512 + 0.5f) / 512, t = (i / 512 + 0.5f) / 512;
            float lit = dot(normal_at(s, t), normalize(subtract(light, (Vec3){2 * s - 1, 2 * t - 1, 0})));
            CHECK_LESS(color_distance(frame.color[i], mix_colors(0, color_texel(s, t), lit)), 8);
        }
    }
    /* Both lights meet the plane at the same angle, so only the bumps tell them apart. */
    CHECK_LESS(frames[0].size / 10, count_differences(frames[0], frames[1], 60));
}
