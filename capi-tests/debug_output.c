/* Debug messages, groups and labels (KHR_debug). */
#include "check.h"

static char latest[256];
static int messages;

static void GLAPIENTRY remember(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                                const GLchar *text, const void *action) {
    (void)source, (void)type, (void)id, (void)severity;
    CHECK_EQ(length, strlen(text));
    snprintf(latest, sizeof latest, "%s", text);
    messages++;
    if (action) ((void (*)(void))action)();
}

static void listen_with(void (*action)(void)) {
    open_context(8, 8);
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageCallback(remember, (void *)action);
}

static void insert(GLuint id, GLenum severity) {
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, id, severity, -1, "mark");
}

TEST(an_error_becomes_a_message_with_its_call) {
    skip_on_mesa("the wording is ferrogl's");
    listen_with(NULL);
    glBlendFunc(GL_SRC_ALPHA, GL_TEXTURE_2D);
    CHECK(!strcmp(latest,
                  "glBlendFunc(GL_SRC_ALPHA, GL_TEXTURE_2D): GL_INVALID_ENUM: it is not a blend factor"));
    CHECK_ERROR(GL_INVALID_ENUM);
}

static void change_state_and_fail(void) {
    glEnable(GL_FOG);
    glLineWidth(-1);
}

TEST(the_callback_may_call_gl) {
    skip_on_mesa("Mesa calls the callback again without end");
    listen_with(change_state_and_fail);
    glEnable(0x1234);
    GLint logged;
    glGetIntegerv(GL_DEBUG_LOGGED_MESSAGES, &logged);
    CHECK(glIsEnabled(GL_FOG) && messages == 1 && logged == 1);
    CHECK_ERROR(GL_INVALID_ENUM);
}

TEST(the_latest_control_wins_until_its_group_ends) {
    listen_with(NULL);
    insert(1, GL_DEBUG_SEVERITY_LOW);
    CHECK_EQ(messages, 0);
    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, "group");
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, GL_FALSE);
    glDebugMessageControl(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, GL_DONT_CARE, 1, (GLuint[]){2},
                          GL_TRUE);
    messages = 0;
    insert(1, GL_DEBUG_SEVERITY_HIGH);
    insert(2, GL_DEBUG_SEVERITY_LOW);
    CHECK_EQ(messages, 1);
    glPopDebugGroup();
    CHECK(messages == 2 && !strcmp(latest, "group"));
    insert(1, GL_DEBUG_SEVERITY_HIGH);
    CHECK_EQ(messages, 3);
}

TEST(the_log_gives_only_the_messages_that_fit) {
    open_context(8, 8);
    glEnable(GL_DEBUG_OUTPUT);
    for (GLuint id = 1; id <= 3; id++) insert(id, GL_DEBUG_SEVERITY_HIGH);
    GLuint ids[3];
    char text[14];
    CHECK_EQ(glGetDebugMessageLog(3, sizeof text, NULL, NULL, ids, NULL, NULL, text), 2);
    CHECK(ids[1] == 2 && !memcmp(text, "mark\0mark", 10));
    CHECK_EQ(glGetDebugMessageLog(3, 0, NULL, NULL, ids, NULL, NULL, NULL), 1);
    CHECK_EQ(ids[0], 3);
}

TEST(every_kind_of_object_keeps_its_own_label) {
    open_context(8, 8);
    GLuint array;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBindTexture(GL_TEXTURE_2D, 1);
    glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    const GLuint objects[][2] = {
        {GL_VERTEX_ARRAY, array},
        {GL_BUFFER, 1},
        {GL_TEXTURE, 1},
        {GL_RENDERBUFFER, 1},
        {GL_FRAMEBUFFER, 1},
        {GL_QUERY, 1},
        {GL_DISPLAY_LIST, glGenLists(1)},
        {GL_PROGRAM, glCreateProgram()},
        {GL_SHADER, glCreateShader(GL_VERTEX_SHADER)},
    };
    const char *letters = "abcdefghijk";
    for (int i = 0; i < COUNT(objects); i++) glObjectLabel(objects[i][0], objects[i][1], 2, letters + i);
    glBindVertexArray(0);
    glBindVertexArray(array);
    for (int i = 0; i < COUNT(objects); i++) {
        char label[8] = "";
        glGetObjectLabel(objects[i][0], objects[i][1], sizeof label, NULL, label);
        note("kind 0x%04x", objects[i][0]);
        CHECK(strlen(label) == 2 && !strncmp(label, letters + i, 2));
    }
    glDeleteBuffers(1, (GLuint[]){1});
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    GLsizei length = -1;
    glGetObjectLabel(GL_BUFFER, 1, 0, &length, NULL);
    CHECK_EQ(length, 0);
}
