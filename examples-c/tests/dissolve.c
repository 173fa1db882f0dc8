#include "example.h"

#include "../dissolve.c"

TEST(pixels_pass_from_one_scene_to_the_other_and_never_back) {
    open_example(use_studio);
    Frame scenes[2];
    for (int day = 0; day < 2; day++) {
        glClear(GL_DEPTH_BUFFER_BIT);
        draw_scene(day, 0);
        scenes[day] = read_frame();
    }
    Frame before = scenes[0];
    const int thresholds[] = {0, 100, 150, 255};
    for (int step = 0; step < LENGTH(thresholds); step++) {
        draw_dissolve(thresholds[step], 0);
        Frame now = read_frame();
        for (int i = 0; i < now.size; i++)
            CHECK(now.color[i] == scenes[1].color[i] ||
                  (now.color[i] == scenes[0].color[i] && before.color[i] == scenes[0].color[i]));
        CHECK(step == 0 ? count_differences(now, before, 0) == 0
                        : count_differences(now, before, 0) > now.size / 10);
        before = now;
    }
    CHECK_EQ(count_differences(before, scenes[1], 0), 0);
}
