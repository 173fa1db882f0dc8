/* NV_fog_distance, ATI_draw_buffers, and the single-precision forms of the depth commands. */
#include "check.h"

static GLenum fog_distance_mode(void) {
    GLint mode;
    glGetIntegerv(GL_FOG_DISTANCE_MODE_NV, &mode);
    return (GLenum)mode;
}

TEST(fog_distance_is_measured_three_ways) {
    static const struct {
        GLenum mode;
        float z, distance;
    } cases[] = {
        {GL_EYE_RADIAL_NV, -3, 5},        {GL_EYE_PLANE_ABSOLUTE_NV, -3, 3},
        {GL_EYE_PLANE_ABSOLUTE_NV, 3, 3}, {GL_EYE_PLANE, 3, 3},
        {GL_EYE_PLANE, -3, -3},
    };
    open_context(16, 16);
    CHECK(strstr((const char *)glGetString(GL_EXTENSIONS), "GL_NV_fog_distance "));
    glMatrixMode(GL_PROJECTION);
    glOrtho(-8.5, 7.5, -8.5, 7.5, -10, 10);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_START, -10);
    glFogf(GL_FOG_END, 10);
    for (int i = 0; i < COUNT(cases); i++) {
        note("case %d", i);
        glFogi(GL_FOG_DISTANCE_MODE_NV, (GLint)cases[i].mode);
        glBegin(GL_POINTS);
        glVertex3f(4, 0, cases[i].z);
        glEnd();
        CHECK_NEAR(color_at(12, 8) & 0xff, 255 * (10 - cases[i].distance) / 20, 2);
    }
}

TEST(the_fog_distance_mode_is_fog_state) {
    skip_on_mesa("glPopAttrib does not restore the mode");
    open_context(4, 4);
    CHECK_ENUM(fog_distance_mode(), GL_EYE_PLANE_ABSOLUTE_NV);
    glPushAttrib(GL_FOG_BIT);
    glFogf(GL_FOG_DISTANCE_MODE_NV, GL_EYE_RADIAL_NV);
    glFogi(GL_FOG_DISTANCE_MODE_NV, GL_LINEAR);
    CHECK_ERROR(GL_INVALID_ENUM);
    CHECK_ENUM(fog_distance_mode(), GL_EYE_RADIAL_NV);
    glPopAttrib();
    CHECK_ENUM(fog_distance_mode(), GL_EYE_PLANE_ABSOLUTE_NV);
}

TEST(ati_draw_buffers_reach_each_attachment) {
    static const char text[] =
        "!!ARBfp1.0 OPTION ATI_draw_buffers;"
        "MOV result.color[0], {1, 0, 0}; MOV result.color[1], {0, 0, 1}; END";
    const GLenum attachments[] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1};
    GLuint framebuffer, buffers[2];
    GLint second;
    open_context(4, 4);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(2, buffers);
    for (int i = 0; i < 2; i++) {
        glBindRenderbuffer(GL_RENDERBUFFER, buffers[i]);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 4, 4);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachments[i], GL_RENDERBUFFER, buffers[i]);
    }
    ((PFNGLDRAWBUFFERSATIPROC)OSMesaGetProcAddress("glDrawBuffersATI"))(2, attachments);
    glGetIntegerv(GL_DRAW_BUFFER1_ATI, &second);
    CHECK_ENUM((GLenum)second, GL_COLOR_ATTACHMENT1);
    glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, sizeof text - 1, text);
    glEnable(GL_FRAGMENT_PROGRAM_ARB);
    fill_viewport(0.5f);
    CHECK_PIXEL(1, 1, RED);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    CHECK_PIXEL(1, 1, BLUE);
}

TEST(the_float_depth_commands_clamp_and_go_into_lists) {
    GLfloat range[2];
    skip_on_mesa("it does not put glDepthRangef into lists");
    open_context(4, 4);
    glNewList(1, GL_COMPILE);
    glDepthRangef(0.25f, 7);
    glClearDepthf(0.5f);
    glEndList();
    glGetFloatv(GL_DEPTH_RANGE, range);
    CHECK_EQ(range[0], 0);
    glCallList(1);
    glGetFloatv(GL_DEPTH_RANGE, range);
    CHECK(range[0] == 0.25f && range[1] == 1);
    glClear(GL_DEPTH_BUFFER_BIT);
    CHECK_NEAR(depth_at(1, 1), 0.5, 1e-6);
}
