/* ARB_framebuffer_object. */
#include "check.h"

static GLuint bind_new_framebuffer(void) {
    GLuint name;
    glGenFramebuffers(1, &name);
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    return name;
}

static void attach_renderbuffer(GLenum attachment, GLenum format, int samples, int side) {
    GLuint name;
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, side, side);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name);
}

static void attach_texture(GLuint name, int side) {
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name, 0);
}

static void clear_to(uint32_t rgb) {
    glClearColor((rgb >> 16) / 255.f, (rgb >> 8 & 255) / 255.f, (rgb & 255) / 255.f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

TEST(the_status_names_what_is_wrong) {
    open_context(8, 8);
    bind_new_framebuffer();
    CHECK_ENUM(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION);
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_DEPTH_COMPONENT24, 0, 8);
    CHECK_ENUM(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, 8);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 4, 8);
    CHECK_ENUM(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 0, 5);
    CHECK_ENUM(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
}

TEST(a_texture_is_sampled_as_it_was_last_drawn) {
    open_context(128, 128);
    GLuint framebuffer = bind_new_framebuffer();
    attach_texture(1, 128);
    glEnable(GL_TEXTURE_2D);
    for (int half = 0; half < 2; half++) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        clear_to(half ? GREEN : RED);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        glRectf(half - 1, -1, half, 1);
    }
    CHECK_EQ(count_color(RED), 64 * 128);
    CHECK_EQ(count_color(GREEN), 64 * 128);
}

TEST(an_upload_lands_between_the_draws_around_it) {
    static const GLubyte green[] = {0, 255, 0};
    open_context(8, 8);
    bind_new_framebuffer();
    attach_texture(1, 8);
    clear_to(RED);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, green);
    glRectf(0, -1, 1, 1);
    CHECK_PIXEL(0, 0, GREEN);
    CHECK_EQ(count_color(RED), 31);
    CHECK_EQ(count_color(WHITE), 32);
}

TEST(an_attachment_follows_its_image_to_a_new_size) {
    open_context(8, 8);
    bind_new_framebuffer();
    attach_texture(1, 2);
    fill_viewport(0);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    fill_viewport(0);
    CHECK_EQ(count_color(WHITE), 64);
}

TEST(deleting_a_texture_detaches_it_from_the_bound_framebuffer_alone) {
    GLuint texture = 1;
    open_context(8, 8);
    GLuint other = bind_new_framebuffer();
    attach_texture(texture, 8);
    bind_new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    clear_to(BLUE);
    glDeleteTextures(1, &texture);
    CHECK_ENUM(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    glBindFramebuffer(GL_FRAMEBUFFER, other);
    CHECK_EQ(count_color(BLUE), 64);
}

TEST(a_blit_mirrors_stretches_and_heeds_the_scissor) {
    open_context(8, 8);
    bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, 4);
    clear_to(RED);
    glRectf(-1, -1, -.75f, 1);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 8, 3);
    glBlitFramebuffer(0, 0, 4, 4, 8, 0, 0, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    CHECK_PIXEL(6, 2, WHITE);
    CHECK_EQ(count_color(WHITE), 2 * 3);
    CHECK_EQ(count_color(RED), 6 * 3);
}

TEST(a_blit_resolves_samples_to_their_mean) {
    open_context(8, 8);
    bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, 8);
    clear_to(BLACK);
    glRectf(-1, -1, .125f, 1);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, 8, 8, 0, 0, 8, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    CHECK_PIXEL(3, 3, WHITE);
    CHECK_PIXEL_NEAR(4, 3, 0x808080, 1);
    CHECK_PIXEL(5, 3, BLACK);
}
