/* Texture environments and combiners (OpenGL 2.1 §3.8.13). */
#include "check.h"

static void bind_texel(int unit, GLenum format, const GLfloat rgba[4]) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, unit + 1);
    glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_RGBA, GL_FLOAT, rgba);
    glEnable(GL_TEXTURE_2D);
}

static void set_env(GLenum name, GLint value) { glTexEnvi(GL_TEXTURE_ENV, name, value); }

static void check_result(const GLfloat want[4], int tolerance) {
    fill_viewport(0.5);
    GLfloat got[4];
    glReadPixels(1, 1, 1, 1, GL_RGBA, GL_FLOAT, got);
    for (int c = 0; c < 4; c++) CHECK_NEAR(got[c], want[c], tolerance / 255.0);
}

static const GLfloat texel[4] = {0.8f, 0.4f, 0.2f, 0.6f};

static void open_with_colors(void) {
    open_context(4, 4);
    glColor4f(0.5f, 1, 0.25f, 0.5f);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, (GLfloat[]){0, 0.5f, 1, 0.25f});
}

TEST(each_mode_treats_each_base_format_as_its_table_says) {
    open_with_colors();
    static const struct {
        GLenum mode, format;
        GLfloat result[4];
    } cases[] = {
        {GL_REPLACE, GL_RGBA, {0.8, 0.4, 0.2, 0.6}},
        {GL_REPLACE, GL_RGB, {0.8, 0.4, 0.2, 0.5}},
        {GL_REPLACE, GL_ALPHA, {0.5, 1, 0.25, 0.6}},
        {GL_REPLACE, GL_INTENSITY, {0.8, 0.8, 0.8, 0.8}},
        {GL_MODULATE, GL_RGBA, {0.4, 0.4, 0.05, 0.3}},
        {GL_MODULATE, GL_LUMINANCE, {0.4, 0.8, 0.2, 0.5}},
        {GL_MODULATE, GL_ALPHA, {0.5, 1, 0.25, 0.3}},
        {GL_DECAL, GL_RGBA, {0.68, 0.64, 0.22, 0.5}},
        {GL_DECAL, GL_RGB, {0.8, 0.4, 0.2, 0.5}},
        {GL_BLEND, GL_RGBA, {0.1, 0.8, 0.4, 0.3}},
        {GL_BLEND, GL_INTENSITY, {0.1, 0.6, 0.85, 0.3}},
        {GL_ADD, GL_RGBA, {1, 1, 0.45, 0.3}},
        {GL_ADD, GL_INTENSITY, {1, 1, 1, 1}},
        {GL_ADD, GL_ALPHA, {0.5, 1, 0.25, 0.3}},
    };
    for (int i = 0; i < COUNT(cases); i++) {
        note("mode 0x%x, format 0x%x", cases[i].mode, cases[i].format);
        bind_texel(0, cases[i].format, texel);
        set_env(GL_TEXTURE_ENV_MODE, cases[i].mode);
        check_result(cases[i].result, 2);
    }
}

TEST(each_combiner_function) {
    open_with_colors();
    bind_texel(0, GL_RGBA, texel);
    set_env(GL_TEXTURE_ENV_MODE, GL_COMBINE);
    static const struct {
        GLenum function;
        int scale;
        GLfloat result[4];
    } cases[] = {
        {GL_REPLACE, 2, {1, 0.8, 0.4, 0.3}},    {GL_MODULATE, 4, {1, 1, 0.2, 0.3}},
        {GL_ADD, 1, {1, 1, 0.45, 0.3}},         {GL_ADD_SIGNED, 1, {0.8, 0.9, 0, 0.3}},
        {GL_SUBTRACT, 2, {0.6, 0, 0, 0.3}},     {GL_INTERPOLATE, 1, {0.575, 0.85, 0.2375, 0.3}},
        {GL_DOT3_RGB, 2, {0.2, 0.2, 0.2, 0.3}}, {GL_DOT3_RGBA, 1, {0.1, 0.1, 0.1, 0.1}},
    };
    for (int i = 0; i < COUNT(cases); i++) {
        note("function 0x%x", cases[i].function);
        set_env(GL_COMBINE_RGB, cases[i].function);
        set_env(GL_RGB_SCALE, cases[i].scale);
        check_result(cases[i].result, 1 + 2 * cases[i].scale);
    }
}

TEST(doubling_a_signed_sum_does_not_double_an_error) {
    open_context(1, 1);
    bind_texel(0, GL_RGBA, (GLfloat[]){1, 1, 1, 1});
    set_env(GL_TEXTURE_ENV_MODE, GL_COMBINE);
    set_env(GL_COMBINE_RGB, GL_ADD_SIGNED);
    set_env(GL_RGB_SCALE, 2);
    set_color(BLACK);
    fill_viewport(0);
    CHECK_PIXEL(0, 0, WHITE);
}

TEST(a_combiner_reads_another_unit_through_the_crossbar) {
    open_with_colors();
    bind_texel(1, GL_RGBA, texel);
    set_env(GL_TEXTURE_ENV_MODE, GL_COMBINE);
    set_env(GL_SOURCE0_RGB, GL_TEXTURE0);
    set_env(GL_OPERAND0_RGB, GL_ONE_MINUS_SRC_COLOR);
    set_env(GL_SOURCE1_RGB, GL_PRIMARY_COLOR);
    bind_texel(0, GL_RGB, (GLfloat[]){0, 0.6f, 1, 1});
    check_result((GLfloat[]){0.5f, 0.4f, 0, 0.3f}, 2);
}

TEST(eight_units_apply_in_turn) {
    open_context(4, 4);
    set_color(BLACK);
    for (int unit = 0; unit < 8; unit++) {
        bind_texel(unit, GL_RGB, (GLfloat[]){(1 << unit) / 255.0f, 20 / 255.0f, 0, 1});
        set_env(GL_TEXTURE_ENV_MODE, GL_ADD);
    }
    fill_viewport(0.5);
    CHECK_PIXEL(1, 1, 0xffa000);
}

TEST(the_secondary_colour_is_added_after_texturing) {
    open_with_colors();
    bind_texel(0, GL_RGBA, texel);
    glSecondaryColor3f(0.1f, 0.9f, 0.5f);
    glEnable(GL_COLOR_SUM);
    check_result((GLfloat[]){0.5f, 1, 0.55f, 0.3f}, 2);
}
