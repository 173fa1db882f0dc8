/* Whatever a program does between draws with no flush, the work that is queued keeps little memory alive. */
#include "support/process.h"

#include <sys/resource.h>

#define COVER \
    "#version 330\nvoid main() { gl_Position = vec4(gl_VertexID % 3 & 1, gl_VertexID % 3 / 2, 0, 1) * vec4(4, 4, 1, 1) - vec4(1, 1, 0, 0); }"
#define PAINT(declarations, color) \
    "#version 330\n" declarations " out vec4 color; void main() { color = " color "; }"

static const float TRIANGLE[1 << 18] = {-1, -1, 3, -1, -1, 3};
static const float GREEN_ROW[4] = {0, 1, 0, 1};
static GLuint program;

static void start(const char *vertex_shader, const char *fragment_shader) {
    skip_on_mesa("the bounds are ferrogl's");
    skip_under_valgrind("valgrind has memory of its own");
    open_context(8, 8);
    program = build_program(vertex_shader, fragment_shader);
    glUseProgram(program);
}

static void start_with_positions(void) {
    start("void main() { gl_Position = gl_Vertex; }", "void main() { gl_FragColor = vec4(0, 1, 0, 1); }");
    glEnableClientState(GL_VERTEX_ARRAY);
}

static GLuint new_buffer(GLenum target, size_t size, const void *data) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, size, data, GL_STATIC_DRAW);
    return buffer;
}

/* The last step leaves the picture green. */
static void check_stays_small(void (*step)(int), int steps) {
    step(0);
    glFinish();
    double before = megabytes_of("VmHWM");
    for (int i = 1; i < steps; i++) step(i);
    CHECK_PIXEL(0, 0, GREEN);
    CHECK_LESS(megabytes_of("VmHWM") - before, 64);
}

static void update_vertices(int step) {
    glBufferSubData(GL_ARRAY_BUFFER, step % 1000 * 24, 24, TRIANGLE);
    glDrawArrays(GL_TRIANGLES, step % 1000 * 3, 3);
}

TEST(small_updates_of_a_large_buffer) {
    start_with_positions();
    new_buffer(GL_ARRAY_BUFFER, 1 << 20, NULL);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    check_stays_small(update_vertices, 30000);
}

static void use_a_buffer_once(int step) {
    (void)step;
    GLuint buffer = new_buffer(GL_ARRAY_BUFFER, sizeof TRIANGLE, TRIANGLE);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glDeleteBuffers(1, &buffer);
}

TEST(deleted_buffers) {
    start_with_positions();
    check_stays_small(use_a_buffer_once, 400);
}

static void update_a_texel(int step) {
    (void)step;
    glBufferSubData(GL_COPY_WRITE_BUFFER, 0, sizeof GREEN_ROW, GREEN_ROW);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

TEST(small_updates_of_a_large_buffer_texture) {
    start(COVER, PAINT("uniform samplerBuffer table;", "texelFetch(table, int(gl_FragCoord.x))"));
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32F, new_buffer(GL_COPY_WRITE_BUFFER, 16 << 20, NULL));
    check_stays_small(update_a_texel, 2000);
}

TEST(small_updates_of_a_large_uniform_block) {
    start(COVER, PAINT("uniform Table { vec4 rows[4096]; };", "rows[int(gl_FragCoord.x)]"));
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, new_buffer(GL_COPY_WRITE_BUFFER, 4096 * 16, NULL));
    check_stays_small(update_a_texel, 5000);
}

static void use_a_texture_once(int step) {
    static uint8_t texels[512 * 512][4] = {{0, 255, 0, 255}};
    GLuint texture = 1 + step;
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 512, 512, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glGenerateMipmap(GL_TEXTURE_2D);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glDeleteTextures(1, &texture);
}

TEST(deleted_textures_with_mipmaps) {
    start(COVER, PAINT("uniform sampler2D image;", "texelFetch(image, ivec2(gl_FragCoord.xy), 0)"));
    check_stays_small(use_a_texture_once, 300);
}

static void link_again(int step) {
    (void)step;
    glLinkProgram(program);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

TEST(programs_that_are_linked_again) {
    start(COVER, PAINT("uniform vec4 rows[300];", "vec4(0, 1, 0, 1) - rows[int(gl_FragCoord.x)]"));
    check_stays_small(link_again, 2000);
}

enum { STRIPS = 4000000 };

static void draw_strips(int step) {
    glDrawElements(GL_TRIANGLE_STRIP, step ? 4 * STRIPS : 4, GL_UNSIGNED_BYTE, NULL);
}

TEST(millions_of_restarts_in_one_draw) {
    start_with_positions();
    glVertexPointer(2, GL_FLOAT, 0, TRIANGLE);
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, 4 * STRIPS, NULL);
    uint8_t *indices = glMapBuffer(GL_ELEMENT_ARRAY_BUFFER, GL_WRITE_ONLY);
    for (int i = 0; i < STRIPS; i++)
        memcpy(indices + 4 * i, (uint8_t[]){0, 1, i == STRIPS - 1 ? 2 : 1, 255}, 4);
    glUnmapBuffer(GL_ELEMENT_ARRAY_BUFFER);
    glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    check_stays_small(draw_strips, 2);
}

static void record_points(int count) {
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, count);
    glEndTransformFeedback();
}

TEST(transform_feedback_needs_no_second_copy_of_its_buffer) {
    enum { POINTS = 2 << 20, POINT_BYTES = 64 };
    skip_under_emulator("qemu ignores limits on memory");
    start("#version 330\nout mat4 result; void main() { result = mat4(gl_VertexID); gl_Position = vec4(0); }",
          NULL);
    glTransformFeedbackVaryings(program, 1, (const char *[]){"result"}, GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(program);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0,
                     new_buffer(GL_COPY_READ_BUFFER, POINTS * POINT_BYTES, NULL));
    glEnable(GL_RASTERIZER_DISCARD);
    record_points(20000);
    glFinish();
    rlim_t cap = (rlim_t)(megabytes_of("VmSize") + 80) << 20;
    CHECK_EQ(setrlimit(RLIMIT_AS, &(struct rlimit){cap, cap}), 0);
    record_points(POINTS);
    float last = 0;
    glGetBufferSubData(GL_COPY_READ_BUFFER, POINTS * POINT_BYTES - sizeof last, sizeof last, &last);
    CHECK_EQ(last, POINTS - 1);
}
