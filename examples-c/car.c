/* A car from nested display lists: a car calls four wheels, and a wheel calls five bolts.
 * A list is found by name when it runs, so redefining SPIN turns every wheel of every car. */
#include "helper/gallery.h"

enum { BOLT = 1, SPIN, WHEEL, CAR };

static void draw_part(uint32_t color, Vec3 at, Vec3 size) {
    glPushMatrix();
    glTranslatef(at.x, at.y, at.z);
    paint(color);
    draw_box(size.x, size.y, size.z);
    glPopMatrix();
}

static void draw_wheel(void) {
    glCallList(SPIN);
    paint(0x26282e);
    draw_torus(0.27f, 0.13f, 40);
    paint(0xdfe3ea);
    draw_cylinder(0.21f, 0.18f);
    for (int bolt = 0; bolt < 5; bolt++) {
        glRotatef(72, 0, 0, 1);
        glPushMatrix();
        glTranslatef(0.12f, 0, 0.09f);
        glCallList(BOLT);
        glPopMatrix();
    }
}

/* The body takes the colour that is current when the list is called. */
static void draw_car(void) {
    glPushMatrix();
    glTranslatef(0, 0.62f, 0);
    draw_box(3, 0.5f, 1.3f);
    glTranslatef(-0.25f, 0.72f, 0);
    draw_box(1.56f, 0.07f, 1.2f);
    glTranslatef(0, -0.25f, 0);
    for (int pillar = 0; pillar < 6; pillar++) {
        glPushMatrix();
        glTranslatef(0.7f * (pillar / 2 - 1), 0, pillar % 2 ? 0.54f : -0.54f);
        draw_box(0.09f, 0.46f, 0.08f);
        glPopMatrix();
    }
    glPopMatrix();
    draw_part(0x9fd8f5, (Vec3){-0.25f, 1.09f, 0}, (Vec3){1.42f, 0.45f, 1.1f});
    draw_part(0xdfe3ea, (Vec3){0, 0.42f, 0}, (Vec3){3.2f, 0.11f, 1.24f});
    draw_part(0x26282e, (Vec3){1.5f, 0.66f, 0}, (Vec3){0.03f, 0.2f, 0.55f});
    paint(0xfff3c4);
    for (int side = -1; side <= 1; side += 2) draw_sphere_at((Vec3){1.47f, 0.68f, 0.46f * side}, 0.13f);
    for (int wheel = 0; wheel < 4; wheel++) {
        glPushMatrix();
        glTranslatef(wheel / 2 ? 0.92f : -0.92f, 0.4f, wheel % 2 ? 0.66f : -0.66f);
        glScalef(1, 1, wheel % 2 ? 1 : -1);
        glCallList(WHEEL);
        glPopMatrix();
    }
}

static void draw_bolt(void) {
    paint(0x4a4f5c);
    draw_cylinder(0.035f, 0.06f);
}

static void compile(GLuint list, void (*contents)(void)) {
    glNewList(list, GL_COMPILE);
    contents();
    glEndList();
}

static void setup(void) {
    use_studio();
    compile(BOLT, draw_bolt);
    compile(WHEEL, draw_wheel);
    compile(CAR, draw_car);
}

static void draw(float seconds) {
    glNewList(SPIN, GL_COMPILE);
    glRotatef(-120 * seconds, 0, 0, 1);
    glEndList();

    clear_to_backdrop();
    orbit_camera(36 + 10 * seconds, 21, 8.2f, 0.4f);
    draw_floor(3.2f, 8);
    for (int car = 0; car < 2; car++) {
        glPushMatrix();
        glTranslatef(0.3f * car - 0.1f, 0, 1.15f - 2.5f * car);
        paint(palette(car));
        glCallList(CAR);
        glPopMatrix();
    }
}

int main(int argc, char **argv) { return run_example(argc, argv, setup, draw); }
