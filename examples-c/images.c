/* Pixel rectangles. One image is drawn plain, mirrored by a negative zoom, and enlarged in part by the
 * unpacking modes. glCopyPixels then flips the top row into a darker reflection below it. */
#include "helper/gallery.h"

enum { SIZE = 180, GAP = 25, PITCH = SIZE + GAP, TOP_ROW = 250, ZOOM = 6, DETAIL_X = 92, DETAIL_Y = 84 };
static uint32_t image[SIZE][SIZE];

static uint32_t landscape(float x, float y) {
    uint32_t color = mix_colors(0xffb347, 0x5b3fa0, 1.5f * y - 0.4f + 0.3f * (clouds(3 * x, 12 * y) - 0.5f));
    color = mix_colors(0xfff7d6, color, 120 * (hypotf(x - 0.68f, y - 0.58f) - 0.12f));
    for (int ridge = 0; ridge < 3; ridge++)
        if (y < 0.5f - 0.17f * ridge - 0.2f * x + 0.3f * clouds(4 * x, 7 * ridge))
            color = mix_colors(0xb04a6e, 0x1d1b3f, ridge / 2.0f);
    return color;
}

static void setup(void) {
    for (int y = 0; y < SIZE; y++)
        for (int x = 0; x < SIZE; x++) image[y][x] = landscape((float)x / SIZE, (float)y / SIZE);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, SIZE);
}

static void draw_image(int x, float zoom_x, float zoom_y, int size, int skip_x, int skip_y) {
    glWindowPos2i(x, TOP_ROW);
    glPixelZoom(zoom_x, zoom_y);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, skip_x);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, skip_y);
    glDrawPixels(size, size, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, image);
}

static void draw(float seconds) {
    clear_to_backdrop();
    draw_image(GAP, 1, 1, SIZE, 0, 0);
    draw_image(GAP + PITCH + SIZE, -1, 1, SIZE, 0, 0);
    draw_image(GAP + 2 * PITCH, ZOOM, ZOOM, SIZE / ZOOM, DETAIL_X + 30 * sinf(seconds), DETAIL_Y);

    glPushAttrib(GL_PIXEL_MODE_BIT);
    glPixelTransferf(GL_RED_SCALE, 0.5f);
    glPixelTransferf(GL_GREEN_SCALE, 0.75f);
    glPixelZoom(1, -1);
    for (int x = GAP; x < 3 * PITCH; x += PITCH) {
        glWindowPos2i(x, TOP_ROW - GAP);
        glCopyPixels(x, TOP_ROW, SIZE, SIZE, GL_COLOR);
    }
    glPopAttrib();
}

int main(int argc, char **argv) { return run_example(argc, argv, setup, draw); }
