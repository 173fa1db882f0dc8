/* Billboards. Each tree is one quad that turns about its trunk to face the eye. The alpha test cuts
 * out its outline, so the trees need no sorting. */
#include "helper/gallery.h"

enum { TREES = 800 };
static const GLfloat haze[4] = {0.96f, 0.8f, 0.64f, 1};
static GLuint tree, grass;

static uint32_t tree_texel(float s, float t) {
    float x = fabsf(s - 0.5f), tier = fmodf(7 * t + 2.5f * x, 1), needles = clouds(40 * s, 40 * t);
    float reach = (1 - t) * (0.54f - 0.24f * tier) * (0.7f + 0.6f * needles);
    uint32_t green =
        mix_colors(0x0d3020, 0x6fae4a, 0.75f - 0.6f * tier + 1.2f * (0.5f - s) + 0.6f * (needles - 0.5f));
    if (t > 0.14f && x < reach) return 0xff000000 | green;
    /* Clear texels are green too, as filtering mixes their colour into the outline. */
    return t < 0.2f && x < 0.035f ? 0xff4a3020 : green;
}

static uint32_t grass_texel(float s, float t) {
    return mix_colors(0xff35602c, 0xffa3b854, clouds(40 * fabsf(s - 0.5f), 40 * fabsf(t - 0.5f)));
}

/* The first row of the modelview matrix is the direction that points to the right on the screen. */
static Vec3 screen_right(void) {
    GLfloat view[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, view);
    return normalize((Vec3){view[0], 0, view[8]});
}

static void draw_quad(Vec3 foot, Vec3 across, Vec3 up) {
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        float s = corner == 1 || corner == 2, t = corner >= 2;
        glTexCoord2f(s, t);
        vertex(add(foot, add(scale(across, s - 0.5f), scale(up, t))));
    }
    glEnd();
}

static void draw_tree(Vec3 foot, float height, Vec3 right) {
    draw_quad(foot, scale(right, 0.7f * height), (Vec3){0, height, 0});
}

static void setup(void) {
    grass = make_texture(512, grass_texel);
    tree = make_texture(256, tree_texel);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.5f);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_EXP2);
    glFogf(GL_FOG_DENSITY, 0.045f);
    glFogfv(GL_FOG_COLOR, haze);
    glClearColor(haze[0], haze[1], haze[2], 1);
}

static void draw(float seconds) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    orbit_camera(5 * seconds, 11, 11, 1.6f);
    glBindTexture(GL_TEXTURE_2D, grass);
    /* Fog may be worked out at the vertices alone, so the ground is in tiles. */
    for (int i = 0; i < 100; i++)
        draw_quad((Vec3){9 * (i % 10 - 4.5f), 0, 9 * (i / 10 - 4)}, (Vec3){9, 0, 0}, (Vec3){0, 0, -9});
    glBindTexture(GL_TEXTURE_2D, tree);
    Vec3 right = screen_right();
    for (int i = 0; i < TREES; i++) {
        Vec3 foot = {70 * random_of(3 * i) - 35, 0, 70 * random_of(3 * i + 1) - 35};
        draw_tree(foot, 1.8f + 1.5f * random_of(3 * i + 2), right);
    }
}

int main(int argc, char **argv) { return run_example(argc, argv, setup, draw); }
