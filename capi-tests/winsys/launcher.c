/* The launcher, and the switches that it sets. */
#include "support/shell.h"

#include <signal.h>

#define FERROGL "\"$FERROGL\" "

TEST(run_keeps_arguments_status_and_signals) {
    CHECK_COMMAND(FERROGL "run sh -c 'echo \"$0|$1\"; exit 7' 'a b' --help", 7, "a b|--help");
    CHECK_COMMAND("exec " FERROGL "run sh -c 'kill -TERM $$'", 128 + SIGTERM, "");
    CHECK_COMMAND("exec " FERROGL "run sh -c 'kill -PIPE $$'", 128 + SIGPIPE, "");
}

TEST(run_keeps_ignored_signals_and_closed_streams) {
    CHECK_COMMAND("trap '' PIPE HUP; exec " FERROGL "run sh -c 'kill -PIPE $$; kill -HUP $$; echo alive'", 0,
                  "alive");
    CHECK_COMMAND(FERROGL "run test -e /proc/self/fd/0 <&-", 1, "");
}

TEST(run_starts_a_program_built_with_address_sanitizer) {
    CHECK_COMMAND("cc -fsanitize=address \"$PROJECT\"/capi-tests/winsys/hosts/linked.c -lGL -lX11", 0, "");
    /* The program frees nothing. */
    CHECK_COMMAND("ASAN_OPTIONS=detect_leaks=0 " FERROGL "run ./a.out", 0, "ferrogl");
    CHECK_COMMAND("ASAN_OPTIONS=detect_leaks=0 LD_PRELOAD=\"$LIBRARY\" ./a.out", 0, "ferrogl");
}

TEST(run_keeps_the_users_own_search_path) {
    CHECK_COMMAND("LD_LIBRARY_PATH=/own " FERROGL "run printenv LD_LIBRARY_PATH", 0, ":/own\n");
}

TEST(run_explains_what_it_cannot_start) {
    CHECK_COMMAND(FERROGL "run no-such-program", 127, "no-such-program: no such program");
    /* A copy, since a 32-bit library may have been built beside the original. */
    CHECK_COMMAND(
        "mkdir alone; cp \"$FERROGL\" \"${FERROGL%/*}\"/libferrogl.so alone; "
        "printf '\\177ELF\\001' >old; chmod +x old; alone/ferrogl run ./old",
        126, "32-bit");
    CHECK_COMMAND(FERROGL "run", 2, "needs a program");
    CHECK_COMMAND(FERROGL "run --fast true", 2, "no option --fast");
    CHECK_COMMAND(FERROGL "run --threads none true", 2, "FERROGL_THREADS accepts a number");
}

TEST(help_lists_the_options_with_their_variables) {
    CHECK_COMMAND(FERROGL "--help | grep -e --clamp-to-edge", 0, "FERROGL_CLAMP_TO_EDGE");
}

TEST(info_shows_what_the_options_choose) {
    CHECK_COMMAND(FERROGL "info --threads 3 --simd=portable --gl-version 1.4", 0, "GL_ARB_multitexture");
    CHECK(strstr(output, "threads:    3\n") && strstr(output, "level:  portable\n") &&
          strstr(output, "OpenGL:     1.4\n"));
    CHECK_COMMAND(FERROGL "info --extension-bytes 30", 0, "extensions: 1\n  GL_ARB_multitexture\n");
}

TEST(a_bad_variable_gets_one_line_and_its_default) {
    CHECK_COMMAND("FERROGL_GL_VERSION=5.0 " FERROGL "info 2>&1 >info", 0,
                  "FERROGL_GL_VERSION accepts an OpenGL version");
    CHECK(strchr(output, '\n') == output + strlen(output) - 1);
    CHECK_COMMAND("cat info", 0, "OpenGL:     3.3\n");
}

static uint32_t clamped_edge(void) {
    open_context(8, 8);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &(uint32_t){0xffffffff});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glEnable(GL_TEXTURE_2D);
    fill_viewport(0.5f);
    return color_at(0, 4);
}

TEST(gl_clamp_blends_in_the_border) { CHECK_LESS(color_distance(clamped_edge(), 0x8f8f8f), 3); }

TEST(the_switch_makes_gl_clamp_stop_at_the_edge) {
    skip_on_mesa("the switch is ferrogl's");
    setenv("FERROGL_CLAMP_TO_EDGE", "1", true);
    CHECK_ENUM(clamped_edge(), WHITE);
}
