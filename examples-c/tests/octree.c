#include "example.h"

#include "../octree.c"

TEST(most_crates_are_skipped_and_the_picture_is_the_same) {
    open_example(setup);
    for (int azimuth = 0; azimuth < 360; azimuth += 130) {
        clear_to_backdrop();
        orbit_camera(azimuth, 20, 9, 0);
        find_frustum();
        for (int i = 0; i < CRATES; i++) crates[i].drawn = false;
        draw_cell(&root);
        Frame culled = read_frame();
        int drawn = 0;
        for (int i = 0; i < CRATES; i++) drawn += crates[i].drawn;
        CHECK(drawn > 100 && drawn < CRATES / 4);

        clear_to_backdrop();
        for (int i = 0; i < CRATES; i++) draw_crate(&crates[i]);
        CHECK_EQ(count_differences(culled, read_frame(), 0), 0);
    }
}
