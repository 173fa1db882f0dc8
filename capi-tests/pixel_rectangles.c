/* Drawing, reading and copying pixels (OpenGL 2.1 §3.6, §3.7, §4.3). */
#include "check.h"

enum { SIDE = 150 };
static uint32_t noise[SIDE * SIDE];

static void draw_noise(void) {
    seed_random(1);
    for (int i = 0; i < COUNT(noise); i++) noise[i] = random_below(1 << 24);
    glWindowPos2i(0, 0);
    glDrawPixels(SIDE, SIDE, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, noise);
}

TEST(an_overlapping_copy_reads_the_old_pixels) {
    open_context(SIDE, SIDE);
    for (int trial = 0; trial < 18; trial++) {
        int dx = (trial % 3 - 1) * 7, dy = (trial / 3 % 3 - 1) * 5;
        note("moved by %d, %d", dx, dy);
        glDisable(GL_BLEND);
        draw_noise();
        if (trial >= 9) glEnable(GL_BLEND);
        glWindowPos2i(10 + dx, 10 + dy);
        glCopyPixels(10, 10, 130, 130, GL_COLOR);
        Frame frame = read_frame();
        for (int y = 0; y < SIDE; y++)
            for (int x = 0; x < SIDE; x++) {
                bool moved = x - dx >= 10 && x - dx < 140 && y - dy >= 10 && y - dy < 140;
                CHECK_EQ(frame.color[y * SIDE + x], noise[y * SIDE + x - (moved ? dy * SIDE + dx : 0)]);
            }
        free_frame(frame);
    }
}

TEST(a_copy_sees_a_clear_that_came_before) {
    open_context(400, 200);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 192, 200);
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glDisable(GL_SCISSOR_TEST);
    glWindowPos2i(250, 30);
    glCopyPixels(5, 5, 140, 140, GL_COLOR);
    CHECK_EQ(count_color(GREEN), 192 * 200 + 140 * 140);
}

TEST(zoom_repeats_and_mirrors_with_or_without_fragment_stages) {
    static const GLubyte image[] = {255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 255};
    static const int zooms[][2] = {{1, 1}, {1, -1}, {-1, 1}, {3, 2}, {-2, -3}};
    open_context(16, 16);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for (int trial = 0; trial < 2 * COUNT(zooms); trial++) {
        int zx = zooms[trial / 2][0], zy = zooms[trial / 2][1];
        note("zoom %d, %d, trial %d", zx, zy, trial);
        (trial % 2 ? glEnable : glDisable)(GL_DEPTH_TEST);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glWindowPos2i(8, 8);
        glPixelZoom(zx, zy);
        glDrawPixels(2, 2, GL_RGB, GL_UNSIGNED_BYTE, image);
        int x = 8 - (zx < 0), y = 8 - (zy < 0);
        CHECK_PIXEL(x, y, RED);
        CHECK_PIXEL(x + zx, y, GREEN);
        CHECK_PIXEL(x, y + zy, BLUE);
        CHECK_PIXEL(x + zx, y + zy, WHITE);
        CHECK_EQ(count_color(BLACK), 256 - 4 * abs(zx * zy));
    }
}

TEST(reading_leaves_padding_and_what_lies_outside_alone) {
    GLubyte bytes[4][16];
    open_context(2, 2);
    glClearColor(1, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    memset(bytes, 7, sizeof bytes);
    glPixelStorei(GL_PACK_ROW_LENGTH, 5);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_PACK_SKIP_ROWS, 1);
    glReadPixels(-1, -1, 3, 3, GL_RGB, GL_UNSIGNED_BYTE, bytes);
    for (int y = 0; y < 4; y++)
        for (int i = 0; i < 16; i++) CHECK_EQ(bytes[y][i], y < 2 || i < 6 || i >= 12 ? 7 : i % 3 ? 0 : 255);
}

TEST(luminance_is_the_sum_when_read_and_red_in_a_texture) {
    GLubyte gray;
    open_context(1, 1);
    glClearColor(10 / 255.f, 20 / 255.f, 30 / 255.f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glReadPixels(0, 0, 1, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, &gray);
    CHECK_EQ(gray, 60);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 0, 0, 1, 1, 0);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, &gray);
    CHECK_EQ(gray, 10);
}

TEST(stencil_indices_are_shifted_mapped_and_masked) {
    static const GLuint map[] = {0x10, 0x21, 0x32, 0x43};
    static const GLubyte indices[] = {0, 1};
    skip_on_mesa("it draws no such image");
    open_context(4, 1);
    glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 4, map);
    glPixelTransferi(GL_INDEX_SHIFT, 1);
    glPixelTransferi(GL_INDEX_OFFSET, 1);
    glPixelTransferi(GL_MAP_STENCIL, GL_TRUE);
    glStencilMask(0xf1);
    glPixelZoom(2, 1);
    glDrawPixels(2, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, indices);
    glPixelTransferi(GL_INDEX_SHIFT, 0);
    glPixelTransferi(GL_INDEX_OFFSET, 0);
    glPixelTransferi(GL_MAP_STENCIL, GL_FALSE);
    for (int x = 0; x < 4; x++) CHECK_EQ(stencil_at(x, 0), x < 2 ? 0x21 : 0x41);
}

TEST(a_list_keeps_the_pixels_and_storage_modes_of_its_compilation) {
    GLubyte pixels[] = {255, 0, 0, 0, 255, 0}, bits[] = {0x01};
    open_context(4, 1);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glNewList(1, GL_COMPILE);
    glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 0);
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glBitmap(2, 1, -2, 0, 0, 0, bits);
    glEndList();
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_FALSE);
    memset(pixels, 0, sizeof pixels);
    bits[0] = 0;
    glCallList(1);
    CHECK_PIXEL(0, 0, GREEN);
    CHECK_PIXEL(2, 0, WHITE);
    CHECK_EQ(count_color(BLACK), 2);
}

TEST(a_pixel_buffer_must_hold_the_whole_image_and_be_unmapped) {
    open_context(2, 2);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 1);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 1);
    glBufferData(GL_PIXEL_PACK_BUFFER, 14, NULL, GL_STREAM_COPY);
    for (intptr_t offset = 0; offset < 2; offset++) {
        glReadPixels(0, 0, 2, 2, GL_RGB, GL_UNSIGNED_BYTE, (void *)offset);
        CHECK_ERROR(offset ? GL_INVALID_OPERATION : GL_NO_ERROR);
        glDrawPixels(2, 2, GL_RGB, GL_UNSIGNED_BYTE, (void *)offset);
        CHECK_ERROR(offset ? GL_INVALID_OPERATION : GL_NO_ERROR);
    }
    glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_SHORT, (void *)1);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glMapBuffer(GL_PIXEL_PACK_BUFFER, GL_READ_ONLY);
    glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glBitmap(1, 1, 0, 0, 0, 0, NULL);
    CHECK_ERROR(GL_INVALID_OPERATION);
}

TEST(formats_and_types_must_agree) {
    static const GLenum cases[][3] = {
        {GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, GL_INVALID_OPERATION},
        {GL_RGB, GL_UNSIGNED_INT_8_8_8_8, GL_INVALID_OPERATION},
        {GL_RGBA, GL_UNSIGNED_INT_24_8, GL_INVALID_OPERATION},
        {GL_DEPTH_STENCIL, GL_UNSIGNED_INT, GL_INVALID_ENUM},
        {GL_RGB, GL_BITMAP, GL_INVALID_ENUM},
        {GL_RGB, GL_DOUBLE, GL_INVALID_ENUM},
    };
    GLuint pixel[8] = {0};
    open_context(1, 1);
    for (int i = 0; i < COUNT(cases); i++) {
        note("case %d", i);
        glDrawPixels(1, 1, cases[i][0], cases[i][1], pixel);
        CHECK_ERROR(cases[i][2]);
        glReadPixels(0, 0, 1, 1, cases[i][0], cases[i][1], pixel);
        CHECK_ERROR(cases[i][2]);
    }
}

TEST(the_polygon_stipple_is_unpacked_and_packed) {
    GLubyte given[128], got[128];
    open_context(1, 1);
    memset(given, 0x03, sizeof given);
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glPolygonStipple(given);
    glGetPolygonStipple(got);
    for (int i = 0; i < 128; i++) CHECK_EQ(got[i], 0xc0);
}
