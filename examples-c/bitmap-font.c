/* Bitmap fonts. Each letter is a display list that holds one glBitmap, which also moves the raster
 * position on, so one glCallLists draws a whole string. */
#include "helper/gallery.h"

enum { COLUMNS = 5, ROWS = 7, LARGEST_ZOOM = 12 };

/* A to Z, top row first; the leftmost column is bit 4. */
static const GLubyte letters[26][ROWS] = {
    {14, 17, 17, 31, 17, 17, 17}, {30, 17, 17, 30, 17, 17, 30}, {14, 17, 16, 16, 16, 17, 14},
    {30, 17, 17, 17, 17, 17, 30}, {31, 16, 16, 30, 16, 16, 31}, {31, 16, 16, 30, 16, 16, 16},
    {14, 17, 16, 23, 17, 17, 15}, {17, 17, 17, 31, 17, 17, 17}, {14, 4, 4, 4, 4, 4, 14},
    {7, 2, 2, 2, 2, 18, 12},      {17, 18, 20, 24, 20, 18, 17}, {16, 16, 16, 16, 16, 16, 31},
    {17, 27, 21, 21, 17, 17, 17}, {17, 25, 21, 19, 17, 17, 17}, {14, 17, 17, 17, 17, 17, 14},
    {30, 17, 17, 30, 16, 16, 16}, {14, 17, 17, 17, 21, 18, 13}, {30, 17, 17, 30, 20, 18, 17},
    {15, 16, 16, 14, 1, 1, 30},   {31, 4, 4, 4, 4, 4, 4},       {17, 17, 17, 17, 17, 17, 14},
    {17, 17, 17, 17, 17, 10, 4},  {17, 17, 17, 21, 21, 27, 17}, {17, 17, 10, 4, 10, 17, 17},
    {17, 17, 10, 4, 4, 4, 4},     {31, 1, 2, 4, 8, 16, 31},
};
static GLuint small_font, medium_font, large_font;

/* Returns the base of 128 lists, one for each ASCII code; all but the capitals are blank. */
static GLuint make_font(int zoom) {
    GLuint base = glGenLists(128);
    int width = COLUMNS * zoom, height = ROWS * zoom, row_bytes = (width + 7) / 8;
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for (int code = 0; code < 128; code++) {
        GLubyte bits[ROWS * LARGEST_ZOOM * (COLUMNS * LARGEST_ZOOM / 8 + 1)] = {0};
        for (int i = 0; code >= 'A' && code <= 'Z' && i < width * height; i++) {
            int x = i % width, y = i / width;
            if (letters[code - 'A'][ROWS - 1 - y / zoom] << x / zoom & 16)
                bits[y * row_bytes + x / 8] |= 128 >> x % 8;
        }
        glNewList(base + code, GL_COMPILE);
        glBitmap(width, height, 0, 0, width + zoom, 0, bits);
        glEndList();
    }
    return base;
}

/* The raster position takes its colour when it is set. */
static void draw_text(GLuint font, uint32_t color, int x, int y, const char *text) {
    paint(color);
    glWindowPos2i(x, y);
    glListBase(font);
    glCallLists(strlen(text), GL_UNSIGNED_BYTE, text);
}

static void setup(void) {
    small_font = make_font(2);
    medium_font = make_font(4);
    large_font = make_font(LARGEST_ZOOM);
}

static void draw(float seconds) {
    int x = window_width / 2, y = window_height / 2;
    clear_to_backdrop();
    for (int i = 0; i < 7; i++) {
        char letter[] = {"FERROGL"[i], 0};
        int left = x - 246 + 72 * i, bottom = y + 70 + 2 * lroundf(7 * sinf(3 * seconds + i));
        draw_text(large_font, 0x05070d, left + 6, bottom - 6, letter);
        draw_text(large_font, palette(i), left, bottom, letter);
    }
    draw_text(medium_font, 0xf7f3ea, x - 226, y - 30, "THE QUICK BROWN FOX");
    draw_text(medium_font, 0xf7f3ea, x - 274, y - 80, "JUMPS OVER THE LAZY DOG");
    draw_text(small_font, 0x9fb4e0, x - 214, y - 150, "ONE LIST A LETTER  ONE CALL A STRING");
}

int main(int argc, char **argv) { return run_example(argc, argv, setup, draw); }
