/* Fences (ARB_sync). */
#include "check.h"

#include <pthread.h>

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
