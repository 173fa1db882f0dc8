/* Texture filters, levels of detail and wrapping (OpenGL 2.1 §3.8.7 to §3.8.10). */
#include "check.h"

static void set_parameter(GLenum name, GLint value) { glTexParameteri(GL_TEXTURE_2D, name, value); }

static void set_filters(GLenum filter) {
    set_parameter(GL_TEXTURE_MIN_FILTER, filter);
    set_parameter(GL_TEXTURE_MAG_FILTER, filter);
}

static void load_level(int level, int width, int height, const uint32_t *colors) {
    glTexImage2D(GL_TEXTURE_2D, level, GL_RGB8, width, height, 0, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV,
                 colors);
    glEnable(GL_TEXTURE_2D);
}

/* The colour at (s, t) where one pixel spans this much of the texture along each axis. */
static uint32_t sample(float s, float t, float s_step, float t_step) {
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < 3; i++) {
        float x = i == 1 ? 4 : 0, y = i == 2 ? 4 : 0;
        glTexCoord2f(s + (x - 0.5f) * s_step, t + (y - 0.5f) * t_step);
        glVertex2f(x / 2 - 1, y / 2 - 1);
    }
    glEnd();
    return color_at(0, 0);
}

#define CHECK_COLOR(got, want, tolerance)                                                             \
    do {                                                                                              \
        uint32_t color = got;                                                                         \
        if (color_distance(color, want) > tolerance) FAIL("%s is %06x, not %06x", #got, color, want); \
    } while (0)

/* Levels 0 to 3 of an 8x8 texture. In each, even columns are black; odd ones red, green, blue, none. */
static void load_striped_mipmaps(void) {
    open_context(4, 4);
    for (int level = 0, size = 8; size; level++, size /= 2) {
        uint32_t texels[64];
        for (int i = 0; i < size * size; i++) texels[i] = i % 2 ? RED >> 8 * level : BLACK;
        load_level(level, size, size, texels);
    }
}

TEST(all_six_filters) {
    load_striped_mipmaps();
    /* The level of detail is 0.25, and the point is 1.25 texels across level 0 and 0.625 across level 1. */
    const float s = 1.25f / 8, step = 1.1892f / 8;
    static const struct {
        GLenum filter;
        uint32_t color;
    } cases[] = {
        {GL_NEAREST, RED},
        {GL_LINEAR, 0xbf0000},
        {GL_NEAREST_MIPMAP_NEAREST, RED},
        {GL_LINEAR_MIPMAP_NEAREST, 0xbf0000},
        {GL_NEAREST_MIPMAP_LINEAR, 0xbf0000},
        {GL_LINEAR_MIPMAP_LINEAR, 0x8f0800},
    };
    set_parameter(GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    for (int i = 0; i < COUNT(cases); i++) {
        note("filter 0x%x", cases[i].filter);
        set_parameter(GL_TEXTURE_MIN_FILTER, cases[i].filter);
        /* The specification lets the level of detail be approximate. */
        CHECK_COLOR(sample(s, 0.5f, step, step), cases[i].color, (i < 4 ? 1 : 14));
        CHECK_COLOR(sample(s, 0.5f, step / 4, step / 4), RED, 0);
    }
}

TEST(the_level_follows_the_larger_step_and_the_lod_controls) {
    load_striped_mipmaps();
    const float s = 0.9f;
    set_parameter(GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    CHECK_COLOR(sample(s, 0, 2 / 8.0f, 0), GREEN, 0);
    CHECK_COLOR(sample(s, 0, 1 / 8.0f, 4 / 8.0f), BLUE, 0);
    CHECK_COLOR(sample(s, 0, 0, 50), BLACK, 0);
    glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 1);
    CHECK_COLOR(sample(s, 0, 2 / 8.0f, 0), BLUE, 0);
    set_parameter(GL_TEXTURE_MAX_LOD, 1);
    CHECK_COLOR(sample(s, 0, 0, 50), GREEN, 0);
    set_parameter(GL_TEXTURE_BASE_LEVEL, 1);
    CHECK_COLOR(sample(s, 0, 0, 50), BLUE, 0);
    set_parameter(GL_TEXTURE_MAX_LEVEL, 1);
    CHECK_COLOR(sample(s, 0, 0, 50), GREEN, 0);
}

TEST(anisotropic_filtering_keeps_detail_across_the_short_axis) {
    skip_on_mesa("llvmpipe's anisotropic filter has weights of its own");
    load_striped_mipmaps();
    CHECK_COLOR(sample(7.5f / 8, 0, 1 / 8.0f, 1), BLACK, 0);
    set_parameter(GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    set_parameter(GL_TEXTURE_MAX_ANISOTROPY_EXT, 8);
    CHECK_COLOR(sample(7.5f / 8, 0, 1 / 8.0f, 1), RED, 30);
}

TEST(generated_mipmaps_average_the_base_level) {
    open_context(4, 4);
    set_parameter(GL_GENERATE_MIPMAP, GL_TRUE);
    load_level(0, 2, 2, (uint32_t[]){RED, GREEN, BLUE, RED});
    CHECK_COLOR(sample(0.1f, 0.1f, 4, 4), 0x804040, 1);
}

TEST(an_incomplete_texture_is_as_if_disabled) {
    open_context(4, 4);
    load_level(0, 2, 2, (uint32_t[]){RED, RED, RED, RED});
    CHECK_COLOR(sample(0, 0, 0, 0), WHITE, 0);
    load_level(1, 1, 1, (uint32_t[]){RED});
    CHECK_COLOR(sample(0, 0, 0, 0), RED, 0);
}

TEST(wrap_modes) {
    open_context(4, 4);
    load_level(0, 3, 1, (uint32_t[]){RED, BLACK, GREEN});
    set_filters(GL_LINEAR);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (GLfloat[]){0, 0, 1, 1});
    static const struct {
        GLenum wrap;
        uint32_t at_edge, past_edge, far_before;
    } cases[] = {
        {GL_REPEAT, 0x808000, RED, GREEN},        {GL_MIRRORED_REPEAT, GREEN, GREEN, GREEN},
        {GL_CLAMP_TO_EDGE, GREEN, GREEN, RED},    {GL_CLAMP_TO_BORDER, 0x008080, BLUE, BLUE},
        {GL_CLAMP, 0x008080, 0x008080, 0x800080},
    };
    for (int i = 0; i < COUNT(cases); i++) {
        note("wrap 0x%x", cases[i].wrap);
        set_parameter(GL_TEXTURE_WRAP_S, cases[i].wrap);
        CHECK_COLOR(sample(1, 0.5f, 0, 0), cases[i].at_edge, 2);
        CHECK_COLOR(sample(1 + 1 / 6.0f, 0.5f, 0, 0), cases[i].past_edge, 2);
        CHECK_COLOR(sample(-5 - 1 / 6.0f, 0.5f, 0, 0), cases[i].far_before, 2);
    }
    set_filters(GL_NEAREST);
    CHECK_COLOR(sample(7, 0.5f, 0, 0), GREEN, 0);
}

TEST(clamp_blends_with_the_texels_of_a_border) {
    skip_on_mesa("Mesa drops texture borders");
    open_context(4, 4);
    const uint32_t texels[] = {BLACK, BLACK, BLACK, BLUE, RED, GREEN, BLACK, BLACK, BLACK};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 3, 3, 1, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, texels);
    glEnable(GL_TEXTURE_2D);
    set_filters(GL_LINEAR);
    set_parameter(GL_TEXTURE_WRAP_S, GL_CLAMP);
    CHECK_COLOR(sample(-3, 0.5f, 0, 0), 0x800080, 2);
    CHECK_COLOR(sample(3, 0.5f, 0, 0), 0x808000, 2);
}

TEST(texture_coordinates_are_perspective_correct) {
    open_context(64, 4);
    load_level(0, 2, 1, (uint32_t[]){RED, GREEN});
    set_filters(GL_NEAREST);
    glBegin(GL_QUADS);
    glTexCoord1f(0);
    glVertex4f(-1, 1, 0, 1);
    glVertex4f(-1, -1, 0, 1);
    glTexCoord1f(1);
    glVertex4f(3, -3, 0, 3);
    glVertex4f(3, 3, 0, 3);
    glEnd();
    CHECK_EQ(count_color(RED), 48 * 4);
    CHECK_EQ(count_color(GREEN), 16 * 4);
}

TEST(generated_coordinates_pass_through_the_texture_matrix_and_the_division_by_q) {
    open_context(64, 4);
    use_pixel_coordinates();
    load_level(0, 2, 1, (uint32_t[]){RED, GREEN});
    set_filters(GL_NEAREST);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glEnable(GL_TEXTURE_GEN_S);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(1, 0, 0);
    glTexCoord4f(0, 0, 0, 20);
    glRectf(0, 0, 64, 4);
    for (int x = 0; x < 64; x++) CHECK_PIXEL(x, 1, x / 10 % 2 ? GREEN : RED);
}
