/* Fog and the per-fragment operations (OpenGL 2.1 §3.10 and §4.1). */
#include "check.h"

static const GLenum comparisons[] = {GL_NEVER,   GL_LESS,     GL_EQUAL,  GL_LEQUAL,
                                     GL_GREATER, GL_NOTEQUAL, GL_GEQUAL, GL_ALWAYS};

static void clear_to(const GLubyte rgba[4]) {
    glClearColor(rgba[0] / 255.0f, rgba[1] / 255.0f, rgba[2] / 255.0f, rgba[3] / 255.0f);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void draw_over(const GLubyte source[4], const GLubyte destination[4]) {
    clear_to(destination);
    glColor4ubv(source);
    fill_viewport(0.5);
}

TEST(half_clear_green_over_half_clear_red) {
    open_context(500, 500);
    const GLubyte green[] = {0, 255, 0, 128}, red[] = {255, 0, 0, 128};
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    draw_over(green, red);
    CHECK_PIXEL(250, 250, YELLOW);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    draw_over(green, red);
    CHECK_PIXEL(250, 250, 0xff8000);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    draw_over(green, red);
    CHECK_PIXEL_NEAR(250, 250, 0x7f8000, 1);
}

static double blend_factor(GLenum factor, int c, const GLubyte *source, const GLubyte *destination,
                           const GLubyte *constant) {
    switch (factor) {
    case GL_ZERO: return 0;
    case GL_ONE: return 1;
    case GL_SRC_COLOR: return source[c] / 255.0;
    case GL_SRC_ALPHA: return source[3] / 255.0;
    case GL_DST_COLOR: return destination[c] / 255.0;
    case GL_DST_ALPHA: return destination[3] / 255.0;
    case GL_CONSTANT_COLOR: return constant[c] / 255.0;
    case GL_CONSTANT_ALPHA: return constant[3] / 255.0;
    case GL_SRC_ALPHA_SATURATE: return c == 3 ? 1 : fmin(source[3], 255 - destination[3]) / 255;
    /* Each GL_ONE_MINUS_X follows its X. */
    default: return 1 - blend_factor(factor - 1, c, source, destination, constant);
    }
}

TEST(every_blend_factor_and_equation) {
    open_context(4, 4);
    glEnable(GL_BLEND);
    static const GLenum factors[] = {GL_ZERO,
                                     GL_ONE,
                                     GL_SRC_COLOR,
                                     GL_ONE_MINUS_SRC_COLOR,
                                     GL_SRC_ALPHA,
                                     GL_ONE_MINUS_SRC_ALPHA,
                                     GL_DST_COLOR,
                                     GL_ONE_MINUS_DST_COLOR,
                                     GL_DST_ALPHA,
                                     GL_ONE_MINUS_DST_ALPHA,
                                     GL_CONSTANT_COLOR,
                                     GL_ONE_MINUS_CONSTANT_COLOR,
                                     GL_CONSTANT_ALPHA,
                                     GL_ONE_MINUS_CONSTANT_ALPHA,
                                     GL_SRC_ALPHA_SATURATE};
    const GLenum equations[] = {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX};
    for (int seed = 0; seed < (on_mesa() ? 60 : 1500); seed++) {
        seed_random(seed);
        GLubyte source[4], destination[4], constant[4], got[4];
        for (int c = 0; c < 4; c++) {
            source[c] = random_below(256);
            destination[c] = random_below(256);
            constant[c] = random_below(256);
        }
        GLenum from[2], to[2];
        int equation[2];
        for (int alpha = 0; alpha < 2; alpha++) {
            from[alpha] = factors[random_below(COUNT(factors))];
            to[alpha] = factors[random_below(COUNT(factors) - 1)];
            equation[alpha] = random_below(COUNT(equations));
        }
        glBlendColor(constant[0] / 255.0f, constant[1] / 255.0f, constant[2] / 255.0f, constant[3] / 255.0f);
        glBlendFuncSeparate(from[0], to[0], from[1], to[1]);
        glBlendEquationSeparate(equations[equation[0]], equations[equation[1]]);
        draw_over(source, destination);
        glReadPixels(1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, got);
        for (int c = 0; c < 4; c++) {
            int alpha = c == 3;
            note("channel %d, factors 0x%x 0x%x, equation %d", c, from[alpha], to[alpha], equation[alpha]);
            double s = source[c] * blend_factor(from[alpha], c, source, destination, constant);
            double d = destination[c] * blend_factor(to[alpha], c, source, destination, constant);
            double results[] = {s + d, s - d, d - s, fmin(source[c], destination[c]),
                                fmax(source[c], destination[c])};
            CHECK_NEAR(got[c], fmin(fmax(results[equation[alpha]], 0), 255), 1.5);
        }
    }
}

TEST(all_sixteen_logic_ops_override_blending) {
    open_context(4, 4);
    glEnable(GL_COLOR_LOGIC_OP);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ZERO, GL_ZERO);
    /* With these operands, each half of the result is the operation's truth table: its enum's low bits. */
    for (int op = 0; op < 16; op++) {
        glLogicOp(GL_CLEAR + op);
        draw_over((GLubyte[]){0x33, 0x33, 0x33, 0x33}, (GLubyte[]){0x55, 0x55, 0x55, 0x55});
        CHECK_PIXEL(1, 1, op * 0x111111);
        CHECK_EQ(alpha_at(1, 1), op * 0x11);
    }
}

TEST(the_blend_equation_may_be_a_logic_op) {
    skip_on_mesa("Mesa lacks EXT_blend_logic_op");
    open_context(4, 4);
    glEnable(GL_BLEND);
    glBlendEquation(GL_LOGIC_OP);
    glLogicOp(GL_XOR);
    draw_over((GLubyte[]){0x0f, 0xff, 0, 0}, (GLubyte[]){0x3c, 0xff, 1, 0});
    CHECK_PIXEL(1, 1, 0x330001);
}

TEST(alpha_stencil_and_depth_tests_have_all_eight_comparisons) {
    open_context(4, 4);
    const GLenum tests[] = {GL_ALPHA_TEST, GL_STENCIL_TEST, GL_DEPTH_TEST};
    glClearStencil(0xf2);
    for (int i = 0; i < 3 * 8 * 3; i++) {
        int test = i / 24, function = i / 3 % 8, order = i % 3;
        note("test 0x%x, function 0x%x, order %d", tests[test], comparisons[function], order);
        glClear(GL_STENCIL_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_ALWAYS);
        set_color(BLACK);
        fill_viewport(0.5);
        glDisable(GL_DEPTH_TEST);

        glEnable(tests[test]);
        glAlphaFunc(comparisons[function], 2 / 255.0f);
        glStencilFunc(comparisons[function], 1 + order, 0x0f);
        glDepthFunc(comparisons[function]);
        glColor4ub(255, 255, 255, 1 + order);
        fill_viewport(0.25f * (1 + order));
        glDisable(tests[test]);
        /* A comparison's low three bits say whether it passes on less, equal and greater. */
        CHECK_PIXEL(1, 1, function >> order & 1 ? WHITE : BLACK);
    }
}

TEST(stencil_operations_saturate_wrap_and_obey_the_mask) {
    open_context(4, 4);
    static const struct {
        GLenum op;
        int mask, before, after;
    } cases[] = {
        {GL_KEEP, 255, 9, 9},         {GL_ZERO, 255, 9, 0},          {GL_REPLACE, 255, 9, 0x5a},
        {GL_INCR, 255, 9, 10},        {GL_INCR, 255, 255, 255},      {GL_INCR_WRAP, 255, 255, 0},
        {GL_DECR, 255, 9, 8},         {GL_DECR, 255, 0, 0},          {GL_DECR_WRAP, 255, 0, 255},
        {GL_INVERT, 255, 0x0f, 0xf0}, {GL_INVERT, 0x3c, 0x0f, 0x33}, {GL_INCR, 0x0f, 0x1f, 0x10},
    };
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_DEPTH_TEST);
    for (int i = 0; i < 3 * COUNT(cases); i++) {
        int outcome = i % 3;
        GLenum ops[3] = {GL_KEEP, GL_KEEP, GL_KEEP};
        ops[outcome] = cases[i / 3].op;
        note("case %d, outcome %d", i / 3, outcome);
        glStencilMask(255);
        glClearStencil(cases[i / 3].before);
        glClear(GL_STENCIL_BUFFER_BIT);
        glStencilMask(cases[i / 3].mask);
        glStencilFunc(outcome == 0 ? GL_NEVER : GL_ALWAYS, 0x5a, 255);
        glDepthFunc(outcome == 1 ? GL_GREATER : GL_ALWAYS);
        glStencilOp(ops[0], ops[1], ops[2]);
        glClear(GL_DEPTH_BUFFER_BIT);
        fill_viewport(0.5);
        CHECK_EQ(stencil_at(1, 1), cases[i / 3].after);
    }
}

TEST(each_face_has_its_own_stencil_state) {
    open_context(4, 4);
    glEnable(GL_STENCIL_TEST);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INCR);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_DECR_WRAP);
    glRectf(-1, -1, 0, 1);
    glRectf(1, -1, 0, 1);
    CHECK_EQ(stencil_at(0, 1), 1);
    CHECK_EQ(stencil_at(3, 1), 255);
}

TEST(a_fragment_that_fails_the_alpha_test_writes_nothing) {
    open_context(4, 4);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_INCR, GL_INCR, GL_INCR);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.5f);
    glColor4f(1, 1, 1, 0.25f);
    fill_viewport(0.5);
    CHECK_PIXEL(1, 1, BLACK);
    CHECK_EQ(stencil_at(1, 1), 0);
    CHECK_EQ(depth_at(1, 1), 1);
}

TEST(scissor_and_write_masks_limit_clears_and_draws) {
    open_context(200, 200);
    glScissor(30, 50, 110, 90);
    glEnable(GL_SCISSOR_TEST);
    glColorMask(1, 0, 1, 0);
    clear_to((GLubyte[]){255, 255, 0, 255});
    CHECK_EQ(count_color(RED), 110 * 90);
    CHECK_EQ(alpha_at(30, 50), 0);
    glScissor(-10, 0, 41, 51);
    glEnable(GL_DEPTH_TEST);
    glDepthMask(GL_FALSE);
    fill_viewport(0.5);
    CHECK_EQ(count_color(MAGENTA), 31 * 51);
    CHECK_EQ(depth_at(1, 1), 1);
}

TEST(a_second_pass_meets_the_same_depths_whatever_its_state) {
    open_context(100, 100);
    glEnable(GL_DEPTH_TEST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){0, 255, 0});
    glBlendFunc(GL_ONE, GL_ONE);
    set_color(RED);
    for (int pass = 0; pass < 2; pass++) {
        seed_random(5);
        glBegin(GL_TRIANGLES);
        for (int i = 0; i < 150; i++) {
            GLfloat vertex[4];
            for (int c = 0; c < 4; c++) vertex[c] = random_between(c < 3 ? -1.5f : 0.3f, 1.5f);
            glVertex4fv(vertex);
        }
        glEnd();
        glDepthFunc(GL_EQUAL);
        set_color(WHITE);
        glEnable(GL_BLEND);
        glEnable(GL_TEXTURE_2D);
        glEnable(GL_ALPHA_TEST);
    }
    CHECK_EQ(count_color(RED), 0);
    CHECK_LESS(5000, count_color(YELLOW));
}

TEST(three_fog_modes_from_distance_or_a_coordinate) {
    open_context(4, 4);
    glEnable(GL_FOG);
    glFogfv(GL_FOG_COLOR, (GLfloat[]){0, 0, 1, 0});
    glFogf(GL_FOG_DENSITY, 0.01f);
    glFogf(GL_FOG_START, 20);
    glFogf(GL_FOG_END, 140);
    glMatrixMode(GL_PROJECTION);
    glOrtho(-1, 1, -1, 1, 0, 100);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 0, -50);
    glFogCoordf(80);
    set_color(RED);
    const GLenum modes[] = {GL_LINEAR, GL_EXP, GL_EXP2};
    for (int i = 0; i < 6; i++) {
        double distance = i < 3 ? 50 : 80;
        double clear[] = {(140 - distance) / 120, exp(-distance / 100), exp(-distance * distance / 10000)};
        int red = lround(255 * clear[i % 3]);
        glFogi(GL_FOG_MODE, modes[i % 3]);
        glFogi(GL_FOG_COORD_SRC, i < 3 ? GL_FRAGMENT_DEPTH : GL_FOG_COORD);
        glRectf(-1, -1, 1, 1);
        CHECK_PIXEL_NEAR(1, 1, red << 16 | (255 - red), 2);
        CHECK_EQ(alpha_at(1, 1), 255);
    }
}

TEST(the_accumulation_buffer_loads_adds_scales_and_returns) {
    open_context(8, 8);
    clear_to((GLubyte[]){200, 0, 0, 0});
    glAccum(GL_LOAD, 0.5f);
    set_color(0x00c800);
    fill_viewport(0.5);
    glAccum(GL_ACCUM, 0.25f);
    glAccum(GL_RETURN, 1);
    CHECK_PIXEL_NEAR(1, 1, 0x643200, 1);
    glAccum(GL_MULT, -1);
    glAccum(GL_ADD, 0.4f);
    glScissor(0, 0, 4, 8);
    glEnable(GL_SCISSOR_TEST);
    glAccum(GL_RETURN, 2);
    CHECK_PIXEL_NEAR(1, 1, 0x0468cc, 1);
    CHECK_PIXEL_NEAR(5, 1, 0x643200, 1);
}

TEST(an_occlusion_query_counts_the_samples_that_pass) {
    open_context(100, 100);
    glEnable(GL_DEPTH_TEST);
    glRectf(-1, -1, 0, 1);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    fill_viewport(0.75);
    fill_viewport(0.25);
    glEndQuery(GL_SAMPLES_PASSED);
    GLuint samples = 0;
    glGetQueryObjectuiv(1, GL_QUERY_RESULT, &samples);
    CHECK_EQ(samples, 5000 + 10000);
}
