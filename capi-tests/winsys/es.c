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
    glEnable(GL_MULTISAMPLE);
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

static GLuint new_target(GLenum format) {
    GLuint texture, framebuffer;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexStorage2D(GL_TEXTURE_2D, 1, format, 4, 4);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    return texture;
}

TEST(a_target_is_read_back_in_its_own_format) {
    skip_on_mesa("Mesa reads three channels as four");
    const struct {
        GLenum internal, format, type;
        uint32_t first_bytes;
    } targets[] = {
        {GL_R8, GL_RED, GL_UNSIGNED_BYTE, 0xff},
        {GL_RG8, GL_RG, GL_UNSIGNED_BYTE, 0x00ff},
        {GL_RGB8, GL_RGB, GL_UNSIGNED_BYTE, 0xff00ff},
        {GL_RGB565, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 0xf81f},
        {GL_RGBA4, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, 0xf0f0},
        {GL_RG16F, GL_RG, GL_HALF_FLOAT, 0x3c00},
        {GL_RGB10_A2, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, 0x3ff003ff},
    };
    CHECK(open_version(3));
    glClearColor(1, 0, 1, 0);
    for (int i = 0; i < COUNT(targets); i++) {
        note("format 0x%x", targets[i].internal);
        new_target(targets[i].internal);
        glClear(GL_COLOR_BUFFER_BIT);
        GLint format, type;
        glGetIntegerv(GL_IMPLEMENTATION_COLOR_READ_FORMAT, &format);
        glGetIntegerv(GL_IMPLEMENTATION_COLOR_READ_TYPE, &type);
        CHECK_ENUM(format, targets[i].format);
        CHECK_ENUM(type, targets[i].type);
        uint32_t pixel = 0;
        glReadPixels(1, 1, 1, 1, format, type, &pixel);
        CHECK_EQ(pixel, targets[i].first_bytes);
    }
}

TEST(etc1_and_sized_bgra_images_are_sampled) {
    skip_on_mesa("Mesa has no sized BGRA");
    enum { ETC1 = 0x8d64, BGRA8 = 0x93a1 };
    CHECK(open_version(2));
    use_texel_program();
    draw_block(ETC1, (GLubyte[8]){0x81, 0x42, 0x23});
    CHECK_PIXEL(1, 3, 0x8a4624);
    glTexImage2D(GL_TEXTURE_2D, 0, BGRA8, 1, 1, 0, GL_BGRA, GL_UNSIGNED_BYTE, &(GLuint){0xff0066ff});
    glDrawArrays(GL_TRIANGLES, 0, 3);
    CHECK_PIXEL(0, 0, 0x0066ff);
}

TEST(a_border_colour_surrounds_a_texture) {
    CHECK(open_version(2));
    glUseProgram(build_program(
        "#version 300 es\nvoid main() { gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1); }",
        "#version 300 es\nuniform sampler2D s; out lowp vec4 c; void main() { c = texture(s, vec2(3)); }"));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &(GLuint){0});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (float[]){0, 1, 1, 1});
    glDrawArrays(GL_TRIANGLES, 0, 3);
    CHECK_PIXEL(2, 2, CYAN);
}

TEST(a_wide_point_is_cut_at_the_viewport_wherever_its_centre_is) {
    CHECK(open_version(3));
    glUseProgram(build_program("#version 300 es\nvoid main() { gl_Position = vec4(1.5, 0, 0, 1); gl_PointSize = 8.0; }",
                               "#version 300 es\nout lowp vec4 c; void main() { c = vec4(1); }"));
    glClear(GL_COLOR_BUFFER_BIT);
    glViewport(0, 0, 2, 4);
    glDrawArrays(GL_POINTS, 0, 1);
    CHECK_PIXEL(1, 2, WHITE);
    CHECK_PIXEL(2, 2, BLACK);
}

TEST(a_vendors_name_for_a_command_does_what_the_command_does) {
    skip_on_mesa("Mesa has only the names of its own extensions");
    const char *names[] = {"glVertexAttribDivisorEXT", "glVertexAttribDivisorANGLE", "glVertexAttribDivisorNV"};
    CHECK(open_version(2));
    for (int i = 0; i < COUNT(names); i++) {
        ((PFNGLVERTEXATTRIBDIVISORPROC)eglGetProcAddress(names[i]))(1, i + 1);
        GLint divisor;
        glGetVertexAttribiv(1, GL_VERTEX_ATTRIB_ARRAY_DIVISOR, &divisor);
        CHECK_EQ(divisor, i + 1);
    }
}

/* Marks each value that a header defines. */
static void read_constants(const char *header, bool is_declared[static 0x10000]) {
    char path[sizeof PROJECT + 64], line[256];
    snprintf(path, sizeof path, PROJECT "/include/%s", header);
    FILE *file = fopen(path, "r");
    CHECK(file);
    for (unsigned value; fgets(line, sizeof line, file);)
        if (sscanf(line, "#define %*s 0x%x", &value) == 1 && value < 0x10000) is_declared[value] = true;
    fclose(file);
}

static void try_variable(GLenum name) { glGetIntegerv(name, (GLint[64]){0}); }
static void try_capability(GLenum name) { glIsEnabled(name); }
static void try_storage_mode(GLenum name) { glPixelStorei(name, 1); }
static void try_buffer_target(GLenum name) { glBindBuffer(name, 0); }
static void try_texture_target(GLenum name) { glBindTexture(name, 0); }
static void try_texture_parameter(GLenum name) { glGetTexParameteriv(GL_TEXTURE_2D, name, (GLint[4]){0}); }
static void try_renderbuffer_format(GLenum name) { glRenderbufferStorage(GL_RENDERBUFFER, name, 1, 1); }

/* The headers are made from Khronos's registry, so they say which constants a context has. */
static void check_constants_are_declared(const bool is_declared[static 0x10000]) {
    void (*const commands[])(GLenum) = {try_variable,       try_capability,        try_storage_mode,       try_buffer_target,
                                        try_texture_target, try_texture_parameter, try_renderbuffer_format};
    GLuint renderbuffer;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    for (int i = 0; i < COUNT(commands); i++) {
        int taken = 0;
        for (GLenum name = 0x100; name < 0x10000; name++) {
            commands[i](name);
            if (glGetError() == GL_INVALID_ENUM) continue;
            if (!is_declared[name]) FAIL("command %d takes 0x%x", i, name);
            taken++;
        }
        CHECK_LESS(3, taken);
    }
}

TEST(an_es_context_takes_no_constant_that_its_headers_lack) {
    skip_on_mesa("Mesa has more extensions");
    static bool is_declared[0x10000];
    read_constants("GLES2/gl2.h", is_declared);
    read_constants("GLES2/gl2ext.h", is_declared);
    read_constants("GLES3/gl3.h", is_declared);
    /* A later revision of its extension added the first, and KHR_debug has the second. */
    is_declared[0x93a1] = is_declared[GL_CONTEXT_FLAGS] = true;
    CHECK(open_version(3));
    check_constants_are_declared(is_declared);
}

TEST(a_core_context_takes_no_constant_that_its_header_lacks) {
    skip_on_mesa("Mesa has more extensions");
    static bool is_declared[0x10000];
    read_constants("GL/glcorearb.h", is_declared);
    CHECK(eglBindAPI(EGL_OPENGL_API));
    CHECK(open_with((EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE}));
    check_constants_are_declared(is_declared);
}
