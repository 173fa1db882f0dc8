/* glGetError, and calls with no context (OpenGL 2.1 §2.5). */
#include "check.h"

TEST(the_first_error_is_kept_until_it_is_read) {
    open_context(8, 8);
    glEnable(0x1234);
    glViewport(0, 0, -1, 8);
    CHECK_ERROR(GL_INVALID_ENUM);
    CHECK_ERROR(GL_NO_ERROR);
    glViewport(0, 0, -1, 8);
    CHECK_ERROR(GL_INVALID_VALUE);
}

TEST(a_command_in_error_has_no_effect) {
    open_context(8, 8);
    GLint values[4];
    glViewport(1, 2, 3, -1);
    CHECK_ERROR(GL_INVALID_VALUE);
    glGetIntegerv(GL_VIEWPORT, values);
    CHECK(values[0] == 0 && values[1] == 0 && values[2] == 8 && values[3] == 8);

    glStencilOp(GL_INCR, GL_INCR, GL_RED);
    CHECK_ERROR(GL_INVALID_ENUM);
    glGetIntegerv(GL_STENCIL_FAIL, values);
    CHECK_ENUM(values[0], GL_KEEP);

    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT | 1);
    CHECK_ERROR(GL_INVALID_VALUE);
    CHECK_EQ(count_color(BLACK), 64);
}

TEST(state_cannot_change_between_begin_and_end) {
    open_context(8, 8);
    glBegin(GL_TRIANGLES);
    glVertex2f(-1, -1);
    glEnable(GL_BLEND);
    glVertex2f(3, -1);
    glTranslatef(9, 0, 0);
    glBegin(GL_POINTS);
    glVertex2f(-1, 3);
    glEnd();
    CHECK_ERROR(GL_INVALID_OPERATION);
    CHECK(!glIsEnabled(GL_BLEND));
    CHECK_EQ(count_color(WHITE), 64);
    glEnd();
    CHECK_ERROR(GL_INVALID_OPERATION);
}

TEST(matrix_stacks_overflow_and_underflow) {
    open_context(8, 8);
    glPopMatrix();
    CHECK_ERROR(GL_STACK_UNDERFLOW);
    GLint limit;
    glGetIntegerv(GL_MAX_MODELVIEW_STACK_DEPTH, &limit);
    for (int depth = 1; depth < limit; depth++) glPushMatrix();
    CHECK_ERROR(GL_NO_ERROR);
    glPushMatrix();
    CHECK_ERROR(GL_STACK_OVERFLOW);
}

TEST(a_listed_command_raises_its_error_when_the_list_runs) {
    open_context(8, 8);
    glNewList(1, GL_COMPILE);
    glLineWidth(-1);
    glEndList();
    CHECK_ERROR(GL_NO_ERROR);
    glCallList(1);
    CHECK_ERROR(GL_INVALID_VALUE);
}

TEST(a_listed_draw_of_nothing_is_still_an_error_after_begin) {
    open_context(8, 8);
    glNewList(1, GL_COMPILE);
    glDrawArrays(GL_POINTS, 0, 1);
    glEndList();
    glBegin(GL_POINTS);
    glCallList(1);
    glEnd();
    CHECK_ERROR(GL_INVALID_OPERATION);
}

TEST(calls_with_no_context_do_nothing) {
    GLint untouched = 42;
    glEnable(GL_BLEND);
    glEnable(0x1234);
    glColor3f(1, 0, 0);
    glBegin(GL_POINTS);
    glVertex3f(0, 0, 0);
    glEnd();
    glDrawArrays(GL_POINTS, 0, 3);
    glFinish();
    glGetIntegerv(GL_DEPTH_BITS, &untouched);
    CHECK_EQ(untouched, 42);

    open_context(8, 8);
    CHECK(!glIsEnabled(GL_BLEND));
    fill_viewport(0.5);
    CHECK_EQ(count_color(WHITE), 64);
}
