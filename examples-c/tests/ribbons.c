#include "example.h"

#include "../ribbons.c"

TEST(every_column_crosses_each_ribbon_once) {
    open_example(setup);
    thickness = 0.01f;
    Frame frame = frame_at(draw, 0);
    for (int x = 0; x < frame.width; x++) {
        int crossings = 0;
        for (int i = x + frame.width; i < frame.size; i += frame.width)
            crossings += frame.color[i] != frame.color[0] && frame.color[i - frame.width] == frame.color[0];
        CHECK_EQ(crossings, RIBBONS);
    }
}
