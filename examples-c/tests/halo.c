#include "example.h"

#include "../halo.c"

TEST(the_halo_surrounds_the_object_and_leaves_it_untouched) {
    open_example(use_studio);
    Frame haloed = frame_at(draw, 0);
    halo_layers = 0;
    Frame bare = frame_at(draw, 0);
    int rim = 0;
    for (int i = bare.width; i < bare.size - bare.width; i++) {
        if (has_depth(bare, i)) {
            CHECK_EQ(haloed.color[i], bare.color[i]);
        } else if (has_depth(bare, i - 1) || has_depth(bare, i + 1) || has_depth(bare, i - bare.width) ||
                   has_depth(bare, i + bare.width)) {
            CHECK_LESS(400, brightness(haloed.color[i]));
            rim++;
        }
    }
    CHECK_LESS(1000, rim);
}
