/* Bad input gets a GL error or is harmless, and the context draws correctly afterwards. */
#include "check.h"

#include <float.h>
#include <limits.h>

enum { SIZE = 70 };
static const GLfloat wild_floats[] = {NAN,   INFINITY, -INFINITY, FLT_MAX, -FLT_MAX,
                                      1e20f, -3e9f,    70000,     1e-42f,  0};
static const GLint wild_integers[] = {INT_MAX, INT_MAX - 1, INT_MIN, 1 << 30, 65536, -1, 0, 1};

static float sometimes_wild(void) {
    return random_below(4) ? random_between(-1, 1) : wild_floats[random_below(COUNT(wild_floats))];
}

static void open_guarded(void) {
    skip_on_mesa("Mesa makes no such promise");
    open_context(SIZE, SIZE);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
}

/* Bad input may raise an error, but not GL_OUT_OF_MEMORY, which is also how a panic is reported. */
static void check_recovers(void) {
    glFinish();
    CHECK(glGetError() != GL_OUT_OF_MEMORY);
    glPopAttrib();
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    set_color(GREEN);
    fill_viewport(0.5);
    CHECK_EQ(count_color(GREEN), SIZE * SIZE);
    CHECK_ERROR(GL_NO_ERROR);
}

static void enable_random_features(void) {
    static const GLubyte texels[8 * 8 * 4] = {200};
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 7 + random_below(2), 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    const GLenum wraps[] = {GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wraps[random_below(COUNT(wraps))]);
    const GLenum features[] = {
        GL_TEXTURE_2D,   GL_DEPTH_TEST,     GL_LIGHTING,           GL_LIGHT0,      GL_FOG,
        GL_BLEND,        GL_CLIP_PLANE0,    GL_LINE_STIPPLE,       GL_DEPTH_CLAMP, GL_LINE_SMOOTH,
        GL_POINT_SMOOTH, GL_POLYGON_SMOOTH, GL_POLYGON_OFFSET_FILL};
    for (int i = 0; i < COUNT(features); i++)
        if (!random_below(3)) glEnable(features[i]);
    if (!random_below(5)) glPolygonMode(GL_FRONT, GL_LINE);
}

static void draw_vertices(float (*number)(void)) {
    glBegin(random_below(10));
    for (int i = 0; i < 24; i++) {
        GLfloat values[12];
        for (int c = 0; c < COUNT(values); c++) values[c] = number();
        glColor4fv(values);
        glNormal3fv(values + 2);
        glTexCoord4fv(values + 4);
        i % 2 ? glVertex4fv(values + 8) : glVertex3fv(values + 8);
    }
    glEnd();
}

static float tame(void) { return random_between(-1, 1); }

static void for_each_seed(int seeds, void (*misuse)(void)) {
    open_guarded();
    for (int seed = 0; seed < seeds; seed++) {
        seed_random(seed);
        note("seed %d", seed);
        enable_random_features();
        misuse();
        check_recovers();
    }
}

static void draw_wild_vertices(void) {
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    draw_vertices(sometimes_wild);
    glEndList();
    glCallList(1);
}

TEST(wild_vertices) { for_each_seed(400, draw_wild_vertices); }

static void draw_with_a_wild_matrix(void) {
    GLfloat matrix[16];
    for (int i = 0; i < 16; i++) matrix[i] = random_below(3) ? i % 5 == 0 : sometimes_wild();
    glMatrixMode(GL_MODELVIEW + random_below(3));
    glLoadMatrixf(matrix);
    draw_vertices(tame);
    glLoadIdentity();
}

TEST(wild_matrices) { for_each_seed(400, draw_with_a_wild_matrix); }

static void draw_with_wild_state(void) {
    GLfloat v[16];
    for (int i = 0; i < COUNT(v); i++) v[i] = sometimes_wild();
    glPointSize(fabsf(v[0]));
    glLineWidth(fabsf(v[1]));
    glPolygonOffset(v[2], v[3]);
    glDepthRange(v[4], v[5]);
    glFogf(GL_FOG_DENSITY, fabsf(v[6]));
    glLightfv(GL_LIGHT0, GL_POSITION, v + 4);
    glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){v[7], v[8], v[9], v[10]});
    glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, v[11]);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, v + 8);
    draw_vertices(tame);

    static const GLubyte image[8 * 8 * 4] = {255};
    glPixelZoom(v[12], v[13]);
    glWindowPos2f(v[14], v[15]);
    glDrawPixels(8, 8, GL_RGBA, GL_UNSIGNED_BYTE, image);
    glCopyPixels(0, 0, 8, 8, GL_COLOR);
    glBitmap(8, 8, v[0], v[1], v[2], v[3], image);
    glBitmap(8, 8, 0, 0, 0, 0, image);
    glAccum(GL_LOAD, v[4]);
    glAccum(GL_RETURN, v[5]);
}

TEST(wild_state) { for_each_seed(400, draw_with_wild_state); }

static void use_wild_rectangles(void) {
    GLint v[8];
    for (int i = 0; i < COUNT(v); i++) v[i] = wild_integers[random_below(COUNT(wild_integers))];
    GLubyte texel[16] = {0};
    if (random_below(2)) glViewport(v[0], v[1], v[2], v[3]);
    if (random_below(2)) glEnable(GL_SCISSOR_TEST);
    glScissor(v[4], v[5], v[6], v[7]);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
    draw_vertices(tame);
    glWindowPos2i(v[6], v[7]);
    glCopyPixels(v[0], v[1], v[2], v[3], GL_COLOR);
    glReadPixels(v[0], v[1], 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    glTexSubImage2D(GL_TEXTURE_2D, 0, v[0], v[1], 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, v[0], v[1], 4, 4);
    glCopyTexSubImage2D(GL_TEXTURE_2D, v[7], v[0], v[1], 0, 0, v[2], v[3]);
    glTexImage2D(GL_TEXTURE_2D, v[4], GL_RGBA, v[5], v[6], v[7], GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

TEST(wild_rectangles) { for_each_seed(600, use_wild_rectangles); }

TEST(the_largest_scissor_cuts_nothing) {
    open_guarded();
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, 0, INT_MAX, INT_MAX);
    fill_viewport(0.5);
    CHECK_EQ(count_color(WHITE), (SIZE - 1) * SIZE);
}

TEST(a_huge_triangle_still_covers_the_screen) {
    open_guarded();
    for (float size = 10; size < 1e18f; size *= 100) {
        note("size %g", size);
        glClear(GL_COLOR_BUFFER_BIT);
        glRectf(-size, -size, size, size);
        CHECK_EQ(count_color(WHITE), SIZE * SIZE);
    }
}

TEST(names_near_the_top_of_the_range) {
    open_guarded();
    for (GLuint name = UINT_MAX - 1; name != 0; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        glBindBuffer(GL_ARRAY_BUFFER, name);
        glNewList(name, GL_COMPILE);
        glRectf(-1, -1, 1, 1);
        glEndList();
        CHECK(glIsTexture(name) && glIsBuffer(name) && glIsList(name));
    }
    GLuint fresh[3], lists = glGenLists(3);
    glGenTextures(3, fresh);
    for (int i = 0; i < 3; i++) CHECK(fresh[i] != 0 && fresh[i] < UINT_MAX - 1);
    CHECK(lists != 0 && lists < UINT_MAX - 3);
    glListBase(UINT_MAX - 1);
    glCallLists(3, GL_UNSIGNED_BYTE, (GLubyte[]){0, 1, 200});
    CHECK_EQ(count_color(WHITE), SIZE * SIZE);
    glDeleteLists(UINT_MAX - 1, INT_MAX);
    CHECK(!glIsList(UINT_MAX) && glIsList(lists));
    glDeleteLists(1, INT_MAX);
    CHECK(!glIsList(lists));
    check_recovers();
}

TEST(a_list_that_calls_itself_stops_at_the_nesting_limit) {
    open_context(SIZE, SIZE);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_INCR, GL_INCR, GL_INCR);
    for (int list = 1; list <= 2; list++) {
        glNewList(list, GL_COMPILE);
        glRectf(-1, -1, 1, 1);
        glCallList(3 - list);
        glEndList();
    }
    glCallList(1);
    GLint limit;
    glGetIntegerv(GL_MAX_LIST_NESTING, &limit);
    CHECK_EQ(stencil_at(1, 1), limit);
}

static const uintptr_t wild_offsets[] = {45, 48, 4096, INT_MAX, UINT_MAX, INTPTR_MAX, UINTPTR_MAX - 3};

static void bind_small_buffer(GLenum target, const void *data) {
    glBindBuffer(target, target);
    glBufferData(target, 48, data, GL_STATIC_DRAW);
}

TEST(vertices_and_indices_past_the_end_of_a_buffer) {
    open_guarded();
    bind_small_buffer(GL_ARRAY_BUFFER, (GLfloat[12]){-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0});
    bind_small_buffer(GL_ELEMENT_ARRAY_BUFFER,
                      (GLuint[12]){0, 1, 4, 0, 1, UINT_MAX, INT_MAX, 2, 1 << 28, 3, 2, 1});
    glEnableClientState(GL_VERTEX_ARRAY);
    for (int i = -1; i < COUNT(wild_offsets); i++) {
        note("offset %d", i);
        const void *offset = i < 0 ? NULL : (const void *)wild_offsets[i];
        glVertexPointer(3, GL_FLOAT, i % 2 ? 0 : INT_MAX, offset);
        glDrawArrays(GL_TRIANGLES, 0, 3000);
        glDrawArrays(GL_TRIANGLES, INT_MAX - 1, 6);
        glDrawElements(GL_TRIANGLES, 12, GL_UNSIGNED_INT, NULL);
        glDrawRangeElements(GL_TRIANGLES, 0, 1, 12, GL_UNSIGNED_INT, NULL);
        glDrawElements(GL_TRIANGLES, 3000, GL_UNSIGNED_SHORT, offset);
        glBegin(GL_POINTS);
        glArrayElement(INT_MAX);
        glEnd();
        check_recovers();
    }
}

TEST(pixels_and_updates_past_the_end_of_a_buffer) {
    open_guarded();
    bind_small_buffer(GL_PIXEL_PACK_BUFFER, NULL);
    bind_small_buffer(GL_PIXEL_UNPACK_BUFFER, NULL);
    for (int i = 0; i < COUNT(wild_offsets); i++) {
        note("offset %d", i);
        void *offset = (void *)wild_offsets[i];
        glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, offset);
        CHECK_ERROR(GL_INVALID_OPERATION);
        glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, offset);
        CHECK_ERROR(GL_INVALID_OPERATION);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, offset);
        CHECK_ERROR(GL_INVALID_OPERATION);
        glBufferSubData(GL_PIXEL_PACK_BUFFER, wild_offsets[i], 4, "four");
        CHECK_ERROR(GL_INVALID_VALUE);
        CHECK(!glMapBufferRange(GL_PIXEL_PACK_BUFFER, wild_offsets[i], 4, GL_MAP_READ_BIT));
        CHECK_ERROR(GL_INVALID_VALUE);
    }
    glPixelStorei(GL_UNPACK_ROW_LENGTH, INT_MAX);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, INT_MAX);
    glDrawPixels(INT_MAX, INT_MAX, GL_RGBA, GL_FLOAT, NULL);
    /* Either the size or the range may be refused first. */
    GLenum error = glGetError();
    CHECK(error == GL_INVALID_OPERATION || error == GL_INVALID_VALUE);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    check_recovers();
}

TEST(new_textures_and_buffers_never_show_old_memory) {
    open_guarded();
    static GLubyte secret[64 * 64 * 4], seen[sizeof secret], zero[sizeof secret];
    memset(secret, 0xa5, sizeof secret);
    const GLuint name = 1;
    for (int size = 64; size > 0; size /= 2) {
        int bytes = size * size * 4;
        for (int round = 0; round < 4; round++) {
            const void *data = round < 2 ? secret : NULL;
            if (round % 3 == 0) {
                glDeleteTextures(1, &name);
                glDeleteBuffers(1, &name);
            }
            glBindTexture(GL_TEXTURE_2D, name);
            glBindBuffer(GL_ARRAY_BUFFER, name);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, data);
            glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, seen);
            CHECK(!memcmp(seen, data ? secret : zero, bytes));
            glBufferData(GL_ARRAY_BUFFER, bytes, data, GL_STATIC_DRAW);
            glGetBufferSubData(GL_ARRAY_BUFFER, 0, bytes, seen);
            CHECK(!memcmp(seen, data ? secret : zero, bytes));
        }
    }
}

TEST(unaligned_pointers) {
    open_context(SIZE, SIZE);
    _Alignas(16) char bytes[1 + 6 * sizeof(GLdouble)];
    memcpy(bytes + 1, (GLdouble[]){-1, -1, 3, -1, -1, 3}, sizeof bytes - 1);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_DOUBLE, 0, bytes + 1);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    CHECK_EQ(count_color(WHITE), SIZE * SIZE);
    GLfloat green = 0;
    glReadPixels(1, 1, 1, 1, GL_GREEN, GL_FLOAT, bytes + 1);
    memcpy(&green, bytes + 1, sizeof green);
    CHECK_EQ(green, 1);
}
