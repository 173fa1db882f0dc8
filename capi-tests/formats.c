/* Texels and pixels keep the precision and the range of their formats. */
#include "support/process.h"

static void draw_to_new_texture(GLenum format, int side) {
    GLuint texture, framebuffer;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexStorage2D(GL_TEXTURE_2D, 1, format, side, side);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    glBindTexture(GL_TEXTURE_2D, 0);
}

static float red_at(int x, int y) {
    float color[4];
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_FLOAT, color);
    return color[0];
}

TEST(sixteen_bits_survive_the_fixed_function) {
    open_context(4, 4);
    draw_to_new_texture(GL_RGBA16, 4);
    glEnable(GL_TEXTURE_2D);
    for (int value = 1; value < 65536; value += 4099) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE16, 1, 1, 0, GL_LUMINANCE, GL_UNSIGNED_SHORT,
                     &(GLushort){value});
        fill_viewport(0.5);
        CHECK_NEAR(red_at(2, 1) * 65535, value, 0.01);
    }
}

TEST(floats_blend_past_one) {
    open_context(4, 4);
    const GLenum formats[] = {GL_R16F, GL_RG32F, GL_RGBA16F, GL_RGBA32F, GL_R11F_G11F_B10F};
    glUseProgram(build_program(NULL, "void main() { gl_FragColor = vec4(3.0); }"));
    glEnable(GL_BLEND);
    glBlendFunc(GL_CONSTANT_COLOR, GL_ONE);
    glBlendColor(2, 2, 2, 2);
    for (int i = 0; i < COUNT(formats); i++) {
        note("0x%x", formats[i]);
        draw_to_new_texture(formats[i], 4);
        glClearBufferfv(GL_COLOR, 0, (float[]){10, 0, 0, 0});
        fill_viewport(0.5);
        CHECK_EQ(red_at(3, 3), 16);
    }
}

TEST(an_srgb_target_encodes_only_when_asked) {
    open_context(4, 4);
    draw_to_new_texture(GL_SRGB8_ALPHA8, 4);
    glColor3f(0.2f, 0, 1);
    fill_viewport(0.5);
    CHECK_PIXEL(1, 1, 0x3300ff);
    glEnable(GL_FRAMEBUFFER_SRGB);
    fill_viewport(0.5);
    glDisable(GL_FRAMEBUFFER_SRGB);
    CHECK_PIXEL(1, 1, 0x7c00ff);
}

TEST(float_depths_keep_tiny_values) {
    open_context(4, 4);
    draw_to_new_texture(GL_RGBA8, 4);
    GLuint depths;
    glGenRenderbuffers(1, &depths);
    glBindRenderbuffer(GL_RENDERBUFFER, depths);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT32F, 4, 4);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depths);
    glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    glTranslatef(0, 0, 1e-12f);
    glRectf(-1, -1, 1, 1);
    CHECK_NEAR(depth_at(1, 2), 1e-12, 1e-18);
}

TEST(osmesa_buffers_of_shorts_have_sixteen_bits) {
    GLushort pixel[4];
    CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixel, GL_UNSIGNED_SHORT, 1, 1));
    glColor3us(12345, 1, 65534);
    glRectf(-1, -1, 1, 1);
    glFinish();
    CHECK(pixel[0] == 12345 && pixel[1] == 1 && pixel[2] == 65534);
}

TEST(an_image_takes_the_memory_of_its_format) {
    skip_under_valgrind("it has memory of its own");
    open_context(4, 4);
    enum { SIDE = 4096 };
    void *texels = memset(malloc(SIDE * SIDE), 1, SIDE * SIDE);
    double before = megabytes_of("VmRSS");
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, SIDE, SIDE, 0, GL_RED, GL_UNSIGNED_BYTE, texels);
    CHECK_LESS(megabytes_of("VmRSS") - before, 24);
}

TEST(compressed_mipmaps_are_made_from_exact_texels) {
    open_context(4, 4);
    GLuint texels[16 * 16], last;
    for (int i = 0; i < COUNT(texels); i++) texels[i] = (i % 16 < 8 ? 0xff00 : 0) | (i < 128 ? 0xff0000 : 0);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 texels);
    glGenerateMipmap(GL_TEXTURE_2D);
    glGetTexImage(GL_TEXTURE_2D, 4, GL_BGRA, GL_UNSIGNED_BYTE, &last);
    CHECK_LESS(color_distance(last & WHITE, 0x008080), 6);
}
