/* Immediate mode, arrays, buffer objects and display lists draw the same bits. */
#include "check.h"

typedef struct {
    GLfloat texcoord[2], color[4], normal[3], position[3];
} Vertex;

enum { MAX_VERTICES = 3000, SEEDS = 60 };
static Vertex vertices[MAX_VERTICES];
static GLushort indices[MAX_VERTICES];
static int count;
static GLenum mode;

static void set_enabled(GLenum capability, bool enabled) { (enabled ? glEnable : glDisable)(capability); }

static void make_scene(int seed) {
    seed_random(seed);
    mode = seed % 10;
    /* The largest draws are split between threads. A polygon has to be convex. */
    count = mode == GL_POLYGON ? 3 : seed < 10 ? MAX_VERTICES : 4 + random_below(60);
    for (int i = 0; i < count; i++) {
        Vertex *vertex = &vertices[i];
        for (int c = 0; c < 2; c++) vertex->texcoord[c] = random_between(-1, 2);
        for (int c = 0; c < 4; c++) vertex->color[c] = random_between(0.2f, 1);
        for (int c = 0; c < 3; c++) vertex->normal[c] = random_between(-1, 1);
        for (int c = 0; c < 3; c++) vertex->position[c] = random_between(-1.2f, 1.2f);
        indices[i] = i;
    }
    const GLenum options[] = {GL_LIGHTING, GL_TEXTURE_2D, GL_BLEND, GL_DEPTH_TEST, GL_FOG, GL_COLOR_MATERIAL};
    for (int i = 0; i < COUNT(options); i++) set_enabled(options[i], random_below(2));
    glShadeModel(random_below(3) ? GL_SMOOTH : GL_FLAT);
}

static void draw_immediate(void) {
    glBegin(mode);
    for (int i = 0; i < count; i++) {
        glTexCoord2fv(vertices[i].texcoord);
        glColor4fv(vertices[i].color);
        glNormal3fv(vertices[i].normal);
        glVertex3fv(vertices[i].position);
    }
    glEnd();
}

static void draw_arrays(void) {
    glInterleavedArrays(GL_T2F_C4F_N3F_V3F, 0, vertices);
    glDrawArrays(mode, 0, count);
}

static void draw_elements(void) {
    glInterleavedArrays(GL_T2F_C4F_N3F_V3F, 0, vertices);
    glDrawElements(mode, count, GL_UNSIGNED_SHORT, indices);
}

static void draw_array_elements(void) {
    glInterleavedArrays(GL_T2F_C4F_N3F_V3F, 0, vertices);
    glBegin(mode);
    for (int i = 0; i < count; i++) glArrayElement(i);
    glEnd();
}

static void draw_buffer_objects(void) {
    GLuint buffers[2];
    glGenBuffers(2, buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, sizeof vertices, vertices, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices, GL_STATIC_DRAW);
    glInterleavedArrays(GL_T2F_C4F_N3F_V3F, 0, NULL);
    glDrawRangeElements(mode, 0, count - 1, count, GL_UNSIGNED_SHORT, NULL);
    glDeleteBuffers(2, buffers);
}

static void draw_list(void) {
    glNewList(1, GL_COMPILE);
    draw_immediate();
    glEndList();
    glCallList(1);
}

static void draw_nested_list_of_arrays(void) {
    glNewList(1, GL_COMPILE);
    draw_elements();
    glEndList();
    glNewList(2, GL_COMPILE_AND_EXECUTE);
    glCallList(1);
    glEndList();
}

static void open_scene(void) {
    open_context(80, 70);
    const GLubyte texels[] = {255, 0, 0, 255, 0, 255, 0, 200, 0, 0, 255, 150, 255, 255, 255, 100};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glFogf(GL_FOG_DENSITY, 0.2f);
    glEnable(GL_LIGHT0);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.5, 0.5, -0.5, 0.5, 1, 4);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 0, -2.2f);
    glRotatef(20, 1, 2, 3);
}

static Frame frame_of(void (*draw)(void)) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glPushAttrib(GL_LIGHTING_BIT | GL_CURRENT_BIT);
    draw();
    glPopAttrib();
    return read_frame();
}

static void check_same_as_immediate(void (*draw)(void)) {
    open_scene();
    int drawn = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
        note("seed %d", seed);
        make_scene(seed);
        Frame want = frame_of(draw_immediate), got = frame_of(draw);
        /* Mesa splits and reorders primitives differently on each path. */
        if (on_mesa()) CHECK_LESS(count_differences(got, want, 2), want.size / 10);
        else CHECK_EQ(count_differences(got, want, 0), 0);
        CHECK(on_mesa() || !memcmp(got.depth, want.depth, want.size * sizeof *want.depth));
        drawn += count_color(BLACK) < want.size;
        free_frame(want);
        free_frame(got);
    }
    CHECK_LESS(SEEDS * 0.9, drawn);
}

TEST(arrays) { check_same_as_immediate(draw_arrays); }
TEST(elements) { check_same_as_immediate(draw_elements); }
TEST(array_elements) { check_same_as_immediate(draw_array_elements); }
TEST(buffer_objects) { check_same_as_immediate(draw_buffer_objects); }
TEST(a_list) { check_same_as_immediate(draw_list); }
TEST(a_nested_list_of_arrays) { check_same_as_immediate(draw_nested_list_of_arrays); }

TEST(client_arrays_are_read_at_the_call) {
    open_context(8, 8);
    GLshort corners[] = {-1, -1, 3, -1, -1, 3};
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_SHORT, 0, corners);
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glEndList();
    memset(corners, 0, sizeof corners);
    CHECK_EQ(count_color(WHITE), 64);
    set_color(RED);
    glCallList(1);
    CHECK_EQ(count_color(RED), 64);
}

TEST(a_buffer_or_texture_update_leaves_earlier_draws_alone) {
    open_context(8, 8);
    glEnable(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){255, 0, 0});
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 16, (GLshort[]){-1, -1, 0, -1, 0, 1, -1, 1}, GL_DYNAMIC_DRAW);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_SHORT, 0, NULL);
    glDrawArrays(GL_QUADS, 0, 4);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){0, 255, 0});
    glBufferSubData(GL_ARRAY_BUFFER, 0, 16, (GLshort[]){0, -1, 1, -1, 1, 1, 0, 1});
    glDrawArrays(GL_QUADS, 0, 4);
    CHECK_EQ(count_color(RED), 32);
    CHECK_EQ(count_color(GREEN), 32);
}

TEST(a_list_out_of_sight_still_changes_state) {
    open_context(8, 8);
    glNewList(1, GL_COMPILE);
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < 300; i++) {
        set_color(i < 299 ? RED : GREEN);
        glVertex2f(50 + i % 3, i % 2);
    }
    glEnd();
    glTranslatef(1, 0, 0);
    glEndList();
    glCallList(1);
    glRectf(-1, -1, 1, 1);
    CHECK_EQ(count_color(GREEN), 32);
}

TEST(a_list_takes_unset_attributes_from_its_caller) {
    open_context(8, 8);
    glNewList(1, GL_COMPILE);
    glBegin(GL_QUADS);
    for (int i = 0; i < 8; i++) {
        if (i == 4) set_color(BLUE);
        glVertex2i(i / 4 - (i % 4 == 0 || i % 4 == 3), i % 4 < 2 ? -1 : 1);
    }
    glEnd();
    glEndList();
    const uint32_t colors[] = {RED, GREEN};
    for (int i = 0; i < 2; i++) {
        set_color(colors[i]);
        glCallList(1);
        CHECK_EQ(count_color(colors[i]), 32);
        CHECK_EQ(count_color(BLUE), 32);
    }
}

TEST(a_primitive_may_span_several_lists) {
    open_context(8, 8);
    glNewList(1, GL_COMPILE);
    glBegin(GL_TRIANGLES);
    glVertex2f(-1, -1);
    glEndList();
    glNewList(2, GL_COMPILE);
    glVertex2f(3, -1);
    glEndList();
    glCallLists(2, GL_UNSIGNED_BYTE, (GLubyte[]){1, 2});
    glVertex2f(-1, 3);
    glEnd();
    CHECK_EQ(count_color(WHITE), 64);
}

/* The specification leaves these values undefined, and programs light later drawing with them. */
TEST(arrays_in_a_list_leave_the_current_values_alone) {
    open_context(16, 16);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, (GLfloat[]){-1, -1, 3, -1, -1, 3});
    glColorPointer(3, GL_FLOAT, 0, (GLfloat[]){1, 0, 0, 1, 0, 0, 1, 0, 0});
    set_color(GREEN);
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glEndList();
    glCallList(1);
    CHECK_EQ(count_color(RED), 16 * 16);
    fill_viewport(0.5f);
    CHECK_EQ(count_color(GREEN), 16 * 16);
}
