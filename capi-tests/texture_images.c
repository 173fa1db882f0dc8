/* Texture objects and their images (OpenGL 2.1 §3.8). */
#include "check.h"

static GLint level_value(GLenum target, int level, GLenum name) {
    GLint value = -1;
    glGetTexLevelParameteriv(target, level, name, &value);
    return value;
}

static void load_solid(int level, int side, uint32_t rgb) {
    uint32_t *texels = malloc(sizeof *texels * side * side);
    for (int i = 0; i < side * side; i++) texels[i] = rgb;
    glTexImage2D(GL_TEXTURE_2D, level, GL_RGB8, side, side, 0, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, texels);
    free(texels);
}

static void start_texturing(int width, int height) {
    open_context(width, height);
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
}

TEST(each_draw_sees_the_image_of_its_moment) {
    static const GLubyte blue[] = {0, 0, 255};
    start_texturing(4, 1);
    for (int side = 1; side <= 1024; side *= 32) {
        note("side %d", side);
        for (int x = 0; x < 4; x++) {
            if (x < 2) load_solid(0, side, x ? GREEN : RED);
            if (x == 2) glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, blue);
            if (x == 3) glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
            glRectf(x / 2.f - 1, -1, x / 2.f - .5f, 1);
        }
        CHECK_PIXEL(0, 0, RED);
        CHECK_PIXEL(1, 0, GREEN);
        CHECK_PIXEL(2, 0, BLUE);
        CHECK_PIXEL(3, 0, RED);
    }
}

TEST(a_texture_counts_only_while_its_mipmaps_are_complete) {
    start_texturing(2, 2);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    load_solid(0, 2, RED);
    for (int side = 2; side >= 1; side--) {
        load_solid(1, side, GREEN);
        fill_viewport(0);
        CHECK_PIXEL(0, 0, side == 1 ? RED : WHITE);
    }
}

TEST(generated_mipmaps_are_means_of_four) {
    enum { WIDTH = 600, HEIGHT = 300 };
    static GLubyte base[HEIGHT][WIDTH][4], half[HEIGHT / 2][WIDTH / 2][4];
    start_texturing(1, 1);
    for (size_t i = 0; i < sizeof base; i++) ((GLubyte *)base)[i] = random_below(256);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, WIDTH, HEIGHT, 0, GL_RGBA, GL_UNSIGNED_BYTE, base);
    glGetTexImage(GL_TEXTURE_2D, 1, GL_RGBA, GL_UNSIGNED_BYTE, half);
    for (int y = 0; y < HEIGHT; y += 2)
        for (int x = 0; x < WIDTH; x += 2)
            for (int c = 0; c < 4; c++) {
                int sum = base[y][x][c] + base[y][x + 1][c] + base[y + 1][x][c] + base[y + 1][x + 1][c];
                CHECK_NEAR(half[y / 2][x / 2][c], sum / 4.0, on_mesa() ? 2 : .5);
            }
    CHECK_EQ(level_value(GL_TEXTURE_2D, 9, GL_TEXTURE_WIDTH), 1);
    CHECK_EQ(level_value(GL_TEXTURE_2D, 10, GL_TEXTURE_WIDTH), 0);
}

TEST(a_border_is_stored_and_addressed_from_minus_one) {
    GLubyte texels[4][4] = {{0}}, mark = 9;
    skip_on_mesa("it drops borders");
    start_texturing(1, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, 4, 4, 1, GL_ALPHA, GL_UNSIGNED_BYTE, texels);
    glTexSubImage2D(GL_TEXTURE_2D, 0, -1, 2, 1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, &mark);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_ALPHA, GL_UNSIGNED_BYTE, texels);
    CHECK_EQ(texels[3][0], 9);
    CHECK_EQ(level_value(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 4);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 3, 0, 1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, &mark);
    CHECK_ERROR(GL_INVALID_VALUE);
}

TEST(a_proxy_answers_at_once_and_without_an_error) {
    open_context(1, 1);
    glNewList(1, GL_COMPILE);
    glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 64, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glEndList();
    CHECK_EQ(level_value(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT), 32);
    glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 1 << 20, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK_EQ(level_value(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT), 0);
    CHECK_ERROR(GL_NO_ERROR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1 << 20, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK_ERROR(GL_INVALID_VALUE);
}

TEST(compressed_blocks_are_kept_as_they_were_given) {
    static const GLubyte red[8] = {0, 0xf8, 0x34, 0x12}, green[8] = {0x34, 0x12, 0xe0, 7, 85, 85, 85, 85};
    const GLenum format = GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
    GLubyte blocks[16];
    start_texturing(6, 4);
    glTexImage2D(GL_TEXTURE_2D, 0, format, 6, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, format, 8, red);
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 4, 0, 2, 4, format, 8, green);
    fill_viewport(0);
    CHECK_EQ(count_color(RED), 16);
    CHECK_EQ(count_color(GREEN), 8);
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, blocks);
    CHECK(!memcmp(blocks, red, 8) && !memcmp(blocks + 8, green, 8));
}

TEST(a_shared_texture_outlives_its_name_where_it_is_bound) {
    GLuint name = 1;
    static GLubyte pixel[4];
    OSMesaContext first = open_context(1, 1);
    glBindTexture(GL_TEXTURE_2D, name);
    open_shared_context(1, 1, first);
    glBindTexture(GL_TEXTURE_2D, name);
    load_solid(0, 1, GREEN);
    glDeleteTextures(1, &name);
    glFinish();
    CHECK(OSMesaMakeCurrent(first, pixel, GL_UNSIGNED_BYTE, 1, 1));
    CHECK(!glIsTexture(name));
    glEnable(GL_TEXTURE_2D);
    fill_viewport(0);
    CHECK_PIXEL(0, 0, GREEN);
}

TEST(the_texture_bit_restores_bindings_and_their_parameters) {
    GLint value;
    start_texturing(1, 1);
    glPushAttrib(GL_TEXTURE_BIT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glBindTexture(GL_TEXTURE_2D, 2);
    glPopAttrib();
    glGetIntegerv(GL_TEXTURE_BINDING_2D, &value);
    CHECK_EQ(value, 1);
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, &value);
    CHECK_ENUM(value, GL_REPEAT);
}

TEST(a_depth_and_stencil_texture_gets_no_generated_mipmaps) {
    open_context(1, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 4, 4, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, NULL);
    glGenerateMipmap(GL_TEXTURE_2D);
    CHECK_ERROR(GL_INVALID_OPERATION);
}
