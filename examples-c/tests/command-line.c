/* The built examples, run as a user runs them. */
#include "check.h"

#include <libgen.h>
#include <png.h>
#include <unistd.h>

/* Runs a shell command in the examples' directory, and returns whether it succeeded. */
static bool run(const char *command) {
    char *path = realpath("/proc/self/exe", NULL);
    CHECK_EQ(chdir(dirname(dirname(path))), 0);
    free(path);
    return system(command) == 0;
}

static void check_triangle_picture(const char *path, int width, int height) {
    png_image image = {.version = PNG_IMAGE_VERSION};
    CHECK(png_image_begin_read_from_file(&image, path));
    CHECK((int)image.width == width && (int)image.height == height);
    image.format = PNG_FORMAT_BGRA;
    uint32_t *pixels = malloc(PNG_IMAGE_SIZE(image));
    CHECK(png_image_finish_read(&image, NULL, pixels, 0, NULL));
    CHECK_LESS(color_distance(pixels[height / 8 * width + width / 7], RED), 30);
    free(pixels);
    CHECK_EQ(remove(path), 0);
}

TEST(out_writes_an_upright_picture_of_the_given_size) {
    CHECK(run("./first-triangle --out small.png --size 300x200 --shrink 2"));
    check_triangle_picture("small.png", 150, 100);
}

TEST(with_no_display_the_pictures_path_is_printed) {
    CHECK(run("env -u DISPLAY ./first-triangle | grep -q 'first-triangle.png$'"));
    check_triangle_picture("first-triangle.png", 640, 480);
}

TEST(no_example_sets_off_a_diagnostic) {
    CHECK(run("for name in " EXAMPLE_NAMES "; do "
              "FERROGL_ERRORS=1 FERROGL_EXPLAIN=1 ./$name --size 160x120 --out quiet.png 2>&1 || echo $name; "
              "done | { ! grep .; }"));
}

TEST(bad_options_and_paths_are_refused) {
    CHECK(run("./reflection --size 0x0 2>&1 | grep -q -- --size"));
    CHECK(run("./first-triangle --out missing/picture.png 2>&1 | grep -q missing/picture.png"));
}
