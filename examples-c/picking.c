/* Picking, in two ways. Selection names the ball under the pointer, which turns gold.
 * gluUnProject turns the depth under the pointer into a point in space, which gets a pin. */
#include "helper/gallery.h"

enum { BALLS = 16, NOTHING = -1 };
static const float radius = 0.42f;

static Vec3 centre_of(int ball) {
    return (Vec3){1.15f * (ball % 4 - 1.5f), radius, 1.15f * (ball / 4 - 1.5f)};
}

static void draw_balls(int picked) {
    for (int ball = 0; ball < BALLS; ball++) {
        glLoadName(ball);
        paint(ball == picked ? 0xffb833 : 0x4c78c8);
        draw_sphere_at(centre_of(ball), radius);
    }
}

static int ball_at(int x, int y) {
    /* Each ball has one name, so all records are this long. */
    struct {
        GLuint names, nearest, farthest, name;
    } hits[BALLS];
    GLdouble projection[16];
    glGetDoublev(GL_PROJECTION_MATRIX, projection);
    glSelectBuffer(4 * BALLS, (GLuint *)hits);
    glRenderMode(GL_SELECT);
    glInitNames();
    glPushName(0);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPickMatrix(x + 0.5, y + 0.5, 0.25, 0.25, (GLint[]){0, 0, window_width, window_height});
    glMultMatrixd(projection);
    glMatrixMode(GL_MODELVIEW);
    draw_balls(NOTHING);
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixd(projection);
    glMatrixMode(GL_MODELVIEW);

    int count = glRenderMode(GL_RENDER), best = 0;
    for (int i = 1; i < count; i++)
        if (hits[i].nearest < hits[best].nearest) best = i;
    return count > 0 ? (int)hits[best].name : NOTHING;
}

static Vec3 point_at(int x, int y) {
    GLdouble modelview[16], projection[16], p[3];
    GLfloat depth = 1;
    glGetDoublev(GL_MODELVIEW_MATRIX, modelview);
    glGetDoublev(GL_PROJECTION_MATRIX, projection);
    glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    gluUnProject(x + 0.5, y + 0.5, depth, modelview, projection, (GLint[]){0, 0, window_width, window_height},
                 &p[0], &p[1], &p[2]);
    return (Vec3){p[0], p[1], p[2]};
}

static void draw_table(int picked) {
    clear_to_backdrop();
    draw_floor(2.6f, 8);
    draw_balls(picked);
}

static void draw(float seconds) {
    int x = pointer_x * window_width, y = pointer_y * window_height;
    orbit_camera(18 + 4 * seconds, 34, 8.4f, -0.1f);
    draw_table(ball_at(x, y));

    Vec3 point = point_at(x, y);
    glTranslatef(point.x, point.y + 0.4f, point.z);
    paint(0xef3b3c);
    draw_sphere_at((Vec3){0, 0.4f, 0}, 0.13f);
    glRotatef(90, 1, 0, 0);
    paint(0xffffff);
    draw_cylinder(0.02f, 0.8f);
}

int main(int argc, char **argv) { return run_example(argc, argv, use_studio, draw); }
