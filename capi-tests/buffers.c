/* Buffer objects and occlusion queries, while draws are queued (OpenGL 2.1 §2.9, §4.1.7). */
#include "check.h"

typedef GLfloat Point[2];

static void write_by_data(const Point point, GLsizeiptr size) {
    glBufferData(GL_ARRAY_BUFFER, size, NULL, GL_STREAM_DRAW);
    glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof(Point), point);
}

static void write_by_sub_data(const Point point, GLsizeiptr size) {
    (void)size;
    glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof(Point), point);
}

static void write_by_map(const Point point, GLsizeiptr size) {
    (void)size;
    memcpy(glMapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE), point, sizeof(Point));
    glUnmapBuffer(GL_ARRAY_BUFFER);
}

static void write_by_range(const Point point, GLsizeiptr size) {
    (void)size;
    GLbitfield access = GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_RANGE_BIT;
    memcpy(glMapBufferRange(GL_ARRAY_BUFFER, 0, sizeof(Point), access), point, sizeof(Point));
    glUnmapBuffer(GL_ARRAY_BUFFER);
}

TEST(a_write_never_changes_an_earlier_draw) {
    void (*const writers[])(const Point, GLsizeiptr) = {write_by_data, write_by_sub_data, write_by_map,
                                                        write_by_range};
    const GLsizeiptr sizes[] = {sizeof(Point), 1000, 1 << 20};
    open_context(16, 16);
    use_pixel_coordinates();
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    for (int way = 0; way < COUNT(writers) * COUNT(sizes); way++) {
        note("way %d", way);
        GLsizeiptr size = sizes[way % COUNT(sizes)];
        glClear(GL_COLOR_BUFFER_BIT);
        glBufferData(GL_ARRAY_BUFFER, size, NULL, GL_DYNAMIC_DRAW);
        for (int x = 0; x < 16; x++) {
            writers[way / COUNT(sizes)]((Point){x + 0.5, 3.5}, size);
            glDrawArrays(GL_POINTS, 0, 1);
        }
        CHECK_EQ(count_color(WHITE), 16);
    }
}

TEST(a_partial_write_keeps_the_rest_of_a_buffer_in_use) {
    open_context(8, 8);
    GLfloat values[] = {1, 2, 3, 4};
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, sizeof values, values, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_POINTS, 0, 2);
    write_by_range((Point){7, 8}, sizeof values);
    glGetBufferSubData(GL_ARRAY_BUFFER, 0, sizeof values, values);
    CHECK(values[0] == 7 && values[1] == 8 && values[2] == 3 && values[3] == 4);
}

TEST(a_mapped_buffer_refuses_other_uses) {
    open_context(8, 8);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 64, NULL, GL_STATIC_DRAW);
    void *mapping = glMapBufferRange(GL_ARRAY_BUFFER, 16, 8, GL_MAP_WRITE_BIT), *reported;
    glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &reported);
    CHECK(mapping && mapping == reported);
    glBufferSubData(GL_ARRAY_BUFFER, 16, 4, "abc");
    CHECK_ERROR(GL_INVALID_OPERATION);
    CHECK(!glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY));
    CHECK_ERROR(GL_INVALID_OPERATION);
    glFlushMappedBufferRange(GL_ARRAY_BUFFER, 0, 4);
    CHECK_ERROR(GL_INVALID_OPERATION);
    CHECK(glUnmapBuffer(GL_ARRAY_BUFFER));
    CHECK(!glUnmapBuffer(GL_ARRAY_BUFFER));
    CHECK_ERROR(GL_INVALID_OPERATION);
}

TEST(deleting_a_buffer_unbinds_it_from_the_arrays) {
    open_context(8, 8);
    GLuint buffer = 4;
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
    glNormalPointer(GL_FLOAT, 0, (void *)12);
    glDeleteBuffers(1, &buffer);
    const GLenum names[] = {GL_ARRAY_BUFFER_BINDING, GL_ELEMENT_ARRAY_BUFFER_BINDING,
                            GL_NORMAL_ARRAY_BUFFER_BINDING};
    for (int i = 0; i < COUNT(names); i++) {
        GLint bound = -1;
        glGetIntegerv(names[i], &bound);
        CHECK_EQ(bound, 0);
    }
    CHECK(!glIsBuffer(buffer));
}

static void query_rectangle(GLuint query, int width) {
    glBeginQuery(GL_SAMPLES_PASSED, query);
    glRecti(0, 0, width, 10);
    glEndQuery(GL_SAMPLES_PASSED);
}

TEST(a_query_counts_only_its_latest_use) {
    open_context(100, 16);
    use_pixel_coordinates();
    query_rectangle(1, 90);
    query_rectangle(2, 70);
    glRecti(0, 0, 100, 16);
    query_rectangle(1, 3);
    GLuint samples;
    glGetQueryObjectuiv(1, GL_QUERY_RESULT, &samples);
    CHECK_EQ(samples, 30);
    glGetQueryObjectuiv(2, GL_QUERY_RESULT, &samples);
    CHECK_EQ(samples, 700);
}
