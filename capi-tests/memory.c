/* Memory stays bounded, and running out of it is a GL error. */
#include "support/process.h"

#include <sys/resource.h>

static void skip_unless_measurable(void) {
    skip_on_mesa("the bounds are ferrogl's");
    skip_under_valgrind("valgrind has memory of its own");
}

static void check_still_draws(void) {
    set_color(GREEN);
    fill_viewport(0.5);
    CHECK_PIXEL(1, 1, GREEN);
}

static void create_use_and_destroy_objects(bool delete) {
    static const uint32_t texels[32 * 32];
    GLuint texture, buffer, list = glGenLists(1);
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof texels, texels, GL_STATIC_DRAW);
    glNewList(list, GL_COMPILE);
    glEnable(GL_TEXTURE_2D);
    glRectf(-1, -1, 1, 1);
    glEndList();
    glCallList(list);
    glFlush();
    if (!delete) return;
    glDeleteTextures(1, &texture);
    glDeleteBuffers(1, &buffer);
    glDeleteLists(list, 1);
}

static void check_memory_stays_flat(void (*run_round)(void)) {
    for (int round = 0; round < 500; round++) run_round();
    double settled = megabytes_of("VmRSS");
    for (int round = 0; round < 10000; round++) run_round();
    CHECK_LESS(megabytes_of("VmRSS") - settled, 2);
}

static void round_of_objects(void) { create_use_and_destroy_objects(true); }

static void round_of_contexts(void) {
    open_context(16, 16);
    create_use_and_destroy_objects(false);
    close_context();
}

TEST(objects_leave_nothing_behind) {
    skip_unless_measurable();
    open_context(16, 16);
    check_memory_stays_flat(round_of_objects);
}

TEST(contexts_leave_nothing_behind) {
    skip_unless_measurable();
    check_memory_stays_flat(round_of_contexts);
}

TEST(ten_million_triangles_in_one_begin_stay_under_256_megabytes) {
    skip_unless_measurable();
    enum { SIZE = 250, CELLS = 5000000 };
    open_context(SIZE, SIZE);
    use_pixel_coordinates();
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_INCR, GL_INCR, GL_INCR);
    glBegin(GL_TRIANGLES);
    for (int cell = 0; cell < CELLS; cell++) {
        int x = cell % SIZE, y = cell / SIZE % SIZE;
        for (int i = 0; i < 6; i++) glVertex2i(x + (0x16 >> i & 1), y + (0x34 >> i & 1));
    }
    glEnd();
    Frame frame = read_frame();
    for (int i = 0; i < frame.size; i++) CHECK_EQ(frame.stencil[i], CELLS / (SIZE * SIZE));
    CHECK_LESS(megabytes_of("VmHWM"), 256);
}

TEST(unflushed_draws_that_each_replace_a_texture_stay_under_256_megabytes) {
    skip_unless_measurable();
    static uint32_t texels[512 * 512];
    open_context(16, 16);
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    for (int i = 0; i < 400; i++) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 512, 512, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glRectf(-1, -1, 1, 1);
    }
    CHECK_LESS(megabytes_of("VmHWM"), 256);
}

static void open_under_a_cap(void) {
    skip_under_emulator("qemu ignores limits on memory");
    skip_unless_measurable();
    open_context(200, 200);
    check_still_draws();
    rlim_t cap = (rlim_t)(megabytes_of("VmSize") + 48) << 20;
    CHECK_EQ(setrlimit(RLIMIT_AS, &(struct rlimit){cap, cap}), 0);
}

static void check_out_of_memory(void) {
    CHECK_ERROR(GL_OUT_OF_MEMORY);
    glClear(GL_COLOR_BUFFER_BIT);
    check_still_draws();
}

TEST(a_texture_that_does_not_fit) {
    open_under_a_cap();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8192, 8192, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    check_out_of_memory();
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 256, 256, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    check_out_of_memory();
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 8192, 8192, 0);
    check_out_of_memory();
}

TEST(a_buffer_that_does_not_fit) {
    open_under_a_cap();
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 1 << 30, NULL, GL_STATIC_DRAW);
    check_out_of_memory();
}

TEST(a_framebuffer_that_does_not_fit) {
    open_under_a_cap();
    GLuint renderbuffer;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 8192, 8192);
    check_out_of_memory();
}

TEST(a_list_of_vertices_that_does_not_fit) {
    open_under_a_cap();
    glNewList(1, GL_COMPILE);
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < 12000000; i++) glVertex3i(i, i % 7, i % 1001);
    glEnd();
    glEndList();
    check_out_of_memory();
}

TEST(a_list_of_commands_that_does_not_fit) {
    open_under_a_cap();
    glNewList(1, GL_COMPILE);
    for (int i = 0; i < 6000000; i++) glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){i, 1, 2, 3});
    glEndList();
    check_out_of_memory();
}
