/* OpenGL ES contexts: who gets one, and the rules that differ from desktop OpenGL's. */
#include "check.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>

enum { ETC2_RGB = 0x9274, ETC2_PUNCHED = 0x9276, EAC_R11 = 0x9270 };
static EGLDisplay egl;

static bool open_with(const EGLint *attributes) {
    EGLint count,
        wishes[] = {
            EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES3_BIT, EGL_RED_SIZE, 8,
            EGL_NONE};
    EGLConfig config;
    CHECK(eglInitialize(egl = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), NULL, NULL));
    CHECK(eglChooseConfig(egl, wishes, &config, 1, &count) && count == 1);
    EGLContext context = eglCreateContext(egl, config, EGL_NO_CONTEXT, attributes);
    EGLSurface surface =
        eglCreatePbufferSurface(egl, config, (EGLint[]){EGL_WIDTH, 4, EGL_HEIGHT, 4, EGL_NONE});
    return context && eglMakeCurrent(egl, surface, surface, context);
}

static bool open_version(int major) {
    return open_with((EGLint[]){EGL_CONTEXT_CLIENT_VERSION, major, EGL_NONE});
}
static bool is_es(void) { return strstr((const char *)glGetString(GL_VERSION), "OpenGL ES 3."); }

TEST(the_version_that_is_asked_for_decides_when_no_interface_is_bound) {
    skip_on_mesa("Mesa has OpenGL ES 1");
    CHECK(open_with(NULL) && !is_es());
    CHECK(open_version(2) && is_es() && open_version(3) && is_es());
    CHECK(!open_version(1) && !open_version(4));
    CHECK(eglBindAPI(EGL_OPENGL_ES_API) && !open_with(NULL));
}

TEST(desktop_commands_constants_and_conversions_are_refused) {
    skip_on_mesa("Mesa ignores desktop commands");
    CHECK(open_version(3));
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glEnable(GL_DEPTH_CLAMP);
    CHECK_ERROR(GL_INVALID_ENUM);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glReadPixels(0, 0, 1, 1, GL_RGB, GL_FLOAT, (float[3]){0});
    CHECK_ERROR(GL_INVALID_OPERATION);
}

static GLuint use_texel_program(void) {
    GLuint program = build_program(
        "#version 300 es\nin float p; out float v;"
        "void main() { v = p; gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1); }",
        "#version 300 es\nuniform sampler2D s; out lowp vec4 c;"
        "void main() { c = texelFetch(s, ivec2(gl_FragCoord.xy), 0); }");
    glUseProgram(program);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    return program;
}

static void draw_block(GLenum format, const GLubyte block[8]) {
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, 8, block);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

TEST(etc_blocks_decode) {
    CHECK(open_version(3));
    use_texel_program();
    /* Halves of 0x884422 and 0x112233, each texel two brighter. */
    draw_block(ETC2_RGB, (GLubyte[8]){0x81, 0x42, 0x23});
    CHECK_PIXEL(1, 3, 0x8a4624);
    CHECK_PIXEL(2, 0, 0x132435);
    /* The texel at (0, 1) is a hole. */
    draw_block(ETC2_PUNCHED, (GLubyte[8]){0xf8, 0, 0, 0, 0, 2});
    CHECK_PIXEL(0, 0, RED);
    CHECK_PIXEL(0, 1, BLACK);
    /* 8 * 100 + 4 - 3 * 8 * 2, of 2047. */
    draw_block(EAC_R11, (GLubyte[8]){100, 0x20});
    CHECK_PIXEL(3, 3, 0x5e0000);
}

TEST(feedback_pauses_and_refuses_what_does_not_fit) {
    skip_on_mesa("Mesa has the rules of OpenGL ES 3.2");
    CHECK(open_version(3));
    GLuint program = use_texel_program();
    glTransformFeedbackVaryings(program, 1, &(const char *){"v"}, GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(program);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 1);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, 8, NULL, GL_STREAM_READ);
    /* A signed zero stays zero in OpenGL ES. */
    glVertexAttribPointer(0, 1, GL_BYTE, GL_TRUE, 0, (GLbyte[]){0, 50, -128});
    glEnableVertexAttribArray(0);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 3);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glDrawArrays(GL_POINTS, 0, 1);
    eglGetProcAddress("glPauseTransformFeedback")();
    glDrawArrays(GL_POINTS, 1, 1);
    eglGetProcAddress("glResumeTransformFeedback")();
    glDrawArrays(GL_POINTS, 2, 1);
    glEndTransformFeedback();
    const float *values = glMapBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 8, GL_MAP_READ_BIT);
    CHECK(values[0] == 0 && values[1] == -1);
}
