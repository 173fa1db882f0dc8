#include "example.h"

#include "../car.c"

TEST(two_cars_call_forty_bolts) {
    open_example(setup);
    Frame with_bolts = frame_at(draw, 0);
    glNewList(BOLT, GL_COMPILE);
    glPassThrough(1);
    glEndList();
    CHECK_LESS(100, count_differences(with_bolts, frame_at(draw, 0), 20));

    /* With every polygon culled, only the bolts' markers come back. */
    GLfloat markers[100];
    glEnable(GL_CULL_FACE);
    glCullFace(GL_FRONT_AND_BACK);
    glFeedbackBuffer(LENGTH(markers), GL_2D, markers);
    glRenderMode(GL_FEEDBACK);
    glCallLists(2, GL_UNSIGNED_BYTE, (GLubyte[]){CAR, CAR});
    CHECK_EQ(glRenderMode(GL_RENDER), 2 * 40);
}
