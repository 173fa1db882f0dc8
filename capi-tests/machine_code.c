/* Shaders that run as machine code leave the host as safe as the interpreter does. */
#include "check.h"

#include <sys/wait.h>
#include <unistd.h>

/* Of the executable memory that no file is behind. Fails if any of it is writable. */
static unsigned long generated_bytes(void) {
    FILE *maps = fopen("/proc/self/maps", "r");
    unsigned long sum = 0, start, end;
    for (char line[4200], access[5]; fgets(line, sizeof line, maps);) {
        CHECK_EQ(sscanf(line, "%lx-%lx %4s", &start, &end, access), 3);
        if (access[2] != 'x' || strpbrk(line, "/[")) continue;
        CHECK(access[1] != 'w');
        sum += end - start;
    }
    fclose(maps);
    return sum;
}

static void draw_with_new_program(int number) {
    char source[200];
    sprintf(source, "void main() { gl_FragColor = vec4(0, sin(gl_FragCoord.x * %d.0) + 2.0, 0, 1); }",
            number);
    GLuint program = build_program(NULL, source);
    glUseProgram(program);
    fill_viewport(0.5);
    CHECK_PIXEL(1, 1, GREEN);
    glUseProgram(0);
    glDeleteProgram(program);
}

TEST(code_is_never_writable_and_goes_with_its_program) {
    skip_on_mesa("the promise is ferrogl's");
    skip_under_valgrind("it makes code too");
    open_context(8, 8);
    for (int number = 1; number < 300; number++) draw_with_new_program(number);
    CHECK_LESS(generated_bytes(), 64 << 10);
}

TEST(old_and_new_code_runs_in_a_forked_child) {
    skip_on_mesa("its threads do not survive");
    open_context(8, 8);
    glUseProgram(build_program(NULL, "void main() { gl_FragColor = gl_Color.bgra; }"));
    fill_viewport(0.5);
    glFinish();
    if (fork() == 0) {
        set_color(RED);
        fill_viewport(0.5);
        CHECK_PIXEL(1, 1, BLUE);
        draw_with_new_program(1);
        _exit(0);
    }
    int status;
    CHECK(wait(&status) > 0 && status == 0);
}

TEST(wild_indices_coordinates_and_loops_stay_harmless) {
    open_context(8, 8);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &(uint32_t){~0u});
    GLuint program =
        build_program(NULL,
                      "#version 130\nuniform sampler2D s; uniform float k; uniform vec4 table[3];"
                      "void main() { float x = k * gl_FragCoord.x, own[2]; int i = int(x); own[i] = x;"
                      "  vec4 sum = table[i] + own[-i] + texture(s, vec2(x)) + texelFetch(s, ivec2(i), i);"
                      "  while (gl_FragCoord.x > 0.0) sum += 1.0;"
                      "  gl_FragColor = vec4(0, 1, 0, sum.x); }");
    glUseProgram(program);
    const float values[] = {NAN, INFINITY, -1e9f, 3e38f, 70000};
    for (int i = 0; i < COUNT(values); i++) {
        glUniform1f(glGetUniformLocation(program, "k"), values[i]);
        fill_viewport(0.5);
        CHECK_PIXEL(7, 7, GREEN);
    }
}
