#include "example.h"

#include "../shade-tree.c"

TEST(a_tree_is_worked_out_for_each_pixel) {
    open_example(NULL);
    glUseProgram(compile_tree(SUM(MIX(CONSTANT(1, 0, 0), CONSTANT(0, 1, 0), CONSTANT(0.25)),
                                  PRODUCT(CONSTANT(0, 0, 1), BANDS(SCALED(3.0, POSITION))))));
    fill_viewport(0.5);
    for (int x = 0; x < window_width; x += 7)
        CHECK_PIXEL_NEAR(x, 9, 0xbf4000 | lround(255 * fabs(sin(3 * ((2 * x + 1.0) / window_width - 1)))), 1);
}

TEST(each_material_looks_different) {
    open_example(setup);
    orbit_camera(0, 0, 4, 0);
    Frame frames[LENGTH(materials)];
    for (int i = 0; i < LENGTH(materials); i++) {
        glClear(GL_DEPTH_BUFFER_BIT);
        glUseProgram(programs[i]);
        draw_sphere(1, 32);
        frames[i] = read_frame();
        for (int other = 0; other < i; other++)
            CHECK_LESS(40000, count_differences(frames[i], frames[other], 20));
    }
}
