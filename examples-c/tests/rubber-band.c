#include "example.h"

#include "../rubber-band.c"

TEST(a_drag_leaves_one_band_and_drawing_it_again_restores_the_scene) {
    open_example(use_studio);
    draw_scene();
    Frame scene = read_frame(), banded = frame_at(draw, 0);
    CHECK_LESS(2000, count_differences(scene, banded, 0));
    for (int i = 0; i < scene.size; i++)
        CHECK(banded.color[i] == scene.color[i] || banded.color[i] == (scene.color[i] ^ WHITE));
    toggle_band(pointer_x, pointer_y);
    CHECK_EQ(count_differences(scene, read_frame(), 0), 0);
}
