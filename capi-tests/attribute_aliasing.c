/* An ARB vertex program finds a conventional attribute in a generic one that nothing else sets. */
#include "check.h"

static const GLfloat CORNERS[] = {-1, -1, 1, -1, 1, 1, -1, 1};
static const GLubyte GREENS[] = {0, 255, 0, 0, 255, 0, 0, 255, 0, 0, 255, 0};
static const GLubyte BLUES[] = {0, 0, 255, 0, 0, 255, 0, 0, 255, 0, 0, 255};

static void show_attribute(int index) {
    char text[128];
    skip_on_mesa("it keeps the two kinds apart");
    int length = snprintf(
        text, sizeof text,
        "!!ARBvp1.0 MOV result.position, vertex.attrib[0]; MOV result.color, vertex.attrib[%d]; END", index);
    glProgramStringARB(GL_VERTEX_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, length, text);
    glEnable(GL_VERTEX_PROGRAM_ARB);
}

TEST(each_conventional_attribute_has_its_index) {
    static const struct {
        int index;
        uint32_t color;
    } cases[] = {{1, BLACK}, {2, BLUE},  {3, GREEN},  {4, CYAN},
                 {5, RED},   {6, BLACK}, {8, YELLOW}, {15, MAGENTA}};
    open_context(4, 4);
    glNormal3f(0, 0, 1);
    glColor3f(0, 1, 0);
    glSecondaryColor3f(0, 1, 1);
    glFogCoordf(1);
    glTexCoord2f(1, 1);
    glMultiTexCoord3f(GL_TEXTURE7, 1, 0, 1);
    for (int i = 0; i < COUNT(cases); i++) {
        note("attribute %d", cases[i].index);
        show_attribute(cases[i].index);
        glRectf(-1, -1, 1, 1);
        CHECK_PIXEL(1, 1, cases[i].color);
    }
}

TEST(a_generic_array_comes_before_a_conventional_one) {
    open_context(4, 4);
    show_attribute(3);
    glVertexPointer(2, GL_FLOAT, 0, CORNERS);
    glColorPointer(3, GL_UNSIGNED_BYTE, 0, GREENS);
    glVertexAttribPointer(3, 3, GL_UNSIGNED_BYTE, GL_TRUE, 0, BLUES);
    glEnableClientState(GL_VERTEX_ARRAY);
    glColor3f(1, 0, 0);
    glDrawArrays(GL_QUADS, 0, 4);
    CHECK_PIXEL(1, 1, RED);
    glEnableClientState(GL_COLOR_ARRAY);
    glEnableVertexAttribArray(3);
    glDrawArrays(GL_QUADS, 0, 4);
    CHECK_PIXEL(1, 1, BLUE);
    glDisableVertexAttribArray(3);
    glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, (GLubyte[]){0, 1, 2, 3});
    CHECK_PIXEL(1, 1, GREEN);
}

TEST(a_generic_value_ends_the_alias_even_within_a_primitive) {
    open_context(4, 4);
    show_attribute(3);
    glColor3f(0, 1, 0);
    glBegin(GL_POINTS);
    glVertex2f(-0.75f, -0.75f);
    glVertexAttrib3f(3, 0, 0, 1);
    glVertex2f(-0.25f, -0.75f);
    glEnd();
    CHECK_PIXEL(0, 0, GREEN);
    CHECK_PIXEL(1, 0, BLUE);
}

TEST(lists_and_the_raster_position_are_aliased_too) {
    GLfloat color[4];
    open_context(4, 4);
    glNewList(1, GL_COMPILE);
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 1, 1);
    glColor3f(1, 0, 0);
    glEndList();
    show_attribute(3);
    glCallList(1);
    CHECK_PIXEL(1, 1, GREEN);
    glRasterPos2f(0, 0);
    glGetFloatv(GL_CURRENT_RASTER_COLOR, color);
    CHECK(color[0] == 1 && color[1] == 0);
}

TEST(a_glsl_attribute_is_never_aliased) {
    open_context(4, 4);
    show_attribute(3);
    GLuint program =
        build_program("attribute vec4 a; void main() { gl_Position = gl_Vertex; gl_FrontColor = a; }", NULL);
    glBindAttribLocation(program, 3, "a");
    glLinkProgram(program);
    glUseProgram(program);
    glClearColor(1, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(-1, -1, 1, 1);
    CHECK_PIXEL(1, 1, BLACK);
}
