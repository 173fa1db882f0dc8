/* Motion blur. The accumulation buffer averages the scene over the moments when the shutter is open. */
#include "helper/gallery.h"

enum { MOMENTS = 16 };
static const float shutter_seconds = 0.3f;

static void draw_moment(float seconds, int moment) {
    float time = seconds + shutter_seconds * moment / MOMENTS;
    clear_to_backdrop();
    orbit_camera(20, 28, 7, 0.2f);
    draw_floor(2.6f, 8);
    paint(0xf7f3ea);
    draw_sphere_at((Vec3){0, 0.6f, 0}, 0.6f);
    for (int ball = 0; ball < 5; ball++) {
        float angle = 1.3f * time + TURN * ball / 5;
        paint(palette(ball));
        draw_sphere_at((Vec3){1.75f * cosf(angle), 0.4f, 1.75f * sinf(angle)}, 0.4f);
    }
}

static void draw(float seconds) {
    for (int moment = 0; moment < MOMENTS; moment++) {
        draw_moment(seconds, moment);
        glAccum(moment == 0 ? GL_LOAD : GL_ACCUM, 1.0f / MOMENTS);
    }
    glAccum(GL_RETURN, 1);
}

int main(int argc, char **argv) { return run_example(argc, argv, use_studio, draw); }
