/* Polygon modes, stipple, offset, smoothing and flat shading (OpenGL 2.1 §2.14.7 and §3.5). */
#include "check.h"

static void open_canvas(void) {
    open_context(64, 64);
    use_pixel_coordinates();
}

static void draw_square(GLenum mode, int hidden_edge) {
    glBegin(mode);
    for (int i = 0; i < 4; i++) {
        glEdgeFlag(i != hidden_edge);
        glVertex2f(i == 1 || i == 2 ? 30.5f : 10.5f, i >= 2 ? 30.5f : 10.5f);
    }
    glEnd();
}

TEST(an_outline_has_no_diagonal_and_obeys_edge_flags) {
    open_canvas();
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    const int middles[4][2] = {{20, 10}, {30, 20}, {20, 30}, {10, 20}};
    for (int i = 0; i < 10; i++) {
        int hidden = i % 5;
        note("case %d", i);
        glClear(GL_COLOR_BUFFER_BIT);
        draw_square(i < 5 ? GL_QUADS : GL_POLYGON, hidden);
        CHECK_EQ(count_color(WHITE), hidden < 4 ? 60 : 80);
        if (hidden < 4) CHECK_PIXEL(middles[hidden][0], middles[hidden][1], BLACK);
    }
}

TEST(fans_ignore_edge_flags) {
    skip_on_mesa("llvmpipe applies edge flags to fans");
    open_canvas();
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    draw_square(GL_TRIANGLE_FAN, 0);
    CHECK_PIXEL(20, 10, WHITE);
    CHECK_PIXEL(20, 20, WHITE);
}

TEST(each_face_has_its_own_mode) {
    open_canvas();
    glPolygonMode(GL_FRONT, GL_POINT);
    draw_square(GL_QUADS, 2);
    CHECK_EQ(count_color(WHITE), 3);
    CHECK_PIXEL(30, 30, BLACK);
    glFrontFace(GL_CW);
    glClear(GL_COLOR_BUFFER_BIT);
    draw_square(GL_QUADS, 2);
    CHECK_EQ(count_color(WHITE), 400);
}

TEST(an_outline_includes_the_edge_that_a_user_plane_makes) {
    open_canvas();
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){-1, 0, 0, 20.5});
    glEnable(GL_CLIP_PLANE0);
    draw_square(GL_QUADS, -1);
    CHECK_PIXEL(20, 15, WHITE);
    CHECK_PIXEL(20, 25, WHITE);
    CHECK_PIXEL(15, 15, BLACK);
    CHECK_PIXEL(30, 20, BLACK);
}

TEST(stipple_is_fixed_to_the_window) {
    open_canvas();
    GLubyte pattern[32][4];
    seed_random(1);
    for (int i = 0; i < 128; i++) pattern[i / 4][i % 4] = random_below(256);
    glPolygonStipple(*pattern);
    glEnable(GL_POLYGON_STIPPLE);
    glRectf(3, 5, 64, 64);
    for (int y = 5; y < 64; y++)
        for (int x = 3; x < 64; x++)
            CHECK_PIXEL(x, y, pattern[y % 32][x % 32 / 8] << x % 8 & 128 ? WHITE : BLACK);
}

static void draw_slope(void) {
    glBegin(GL_TRIANGLES);
    glVertex3f(0, 0, -0.64f);
    glVertex3f(64, 0, 0.64f);
    glVertex3f(0, 64, -0.64f);
    glEnd();
}

TEST(offset_scales_with_the_slope_and_the_smallest_step) {
    open_canvas();
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    draw_slope();
    float plain = depth_at(10, 10);
    glPolygonOffset(3, 0);
    draw_slope();
    CHECK_EQ(depth_at(10, 10), plain);
    glEnable(GL_POLYGON_OFFSET_FILL);
    draw_slope();
    CHECK_NEAR(depth_at(10, 10), plain + 3 * 0.01, 1e-5);

    glPolygonOffset(0, 0);
    fill_viewport(0.3f);
    glDepthFunc(GL_LESS);
    glPolygonOffset(0, -1);
    set_color(RED);
    fill_viewport(0.3f);
    CHECK_EQ(count_color(RED), 64 * 64);
}

TEST(offset_applies_to_outlines_with_the_polygons_slope) {
    open_canvas();
    glEnable(GL_DEPTH_TEST);
    glTranslatef(4.5f, 0, 0);
    glScalef(0.5f, 1, 0.5f);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glPolygonOffset(-5, 0);
    glEnable(GL_POLYGON_OFFSET_LINE);
    draw_slope();
    CHECK_NEAR(depth_at(4, 20), 0.34 - 5 * 0.01, 1e-4);
}

TEST(a_smooth_polygon_has_its_coverage_as_alpha) {
    skip_on_mesa("llvmpipe does not smooth polygons");
    open_canvas();
    glEnable(GL_POLYGON_SMOOTH);
    glBegin(GL_TRIANGLES);
    glVertex2f(4.25f, 4.5f);
    glVertex2f(60, 4.5f);
    glVertex2f(4.25f, 60);
    glEnd();
    CHECK_EQ(alpha_at(20, 20), 255);
    CHECK_NEAR(alpha_at(20, 4), 128, 20);
    CHECK_NEAR(alpha_at(4, 20), 191, 20);
    CHECK_EQ(alpha_at(2, 20), 0);
}

TEST(flat_shading_takes_the_provoking_vertex_even_when_it_is_clipped_away) {
    open_context(32, 32);
    glShadeModel(GL_FLAT);
    static const struct {
        GLenum mode;
        int count, provoking;
        float corners[4][2];
    } cases[] = {
        {GL_LINES, 2, 1, {{-1, 0.01}, {1, 0.01}}},
        {GL_TRIANGLES, 3, 2, {{-1, -1}, {1, -1}, {0, 1}}},
        {GL_TRIANGLE_STRIP, 4, 3, {{-1, -1}, {-1, -1}, {1, -1}, {0, 1}}},
        {GL_TRIANGLE_FAN, 4, 3, {{-1, -1}, {-1, -1}, {1, -1}, {0, 1}}},
        {GL_QUADS, 4, 3, {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}},
        {GL_QUAD_STRIP, 4, 3, {{-1, -1}, {1, -1}, {-1, 1}, {1, 1}}},
        {GL_POLYGON, 4, 0, {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}},
    };
    for (int i = 0; i < 2 * COUNT(cases); i++) {
        int which = i / 2, clipped = i % 2;
        note("mode %u, clipped %d", cases[which].mode, clipped);
        glClear(GL_COLOR_BUFFER_BIT);
        glBegin(cases[which].mode);
        for (int v = 0; v < cases[which].count; v++) {
            bool provoking = v == cases[which].provoking;
            set_color(provoking ? GREEN : RED);
            glVertex3f(cases[which].corners[v][0], cases[which].corners[v][1], provoking && clipped ? -3 : 0);
        }
        glEnd();
        CHECK_LESS(0, count_color(GREEN));
        CHECK_EQ(count_color(GREEN) + count_color(BLACK), 32 * 32);
    }
}
