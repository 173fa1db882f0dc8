/* A planar reflection and a projected shadow. The stencil buffer marks the floor, which keeps both
 * inside it. A shadow fragment unmarks its pixel, so no pixel is darkened twice; and as the mark
 * stands in for the depth test, the shadow cannot fight with the floor over depth. */
#include "helper/gallery.h"

enum { OBJECTS = 1, BALLS = 3, FLOOR_MARK = 1 };
static const float floor_radius = 2.9f, ball_radius = 0.42f, shadow_opacity = 0.55f;
static GLuint marble, stripes;

static uint32_t marble_texel(float s, float t) {
    bool dark = (int)(8 * s) % 2 != (int)(8 * t) % 2;
    float vein = powf(1 - fabsf(sinf(9 * s + 6 * t + 9 * clouds(7 * s + 9 * dark, 7 * t))), 3);
    return dark ? mix_colors(0xff86a9c9, 0xffc5d8e6, vein / 2) : mix_colors(0xfff4f0e8, 0xffaaa59d, vein / 2);
}

static uint32_t stripe_texel(float s, float t) {
    return mix_colors(0xffffffff, 0xffc8623c, 4 * sinf(TURN * (14 * s + 2 * t)) - 1.5f);
}

static Vec3 centre_of(int ball) {
    float angle = TURN * ball / BALLS + 0.3f;
    return (Vec3){1.85f * cosf(angle), ball_radius, 1.85f * sinf(angle)};
}

/* The list sets materials and never the current colour, so its unlit shadow stays black. */
static void compile_objects(float seconds) {
    glNewList(OBJECTS, GL_COMPILE);
    glPushMatrix();
    glTranslatef(0, 1.12f, 0);
    glRotatef(22 + 25 * seconds, 0, 1, 0);
    glBindTexture(GL_TEXTURE_2D, stripes);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, (GLfloat[]){1.15f, 0.88f, 0.32f, 1});
    draw_knot(0.21f);
    glPopMatrix();
    glBindTexture(GL_TEXTURE_2D, marble);
    static const GLfloat tints[BALLS][4] = {
        {1, 0.36f, 0.3f, 1}, {0.25f, 0.95f, 0.85f, 1}, {0.8f, 0.55f, 1, 1}};
    for (int ball = 0; ball < BALLS; ball++) {
        glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, tints[ball]);
        draw_sphere_at(centre_of(ball), ball_radius);
    }
    glEndList();
}

static void draw_polished_floor(void) {
    glBindTexture(GL_TEXTURE_2D, marble);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, (GLfloat[]){1.1f, 1.1f, 1.15f, 0.64f});
    glNormal3f(0, 1, 0);
    glBegin(GL_TRIANGLE_FAN);
    for (int i = -1; i <= 120; i++) {
        float radius = i < 0 ? 0 : 1, x = radius * sinf(TURN * (i % 120) / 120),
              z = radius * cosf(TURN * (i % 120) / 120);
        glTexCoord2f(0.5f + x / 2, 0.5f + z / 2);
        glVertex3f(floor_radius * x, 0, floor_radius * z);
    }
    glEnd();
}

static void mark_floor(void) {
    glPushAttrib(GL_DEPTH_BUFFER_BIT | GL_COLOR_BUFFER_BIT);
    glDepthMask(GL_FALSE);
    glColorMask(0, 0, 0, 0);
    glStencilFunc(GL_ALWAYS, FLOOR_MARK, 255);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    draw_polished_floor();
    glStencilFunc(GL_EQUAL, FLOOR_MARK, 255);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glPopAttrib();
}

static void draw_reflection(void) {
    glPushMatrix();
    glScalef(1, -1, 1);
    place_lights();
    glCallList(OBJECTS);
    glPopMatrix();
    place_lights();
}

static void draw_shadow(void) {
    /* Moves each point along its ray from the light until y = 0. */
    const float x = key_light[0], y = key_light[1], z = key_light[2];
    const GLfloat flatten[16] = {y, 0, 0, 0, -x, 0, -z, -1, 0, 0, y, 0, 0, 0, 0, y};
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_LIGHTING);
    glDisable(GL_TEXTURE_2D);
    glEnable(GL_BLEND);
    glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
    paint_alpha(0x000000, shadow_opacity);
    glPushMatrix();
    glMultMatrixf(flatten);
    glCallList(OBJECTS);
    glPopMatrix();
    glPopAttrib();
}

static void draw_ground(bool reflection, bool shadow) {
    glEnable(GL_STENCIL_TEST);
    mark_floor();
    if (reflection) draw_reflection();
    glEnable(GL_BLEND);
    draw_polished_floor();
    glDisable(GL_BLEND);
    if (shadow) draw_shadow();
    glDisable(GL_STENCIL_TEST);
}

static void setup(void) {
    use_studio();
    glDisable(GL_COLOR_MATERIAL);
    glEnable(GL_TEXTURE_2D);
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (GLfloat[]){0.42f, 0.44f, 0.52f, 1});
    marble = make_texture(512, marble_texel);
    stripes = make_texture(512, stripe_texel);
}

static void draw(float seconds) {
    compile_objects(seconds);
    clear_to_backdrop();
    orbit_camera(42 + 5 * seconds, 21, 7.2f, 0.45f);
    draw_ground(true, true);
    glCallList(OBJECTS);
}

int main(int argc, char **argv) { return run_example(argc, argv, setup, draw); }
