/* A halo. The object marks its pixels in the stencil buffer. Fatter and fainter copies of it
 * then colour only unmarked pixels, and mark them in turn. */
#include "helper/gallery.h"

static const float thickness = 0.19f;
static int halo_layers = 12;

static void draw(float seconds) {
    clear_to_backdrop();
    orbit_camera(0, 0, 4.6f, -0.1f);
    glRotatef(20 + 25 * seconds, 0.3f, 1, 0);
    glPushAttrib(GL_ENABLE_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 1, 255);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    paint(0x3f6fe0);
    draw_knot(thickness);

    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glStencilFunc(GL_EQUAL, 0, 255);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    for (int layer = 0; layer < halo_layers; layer++) {
        float fade = (float)layer / halo_layers;
        paint_alpha(mix_colors(0xfff6c8, 0xff7a1a, 2.5f * fade), (1 - fade) * (1 - fade));
        draw_knot(thickness + 0.014f * (layer + 1));
    }
    glPopAttrib();
}

int main(int argc, char **argv) { return run_example(argc, argv, use_studio, draw); }
