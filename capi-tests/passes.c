/* Work that runs while the program goes on gives what it would if each command were finished before the next.
 */
#include "check.h"

enum { SIZE = 96, BUFFERS = 4, TEXTURES = 4, LAYERS = 3, QUERIES = 3, MOST_BYTES = 320 * 320 * 4 };
/* They lie on both sides of each size at which the library changes its way to update. */
static const int BUFFER_BYTES[BUFFERS] = {3072, 16384, 81920, 409600};
static const int TEXTURE_SIDES[TEXTURES] = {32, 128, 320, 320};

static GLuint buffers[BUFFERS], textures[TEXTURES], layered, table, framebuffers[2], queries[QUERIES];
static GLuint painter, recorder;
/* The texture that is drawn to; TEXTURES for a layer, or -1 for the window. */
static int target;
static uint64_t digest;
static uint8_t bytes[MOST_BYTES];

static const char VERTEX_SHADER[] =
    "#version 330 compatibility\n"
    "layout(location = 0) in vec4 corner; uniform vec4 window; uniform bool reads_table;"
    "layout(std140) uniform Small { uvec4 shift; }; layout(std140) uniform Large { uvec4 rows[190]; };"
    "uniform samplerBuffer table; out vec2 at; out vec4 tint;"
    "void main() {"
    "    at = window.xy + corner.zw * window.zw;"
    "    tint = vec4((rows[gl_VertexID % 190] ^ shift) & 255u) / 255.0;"
    "    if (reads_table) tint *= texelFetch(table, gl_VertexID % 700);"
    "    gl_Position = vec4(corner.xy * 2.0 - 1.0, corner.z - 0.5, 1);"
    "}";
static const char FRAGMENT_SHADER[] =
    "#version 330 compatibility\n"
    "layout(std140) uniform Colors { uvec4 colors[190]; }; uniform sampler2D image; uniform samplerBuffer table;"
    "in vec2 at; in vec4 tint;"
    "void main() {"
    "    int column = int(gl_FragCoord.x) % 190;"
    "    gl_FragColor = 0.5 * texture(image, at) + 0.2 * tint + 0.15 * texelFetch(table, column)"
    "        + vec4(colors[column] & 31u) / 255.0;"
    "}";

static void absorb(const void *data, size_t count) {
    for (size_t i = 0; i < count; i++) digest = (digest ^ ((const uint8_t *)data)[i]) * 0x100000001b3;
}

static const uint8_t *random_bytes(int count) {
    uint32_t word = random_below(1 << 30);
    for (int i = 0; i < count; i++) bytes[i] = (word = word * 1664525 + 1013904223) >> 24;
    return bytes;
}

typedef struct {
    int start, count;
} Span;

/* Mostly short, sometimes long, and sometimes all. */
static Span random_span(int length) {
    int kind = random_below(8);
    int count = kind == 0 ? length : 1 + (int)random_below(kind == 1 ? length : length / 12 + 1);
    return (Span){random_below(length - count + 1), count};
}

/* Gives its size. */
static int bind_random_buffer(GLenum binding) {
    int number = random_below(BUFFERS);
    glBindBuffer(binding, buffers[number]);
    return BUFFER_BYTES[number];
}

/* One that is not being drawn to. Gives its side. */
static int bind_random_texture(void) {
    int number = random_below(TEXTURES);
    if (number == target) number = (number + 1) % TEXTURES;
    glBindTexture(GL_TEXTURE_2D, textures[number]);
    return TEXTURE_SIDES[number];
}

/* Gives the side of what it binds. */
static int bind_framebuffer(GLenum binding, int number) {
    glBindFramebuffer(binding, number < 0 ? 0 : framebuffers[binding == GL_READ_FRAMEBUFFER]);
    if (number < 0) return SIZE;
    if (number == TEXTURES) {
        glFramebufferTextureLayer(binding, GL_COLOR_ATTACHMENT0, layered, 0, random_below(LAYERS));
        return SIZE;
    }
    glFramebufferTexture2D(binding, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, textures[number], 0);
    return TEXTURE_SIDES[number];
}

/* An image that has never been attached is updated in other ways, so the even textures never are. */
static int random_framebuffer(void) { return (const int[]){-1, -1, 1, 3, TEXTURES}[random_below(5)]; }

static void change_target(void) {
    target = random_framebuffer();
    int side = bind_framebuffer(GL_DRAW_FRAMEBUFFER, target);
    glViewport(0, 0, side, side);
}

static void update_buffer(void) {
    Span span = random_span(bind_random_buffer(GL_COPY_WRITE_BUFFER));
    glBufferSubData(GL_COPY_WRITE_BUFFER, span.start, span.count, random_bytes(span.count));
}

static void define_buffer(void) {
    int size = bind_random_buffer(GL_COPY_WRITE_BUFFER);
    GLenum usage = random_below(2) ? GL_STATIC_DRAW : GL_STREAM_DRAW;
    glBufferData(GL_COPY_WRITE_BUFFER, size, random_below(4) ? random_bytes(size) : NULL, usage);
}

static void write_mapped(Span span, GLbitfield access, int written) {
    uint8_t *mapped =
        glMapBufferRange(GL_COPY_WRITE_BUFFER, span.start, span.count, GL_MAP_WRITE_BIT | access);
    CHECK(mapped && (uintptr_t)(mapped - span.start) % 64 == 0);
    if (access & GL_MAP_READ_BIT) absorb(mapped, span.count);
    memcpy(mapped, random_bytes(written), written);
    glUnmapBuffer(GL_COPY_WRITE_BUFFER);
}

static void map_buffer(void) {
    Span span = random_span(bind_random_buffer(GL_COPY_WRITE_BUFFER));
    GLbitfield access =
        (const GLbitfield[]){0, GL_MAP_READ_BIT, GL_MAP_INVALIDATE_RANGE_BIT}[random_below(3)];
    write_mapped(span, access, access == GL_MAP_INVALIDATE_RANGE_BIT ? span.count : span.count / 2);
}

/* As a ring does when it starts again: no queued draw may see what follows the invalidation. */
static void refill_buffer(void) {
    int size = bind_random_buffer(GL_COPY_WRITE_BUFFER);
    int first = random_span(size - 1).count;
    write_mapped((Span){0, first}, GL_MAP_INVALIDATE_BUFFER_BIT, first);
    write_mapped((Span){first, size - first}, GL_MAP_UNSYNCHRONIZED_BIT, size - first);
}

static void copy_buffer(void) {
    int from = bind_random_buffer(GL_COPY_READ_BUFFER) / 2;
    int to = bind_random_buffer(GL_COPY_WRITE_BUFFER) / 2;
    Span span = random_span(from < to ? from : to);
    glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, from + span.start, span.start, span.count);
}

static void read_buffer(void) {
    Span span = random_span(bind_random_buffer(GL_COPY_READ_BUFFER));
    glGetBufferSubData(GL_COPY_READ_BUFFER, span.start, span.count, bytes);
    absorb(bytes, span.count);
}

static void bind_to_shaders(void) {
    int number = random_below(BUFFERS);
    int place = random_below(4);
    int offset = 16 * random_below((BUFFER_BYTES[number] - 3072) / 16 + 1);
    if (place < 3) glBindBufferRange(GL_UNIFORM_BUFFER, place, buffers[number], offset, 3072);
    if (place < 3) return;
    glActiveTexture(GL_TEXTURE1);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA8, buffers[number]);
    glActiveTexture(GL_TEXTURE0);
}

static void update_texture(void) {
    int side = bind_random_texture();
    Span x = random_span(side);
    Span y = x.count == side ? x : random_span(side);
    bool is_from_buffer = random_below(4) == 0;
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, is_from_buffer ? buffers[BUFFERS - 1] : 0);
    const void *texels = is_from_buffer ? NULL : random_bytes(4 * x.count * y.count);
    glTexSubImage2D(GL_TEXTURE_2D, 0, x.start, y.start, x.count, y.count, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
}

static void define_texture(void) {
    int side = bind_random_texture();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 random_bytes(4 * side * side));
}

static void make_mipmaps(void) {
    bind_random_texture();
    glGenerateMipmap(GL_TEXTURE_2D);
}

static void change_sampling(void) {
    static const GLenum FILTERS[] = {GL_NEAREST, GL_LINEAR, GL_LINEAR, GL_LINEAR_MIPMAP_LINEAR};
    static const GLenum WRAPS[] = {GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER};
    bind_random_texture();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, FILTERS[random_below(4)]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, WRAPS[random_below(4)]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, WRAPS[random_below(4)]);
}

static void copy_to_texture(void) {
    int from = bind_framebuffer(GL_READ_FRAMEBUFFER, random_framebuffer());
    int to = bind_random_texture();
    Span x = random_span(from < to ? from : to);
    Span y = random_span(from < to ? from : to);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, x.start, y.start, y.start % 5, x.start % 5, x.count, y.count);
}

static void blit(void) {
    Span from = random_span(bind_framebuffer(GL_READ_FRAMEBUFFER, random_framebuffer()));
    Span to = random_span(SIZE);
    glBlitFramebuffer(from.start, 0, from.start + from.count, 70, 3, to.start, 80, to.start + to.count,
                      GL_COLOR_BUFFER_BIT, GL_LINEAR);
}

static void read_pixels(void) {
    int side = bind_framebuffer(GL_READ_FRAMEBUFFER, random_framebuffer());
    Span x = random_span(side);
    Span y = random_span(side);
    bool is_to_buffer = random_below(2);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, is_to_buffer ? buffers[BUFFERS - 1] : 0);
    glReadPixels(x.start, y.start, x.count, y.count, GL_RGBA, GL_UNSIGNED_BYTE, is_to_buffer ? NULL : bytes);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    if (!is_to_buffer) absorb(bytes, 4 * x.count * y.count);
}

static void clear(void) {
    Span x = random_span(SIZE);
    if (random_below(2)) glEnable(GL_SCISSOR_TEST);
    glScissor(x.start, 5, x.count, 80);
    glClearColor(random_between(0, 1), 0.5f, 0.25f, 1);
    glClear(random_below(2) ? GL_COLOR_BUFFER_BIT : GL_DEPTH_BUFFER_BIT);
    glDisable(GL_SCISSOR_TEST);
}

/* The corner and the size of the texture coordinates that a draw uses. */
static void random_window(GLfloat window[4]) {
    for (int i = 0; i < 2; i++) window[i] = random_between(-0.3f, 1.2f);
    for (int i = 2; i < 4; i++) window[i] = random_between(0, 0.2f);
}

static void draw_vertices(int buffer_bytes) {
    glVertexAttribPointer(0, 4, GL_UNSIGNED_BYTE, GL_TRUE, 0, NULL);
    glEnableVertexAttribArray(0);
    int count = 3 + random_below(9);
    if (random_below(3)) {
        glDrawArrays(GL_TRIANGLES, random_below(buffer_bytes / 4 - count), count);
    } else {
        uintptr_t offset = random_below(bind_random_buffer(GL_ELEMENT_ARRAY_BUFFER) - count);
        (random_below(2) ? glEnable : glDisable)(GL_PRIMITIVE_RESTART);
        glDrawElements(GL_TRIANGLES, count, GL_UNSIGNED_BYTE, (const void *)offset);
    }
    glDisableVertexAttribArray(0);
}

static void draw_with_shaders(void) {
    GLfloat window[4];
    random_window(window);
    bind_random_texture();
    glUseProgram(painter);
    glUniform4fv(glGetUniformLocation(painter, "window"), 1, window);
    glUniform1i(glGetUniformLocation(painter, "reads_table"), random_below(2));
    draw_vertices(bind_random_buffer(GL_ARRAY_BUFFER));
}

static void draw_with_fixed_function(void) {
    GLfloat window[4];
    random_window(window);
    bind_random_texture();
    glUseProgram(0);
    bind_random_buffer(GL_ARRAY_BUFFER);
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, NULL);
    glEnableClientState(GL_COLOR_ARRAY);
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < 3; i++) {
        glArrayElement(random_below(700));
        glTexCoord2f(window[0] + window[2] * (i == 1), window[1] + window[3] * (i == 2));
        float x = random_between(-1, 1);
        glVertex3f(x, random_between(-1, 1), x / 2);
    }
    glEnd();
    glDisableClientState(GL_COLOR_ARRAY);
}

/* Its program reads no block or table, as nothing may be read while it is recorded to. */
static void record_feedback(void) {
    int from = random_below(BUFFERS);
    int to = (from + 1 + random_below(BUFFERS - 1)) % BUFFERS;
    glUseProgram(recorder);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[from]);
    glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffers[to], 4 * random_below(500), 1024);
    glVertexAttribPointer(0, 4, GL_UNSIGNED_BYTE, GL_TRUE, 0, NULL);
    glEnableVertexAttribArray(0);
    glBeginTransformFeedback(GL_POINTS);
    for (int i = 0; i < 2; i++) glDrawArrays(GL_POINTS, random_below(600), 40);
    glEndTransformFeedback();
    glDisableVertexAttribArray(0);
}

static void count_a_draw(void) {
    static const GLenum KINDS[QUERIES] = {GL_SAMPLES_PASSED, GL_PRIMITIVES_GENERATED,
                                          GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN};
    int kind = random_below(QUERIES);
    GLuint earlier = 0;
    if (glIsQuery(queries[kind])) glGetQueryObjectuiv(queries[kind], GL_QUERY_RESULT, &earlier);
    absorb(&earlier, sizeof earlier);
    glBeginQuery(KINDS[kind], queries[kind]);
    (kind == 2 ? record_feedback : draw_with_shaders)();
    glEndQuery(KINDS[kind]);
}

static void fence(void) {
    GLsync sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    glWaitSync(sync, 0, GL_TIMEOUT_IGNORED);
    glDeleteSync(sync);
}

static void make_programs(void) {
    painter = build_program(VERTEX_SHADER, FRAGMENT_SHADER);
    glUseProgram(painter);
    glUniform1i(glGetUniformLocation(painter, "table"), 1);
    const char *blocks[] = {"Small", "Large", "Colors"};
    for (int i = 0; i < 3; i++) glUniformBlockBinding(painter, glGetUniformBlockIndex(painter, blocks[i]), i);
    recorder = build_program(
        "#version 330\nlayout(location = 0) in vec4 corner; out vec4 recorded;"
        "void main() { recorded = corner * 77.7; gl_Position = corner; }",
        "void main() { gl_FragColor = vec4(0.5); }");
    glTransformFeedbackVaryings(recorder, 1, (const char *[]){"recorded"}, GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(recorder);
}

static void make_objects(void) {
    glGenBuffers(BUFFERS, buffers);
    for (int i = 0; i < BUFFERS; i++) {
        glBindBuffer(GL_ARRAY_BUFFER, buffers[i]);
        glBufferData(GL_ARRAY_BUFFER, BUFFER_BYTES[i], random_bytes(BUFFER_BYTES[i]), GL_STATIC_DRAW);
    }
    glGenTextures(TEXTURES, textures);
    for (int i = 0; i < TEXTURES; i++) {
        int side = TEXTURE_SIDES[i];
        glBindTexture(GL_TEXTURE_2D, textures[i]);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                     random_bytes(4 * side * side));
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glGenerateMipmap(GL_TEXTURE_2D);
    }
    glGenTextures(1, &layered);
    glBindTexture(GL_TEXTURE_2D_ARRAY, layered);
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, GL_RGBA8, SIZE, SIZE, LAYERS);
    glGenTextures(1, &table);
    glActiveTexture(GL_TEXTURE1);
    glBindTexture(GL_TEXTURE_BUFFER, table);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA8, buffers[0]);
    glActiveTexture(GL_TEXTURE0);
    for (int i = 0; i < 3; i++) glBindBufferBase(GL_UNIFORM_BUFFER, i, buffers[0]);
    glGenFramebuffers(2, framebuffers);
    glGenQueries(QUERIES, queries);
}

static void absorb_everything(void) {
    for (int i = 0; i < BUFFERS; i++) {
        glBindBuffer(GL_COPY_READ_BUFFER, buffers[i]);
        glGetBufferSubData(GL_COPY_READ_BUFFER, 0, BUFFER_BYTES[i], bytes);
        absorb(bytes, BUFFER_BYTES[i]);
    }
    for (int i = 0; i < 2 * TEXTURES; i++) {
        int side = TEXTURE_SIDES[i / 2] >> i % 2;
        glBindTexture(GL_TEXTURE_2D, textures[i / 2]);
        glGetTexImage(GL_TEXTURE_2D, i % 2, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
        absorb(bytes, 4 * side * side);
    }
    glGetTexImage(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    absorb(bytes, 4 * SIZE * SIZE * LAYERS);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(0, 0, SIZE, SIZE);
    digest ^= hash_viewport();
}

static void (*const COMMANDS[])(void) = {
    change_target, update_buffer,   define_buffer,   map_buffer,     refill_buffer,
    copy_buffer,   read_buffer,     bind_to_shaders, update_texture, define_texture,
    make_mipmaps,  change_sampling, copy_to_texture, blit,           read_pixels,
    clear,         record_feedback, count_a_draw,    fence,
};

/* Each seed plays a few kinds of command among its draws, so that long stretches pass without a wait. */
static uint64_t play(int seed, bool finishes_each) {
    seed_random(seed);
    digest = 0;
    target = -1;
    open_context(SIZE, SIZE);
    make_objects();
    make_programs();
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    if (seed % 3 == 0) glEnable(GL_DEPTH_TEST);
    int kinds[12];
    int kind_count = 1 + random_below(COUNT(kinds));
    for (int i = 0; i < kind_count; i++)
        kinds[i] = i ? (int)random_below(COUNT(COMMANDS)) : seed % COUNT(COMMANDS);
    for (int step = 0; step < 150; step++) {
        int choice = random_below(5);
        if (choice == 0) draw_with_fixed_function();
        else if (choice == 1) draw_with_shaders();
        else COMMANDS[kinds[random_below(kind_count)]]();
        if (finishes_each) glFinish();
    }
    absorb_everything();
    CHECK_ERROR(GL_NO_ERROR);
    close_context();
    return digest;
}

TEST(random_commands_give_what_they_do_when_each_is_finished) {
    int seeds = getenv("SEEDS") ? atoi(getenv("SEEDS")) : 120;
    for (int seed = 1; seed <= seeds; seed++) {
        note("seed %d", seed);
        CHECK(play(seed, false) == play(seed, true));
    }
    open_context(1, 1);
}

/* Draws 4 texels of a large atlas, changes one texel at this distance from their right edge, and draws them
 * again. */
static uint64_t draw_around_update(int distance, GLenum wrap, float first_s, bool finishes) {
    enum { SIDE = 320 };
    seed_random(1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 random_bytes(MOST_BYTES));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
    for (int half = 0; half < 2; half++) {
        glBegin(GL_QUADS);
        for (int corner = 0; corner < 4; corner++) {
            int right = corner == 1 || corner == 2, top = corner / 2;
            glTexCoord2f(first_s + 4.0f * right / SIDE, (100 + 4.0f * top) / SIDE);
            glVertex2f(2 * right - 1, half + top - 1);
        }
        glEnd();
        if (finishes) glFinish();
        int x = (4 + distance + SIDE) % SIDE;
        glTexSubImage2D(GL_TEXTURE_2D, 0, x, 101, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, random_bytes(4));
    }
    return hash_viewport();
}

TEST(an_update_at_the_edge_of_what_was_sampled_keeps_its_turn) {
    static const GLenum WRAPS[] = {GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP_TO_EDGE, GL_CLAMP};
    static const float STARTS[] = {0, 3, -1, -4.0f / 320, 1};
    open_context(SIZE, SIZE);
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    for (int i = 0; i < COUNT(WRAPS) * COUNT(STARTS); i++) {
        for (int distance = -7; distance < 3; distance++) {
            GLenum wrap = WRAPS[i % COUNT(WRAPS)];
            float start = STARTS[i / COUNT(WRAPS)];
            note("wrap %#x from %g, distance %d", wrap, start, distance);
            CHECK(draw_around_update(distance, wrap, start, false) ==
                  draw_around_update(distance, wrap, start, true));
        }
    }
}
