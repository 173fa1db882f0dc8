/* From vertices to covered pixels: transformation, clipping, assembly and interpolation. */
#include "check.h"

static void draw_first_triangle(float red_x) {
    glBegin(GL_TRIANGLES);
    set_color(RED);
    glVertex3f(red_x, 0.8f, 0.3f);
    set_color(GREEN);
    glVertex3f(0.8f, 0.8f, -0.2f);
    set_color(BLUE);
    glVertex3f(0, -0.8f, -0.2f);
    glEnd();
}

TEST(the_first_triangle_lands_at_its_window_coordinates) {
    open_context(500, 500);
    GLfloat got[11];
    const float want[] = {GL_POLYGON_TOKEN, 3, 50, 450, 0.65f, 450, 450, 0.4f, 250, 50, 0.4f};
    glFeedbackBuffer(COUNT(got), GL_3D, got);
    glRenderMode(GL_FEEDBACK);
    draw_first_triangle(-0.8f);
    CHECK_EQ(glRenderMode(GL_RENDER), COUNT(want));
    for (int i = 0; i < COUNT(want); i++) CHECK_NEAR(got[i], want[i], 1e-3);
}

TEST(the_first_triangle_is_drawn_with_its_colours_and_depths) {
    open_context(500, 500);
    glEnable(GL_DEPTH_TEST);
    draw_first_triangle(-0.8f);
    CHECK_PIXEL_NEAR(50, 449, RED, 2);
    CHECK_PIXEL_NEAR(449, 449, GREEN, 2);
    CHECK_PIXEL_NEAR(250, 51, BLUE, 2);
    CHECK_PIXEL_NEAR(250, 316, 0x555555, 1);
    CHECK_NEAR(depth_at(50, 449), 0.65, 1e-3);
    CHECK_NEAR(depth_at(449, 449), 0.4, 1e-3);
    CHECK_NEAR(depth_at(250, 51), 0.4, 1e-3);
    CHECK_EQ(500 * 500 - count_color(BLACK), 400 * 400 / 2);
}

TEST(clipping_interpolates_colour_along_the_cut_edge) {
    open_context(500, 500);
    enum { STRIDE = 7 };
    GLfloat values[128];
    glFeedbackBuffer(COUNT(values), GL_3D_COLOR, values);
    glRenderMode(GL_FEEDBACK);
    draw_first_triangle(-1.8f);
    int length = glRenderMode(GL_RENDER), cuts = 0;
    for (int at = 0; at < length; at += 2 + STRIDE * (int)values[at + 1]) {
        for (int i = 0; i < values[at + 1]; i++) {
            const GLfloat *vertex = values + at + 2 + STRIDE * i;
            if (vertex[0] > 0.01f || vertex[1] > 449) continue;
            CHECK_NEAR(vertex[0], 0, 0.01);
            CHECK_NEAR(vertex[3], 0.556, 2e-3);
            CHECK_NEAR(vertex[4], 0, 2e-3);
            CHECK_NEAR(vertex[5], 0.444, 2e-3);
            cuts++;
        }
    }
    CHECK_LESS(0, cuts);
    draw_first_triangle(-1.8f);
    CHECK_PIXEL_NEAR(0, 273, 0x8e0071, 1);
    CHECK_PIXEL(0, 271, BLACK);
}

/* The fill rule, on coordinates in half pixels. Corners are counter-clockwise. */
static bool rule_covers(int corners[3][2], int x, int y) {
    for (int i = 0; i < 3; i++) {
        const int *from = corners[i], *to = corners[(i + 1) % 3];
        int a = from[1] - to[1], b = to[0] - from[0];
        int side = a * (x - from[0]) + b * (y - from[1]);
        if (side < 0 || (side == 0 && !(a > 0 || (a == 0 && b > 0)))) return false;
    }
    return true;
}

TEST(a_sample_on_an_edge_belongs_to_left_and_bottom_edges) {
    enum { SIZE = 128 };
    open_context(SIZE, SIZE);
    use_pixel_coordinates();
    for (int seed = 0; seed < 600; seed++) {
        seed_random(seed);
        note("seed %d", seed);
        int span = (int[]){6, 16, 40, 2 * SIZE}[seed % 4], origin = random_below(2 * SIZE - span + 1);
        int p[3][2];
        for (int i = 0; i < 6; i++) p[i / 2][i % 2] = origin + random_below(span);
        if (seed % 3 == 0) p[1][seed & 1] = p[0][seed & 1];
        if ((p[1][0] - p[0][0]) * (p[2][1] - p[0][1]) <= (p[2][0] - p[0][0]) * (p[1][1] - p[0][1])) continue;
        bool clockwise = random_below(2);
        glClear(GL_COLOR_BUFFER_BIT);
        glBegin(GL_TRIANGLES);
        for (int i = 0; i < 3; i++) {
            const int *corner = p[clockwise ? 2 - i : i];
            glVertex2f(corner[0] / 2.0f, corner[1] / 2.0f);
        }
        glEnd();
        Frame frame = read_frame();
        for (int i = 0; i < frame.size; i++) {
            int x = i % SIZE, y = i / SIZE;
            if ((frame.color[i] == WHITE) != rule_covers(p, 2 * x + 1, 2 * y + 1))
                FAIL("pixel (%d, %d)", x, y);
        }
        free_frame(frame);
    }
}

TEST(positions_have_eight_subpixel_bits) {
    open_context(16, 16);
    use_pixel_coordinates();
    glRectf(2.5f + 1 / 256.0f, 0, 4.5f + 1 / 256.0f, 1);
    CHECK_PIXEL(2, 0, BLACK);
    CHECK_PIXEL(4, 0, WHITE);
    CHECK_EQ(count_color(WHITE), 2);
}

TEST(all_ten_primitives_draw_and_drop_spare_vertices) {
    open_context(16, 16);
    use_pixel_coordinates();
    glTranslatef(2.5f, 2.5f, 0);
    static const struct {
        GLenum mode;
        int count, points[5][2], pixels;
    } cases[] = {
        {GL_POINTS, 3, {{0, 0}, {8, 0}, {8, 8}}, 3},
        {GL_LINES, 3, {{0, 0}, {8, 0}, {8, 8}}, 8},
        {GL_LINE_STRIP, 3, {{0, 0}, {8, 0}, {8, 8}}, 16},
        {GL_LINE_LOOP, 4, {{0, 0}, {8, 0}, {8, 8}, {0, 8}}, 32},
        {GL_TRIANGLES, 5, {{0, 0}, {8, 0}, {8, 8}, {0, 8}, {0, 0}}, 36},
        {GL_TRIANGLE_STRIP, 4, {{0, 0}, {8, 0}, {0, 8}, {8, 8}}, 64},
        {GL_TRIANGLE_FAN, 4, {{0, 0}, {8, 0}, {8, 8}, {0, 8}}, 64},
        {GL_QUADS, 5, {{0, 0}, {8, 0}, {8, 8}, {0, 8}, {0, 12}}, 64},
        {GL_QUAD_STRIP, 5, {{0, 8}, {0, 0}, {8, 8}, {8, 0}, {12, 8}}, 64},
        {GL_POLYGON, 5, {{0, 0}, {4, 0}, {8, 0}, {8, 8}, {0, 8}}, 64},
        {GL_POLYGON, 2, {{0, 0}, {8, 8}}, 0},
    };
    glEnable(GL_CULL_FACE);
    for (int i = 0; i < COUNT(cases); i++) {
        note("mode %u", cases[i].mode);
        glClear(GL_COLOR_BUFFER_BIT);
        glBegin(cases[i].mode);
        for (int v = 0; v < cases[i].count; v++) glVertex2iv(cases[i].points[v]);
        glEnd();
        CHECK_EQ(count_color(WHITE), cases[i].pixels);
    }
}

TEST(culling_follows_the_front_face) {
    open_context(8, 8);
    glEnable(GL_CULL_FACE);
    const GLenum faces[] = {GL_BACK, GL_FRONT, GL_FRONT_AND_BACK};
    for (int clockwise = 0; clockwise < 2; clockwise++) {
        for (int face = 0; face < 3; face++) {
            glFrontFace(clockwise ? GL_CW : GL_CCW);
            glCullFace(faces[face]);
            glClear(GL_COLOR_BUFFER_BIT);
            fill_viewport(0.5);
            CHECK_EQ(count_color(WHITE), face == clockwise ? 64 : 0);
        }
    }
}

TEST(viewport_and_depth_range_place_the_picture) {
    open_context(32, 32);
    glEnable(GL_DEPTH_TEST);
    glViewport(-4, 8, 16, 10);
    glDepthRange(0.75, 0.25);
    glScalef(9, 9, 1);
    glTranslatef(0, 0, 0.5f);
    glRectf(-1, -1, 1, 1);
    glViewport(0, 0, 32, 32);
    CHECK_EQ(count_color(WHITE), 12 * 10);
    CHECK_PIXEL(11, 17, WHITE);
    CHECK_NEAR(depth_at(0, 8), 0.375, 1e-6);
}

TEST(a_floor_that_passes_behind_the_eye_is_interpolated_in_perspective) {
    open_context(64, 64);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.1, 0.1, -0.1, 0.1, 0.1, 100);
    glBegin(GL_QUADS);
    set_color(BLACK);
    glVertex3f(-50, -1, 8);
    glVertex3f(50, -1, 8);
    set_color(RED);
    glVertex3f(50, -1, -8);
    glVertex3f(-50, -1, -8);
    glEnd();
    for (int y = 0; y < 64; y++) {
        double distance = 32 / (31.5 - y);
        int red = y < 28 ? lround(255 * (8 + distance) / 16) : 0;
        CHECK_PIXEL_NEAR(20, y, red << 16, 1);
    }
}

TEST(six_user_planes_clip_in_the_eye_space_where_they_were_given) {
    open_context(32, 32);
    use_pixel_coordinates();
    const GLdouble planes[6][4] = {{1, 0, 0, 0},   {-1, 0, 0, 16},  {0, 1, 0, 0},
                                   {0, -1, 0, 16}, {1, 1, 0, -4.5}, {-1, -1, 0, 27.5}};
    glTranslatef(8, 4, 0);
    for (int i = 0; i < 6; i++) {
        glClipPlane(GL_CLIP_PLANE0 + i, planes[i]);
        glEnable(GL_CLIP_PLANE0 + i);
    }
    glLoadIdentity();
    glRectf(0, 0, 32, 32);
    CHECK_EQ(count_color(WHITE), 16 * 16 - 10 - 10);
    CHECK_PIXEL(8, 19, WHITE);
    CHECK_PIXEL(8, 4, BLACK);
}

TEST(depth_clamp_keeps_what_the_near_and_far_planes_would_cut) {
    open_context(8, 8);
    glEnable(GL_DEPTH_TEST);
    glDepthRange(0.25, 0.75);
    fill_viewport(1.5);
    fill_viewport(-0.5);
    CHECK_EQ(count_color(WHITE), 0);
    glEnable(GL_DEPTH_CLAMP);
    fill_viewport(1.5);
    CHECK_NEAR(depth_at(3, 3), 0.75, 1e-6);
    fill_viewport(-0.5);
    CHECK_NEAR(depth_at(3, 3), 0.25, 1e-6);
}
