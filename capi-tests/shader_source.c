/* GLSL source as people save it, info logs, and the limits of docs/shaders.md. */
#include <pthread.h>

#include "check.h"

#define GREEN_MAIN "void main() { gl_FragColor = vec4(0, 1, 0, 1); }"

static char info_log[512];

/* Compiles and links a fragment shader. Returns 0, and fills info_log, if either fails. */
static GLuint try_strings(int count, const char *const *strings, const GLint *lengths) {
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
    GLint ok;
    glShaderSource(shader, count, strings, lengths);
    glCompileShader(shader);
    glGetShaderiv(shader, GL_COMPILE_STATUS, &ok);
    glGetShaderInfoLog(shader, sizeof info_log, NULL, info_log);
    if (!ok) return 0;
    glAttachShader(program, shader);
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &ok);
    glGetProgramInfoLog(program, sizeof info_log, NULL, info_log);
    return ok ? program : 0;
}

static GLuint try_source(const char *source) { return try_strings(1, &source, NULL); }

static void check_draws_green(GLuint program) {
    if (!program) FAIL("refused: %s", info_log);
    glClear(GL_COLOR_BUFFER_BIT);
    glUseProgram(program);
    fill_viewport(0.5f);
    CHECK_PIXEL(1, 1, GREEN);
}

static void check_refused(const char *source, const char *words) {
    CHECK(!try_source(source));
    if (!strstr(info_log, words)) FAIL("\"%s\" is not in the log: %s", words, info_log);
}

TEST(line_endings_and_comments_make_no_difference) {
    static const char *const sources[] = {
        "#version 120\r\n#define G \\\r\n 1\r\nvoid main() {\r\n gl_FragColor = vec4(0, G, 0, 1);\r\n}\r\n",
        "#version 120\r// note\r" GREEN_MAIN "\r",
        "/* \xe9\xff\x01 \"'$@ */ // caf\xc3\xa9 \x80\n" GREEN_MAIN,
        GREEN_MAIN " // no final newline",
        "#if 1\n" GREEN_MAIN "\n#endif",
        "\n\t # \t version 110 \n\f\v" GREEN_MAIN,
    };
    open_context(4, 4);
    for (int i = 0; i < COUNT(sources); i++) {
        note("source %d", i);
        check_draws_green(try_source(sources[i]));
    }
}

TEST(what_windows_editors_add_is_accepted) {
    skip_on_mesa("it refuses a byte-order mark, and continues comments");
    open_context(4, 4);
    check_draws_green(try_source("\xef\xbb\xbf#version 120\r\n" GREEN_MAIN));
    check_draws_green(try_source("// from C:\\shaders\\\r\n" GREEN_MAIN));
    check_refused("\xff\xfev", "UTF-16");
}

TEST(strings_are_joined_at_their_lengths) {
    const char *strings[] = {"#version 120\nvoid maJUNK", "JUNK",
                             "in() { gl_FragColor = ", "vec4(0, 1, 0, 1); }"};
    const GLint lengths[] = {20, 0, -1, 20};
    open_context(4, 4);
    check_draws_green(try_strings(COUNT(strings), strings, lengths));
}

TEST(the_log_gives_line_and_cause) {
    open_context(4, 4);
    check_refused("void main() {\r\n/* two\r\nlines */\r\n gl_FragColor = colour;\r\n}", "0:4");
    CHECK(strstr(info_log, "colour"));
    check_refused("#line 99 7\n#error not ready\n", "7:");
    CHECK(strstr(info_log, "not ready"));
    check_refused("void helper(); void main() { helper(); }", "helper");
}

TEST(the_log_of_an_empty_shader_says_so) {
    skip_on_mesa("it reports a syntax error");
    open_context(4, 4);
    check_refused("", "empty");
    check_refused("#version 120\n/* to do */\n", "empty");
}

TEST(a_desktop_context_takes_glsl_es_300) {
    open_context(4, 4);
    check_draws_green(
        build_program("#version 300 es\nlayout(location = 0) in vec4 corner; flat out uint bits;"
                      "void main() { bits = packUnorm2x16(vec2(0, 1)); gl_Position = corner; }",
                      "#version 300 es\nflat in highp uint bits; out lowp vec4 color;"
                      "void main() { color = vec4(unpackUnorm2x16(bits), 0, 1); }"));
}

TEST(an_input_that_the_vertex_shader_lacks_is_zero) {
    skip_on_mesa("it links the program, but leaves the value undefined");
    open_context(4, 4);
    check_draws_green(build_program(
        "#version 130\nout vec4 other; void main() { other = vec4(1); gl_Position = gl_Vertex; }",
        "#version 130\nin vec4 absent; void main() { gl_FragColor = vec4(0, 1, 0, 1) + absent; }"));
}

TEST(glsl_es_100_sets_a_depth) {
    open_context(4, 4);
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    check_draws_green(
        build_program("#version 100\nattribute vec4 corner; void main() { gl_Position = corner; }",
                      "#version 100\n#extension GL_EXT_frag_depth : require\n"
                      "void main() { gl_FragDepthEXT = 0.25; gl_FragColor = vec4(0, 1, 0, 1); }"));
    CHECK_NEAR(depth_at(1, 1), 0.25, 1e-4);
}

#define LOOSE_GREEN "precision lowp float; void main() { gl_FragColor = vec4(0, gl_Color.g * 2 - 1, 0, 1); }"

TEST(the_log_names_leniency_only_where_it_would_help) {
    skip_on_mesa("the setting is ferrogl's");
    unsetenv("FERROGL_LENIENT_GLSL");
    open_context(4, 4);
    check_refused(LOOSE_GREEN, "FERROGL_LENIENT_GLSL=1");
    check_refused(LOOSE_GREEN " }", "error");
    CHECK(!strstr(info_log, "LENIENT"));
}

TEST(leniency_accepts_what_other_drivers_do) {
    skip_on_mesa("the setting is ferrogl's");
    setenv("FERROGL_LENIENT_GLSL", "1", true);
    open_context(4, 4);
    check_draws_green(try_source(LOOSE_GREEN));
    check_draws_green(try_source("out vec4 color; void main() { color = vec4(0, 7 % 2, 0, 1); }"));
}

TEST(text_after_a_terminator_is_ignored) {
    const char *buffer = GREEN_MAIN "\0stale text";
    open_context(4, 4);
    check_draws_green(try_strings(1, &buffer, (GLint[]){sizeof GREEN_MAIN + 10}));
}

static char *nest(const char *before, const char *open, const char *middle, const char *close,
                  const char *after, int depth) {
    char *source = malloc(256 + (size_t)depth * (strlen(open) + strlen(close))),
         *end = stpcpy(source, before);
    for (int i = 0; i < depth; i++) end = stpcpy(end, open);
    end = stpcpy(end, middle);
    for (int i = 0; i < depth; i++) end = stpcpy(end, close);
    strcpy(end, after);
    return source;
}

static void *try_nesting(void *unused) {
    static const struct {
        const char *open, *close;
        int accepted;
    } kinds[] = {
        {"(", ")", 250},
        {"abs(", ")", 250},
        {"- - ", "", 120},
        {"", " * gl_Color.a", 4000},
    };
    open_context(4, 4);
    for (int i = 0; i < COUNT(kinds) * 2; i++) {
        note("case %d", i);
        char *source = nest("void main() { gl_FragColor = vec4(0, ", kinds[i / 2].open, "gl_Color.a",
                            kinds[i / 2].close, ", 0, 1); }", i % 2 ? 20000 : kinds[i / 2].accepted);
        if (i % 2) check_refused(source, "nested more than");
        else check_draws_green(try_source(source));
        free(source);
    }
    close_context();
    return unused;
}

TEST(nesting_is_limited_and_needs_little_of_the_callers_stack) {
    skip_on_mesa("it has other limits");
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, 256 << 10);
    CHECK_EQ(pthread_create(&thread, &attributes, try_nesting, NULL), 0);
    pthread_join(thread, NULL);
}

TEST(the_size_of_source_is_limited) {
    skip_on_mesa("it has other limits");
    open_context(4, 4);
    for (int excess = 0; excess < 2; excess++) {
        char *source = nest(GREEN_MAIN, " ", "", "", "", (2 << 20) - (int)strlen(GREEN_MAIN) + excess);
        if (excess) check_refused(source, "longer than 2097152 bytes");
        else check_draws_green(try_source(source));
        free(source);
    }
}

TEST(an_endless_loop_is_cut_off_with_a_message) {
    skip_on_mesa("it has other limits");
    open_context(4, 4);
    glEnable(GL_DEBUG_OUTPUT);
    check_draws_green(
        try_source("void main() { float n = 0.0; while (gl_Color.a > 0.0) n++;"
                   " gl_FragColor = vec4(0, n > 100.0, 0, 1); }"));
    glFinish();
    char text[256];
    CHECK_EQ(glGetDebugMessageLog(1, sizeof text, NULL, NULL, NULL, NULL, NULL, text), 1);
    CHECK(strstr(text, "loop did not end"));
    check_draws_green(
        try_source("void main() { float n = 0.0; while (n < 200000.0 * gl_Color.a) n++;"
                   " gl_FragColor = vec4(0, n == 200000.0, 0, 1); }"));
}

TEST(a_loop_that_is_endless_only_outside_the_primitive_is_no_fault) {
    skip_on_mesa("the message is ferrogl's");
    open_context(4, 4);
    use_pixel_coordinates();
    glEnable(GL_DEBUG_OUTPUT);
    const char *const results[] = {"n", "(n + 0.0001 * sign(dFdx(n)))"};
    for (int i = 0; i < COUNT(results); i++) {
        char source[256];
        snprintf(source, sizeof source,
                 "void main() { float n = 0.0; while (gl_FragCoord.x < 1.0 || n < 1000.0) n++;"
                 " gl_FragColor = vec4(0, %s / 1000.0, 0, 1); }",
                 results[i]);
        glUseProgram(build_program(NULL, source));
        glClear(GL_COLOR_BUFFER_BIT);
        glRecti(1, 0, 4, 4);
        CHECK_EQ(count_color(GREEN), 12);
        glFinish();
        CHECK_EQ(glGetDebugMessageLog(1, 0, NULL, NULL, NULL, NULL, NULL, NULL), 0);
    }
}
