/* OpenGL 3.3: its contexts, and its features at sizes that take several jobs and threads. */
#include "support/output.h"

enum { SIDE = 16 };
#define VERSION "#version 330\n"
#define WHOLE_SCREEN "vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1)"

static bool open_core(int major, int minor) {
    static uint32_t pixels[SIDE * SIDE];
    OSMesaContext context =
        OSMesaCreateContextAttribs((int[]){OSMESA_PROFILE, OSMESA_CORE_PROFILE, OSMESA_CONTEXT_MAJOR_VERSION,
                                           major, OSMESA_CONTEXT_MINOR_VERSION, minor, 0},
                                   NULL);
    return context && OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, SIDE, SIDE);
}

static GLuint new_buffer(GLenum target, GLsizeiptr size, const void *data) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, size, data, GL_STATIC_DRAW);
    return buffer;
}

static void add_geometry_shader(GLuint program, const char *source) {
    GLuint shader = glCreateShader(GL_GEOMETRY_SHADER);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);
    CHECK_ERROR(GL_NO_ERROR);
}

TEST(each_primitive_emits_a_number_of_vertices_of_its_own) {
    open_context(SIDE, SIDE);
    GLuint program = build_program(VERSION "void main() { gl_Position = vec4(gl_VertexID); }",
                                   VERSION "out vec4 color; void main() { color = vec4(0, 1, 0, 1); }");
    add_geometry_shader(program, VERSION
                        "layout(points) in; layout(points, max_vertices = 12) out;"
                        "void main() { float row = gl_in[0].gl_Position.x;"
                        "  for (float x = 0; x < row; x++) {"
                        "    gl_Position = vec4((vec2(x, row) + 0.5) / 8 - 1, 0, 1); EmitVertex(); } }");
    glDrawArrays(GL_POINTS, 0, SIDE);
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++) CHECK_PIXEL(x, y, x < y && x < 12 ? GREEN : BLACK);
}

TEST(large_arrays_are_written_where_each_pixel_says) {
    open_context(SIDE, SIDE);
    glUseProgram(build_program(
        VERSION "void main() { gl_Position = " WHOLE_SCREEN "; }", VERSION
        "struct Entry { vec3 place; int count; float spare; }; out vec4 color;"
        "void count(inout Entry entries[300], int at) { entries[at].count += at; }"
        "void main() { Entry entries[300];"
        "  int own = int(gl_FragCoord.y) * 16 + int(gl_FragCoord.x);"
        "  for (int i = 0; i < 300; i++) entries[i] = Entry(vec3(i), 1, 2.0);"
        "  entries[own].place.zx = gl_FragCoord.xy;"
        "  if (own % 3 == 0) count(entries, own);"
        "  Entry expected = Entry(vec3(gl_FragCoord.y, own, gl_FragCoord.x), own % 3 == 0 ? own + 1 : 1, 2.0);"
        "  bool next_is_whole = entries[own + 1] == Entry(vec3(own + 1), 1, 2.0);"
        "  color = vec4(0, entries[own] == expected && next_is_whole, 0, 1); }"));
    glDrawArrays(GL_TRIANGLES, 0, 3);
    CHECK_EQ(count_color(GREEN), SIDE * SIDE);
}

TEST(a_core_context_refuses_what_was_removed) {
    CHECK(open_core(3, 3));
    glBegin(GL_POINTS);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glEnable(GL_LIGHTING);
    CHECK_ERROR(GL_INVALID_ENUM);
    glBindTexture(GL_TEXTURE_2D, 77);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glDrawArrays(GL_POINTS, 0, 1);
    CHECK_ERROR(GL_INVALID_OPERATION);
}

TEST(a_refused_context_names_the_option) {
    skip_on_mesa("the option is ferrogl's");
    listen_to("FERROGL_ERRORS");
    CHECK(!open_core(4, 1));
    CHECK(strstr(heard(), "4.1 core context was refused, as the version is 3.3; --gl-version 4.1"));
}

TEST(a_later_version_can_be_claimed) {
    setenv("FERROGL_GL_VERSION", "4.1", 1);
    CHECK(open_core(4, 1));
}

TEST(feedback_keeps_the_order_of_instances_and_of_emitted_vertices) {
    open_context(SIDE, SIDE);
    enum { VERTICES = 3001, INSTANCES = 7 };
    GLuint program =
        build_program(VERSION "out int n; void main() { n = gl_InstanceID * 10000 + gl_VertexID; }", NULL);
    glTransformFeedbackVaryings(program, 1, &(const char *){"m"}, GL_INTERLEAVED_ATTRIBS);
    add_geometry_shader(
        program, VERSION
        "layout(points) in; layout(points, max_vertices = 2) out; in int n[]; out int m;"
        "void main() { for (int i = 0; i < n[0] % 3; i++) { m = 2 * n[0] + i; EmitVertex(); } }");
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0,
                     new_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, 8 * VERTICES * INSTANCES, NULL));
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArraysInstanced(GL_POINTS, 0, VERTICES, INSTANCES);
    glEndTransformFeedback();
    const int *words = glMapBuffer(GL_TRANSFORM_FEEDBACK_BUFFER, GL_READ_ONLY);
    for (int vertex = 0; vertex < VERTICES * INSTANCES; vertex++) {
        int n = vertex / VERTICES * 10000 + vertex % VERTICES;
        for (int i = 0; i < n % 3; i++) CHECK_EQ(*words++, 2 * n + i);
    }
}

TEST(a_geometry_shader_draws_integers_to_each_layer) {
    open_context(SIDE, SIDE);
    glBindTexture(GL_TEXTURE_2D_ARRAY, 1);
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, GL_R32I, SIDE, SIDE, 3);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 1, 0);
    add_geometry_shader(
        build_program(VERSION "void main() { gl_Position = " WHOLE_SCREEN "; }",
                      VERSION "out int value; void main() { value = gl_PrimitiveID; }"),
        VERSION
        "layout(triangles) in; layout(triangle_strip, max_vertices = 9) out;"
        "void main() { for (int layer = 0; layer < 3; layer++) { for (int i = 0; i < 3; i++) {"
        "  gl_Layer = layer; gl_PrimitiveID = -123456789 * layer; gl_Position = gl_in[i].gl_Position; EmitVertex(); }"
        "  EndPrimitive(); } }");
    glDrawArrays(GL_TRIANGLES, 0, 3);
    GLint texels[3][SIDE * SIDE];
    glGetTexImage(GL_TEXTURE_2D_ARRAY, 0, GL_RED_INTEGER, GL_INT, texels);
    for (int layer = 0; layer < 3; layer++) CHECK_EQ(texels[layer][SIDE * SIDE - 1], -123456789 * layer);
}

TEST(a_list_takes_a_uniform_block_as_it_is_when_called) {
    open_context(SIDE, SIDE);
    glUseProgram(build_program(
        NULL,
        "#version 150 compatibility\nuniform Colors { vec4 tint; }; void main() { gl_FragColor = tint; }"));
    glNewList(1, GL_COMPILE);
    glRectf(-1, -1, 0, 1);
    glEndList();
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, new_buffer(GL_UNIFORM_BUFFER, 16, (float[]){1, 0, 0, 1}));
    glCallList(1);
    glBufferSubData(GL_UNIFORM_BUFFER, 4, 4, &(float){1});
    glTranslatef(1, 0, 0);
    glCallList(1);
    CHECK_PIXEL(0, 0, RED);
    CHECK_PIXEL(SIDE - 1, 0, YELLOW);
}

TEST(indices_and_instances_past_a_buffer_stay_harmless) {
    open_context(SIDE, SIDE);
    glUseProgram(build_program(
        VERSION
        "layout(location = 0) in vec4 a; layout(location = 1) in vec4 b; void main() { gl_Position = a + b; }",
        NULL));
    new_buffer(GL_ARRAY_BUFFER, 20, (float[5]){0});
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, 12, (GLuint[]){0, ~0u, 1 << 30});
    for (int index = 0; index < 2; index++) {
        glVertexAttribPointer(index, 4, GL_FLOAT, GL_FALSE, 2048, (void *)16);
        glVertexAttribDivisor(index, index);
        glEnableVertexAttribArray(index);
    }
    glDrawElementsInstancedBaseVertex(GL_TRIANGLES, 3000, GL_UNSIGNED_INT, NULL, 5000, -7);
    CHECK_EQ(count_color(BLACK), SIDE * SIDE);
}

TEST(samplers_in_an_array_of_structures_take_a_loops_index) {
    open_context(SIDE, SIDE);
    glUseProgram(build_program(
        NULL, VERSION
        "struct Light { sampler2D map; }; uniform Light lights[2]; out vec4 c;"
        "void main() { c = vec4(0); for (int i = 0; i < 2; i++) c.g += 0.5 * texture(lights[i].map, vec2(0)).a; }"));
    fill_viewport(0.5);
    CHECK_PIXEL(1, 1, GREEN);
}

TEST(a_stage_of_a_core_context_reads_32_textures_from_any_units) {
    CHECK(open_core(3, 3));
    char source[2048] = VERSION "uniform sampler2D images[32]; out vec4 color; void main() { color = vec4(0)";
    GLint units[32];
    for (int i = 0; i < 32; i++) {
        sprintf(source + strlen(source), " + texture(images[%d], vec2(0))", i);
        units[i] = 30 + i;
        GLuint texture;
        glGenTextures(1, &texture);
        glActiveTexture(GL_TEXTURE0 + units[i]);
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, 1, 1, 0, GL_RED, GL_UNSIGNED_BYTE, &(GLubyte){i % 8});
    }
    GLuint program =
        build_program(VERSION "void main() { gl_Position = " WHOLE_SCREEN "; }", strcat(source, "; }"));
    glUseProgram(program);
    glUniform1iv(glGetUniformLocation(program, "images"), 32, units);
    GLuint array;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    CHECK_PIXEL(3, 3, 4 * 28 << 16);
}

TEST(a_core_context_reads_its_clear_colour_back_unclamped) {
    CHECK(open_core(3, 3));
    float color[4];
    glClearColor(-1, 2, 0.5, 300);
    glGetFloatv(GL_COLOR_CLEAR_VALUE, color);
    CHECK(color[0] == -1 && color[1] == 2 && color[3] == 300);
}

TEST(a_core_context_draws_negative_colours_to_a_signed_buffer) {
    CHECK(open_core(3, 3));
    GLuint texture, framebuffer, array;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_R8_SNORM, 1, 1);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glUseProgram(build_program(VERSION "void main() { gl_Position = " WHOLE_SCREEN "; }",
                               VERSION "out float red; void main() { red = -100.0 / 127.0; }"));
    glDrawArrays(GL_TRIANGLES, 0, 3);
    GLbyte red = 0;
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_BYTE, &red);
    CHECK_EQ(red, -100);
}

TEST(a_bounded_read_writes_nothing_unless_all_of_it_fits) {
    open_context(SIDE, SIDE);
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    uint32_t pixels[4] = {0};
    glReadnPixelsARB(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, sizeof pixels - 1, pixels);
    CHECK_ERROR(GL_INVALID_OPERATION);
    CHECK_EQ(pixels[0], 0);
    glReadnPixelsARB(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, sizeof pixels, pixels);
    CHECK_EQ(pixels[3], 0xffffffff);
    glGetnPolygonStippleARB(127, (GLubyte[128]){0});
    CHECK_ERROR(GL_INVALID_OPERATION);
    CHECK_ENUM(glGetGraphicsResetStatusARB(), GL_NO_ERROR);
}

TEST(the_fixed_restart_index_follows_the_type_of_the_indices) {
    open_context(SIDE, SIDE);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, (float[][2]){{-1, -1}, {0, -1}, {-1, 0}, {1, 1}, {0, 1}, {1, 0}});
    glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    glDrawElements(GL_TRIANGLE_STRIP, 7, GL_UNSIGNED_BYTE, (GLubyte[]){0, 1, 2, 255, 3, 4, 5});
    CHECK_PIXEL(1, 1, WHITE);
    CHECK_PIXEL(SIDE - 2, SIDE - 2, WHITE);
    CHECK_PIXEL(SIDE / 2, SIDE / 2, BLACK);
}
