/* Shadow volumes, by the depth-fail method. Each ring's silhouette is stretched away from the light to
 * infinity. Behind a shadowed pixel, the line of sight leaves more volumes than it enters. */
#include "helper/gallery.h"

enum { RINGS = 3, SLICES = 96, SIDES = 48 };
static const float ring_radius = 0.8f, thickness = 0.2f;
static Vec3 points[RINGS][SLICES][SIDES], normals[RINGS][SLICES][SIDES];
static const int quad_corners[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

static Vec3 light(void) { return (Vec3){key_light[0], key_light[1], key_light[2]}; }

static Vec3 centre_of(int ring) { return (Vec3){1.12f * (ring - 1), 1.25f, 0}; }

/* Each ring of the chain is a quarter turn from the last. */
static Vec3 axis_of(int ring, float seconds) {
    float angle = 0.5f * seconds + 0.55f + TURN / 4 * ring;
    return (Vec3){0, sinf(angle), cosf(angle)};
}

static void place_ring(int ring, float seconds) {
    Vec3 axis = axis_of(ring, seconds), x = {1, 0, 0}, y = cross(axis, x);
    for (int i = 0; i < SLICES; i++) {
        Vec3 out = add(scale(x, cosf(TURN * i / SLICES)), scale(y, sinf(TURN * i / SLICES)));
        for (int j = 0; j < SIDES; j++) {
            Vec3 normal = add(scale(out, cosf(TURN * j / SIDES)), scale(axis, sinf(TURN * j / SIDES)));
            normals[ring][i][j] = normal;
            points[ring][i][j] = add(centre_of(ring), add(scale(out, ring_radius), scale(normal, thickness)));
        }
    }
}

static Vec3 corner_of(Vec3 grid[SLICES][SIDES], int i, int j, int corner) {
    return grid[(i + SLICES + quad_corners[corner % 4][0]) % SLICES]
               [(j + SIDES + quad_corners[corner % 4][1]) % SIDES];
}

static bool faces_light(int ring, int i, int j) {
    Vec3 p[4];
    for (int k = 0; k < 4; k++) p[k] = corner_of(points[ring], i, j, k);
    return dot(cross(subtract(p[2], p[0]), subtract(p[3], p[1])), subtract(light(), p[0])) > 0;
}

static void vertex_at_infinity(Vec3 point) {
    Vec3 away = subtract(point, light());
    glVertex4f(away.x, away.y, away.z, 0);
}

/* An unlit quad caps the volume at both ends, and gives it a side wherever its neighbour is lit. */
static void extrude_quad(int ring, int i, int j) {
    static const int neighbours[4][2] = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};
    if (faces_light(ring, i, j)) return;
    for (int k = 3; k >= 0; k--) vertex(corner_of(points[ring], i, j, k));
    for (int k = 0; k < 4; k++) vertex_at_infinity(corner_of(points[ring], i, j, k));
    for (int k = 0; k < 4; k++) {
        if (!faces_light(ring, i + neighbours[k][0], j + neighbours[k][1])) continue;
        Vec3 from = corner_of(points[ring], i, j, k), to = corner_of(points[ring], i, j, k + 1);
        vertex(from);
        vertex(to);
        vertex_at_infinity(to);
        vertex_at_infinity(from);
    }
}

static void draw_quad(int ring, int i, int j) {
    paint(palette(ring));
    for (int k = 0; k < 4; k++) {
        Vec3 normal = corner_of(normals[ring], i, j, k);
        glNormal3f(normal.x, normal.y, normal.z);
        vertex(corner_of(points[ring], i, j, k));
    }
}

static void for_each_quad(void (*visit)(int ring, int i, int j)) {
    glBegin(GL_QUADS);
    for (int n = 0; n < RINGS * SLICES * SIDES; n++) visit(n / SIDES / SLICES, n / SIDES % SLICES, n % SIDES);
    glEnd();
}

static void draw_scene(void) {
    draw_floor(3.6f, 12);
    for_each_quad(draw_quad);
}

static void setup(void) {
    use_studio();
    /* Keeps the far plane from cutting off the caps at infinity. */
    glEnable(GL_DEPTH_CLAMP);
}

static void draw(float seconds) {
    for (int ring = 0; ring < RINGS; ring++) place_ring(ring, seconds);
    clear_to_backdrop();
    orbit_camera(24, 42, 8, 0.5f);
    glTranslatef(-0.6f, 0, 0.2f);
    place_lights();
    glDisable(GL_LIGHT0);
    draw_scene();

    glPushAttrib(GL_ENABLE_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glColorMask(0, 0, 0, 0);
    glDepthMask(GL_FALSE);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_INCR_WRAP, GL_KEEP);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_DECR_WRAP, GL_KEEP);
    for_each_quad(extrude_quad);

    glColorMask(1, 1, 1, 1);
    glDepthFunc(GL_EQUAL);
    glStencilFunc(GL_EQUAL, 0, 255);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glEnable(GL_LIGHT0);
    draw_scene();
    glPopAttrib();
}

int main(int argc, char **argv) { return run_example(argc, argv, setup, draw); }
