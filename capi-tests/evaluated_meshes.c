/* What evaluators draw (OpenGL 2.1 §5.1). */
#include "check.h"

TEST(a_curve_passes_through_its_bezier_points) {
    open_context(64, 64);
    use_pixel_coordinates();
    glMap1f(GL_MAP1_VERTEX_3, 2, 4, 3, 4,
            (GLfloat[]){0.5f, 0.5f, 0, 0.5f, 64.5f, 0, 48.5f, 0.5f, 0, 48.5f, 48.5f, 0});
    glMap1f(GL_MAP1_COLOR_4, 2, 4, 4, 2, (GLfloat[]){1, 0, 0, 1, 0, 1, 0, 1});
    glEnable(GL_MAP1_VERTEX_3);
    glEnable(GL_MAP1_COLOR_4);
    glMapGrid1f(2, 2, 4);
    set_color(BLUE);
    glEvalMesh1(GL_POINT, 0, 2);
    CHECK_PIXEL(0, 0, RED);
    CHECK_PIXEL_NEAR(24, 30, 0x808000, 1);
    CHECK_PIXEL(48, 48, GREEN);
    CHECK_EQ(count_color(BLACK), 64 * 64 - 3);
    /* Evaluated colours leave the current one alone. */
    fill_viewport(0.5);
    CHECK_PIXEL(9, 9, BLUE);
}

TEST(a_patch_fills_its_area_and_is_lit_by_its_own_normals) {
    open_context(32, 32);
    /* The plane z = 0.75 x, whose unit normal has z = 0.8. */
    const GLfloat corners[] = {-0.5, -0.5, -0.375, 0.5, -0.5, 0.375, -0.5, 0.5, -0.375, 0.5, 0.5, 0.375};
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, corners);
    glEnable(GL_MAP2_VERTEX_3);
    glEnable(GL_AUTO_NORMAL);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_CULL_FACE);
    glFrontFace(GL_CW);
    glMapGrid2f(5, 0, 1, 3, 0, 1);
    glNewList(1, GL_COMPILE);
    glEvalMesh2(GL_FILL, 0, 5, 0, 3);
    glEndList();
    glCallList(1);
    CHECK_EQ(count_color(BLACK), 32 * 32 - 16 * 16);
    /* 0.2 * 0.2 + 0.8 * 0.8 */
    CHECK_PIXEL_NEAR(16, 16, 0xadadad, 1);
}
