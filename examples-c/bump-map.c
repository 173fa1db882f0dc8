/* DOT3 bump mapping with texture combiners. The vertex colour carries the direction to the light.
 * Unit 0 takes its dot product with a map of normals, and unit 1 multiplies that by the bricks' colour. */
#include "helper/gallery.h"

enum { CELLS = 32, COURSES = 10, BRICKS = 5 };

/* 0 in the mortar, rising to 1 on the face of a brick. */
static float brick_at(float s, float t, int *index) {
    int course = t * COURSES;
    float along = s * BRICKS + course % 2 * 0.5f, x = fmodf(along, 1), y = fmodf(t * COURSES, 1);
    float edge = fminf(2 * fminf(x, 1 - x), fminf(y, 1 - y)) + 0.08f * (clouds(50 * s, 50 * t) - 0.5f);
    *index = 16 * course + (int)along;
    return sinf(TURN / 4 * fminf(fmaxf((edge - 0.04f) / 0.14f, 0), 1));
}

static float height_at(float s, float t) {
    int index;
    return 0.011f * brick_at(s, t, &index) + 0.008f * clouds(35 * s, 35 * t);
}

static Vec3 normal_at(float s, float t) {
    float step = 0.002f, here = height_at(s, t);
    return normalize((Vec3){here - height_at(s + step, t), here - height_at(s, t + step), step});
}

/* A direction as a colour: -1..1 becomes 0..255. */
static uint32_t encode(Vec3 v) {
    return 0xff000000 | lroundf(127.5f * (v.x + 1)) << 16 | lroundf(127.5f * (v.y + 1)) << 8 |
           lroundf(127.5f * (v.z + 1));
}

static uint32_t normal_texel(float s, float t) { return encode(normal_at(s, t)); }

static uint32_t color_texel(float s, float t) {
    int index;
    float brick = brick_at(s, t, &index);
    return mix_colors(0xffa39a8c, mix_colors(0xffd9583b, 0xfff5a266, random_of(index)), 3 * brick);
}

/* The wall is the square from (-1, -1) to (1, 1), so its tangent space is its own. */
static void draw_wall(Vec3 light) {
    for (int row = 0; row < CELLS; row++) {
        glBegin(GL_QUAD_STRIP);
        for (int i = 0; i < 2 * (CELLS + 1); i++) {
            float s = (float)(i / 2) / CELLS, t = (float)(row + 1 - i % 2) / CELLS;
            Vec3 at = {2 * s - 1, 2 * t - 1, 0};
            paint(encode(normalize(subtract(light, at))));
            glMultiTexCoord2f(GL_TEXTURE0, s, t);
            glMultiTexCoord2f(GL_TEXTURE1, s, t);
            vertex(at);
        }
        glEnd();
    }
}

static void set_texturing(void (*change)(GLenum)) {
    for (int unit = 1; unit >= 0; unit--) {
        glActiveTexture(GL_TEXTURE0 + unit);
        change(GL_TEXTURE_2D);
    }
}

static void setup(void) {
    glActiveTexture(GL_TEXTURE1);
    make_texture(512, color_texel);
    glActiveTexture(GL_TEXTURE0);
    make_texture(512, normal_texel);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_DOT3_RGB);
}

static void draw(float seconds) {
    Vec3 light = {0.45f * cosf(seconds + 2.4f), 0.35f * sinf(seconds + 2.4f), 0.4f};
    clear_to_backdrop();
    orbit_camera(-14, 6, 2.1f, 0);
    set_texturing(glEnable);
    draw_wall(light);
    set_texturing(glDisable);
    paint(0xfff7d6);
    draw_sphere_at(light, 0.022f);
}

int main(int argc, char **argv) { return run_example(argc, argv, setup, draw); }
