/* Points and lines (OpenGL 2.1 §3.3 and §3.4). */
#include "check.h"

enum { SIZE = 64 };

static void open_canvas(void) {
    open_context(SIZE, SIZE);
    use_pixel_coordinates();
}

static void draw_line(float x0, float y0, float x1, float y1) {
    glBegin(GL_LINES);
    glVertex2f(x0, y0);
    glVertex2f(x1, y1);
    glEnd();
}

static void draw_point(float x, float y, float z) {
    glBegin(GL_POINTS);
    glVertex3f(x, y, z);
    glEnd();
}

/* Whether a segment meets the pixel's diamond, of this radius, and does not end inside it. */
static bool exits_diamond(const float line[4], int x, int y, double radius, double end_radius) {
    double x0 = line[0] - x - 0.5, y0 = line[1] - y - 0.5, x1 = line[2] - x - 0.5, y1 = line[3] - y - 0.5;
    /* The distance is least at an end or where the segment crosses an axis. */
    double nearest = fmin(fabs(x0) + fabs(y0), fabs(x1) + fabs(y1));
    if (x0 * x1 < 0) nearest = fmin(nearest, fabs(y0 + (y1 - y0) * x0 / (x0 - x1)));
    if (y0 * y1 < 0) nearest = fmin(nearest, fabs(x0 + (x1 - x0) * y0 / (y0 - y1)));
    return nearest < radius && fabs(x1) + fabs(y1) >= end_radius;
}

TEST(lines_follow_the_diamond_exit_rule) {
    open_canvas();
    const double tie = 0.01;
    for (int seed = 0; seed < 300; seed++) {
        seed_random(seed);
        float line[4];
        for (int i = 0; i < 4; i++) line[i] = 2 + random_below(seed % 2 ? 60 * 16 : 4 * 16) / 16.0f;
        note("from (%g, %g) to (%g, %g)", line[0], line[1], line[2], line[3]);
        glClear(GL_COLOR_BUFFER_BIT);
        draw_line(line[0], line[1], line[2], line[3]);
        Frame frame = read_frame();
        for (int i = 0; i < frame.size; i++) {
            int x = i % SIZE, y = i / SIZE;
            if (frame.color[i] && !exits_diamond(line, x, y, 0.5 + tie, 0.5 - tie))
                FAIL("(%d, %d) is drawn", x, y);
            if (!frame.color[i] && exits_diamond(line, x, y, 0.5 - tie, 0.5 + tie))
                FAIL("(%d, %d) is missing", x, y);
        }
        free_frame(frame);
    }
}

TEST(a_line_leaves_out_its_last_pixel_in_every_direction) {
    open_canvas();
    for (int direction = 0; direction < 9; direction++) {
        int dx = 10 * (direction % 3 - 1), dy = 10 * (direction / 3 - 1);
        if (!dx && !dy) continue;
        note("towards (%d, %d)", dx, dy);
        glClear(GL_COLOR_BUFFER_BIT);
        draw_line(30.5f, 30.5f, 30.5f + dx, 30.5f + dy);
        CHECK_EQ(count_color(WHITE), 10);
        CHECK_PIXEL(30, 30, WHITE);
        CHECK_PIXEL(30 + dx, 30 + dy, BLACK);
    }
}

TEST(a_wide_line_is_a_column_of_pixels_at_each_step) {
    open_canvas();
    glLineWidth(3);
    draw_line(10.5f, 10.5f, 40.5f, 20.5f);
    CHECK_EQ(count_color(WHITE), 30 * 3);
    for (int y = 8; y <= 12; y++) CHECK_PIXEL(10, y, y >= 9 && y <= 11 ? WHITE : BLACK);
}

TEST(colour_runs_along_a_line_that_is_clipped) {
    open_canvas();
    glBegin(GL_LINES);
    set_color(BLACK);
    glVertex2f(-99.5f, 5.5f);
    set_color(RED);
    glVertex2f(155.5f, 5.5f);
    glEnd();
    for (int x = 1; x < SIZE - 1; x++) CHECK_PIXEL_NEAR(x, 5, (100 + x) << 16, 1);
}

TEST(stipple_runs_on_through_a_strip_and_restarts_with_each_separate_line) {
    open_canvas();
    const GLushort pattern = 0x1c47;
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(2, pattern);
    glBegin(GL_LINE_STRIP);
    for (int i = 0; i <= 4; i++) glVertex2f(0.5f + 13 * i, 1.5f);
    glEnd();
    glBegin(GL_LINES);
    for (int i = 0; i < 8; i++) glVertex2f(0.5f + 13 * ((i + 1) / 2), 3.5f);
    glEnd();
    for (int x = 0; x < 52; x++) {
        CHECK_PIXEL(x, 1, pattern >> x / 2 % 16 & 1 ? WHITE : BLACK);
        CHECK_PIXEL(x, 3, pattern >> x % 13 / 2 & 1 ? WHITE : BLACK);
    }
}

static double total_alpha(void) {
    Frame frame = read_frame();
    double total = 0;
    for (int i = 0; i < frame.size; i++) total += frame.alpha[i] / 255.0;
    free_frame(frame);
    return total;
}

TEST(a_smooth_line_covers_its_area) {
    open_canvas();
    glEnable(GL_LINE_SMOOTH);
    glLineWidth(3);
    draw_line(10, 10, 50, 40);
    CHECK_NEAR(total_alpha(), 50 * 3, 8);
    glLineWidth(2);
    draw_line(10, 55.5f, 50, 55.5f);
    CHECK_NEAR(alpha_at(30, 55), 255, 8);
    CHECK_NEAR(alpha_at(30, 56), 128, 16);
}

TEST(a_smooth_point_is_a_disc) {
    open_canvas();
    glEnable(GL_POINT_SMOOTH);
    glPointSize(20);
    draw_point(32, 32, 0);
    CHECK_NEAR(total_alpha(), M_PI * 100, on_mesa() ? 40 : 8);
    CHECK_EQ(alpha_at(32, 32), 255);
    CHECK_EQ(alpha_at(40, 40), 0);
}

TEST(odd_points_centre_on_a_pixel_and_even_ones_on_a_corner) {
    open_canvas();
    for (int size = 1; size <= 8; size++) {
        note("size %d", size);
        glClear(GL_COLOR_BUFFER_BIT);
        glPointSize(size);
        draw_point(20.7f, 20.2f, 0);
        int left = 20 + (size % 2 == 0) - size / 2, bottom = 20 - size / 2;
        CHECK_EQ(count_color(WHITE), size * size);
        CHECK_PIXEL(left, bottom, WHITE);
        CHECK_PIXEL(left + size - 1, bottom + size - 1, WHITE);
    }
}

TEST(a_wide_point_is_clipped_by_its_centre) {
    open_canvas();
    glPointSize(8);
    draw_point(-1, 20, 0);
    CHECK_EQ(count_color(WHITE), 0);
    draw_point(1, 20, 0);
    CHECK_EQ(count_color(WHITE), 5 * 8);
}

TEST(points_shrink_with_distance_down_to_the_minimum) {
    open_context(SIZE, SIZE);
    glMatrixMode(GL_PROJECTION);
    glOrtho(-1, 1, -1, 1, 0, 100);
    glPointSize(24);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (GLfloat[]){0, 0, 1});
    glPointParameterf(GL_POINT_SIZE_MIN, 2);
    draw_point(0, 0, -90);
    CHECK_EQ(count_color(WHITE), 2 * 2);
    draw_point(0, 0, -4);
    CHECK_EQ(count_color(WHITE), 6 * 6);
    /* Only depth counts as distance. */
    glTranslatef(-3, 0, 0);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(3, 0, 0);
    draw_point(0, 0, -4);
    CHECK_EQ(count_color(WHITE), 6 * 6);
}

TEST(a_sprite_spreads_the_texture_from_its_origin) {
    open_canvas();
    const uint32_t texels[] = {RED, GREEN, BLUE, YELLOW};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_POINT_SPRITE);
    glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
    glPointSize(8);
    draw_point(10, 10, 0);
    CHECK_PIXEL(7, 12, RED);
    CHECK_PIXEL(12, 7, YELLOW);
    glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GL_LOWER_LEFT);
    draw_point(10, 10, 0);
    CHECK_PIXEL(7, 12, BLUE);
    CHECK_EQ(count_color(GREEN), 16);
}

TEST(a_smooth_line_writes_no_depth_beyond_its_ends) {
    open_context(32, 32);
    use_pixel_coordinates();
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LINE_SMOOTH);
    glLineWidth(4);
    glBegin(GL_LINES);
    glVertex2f(8, 16);
    glVertex2f(24, 16);
    glEnd();
    CHECK(depth_at(23, 16) < 1);
    CHECK_EQ(depth_at(25, 16), 1);
    CHECK_EQ(depth_at(6, 16), 1);
}

static uint64_t hash_of_smooth(GLenum mode, float width) {
    glClear(GL_COLOR_BUFFER_BIT);
    glLineWidth(width);
    glPointSize(width);
    glBegin(mode);
    glVertex2f(-0.7f, -0.2f);
    glVertex2f(0.8f, 0.3f);
    glEnd();
    CHECK_LESS(count_color(BLACK), 32 * 32);
    return hash_viewport();
}

TEST(widths_are_clamped_to_the_reported_range) {
    GLfloat lines[3] = {0}, points[3] = {0}, stored;
    open_context(32, 32);
    glGetFloatv(GL_SMOOTH_LINE_WIDTH_RANGE, lines);
    glGetFloatv(GL_SMOOTH_POINT_SIZE_RANGE, points);
    CHECK(lines[2] == 0 && points[2] == 0);
    glEnable(GL_LINE_SMOOTH);
    glEnable(GL_POINT_SMOOTH);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    CHECK(hash_of_smooth(GL_LINES, lines[0]) == hash_of_smooth(GL_LINES, lines[0] / 4));
    glGetFloatv(GL_LINE_WIDTH, &stored);
    CHECK_EQ(stored, lines[0] / 4);
    CHECK(hash_of_smooth(GL_LINES, lines[1]) == hash_of_smooth(GL_LINES, lines[1] * 4));
    uint64_t least = hash_of_smooth(GL_POINTS, points[0]);
    CHECK(hash_of_smooth(GL_POINTS, points[0] / 4) == least);
    skip_on_mesa("it draws an attenuated point differently");
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (GLfloat[]){16, 0, 0});
    CHECK(hash_of_smooth(GL_POINTS, points[0]) == least);
}
