/* Shader and program objects, uniforms, and ARB programs (OpenGL 2.1 §2.15). */
#include "check.h"

static const char TINTED[] = "uniform vec4 tint; void main() { gl_FragColor = tint; }";

static void check_fill(uint32_t rgb) {
    fill_viewport(0.5f);
    CHECK_PIXEL(1, 1, rgb);
}

static void load_assembly(GLenum target, const char *text) {
    glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, (GLsizei)strlen(text), text);
}

TEST(deletion_waits_until_nothing_uses_the_object) {
    open_context(4, 4);
    GLuint program = build_program(NULL, TINTED), shader = glCreateShader(GL_VERTEX_SHADER);
    glAttachShader(program, shader);
    glUseProgram(program);
    glDeleteShader(shader);
    glDeleteProgram(program);
    CHECK(glIsShader(shader) && glIsProgram(program));
    glUniform4f(glGetUniformLocation(program, "tint"), 0, 1, 0, 1);
    check_fill(GREEN);
    glUseProgram(0);
    CHECK(!glIsShader(shader) && !glIsProgram(program));
}

TEST(a_failed_link_leaves_the_program_drawing) {
    open_context(4, 4);
    GLuint program = build_program(NULL, "void main() { gl_FragColor = vec4(0, 0, 1, 1); }");
    glUseProgram(program);
    glAttachShader(program, glCreateShader(GL_VERTEX_SHADER));
    glLinkProgram(program);
    check_fill(BLUE);
    CHECK_EQ(glGetUniformLocation(program, "any"), -1);
    CHECK_ERROR(GL_INVALID_OPERATION);
}

TEST(each_queued_draw_keeps_its_own_uniforms) {
    open_context(4, 4);
    GLuint program = build_program(NULL, TINTED);
    glUseProgram(program);
    for (int x = 0; x < 3; x++) {
        glUniform4f(glGetUniformLocation(program, "tint"), x == 0, x == 1, x == 2, 1);
        glRectf(x * 0.5f - 1, -1, x * 0.5f - 0.5f, 1);
    }
    CHECK(color_at(0, 0) == RED && color_at(1, 0) == GREEN && color_at(2, 0) == BLUE);
}

TEST(uniforms_take_only_their_own_type) {
    open_context(4, 4);
    GLuint program =
        build_program(NULL,
                      "#version 120\nuniform mat2x3 m[2]; uniform bvec2 b; uniform sampler2D s;"
                      "void main() { gl_FragColor = texture2D(s, vec2(b)) + (m[0] * m[1][1].xy).xyzz; }");
    GLint m = glGetUniformLocation(program, "m[1]"), b = glGetUniformLocation(program, "b"), flags[2];
    GLfloat rows[12] = {1, 2, 3, 4, 5, 6}, columns[6];
    glUseProgram(program);
    glUniformMatrix2x3fv(m, 2, GL_TRUE, rows);
    glGetUniformfv(program, m, columns);
    CHECK(!memcmp(columns, (GLfloat[]){1, 3, 5, 2, 4, 6}, sizeof columns));
    glUniform2f(b, -0.0f, 0.25f);
    glGetUniformiv(program, b, flags);
    CHECK(flags[0] == 0 && flags[1] == 1);
    CHECK_EQ(glGetUniformLocation(program, "m[2]"), -1);
    CHECK_ERROR(GL_NO_ERROR);

    glUniformMatrix3x2fv(m, 1, GL_FALSE, rows);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glUniform2fv(b, 2, rows);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glUniform1f(glGetUniformLocation(program, "s"), 0);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glUniform1i(glGetUniformLocation(program, "s"), -1);
    CHECK_ERROR(GL_INVALID_VALUE);
}

TEST(built_in_uniforms_follow_the_state) {
    open_context(4, 4);
    glUseProgram(build_program(
        NULL, "void main() { gl_FragColor = gl_FrontLightProduct[0].diffuse + gl_Fog.color; }"));
    glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){1, 1, 0, 1});
    check_fill(YELLOW);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (GLfloat[]){0, 1, 1, 1});
    check_fill(GREEN);
    glFogfv(GL_FOG_COLOR, (GLfloat[]){0, 0, 1, 1});
    check_fill(CYAN);
}

TEST(shaders_reach_the_depths_of_the_fixed_function) {
    open_context(64, 64);
    GLuint programs[] = {
        build_program("void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; }", NULL),
        build_program(
            "void main() { gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex; gl_FrontColor = gl_Color; }",
            NULL),
        0,
    };
    load_assembly(GL_VERTEX_PROGRAM_ARB,
                  "!!ARBvp1.0 OPTION ARB_position_invariant; MOV result.color, vertex.color; END");
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.3, 0.4, -0.3, 0.3, 0.7, 9);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0.1f, 0.2f, -3.3f);
    glRotatef(37, 1, 2, 3);
    glEnable(GL_DEPTH_TEST);
    glRectf(-0.9f, -0.7f, 0.8f, 0.6f);
    int covered = count_color(WHITE);
    CHECK_LESS(500, covered);
    glDepthFunc(GL_EQUAL);
    glEnable(GL_VERTEX_PROGRAM_ARB);
    for (int i = 0; i < COUNT(programs); i++) {
        glUseProgram(programs[i]);
        set_color(RED >> 8 * i);
        glRectf(-0.9f, -0.7f, 0.8f, 0.6f);
        CHECK_EQ(count_color(RED >> 8 * i), covered);
    }
}

TEST(a_bad_arb_program_changes_nothing) {
    open_context(4, 4);
    GLint position;
    load_assembly(GL_FRAGMENT_PROGRAM_ARB,
                  "!!ARBfp1.0\nADD result.color, program.env[1], program.local[2];\nEND");
    glProgramEnvParameter4fARB(GL_FRAGMENT_PROGRAM_ARB, 1, 1, 0, 0, 1);
    glProgramLocalParameter4dARB(GL_FRAGMENT_PROGRAM_ARB, 2, 0, 0, 1, 1);
    load_assembly(GL_FRAGMENT_PROGRAM_ARB, "!!ARBfp1.0\nMOV result.color, nothing;\nEND");
    CHECK_ERROR(GL_INVALID_OPERATION);
    glGetIntegerv(GL_PROGRAM_ERROR_POSITION_ARB, &position);
    CHECK_EQ(position, on_mesa() ? 28 : 29); /* Mesa does not count the newline. */
    CHECK(strstr((const char *)glGetString(GL_PROGRAM_ERROR_STRING_ARB), "line 2"));
    glEnable(GL_FRAGMENT_PROGRAM_ARB);
    check_fill(MAGENTA);
}
