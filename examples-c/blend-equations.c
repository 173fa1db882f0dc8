/* Blend equations. Three discs go over grey bars: unblended, then added, subtracted from the disc,
 * subtracted from the background, and by minimum and maximum. */
#include "helper/gallery.h"

static const GLenum equations[] = {GL_NONE, GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT,
                                   GL_MIN,  GL_MAX};
static const uint32_t bars[] = {0x181818, 0x707070, 0xe0e0e0}, discs[] = {0xe03c28, 0x28c050, 0x3060f0};

/* Fills the square from (-1, -1) to (1, 1). */
static void draw_panel(GLenum equation, float seconds) {
    for (int i = 0; i < 3; i++) {
        paint(bars[i]);
        glRectf(-1, (2 * i - 3) / 3.0f, 1, (2 * i - 1) / 3.0f);
    }
    glPushAttrib(GL_COLOR_BUFFER_BIT);
    if (equation != GL_NONE) {
        glEnable(GL_BLEND);
        glBlendFunc(GL_ONE, GL_ONE);
        glBlendEquation(equation);
    }
    for (int i = 0; i < 3; i++) {
        paint(discs[i]);
        draw_disc(0.36f * sinf(seconds + TURN * i / 3), 0.36f * cosf(seconds + TURN * i / 3), 0.55f);
    }
    glPopAttrib();
}

static void draw(float seconds) {
    float size = fminf(window_width / 3.1f, window_height / 2.1f);
    clear_to_backdrop();
    begin_overlay();
    for (int i = 0; i < LENGTH(equations); i++) {
        glLoadIdentity();
        glTranslatef(window_width / 2 + size * (i % 3 - 1), window_height / 2 + size * (0.5f - i / 3), 0);
        glScalef(0.46f * size, 0.46f * size, 1);
        draw_panel(equations[i], seconds);
    }
    end_overlay();
}

int main(int argc, char **argv) { return run_example(argc, argv, NULL, draw); }
