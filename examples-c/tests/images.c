#include "example.h"

#include "../images.c"

TEST(each_panel_maps_back_to_the_image) {
    open_example(setup);
    Frame frame = frame_at(draw, 0);
    for (int y = 0; y < SIZE; y++) {
        const uint32_t *above = frame.color + (TOP_ROW + y) * frame.width + GAP;
        const uint32_t *below = frame.color + (TOP_ROW - GAP - 1 - y) * frame.width + GAP;
        for (int x = 0; x < SIZE; x++) {
            note("(%d, %d)", x, y);
            CHECK_EQ(above[x], image[y][x]);
            CHECK_EQ(above[PITCH + x], image[y][SIZE - 1 - x]);
            CHECK_EQ(above[2 * PITCH + x], image[DETAIL_Y + y / ZOOM][DETAIL_X + x / ZOOM]);
            CHECK_EQ(below[x] & 255, above[x] & 255);
            CHECK_NEAR(below[x] >> 16, (above[x] >> 16) / 2.0, 1);
        }
    }
}
