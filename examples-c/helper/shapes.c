#include "gallery.h"

static Vec3 circle(float turns) {
    return (Vec3){cosf(TURN * fmodf(turns, 1)), sinf(TURN * fmodf(turns, 1)), 0};
}

static void surface_vertex(Vec3 centre, Vec3 normal, float radius, float s, float t) {
    glTexCoord2f(s, t);
    glNormal3f(normal.x, normal.y, normal.z);
    vertex(add(centre, scale(normal, radius)));
}

void draw_sphere(float radius, int slices) {
    int stacks = slices / 2;
    for (int stack = 0; stack < stacks; stack++) {
        glBegin(GL_QUAD_STRIP);
        for (int i = 0; i < 2 * (slices + 1); i++) {
            float s = (float)(i / 2) / slices, t = (float)(stack + 1 - i % 2) / stacks;
            Vec3 around = circle(s), up = circle(t / 2);
            float ring = t < 1 ? up.y : 0;
            surface_vertex((Vec3){0, 0, 0}, (Vec3){ring * around.y, -up.x, ring * around.x}, radius, s, t);
        }
        glEnd();
    }
}

void draw_sphere_at(Vec3 centre, float radius) {
    glPushMatrix();
    glTranslatef(centre.x, centre.y, centre.z);
    draw_sphere(radius, 64);
    glPopMatrix();
}

/* A tube along a closed path that never runs parallel to the z axis. */
static void draw_tube(Vec3 (*path)(float turns), float size, float thickness, int slices, int sides) {
    for (int slice = 0; slice < slices; slice++) {
        Vec3 centre[2], out[2], up[2];
        for (int end = 0; end < 2; end++) {
            float at = (float)((slice + end) % slices) / slices;
            Vec3 along = normalize(subtract(path(at + 0.001f), path(at + 0.999f)));
            centre[end] = scale(path(at), size);
            out[end] = normalize(cross(along, (Vec3){0, 0, 1}));
            up[end] = cross(out[end], along);
        }
        glBegin(GL_QUAD_STRIP);
        for (int i = 0; i < 2 * (sides + 1); i++) {
            int end = i % 2;
            float t = (float)(i / 2) / sides;
            Vec3 around = circle(t), normal = add(scale(out[end], around.x), scale(up[end], around.y));
            surface_vertex(centre[end], normal, thickness, (float)(slice + end) / slices, t);
        }
        glEnd();
    }
}

void draw_torus(float radius, float thickness, int slices) {
    draw_tube(circle, radius, thickness, slices, slices / 2);
}

static Vec3 trefoil(float turns) {
    Vec3 once = circle(turns), twice = circle(2 * turns);
    return scale((Vec3){once.y + 2 * twice.y, once.x - 2 * twice.x, -circle(3 * turns).y}, 0.35f);
}

void draw_knot(float thickness) { draw_tube(trefoil, 1, thickness, 180, 32); }

enum { DISC_SIDES = 72 };

void draw_disc(float x, float y, float radius) {
    glNormal3f(0, 0, 1);
    glBegin(GL_POLYGON);
    for (int i = 0; i < DISC_SIDES; i++)
        vertex(add((Vec3){x, y, 0}, scale(circle((float)i / DISC_SIDES), radius)));
    glEnd();
}

void draw_cylinder(float radius, float depth) {
    glBegin(GL_QUAD_STRIP);
    for (int i = 0; i < 2 * (DISC_SIDES + 1); i++) {
        float s = (float)(i / 2) / DISC_SIDES;
        surface_vertex((Vec3){0, 0, depth * (0.5f - i % 2)}, circle(s), radius, s, i % 2);
    }
    glEnd();
    for (int end = 0; end < 2; end++) {
        glPushMatrix();
        glRotatef(180 * end, 1, 0, 0);
        glTranslatef(0, 0, depth / 2);
        draw_disc(0, 0, radius);
        glPopMatrix();
    }
}

void draw_box(float width, float height, float depth) {
    glBegin(GL_QUADS);
    for (int face = 0; face < 6; face++) {
        int axis = face / 2;
        float side = face % 2 ? -1 : 1, normal[3] = {0};
        normal[axis] = side;
        glNormal3fv(normal);
        for (int corner = 0; corner < 4; corner++) {
            float at[3];
            at[axis] = side;
            at[(axis + 1) % 3] = corner == 1 || corner == 2 ? side : -side;
            at[(axis + 2) % 3] = corner >= 2 ? 1 : -1;
            glVertex3f(at[0] * width / 2, at[1] * height / 2, at[2] * depth / 2);
        }
    }
    glEnd();
}

void draw_floor(float half_width, int squares) {
    glNormal3f(0, 1, 0);
    glBegin(GL_QUADS);
    for (int i = 0; i < squares * squares; i++) {
        int column = i % squares, row = i / squares;
        paint((column + row) % 2 ? 0x8c95a8 : 0x737c92);
        for (int corner = 0; corner < 4; corner++)
            glVertex3f(half_width * (2.0f * (column + (corner >= 2)) / squares - 1), 0,
                       half_width * (2.0f * (row + (corner == 1 || corner == 2)) / squares - 1));
    }
    glEnd();
}
