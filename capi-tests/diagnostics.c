/* Printed errors, statistics, saved frames and ending after a frame. */
#include <png.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/output.h"

/* Runs a program to its end in a process of its own, and gives its exit status. */
static int run(void (*program)(void)) {
    pid_t child = fork();
    if (child == 0) {
        open_context(16, 16);
        program();
        exit(3);
    }
    int status;
    CHECK(waitpid(child, &status, 0) == child && WIFEXITED(status));
    return WEXITSTATUS(status);
}

static void make_mistakes(void) {
    for (int width = -1; width >= -5; width--) glViewport(0, 0, width, 480);
    glEnable(0x1234);
    glEnable(GL_TRIANGLES);
    glRectf(5, 5, 6, 6);
    glFinish();
}

TEST(errors_are_printed_once_and_their_repeats_counted) {
    listen_to("FERROGL_ERRORS");
    run(make_mistakes);
    CHECK_HEARD(
        "ferrogl: glViewport(0, 0, -1, 480): GL_INVALID_VALUE: width is negative\n"
        "ferrogl: glEnable(0x1234): GL_INVALID_ENUM: cap is not a capability\n"
        "ferrogl: glEnable(0x0004): GL_INVALID_ENUM: cap is not a capability\n"
        "ferrogl: 5 times: glViewport(0, 0, -1, 480): GL_INVALID_VALUE: width is negative\n");
}

TEST(nothing_is_printed_unless_asked) {
    listen_to("FERROGL_THREADS");
    run(make_mistakes);
    CHECK_HEARD("");
}

/* A far red square under a near green one, which hides a third. Each fragment that passes adds to the
 * stencil. */
static void draw_squares(void) {
    use_pixel_coordinates();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    set_color(RED);
    glRecti(0, 0, 8, 8);
    glTranslatef(0, 0, -0.5);
    set_color(GREEN);
    glRecti(0, 0, 4, 4);
    glRecti(0, 0, 2, 2);
    glEnable(GL_CULL_FACE);
    glRecti(4, 0, 0, 4);
    glRecti(20, 0, 24, 4);
    glFinish();
}

static void draw_five_frames(void) {
    for (int frame = 0; frame < 5; frame++) {
        draw_squares();
        glFinish();
    }
}

TEST(statistics_follow_primitives_and_fragments_through_the_stages) {
    listen_to("FERROGL_STATISTICS");
    run(draw_squares);
    const char *line = heard();
    double milliseconds = 0;
    int length = 0;
    note("%s", line);
    CHECK(sscanf(line, "ferrogl: frame 1: %lf ms; %n", &milliseconds, &length) == 1 && milliseconds > 0);
    CHECK(!strcmp(line + length,
                  "primitives: 10 in, 2 clipped, 2 culled, 6 rasterised; fragments: 84 in, "
                  "0 discarded, 0 failed stencil, 4 failed depth, 80 passed, 80 coloured\n"));
}

/* Checks a saved picture's colours up its diagonal, inside three squares, two, one and none; then deletes it.
 */
static void check_picture(const char *path, const uint32_t want[4]) {
    png_image image = {.version = PNG_IMAGE_VERSION};
    uint32_t pixels[16][16];
    note("%s", path);
    CHECK(png_image_begin_read_from_file(&image, path) && image.width == 16 && image.height == 16);
    image.format = PNG_FORMAT_BGRA;
    CHECK(png_image_finish_read(&image, NULL, pixels, 0, NULL));
    for (int i = 0; i < 4; i++) CHECK_EQ(pixels[15 - (1 << i)][1 << i] & WHITE, want[i]);
    unlink(path);
}

TEST(chosen_frames_are_saved_and_the_program_ends) {
    listen_to("FERROGL_ERRORS");
    char directory[] = "/tmp/ferrogl-frames-XXXXXX";
    CHECK(mkdtemp(directory) && chdir(directory) == 0);
    setenv("FERROGL_SAVE_FRAMES", "2,4-9", true);
    setenv("FERROGL_SAVE_VIEWS", "color,depth,stencil,overdraw", true);
    setenv("FERROGL_SAVE_PREFIX", "shot", true);
    setenv("FERROGL_EXIT_AFTER", "3", true);
    CHECK_EQ(run(draw_five_frames), 0);
    CHECK_HEARD("");
    check_picture("shot-0002.png", (uint32_t[]){GREEN, GREEN, RED, BLACK});
    check_picture("shot-0002-depth.png", (uint32_t[]){WHITE, WHITE, 0x303030, BLACK});
    check_picture("shot-0002-stencil.png", (uint32_t[]){CYAN, CYAN, BLUE, BLACK});
    check_picture("shot-0002-overdraw.png", (uint32_t[]){GREEN, CYAN, BLUE, BLACK});
    CHECK(rmdir(directory) == 0);
}

TEST(a_frame_that_cannot_be_saved_is_reported) {
    listen_to("FERROGL_SAVE_FRAMES");
    setenv("FERROGL_SAVE_PREFIX", "/dev/null/shot", true);
    CHECK_EQ(run(draw_squares), 3);
    CHECK_HEARD("ferrogl: cannot save /dev/null/shot-0001.png: Not a directory (os error 20)\n");
}
