/* What the scenes of shaders and buffers share. */
#include "blocks.h"

#define GLSL "#version 330 compatibility\n"
#define SCREEN \
    GLSL "out vec2 at; void main() { at = gl_MultiTexCoord0.xy; gl_Position = vec4(2.0 * at - 1.0, 0, 1); }"
#define PAINT GLSL "in vec2 at; out vec4 color; uniform float time; uniform sampler2D image;"
#define SURFACE                                                                                                      \
    GLSL                                                                                                             \
        "out vec3 n, p; out vec4 tint; out vec2 at; void main() { n = gl_NormalMatrix * gl_Normal; tint = gl_Color;" \
        " at = gl_Vertex.xz * 0.2; p = vec3(gl_ModelViewMatrix * gl_Vertex); gl_Position = ftransform(); }"
#define TINTED GLSL "in vec4 tint; out vec4 color; void main() { color = tint; }"

static inline GLint uniform(const char *name) {
    GLint current;
    glGetIntegerv(GL_CURRENT_PROGRAM, &current);
    return glGetUniformLocation(current, name);
}

static inline GLuint buffer(GLenum target, size_t size, const void *data) {
    GLuint name;
    glGenBuffers(1, &name);
    glBindBuffer(target, name);
    glBufferData(target, size, data, GL_DYNAMIC_DRAW);
    return name;
}

static inline void attribute(GLuint index, int size, int stride, size_t offset) {
    glVertexAttribPointer(index, size, GL_FLOAT, GL_FALSE, stride, (void *)offset);
    glEnableVertexAttribArray(index);
}

static inline float *randoms(int count, float low, float high) {
    float *values = malloc(count * sizeof *values);
    for (int i = 0; i < count; i++) values[i] = random_in(low, high);
    return values;
}

typedef struct {
    GLuint framebuffer, image;
    int w, h;
} Target;

static inline Target target(GLenum format, int w, int h) {
    Target made = {new_framebuffer(), target_texture(format, w, h), w, h};
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, made.image, 0);
    return made;
}

static inline Target the_window(void) { return (Target){0, 0, width, height}; }

static inline void draw_to(Target to) {
    glBindFramebuffer(GL_FRAMEBUFFER, to.framebuffer);
    glViewport(0, 0, to.w, to.h);
}

/* Runs the current program over the whole viewport. */
static inline void paint(int frame) {
    glUniform1f(uniform("time"), frame * 0.05f + seed);
    glDisable(GL_DEPTH_TEST);
    rectangle(0, 0, 1, 1);
}

static inline void pass(GLuint shader, Target from, Target to, int frame) {
    draw_to(to);
    glUseProgram(shader);
    glBindTexture(GL_TEXTURE_2D, from.image);
    paint(frame);
}
