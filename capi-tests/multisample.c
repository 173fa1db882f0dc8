/* Four samples a pixel (OpenGL 2.1 §3.2.1 and §4.1.3). */
#include "check.h"

enum { SIZE = 32 };
static GLuint framebuffer;

static void open_multisampled(void) {
    open_context(SIZE, SIZE);
    use_pixel_coordinates();
    GLuint renderbuffers[2];
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(2, renderbuffers);
    for (int i = 0; i < 2; i++) {
        glBindRenderbuffer(GL_RENDERBUFFER, renderbuffers[i]);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, i ? GL_DEPTH24_STENCIL8 : GL_RGBA8, SIZE, SIZE);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, i ? GL_DEPTH_STENCIL_ATTACHMENT : GL_COLOR_ATTACHMENT0,
                                  GL_RENDERBUFFER, renderbuffers[i]);
    }
    CHECK_ENUM(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

/* Averages the samples into the window, and leaves that as the framebuffer to read. */
static void resolve(void) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
}

TEST(an_edge_covers_its_share_of_the_samples) {
    open_multisampled();
    for (int quarters = 0; quarters <= 4; quarters++) glRectf(0, quarters, 4 + quarters / 4.0f, quarters + 1);
    resolve();
    for (int quarters = 0; quarters <= 4; quarters++) {
        CHECK_PIXEL(3, quarters, WHITE);
        CHECK_PIXEL_NEAR(4, quarters, 255 * quarters / 4 * 0x010101, 1);
    }
}

TEST(triangles_that_share_an_edge_leave_no_seam) {
    open_multisampled();
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    set_color(0x404040);
    glBegin(GL_TRIANGLE_FAN);
    glVertex2f(13.375f, 17.125f);
    for (int i = 0; i <= 23; i++)
        glVertex2d(16 + 40 * cos(i % 23 * 2 * M_PI / 23), 16 + 40 * sin(i % 23 * 2 * M_PI / 23));
    glEnd();
    resolve();
    CHECK_EQ(count_color(0x404040), SIZE * SIZE);
}

TEST(depth_is_tested_for_each_sample) {
    open_multisampled();
    glEnable(GL_DEPTH_TEST);
    set_color(RED);
    fill_viewport(0.5);
    set_color(GREEN);
    glBegin(GL_TRIANGLES);
    glVertex3f(0.5f, 0, -0.5f);
    glVertex3f(20.5f, 0, 0.5f);
    glVertex3f(0.5f, 32, -0.5f);
    glEnd();
    resolve();
    CHECK_PIXEL(9, 2, GREEN);
    CHECK_PIXEL_NEAR(10, 2, 0x808000, 1);
    CHECK_PIXEL(11, 2, RED);
}

TEST(with_multisampling_off_a_pixel_is_all_or_nothing) {
    open_multisampled();
    glDisable(GL_MULTISAMPLE);
    glRectf(0, 0, 4.7f, 2.3f);
    resolve();
    CHECK_EQ(count_color(WHITE), 5 * 2);
    CHECK_EQ(count_color(BLACK), SIZE * SIZE - 5 * 2);
}

TEST(alpha_becomes_coverage) {
    open_multisampled();
    glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
    glEnable(GL_SAMPLE_ALPHA_TO_ONE);
    for (int quarters = 0; quarters <= 4; quarters++) {
        glColor4f(1, 0, 0, quarters / 4.0f);
        glRectf(0, quarters, SIZE, quarters + 1);
    }
    resolve();
    for (int quarters = 0; quarters <= 4; quarters++) {
        CHECK_PIXEL_NEAR(4, quarters, 255 * quarters / 4 << 16, 1);
        CHECK_NEAR(alpha_at(4, quarters), 255 * quarters / 4, 1);
    }
}

TEST(a_coverage_value_and_its_inverse_share_out_the_samples) {
    open_multisampled();
    glEnable(GL_SAMPLE_COVERAGE);
    for (int invert = 0; invert < 2; invert++) {
        glSampleCoverage(0.25f, invert);
        set_color(invert ? GREEN : RED);
        fill_viewport(0.5);
    }
    resolve();
    CHECK_PIXEL_NEAR(4, 4, 0x40bf00, 1);
}

TEST(a_line_is_a_rectangle_with_no_seam) {
    open_multisampled();
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor3ub(100, 100, 100);
    glLineWidth(12);
    glBegin(GL_LINES);
    glVertex2f(10, 10);
    glVertex2f(22, 22);
    glEnd();
    resolve();
    for (int i = 10; i < 22; i++)
        for (int x = 11; x < 21; x++)
            if (abs(x - i) < 7) CHECK_PIXEL(x, i, 0x646464);
    /* A line that was cut along the columns would have the second pixel, and lack the first. */
    CHECK_PIXEL(7, 13, 0x646464);
    CHECK_PIXEL(11, 6, BLACK);
}
