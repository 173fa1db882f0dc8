/* Fences (ARB_sync). */
#include "check.h"

#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

static GLsync new_fence(void) { return glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0); }

static GLint property(GLsync fence, GLenum name) {
    GLint values[2] = {-1, -1};
    GLsizei length = -1;
    glGetSynciv(fence, name, 2, &length, values);
    CHECK(length == 1 && values[1] == -1);
    return values[0];
}

TEST(a_fence_is_signalled_and_describes_itself_until_it_is_deleted) {
    open_context(8, 8);
    CHECK(strstr((const char *)glGetString(GL_EXTENSIONS), "GL_ARB_sync "));
    fill_viewport(0.5f);
    GLsync fence = new_fence();
    glWaitSync(fence, 0, GL_TIMEOUT_IGNORED);
    glFinish();
    CHECK_ENUM(glClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, 0), GL_ALREADY_SIGNALED);
    CHECK_ENUM(property(fence, GL_OBJECT_TYPE), GL_SYNC_FENCE);
    CHECK_ENUM(property(fence, GL_SYNC_STATUS), GL_SIGNALED);
    CHECK_ENUM(property(fence, GL_SYNC_CONDITION), GL_SYNC_GPU_COMMANDS_COMPLETE);
    CHECK_ENUM(property(fence, GL_SYNC_FLAGS), 0);
    GLint untouched = 7;
    glGetSynciv(fence, GL_SYNC_FLAGS, 0, NULL, &untouched);
    CHECK(untouched == 7 && glIsSync(fence));
    glDeleteSync(fence);
    glDeleteSync(NULL);
    CHECK(!glIsSync(fence) && !glIsSync(NULL));
}

TEST(bad_arguments_get_their_errors) {
    open_context(8, 8);
    GLsync fence = new_fence(), bad = (GLsync)&fence;
    GLint value;
    CHECK(!glFenceSync(GL_SYNC_FENCE, 0));
    CHECK_ERROR(GL_INVALID_ENUM);
    glGetSynciv(fence, GL_SYNC_FENCE, 1, NULL, &value);
    CHECK_ERROR(GL_INVALID_ENUM);
#define CHECK_BAD_VALUE(call) (call, CHECK_ERROR(GL_INVALID_VALUE))
    CHECK_BAD_VALUE(CHECK(!glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 1)));
    CHECK_BAD_VALUE(CHECK_ENUM(glClientWaitSync(bad, 0, 0), GL_WAIT_FAILED));
    CHECK_BAD_VALUE(CHECK_ENUM(glClientWaitSync(fence, 2, 0), GL_WAIT_FAILED));
    CHECK_BAD_VALUE(glWaitSync(bad, 0, GL_TIMEOUT_IGNORED));
    CHECK_BAD_VALUE(glWaitSync(fence, 1, GL_TIMEOUT_IGNORED));
    CHECK_BAD_VALUE(glWaitSync(fence, 0, 1));
    CHECK_BAD_VALUE(glGetSynciv(bad, GL_SYNC_STATUS, 1, NULL, &value));
    CHECK_BAD_VALUE(glGetSynciv(fence, GL_SYNC_STATUS, -1, NULL, &value));
    CHECK_BAD_VALUE(glDeleteSync(bad));
    CHECK_BAD_VALUE(glObjectPtrLabel(bad, -1, "none"));
    glBegin(GL_POINTS);
    CHECK(!new_fence());
    glEnd();
    CHECK_ERROR(GL_INVALID_OPERATION);
}

TEST(a_fence_is_made_at_once_within_a_list_and_takes_a_label) {
    open_context(8, 8);
    glNewList(1, GL_COMPILE);
    GLsync fence = new_fence();
    glEndList();
    char label[8];
    glObjectPtrLabel(fence, -1, "upload");
    glGetObjectPtrLabel(fence, sizeof label, NULL, label);
    CHECK(!strcmp(label, "upload"));
}

static OSMesaContext producer;

static void *consume(void *fence) {
    open_context(8, 8);
    CHECK(!glIsSync(fence));
    open_shared_context(8, 8, producer);
    CHECK(glClientWaitSync(fence, 0, 10000000000) != GL_TIMEOUT_EXPIRED);
    glBindTexture(GL_TEXTURE_2D, 1);
    glEnable(GL_TEXTURE_2D);
    fill_viewport(0.5f);
    CHECK_PIXEL(4, 4, CYAN);
    CHECK_ERROR(GL_NO_ERROR);
    return NULL;
}

TEST(a_fence_hands_a_drawn_texture_to_a_sharing_context) {
    producer = open_context(8, 8);
    GLuint framebuffer;
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
    set_color(CYAN);
    fill_viewport(0.5f);
    pthread_t thread;
    CHECK(!pthread_create(&thread, NULL, consume, new_fence()) && !pthread_join(thread, NULL));
}

enum { SLOW_SIDE = 256, SLOW_LAYERS = 200 };

/* Queues enough drawing to texture 1 that it is still going on when the call returns. It leaves a red of 200.
 */
static void draw_slowly(void) {
    GLuint framebuffer;
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SLOW_SIDE, SLOW_SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
    glViewport(0, 0, SLOW_SIDE, SLOW_SIDE);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    set_color(0x010000);
    for (int layer = 0; layer < SLOW_LAYERS; layer++) {
        fill_viewport(0.5f);
        if (layer % 50 == 0) glFlush();
    }
}

static void check_slow_drawing_is_whole(void) {
    static uint8_t texels[SLOW_SIDE * SLOW_SIDE];
    glBindTexture(GL_TEXTURE_2D, 1);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_UNSIGNED_BYTE, texels);
    for (int i = 0; i < COUNT(texels); i++) CHECK_EQ(texels[i], SLOW_LAYERS);
}

static void poll_until_signalled(GLsync fence) {
    while (property(fence, GL_SYNC_STATUS) == GL_UNSIGNALED) usleep(100);
    CHECK_ENUM(glClientWaitSync(fence, 0, 0), GL_ALREADY_SIGNALED);
}

static GLuint polled_result(GLuint query) {
    GLuint value = 0;
    while (glGetQueryObjectuiv(query, GL_QUERY_RESULT_AVAILABLE, &value), !value) usleep(100);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &value);
    return value;
}

TEST(polling_alone_ends_a_fence_and_those_before_it) {
    open_context(8, 8);
    draw_slowly();
    GLsync first = new_fence();
    draw_slowly();
    poll_until_signalled(new_fence());
    CHECK_ENUM(property(first, GL_SYNC_STATUS), GL_SIGNALED);
    check_slow_drawing_is_whole();
}

TEST(short_waits_time_out_until_the_fence_is_signalled) {
    open_context(8, 8);
    draw_slowly();
    GLsync fence = new_fence();
    GLenum result;
    do result = glClientWaitSync(fence, 0, 1000);
    while (result == GL_TIMEOUT_EXPIRED);
    CHECK(result == GL_CONDITION_SATISFIED || result == GL_ALREADY_SIGNALED);
    CHECK_ENUM(property(fence, GL_SYNC_STATUS), GL_SIGNALED);
}

TEST(polling_alone_ends_queries_and_their_times_are_in_order) {
    open_context(8, 8);
    GLuint queries[4];
    glGenQueries(4, queries);
    glQueryCounter(queries[0], GL_TIMESTAMP);
    glBeginQuery(GL_TIME_ELAPSED, queries[1]);
    glBeginQuery(GL_SAMPLES_PASSED, queries[2]);
    draw_slowly();
    glEndQuery(GL_SAMPLES_PASSED);
    glEndQuery(GL_TIME_ELAPSED);
    glQueryCounter(queries[3], GL_TIMESTAMP);
    CHECK_EQ(polled_result(queries[2]), SLOW_SIDE * SLOW_SIDE * SLOW_LAYERS);
    GLuint64 values[4];
    for (int i = 3; i >= 0; i--) glGetQueryObjectui64v(queries[i], GL_QUERY_RESULT, &values[i]);
    CHECK(values[0] < values[3] && 0 < values[1] && values[1] <= values[3] - values[0]);
}

TEST(a_query_is_ready_no_sooner_than_those_before_it) {
    open_context(8, 8);
    GLuint queries[2], is_ready = 0;
    glGenQueries(2, queries);
    for (int i = 0; i < 2; i++) {
        glBeginQuery(GL_SAMPLES_PASSED, queries[i]);
        if (i == 0) draw_slowly();
        glEndQuery(GL_SAMPLES_PASSED);
    }
    CHECK_EQ(polled_result(queries[1]), 0);
    glGetQueryObjectuiv(queries[0], GL_QUERY_RESULT_AVAILABLE, &is_ready);
    CHECK(is_ready);
}

static void *follow(void *fence) {
    open_shared_context(8, 8, producer);
    glWaitSync(fence, 0, GL_TIMEOUT_IGNORED);
    GLsync own = new_fence();
    poll_until_signalled(own);
    CHECK_ENUM(property(fence, GL_SYNC_STATUS), GL_SIGNALED);
    check_slow_drawing_is_whole();
    return NULL;
}

TEST(another_context_follows_a_pending_fence_while_its_own_thread_sleeps) {
    producer = open_context(8, 8);
    draw_slowly();
    pthread_t thread;
    CHECK(!pthread_create(&thread, NULL, follow, new_fence()) && !pthread_join(thread, NULL));
}

TEST(parent_and_child_both_see_a_pending_fence_and_query_end) {
    skip_on_mesa("its workers do not survive a fork");
    open_context(8, 8);
    GLuint query;
    glGenQueries(1, &query);
    for (int polls = 0; polls < 2; polls++) {
        glBeginQuery(GL_SAMPLES_PASSED, query);
        draw_slowly();
        glEndQuery(GL_SAMPLES_PASSED);
        GLsync fence = new_fence();
        pid_t child = fork();
        if (polls) poll_until_signalled(fence);
        CHECK(glClientWaitSync(fence, 0, GL_TIMEOUT_IGNORED) != GL_TIMEOUT_EXPIRED);
        CHECK_EQ(polled_result(query), SLOW_SIDE * SLOW_SIDE * SLOW_LAYERS);
        check_slow_drawing_is_whole();
        if (!child) _exit(0);
        int status = -1;
        CHECK(waitpid(child, &status, 0) == child && status == 0);
    }
}

TEST(state_reads_as_64_bit_integers) {
    open_context(8, 6);
    GLint64 values[4] = {-1};
    glGetInteger64v(GL_MAX_SERVER_WAIT_TIMEOUT, values);
    CHECK(values[0] >= 0);
    glGetInteger64v(GL_VIEWPORT, values);
    CHECK(values[2] == 8 && values[3] == 6);
    glPointSize(2.75f);
    glGetInteger64v(GL_POINT_SIZE, values);
    CHECK_EQ(values[0], 3);
    glGetInteger64v(GL_DEPTH_RANGE, values);
    CHECK(values[0] == 0 && values[1] >= INT32_MAX);
    glGetInteger64v(GL_SYNC_FENCE, values);
    CHECK_ERROR(GL_INVALID_ENUM);
}
