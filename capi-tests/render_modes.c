/* Selection and feedback (OpenGL 2.1 §5.2 and §5.3). */
#include "check.h"

static void start_selection(GLuint *buffer, int size) {
    glSelectBuffer(size, buffer);
    glRenderMode(GL_SELECT);
    glInitNames();
    glPushName(0);
}

static double depth_of(GLuint value) { return value / 4294967295.0; }

TEST(a_hit_has_the_name_stack_and_the_clipped_depth_range) {
    open_context(8, 8);
    GLuint hits[16];
    start_selection(hits, COUNT(hits));
    glLoadName(1);
    glRectf(2, 2, 3, 3);
    glLoadName(2);
    fill_viewport(0.25);
    fill_viewport(0.5);
    glPushName(3);
    glBegin(GL_LINES);
    glVertex3f(-2, 0, -1);
    glVertex3f(2, 0, 1);
    glEnd();
    CHECK_EQ(glRenderMode(GL_RENDER), 2);
    CHECK(hits[0] == 1 && hits[3] == 2);
    CHECK_NEAR(depth_of(hits[1]), 0.25, 1e-6);
    CHECK_NEAR(depth_of(hits[2]), 0.5, 1e-6);
    CHECK(hits[4] == 2 && hits[7] == 2 && hits[8] == 3);
    CHECK_NEAR(depth_of(hits[5]), 0.25, 1e-6);
    CHECK_NEAR(depth_of(hits[6]), 0.75, 1e-6);
    CHECK_EQ(count_color(BLACK), 64);
}

TEST(culled_polygons_miss_while_tiny_ones_and_raster_positions_hit) {
    open_context(8, 8);
    GLuint hits[16];
    glEnable(GL_CULL_FACE);
    start_selection(hits, COUNT(hits));
    glRectf(1, -1, -1, 1);
    glLoadName(1);
    glRectf(0, 0, 0.01f, 0.01f);
    glLoadName(2);
    glRasterPos2f(0, 0);
    CHECK_EQ(glRenderMode(GL_RENDER), 2);
    CHECK(hits[3] == 1 && hits[7] == 2);
}

TEST(names_work_inside_lists) {
    open_context(8, 8);
    glNewList(1, GL_COMPILE);
    for (int i = 0; i < 100; i++) {
        glLoadName(i);
        glRectf(3 * (i - 42), 0, 3 * (i - 42) + 0.5f, 0.5f);
    }
    glEndList();
    GLuint hits[16];
    start_selection(hits, COUNT(hits));
    glCallList(1);
    CHECK_EQ(glRenderMode(GL_RENDER), 1);
    CHECK_EQ(hits[3], 42);
}

TEST(a_full_buffer_is_reported_and_never_overrun) {
    open_context(8, 8);
    GLuint hits[4] = {[3] = 77};
    start_selection(hits, 3);
    fill_viewport(0.5);
    CHECK_LESS(glRenderMode(GL_RENDER), 0);
    CHECK(hits[0] == 1 && hits[3] == 77);

    GLfloat values[4] = {[3] = 77};
    glFeedbackBuffer(3, GL_2D, values);
    glRenderMode(GL_FEEDBACK);
    fill_viewport(0.5);
    CHECK_LESS(glRenderMode(GL_RENDER), 0);
    CHECK(values[0] == GL_POLYGON_TOKEN && values[3] == 77);
}

static GLfloat feedback[64];

static void start_feedback(GLenum type) {
    open_context(16, 16);
    use_pixel_coordinates();
    glFeedbackBuffer(COUNT(feedback), type, feedback);
    glRenderMode(GL_FEEDBACK);
}

static void check_feedback(const GLfloat *want, int length) {
    CHECK_EQ(glRenderMode(GL_RENDER), length);
    for (int i = 0; i < length; i++) {
        note("value %d", i);
        CHECK_NEAR(feedback[i], want[i], 1e-3);
    }
    CHECK_EQ(count_color(BLACK), 16 * 16);
}

TEST(feedback_lists_each_kind_of_primitive_in_order) {
    skip_on_mesa("Mesa does not mark the start of a strip");
    start_feedback(GL_2D);
    glBegin(GL_LINE_STRIP);
    glVertex2f(1, 2);
    glVertex2f(8, 2);
    glVertex2f(8, 40);
    glEnd();
    glPassThrough(7.5f);
    glRasterPos2f(3, 4);
    glBitmap(1, 1, 0, 0, 2, 0, (GLubyte[]){128});
    glDrawPixels(1, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, (GLubyte[]){255});
    glCopyPixels(0, 0, 1, 1, GL_COLOR);
    const GLfloat want[] = {GL_LINE_RESET_TOKEN,
                            1,
                            2,
                            8,
                            2,
                            GL_LINE_TOKEN,
                            8,
                            2,
                            8,
                            16,
                            GL_PASS_THROUGH_TOKEN,
                            7.5f,
                            GL_BITMAP_TOKEN,
                            3,
                            4,
                            GL_DRAW_PIXEL_TOKEN,
                            5,
                            4,
                            GL_COPY_PIXEL_TOKEN,
                            5,
                            4};
    check_feedback(want, COUNT(want));
}

TEST(feedback_gives_colour_and_transformed_texture_coordinates) {
    start_feedback(GL_3D_COLOR_TEXTURE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    glEnable(GL_TEXTURE_2D);
    glMatrixMode(GL_TEXTURE);
    glScalef(2, 2, 2);
    glBegin(GL_POINTS);
    glColor4f(0.2f, 0.4f, 3, 0.8f);
    glTexCoord4f(1, 2, 3, 4);
    glVertex3f(5, 6, 0.5f);
    glEnd();
    const GLfloat want[] = {GL_POINT_TOKEN, 5, 6, 0.75f, 0.2f, 0.4f, 1, 0.8f, 2, 4, 6, 4};
    check_feedback(want, COUNT(want));
}
