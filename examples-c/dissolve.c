/* A dissolve. The stencil buffer holds a cloudy pattern, and a rising threshold hands its pixels
 * from one scene to the other. */
#include "helper/gallery.h"

static void load_pattern(void) {
    static GLubyte *pattern;
    static int width, height;
    if (width != window_width || height != window_height) {
        width = window_width;
        height = window_height;
        pattern = realloc(pattern, (size_t)width * height);
        for (int i = 0; i < width * height; i++) {
            float x = (float)(i % width) / width, y = (float)(i / width) / width;
            pattern[i] = 254 * (0.55f * clouds(14 * x, 14 * y) + 0.45f * x);
        }
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glWindowPos2i(0, 0);
    glDrawPixels(width, height, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, pattern);
}

static void draw_scene(bool day, float seconds) {
    paint(day ? 0xf6dfb4 : 0x141a2e);
    fill_window();
    orbit_camera(0, 0, 4.4f, -0.1f);
    glRotatef(15 + 25 * seconds, 0, 1, 0);
    paint(day ? 0xef5b4c : 0x2ec4b6);
    draw_knot(0.24f);
}

static void draw_dissolve(int threshold, float seconds) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    load_pattern();
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_GREATER, threshold, 255);
    draw_scene(true, seconds);
    glStencilFunc(GL_LEQUAL, threshold, 255);
    draw_scene(false, seconds);
    glDisable(GL_STENCIL_TEST);
}

static void draw(float seconds) { draw_dissolve(128 + 127 * sinf(seconds / 2), seconds); }

int main(int argc, char **argv) { return run_example(argc, argv, use_studio, draw); }
