/* Any mesh that tiles the screen touches every pixel exactly once, clipped or not. */
#include "check.h"

enum { WIDTH = 150, HEIGHT = 97, MAX_CELLS = 90, SEEDS = 40 };

typedef struct {
    float reach;      /* Half the mesh's width; 1 is the viewport's. */
    bool perspective; /* Gives each vertex its own w. */
    bool on_samples;  /* Puts vertices on pixel centres and corners. */
} Shape;

static int cells;
static GLfloat mesh[MAX_CELLS + 1][MAX_CELLS + 1][4];

static float grid_line(Shape shape, int index, int pixels) {
    float jitter = index == 0 || index == cells ? 0 : random_between(-0.2f, 0.2f);
    float position = shape.reach * (2 * (index + jitter) / cells - 1);
    return shape.on_samples ? roundf(position * pixels) / pixels : position;
}

static void make_mesh(Shape shape) {
    cells = 1 + random_below(shape.on_samples || random_below(2) ? 12 : MAX_CELLS);
    for (int row = 0; row <= cells; row++) {
        for (int column = 0; column <= cells; column++) {
            GLfloat *vertex = mesh[row][column];
            vertex[3] = shape.perspective ? random_between(0.2f, 5) : 1;
            vertex[0] = vertex[3] * grid_line(shape, column, WIDTH);
            vertex[1] = vertex[3] * grid_line(shape, row, HEIGHT);
            vertex[2] = vertex[3] * random_between(-0.9f, 0.9f);
        }
    }
}

static void draw_mesh(void) {
    const GLenum modes[] = {GL_TRIANGLE_STRIP, GL_QUAD_STRIP};
    for (int row = 0; row < cells; row++) {
        int first = random_below(2);
        glBegin(modes[random_below(2)]);
        for (int column = 0; column <= cells; column++) {
            glVertex4fv(mesh[row + first][column]);
            glVertex4fv(mesh[row + 1 - first][column]);
        }
        glEnd();
    }
}

static void start_counting(void) {
    open_context(WIDTH, HEIGHT);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_INCR, GL_INCR, GL_INCR);
}

static void check_and_clear_counts(void) {
    Frame frame = read_frame();
    for (int i = 0; i < frame.size; i++)
        if (frame.stencil[i] != 1)
            FAIL("pixel (%d, %d) is drawn %d times", i % WIDTH, i / WIDTH, frame.stencil[i]);
    free_frame(frame);
    glClear(GL_STENCIL_BUFFER_BIT);
}

static void check_meshes(Shape shape) {
    start_counting();
    for (int seed = 0; seed < SEEDS; seed++) {
        seed_random(seed);
        note("seed %d", seed);
        make_mesh(shape);
        draw_mesh();
        check_and_clear_counts();
    }
}

TEST(a_mesh_that_fits_the_viewport) { check_meshes((Shape){.reach = 1}); }
TEST(a_mesh_with_vertices_on_samples) { check_meshes((Shape){.reach = 1, .on_samples = true}); }
TEST(a_mesh_in_perspective_past_the_sides) { check_meshes((Shape){.reach = 1.7f, .perspective = true}); }
TEST(a_mesh_far_larger_than_any_guard_band) { check_meshes((Shape){.reach = 3000, .perspective = true}); }

TEST(a_mesh_drawn_on_each_side_of_a_user_plane) {
    start_counting();
    glEnable(GL_CLIP_PLANE0);
    for (int seed = 0; seed < SEEDS; seed++) {
        seed_random(seed);
        note("seed %d", seed);
        make_mesh((Shape){.reach = 1.3f, .perspective = true});
        GLdouble plane[4];
        for (int i = 0; i < 4; i++) plane[i] = random_between(-1, 1) / (i < 2 ? 1 : 4);
        for (int side = 0; side < 2; side++) {
            glClipPlane(GL_CLIP_PLANE0, plane);
            seed_random(seed);
            draw_mesh();
            for (int i = 0; i < 4; i++) plane[i] = -plane[i];
        }
        check_and_clear_counts();
    }
}

TEST(a_box_around_the_eye) {
    start_counting();
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.1, 0.1, -0.07, 0.07, 0.05, 10);
    glMatrixMode(GL_MODELVIEW);
    static const GLubyte faces[] = {0, 1, 3, 2, 4, 5, 7, 6, 0, 1, 5, 4, 2, 3, 7, 6, 0, 2, 6, 4, 1, 3, 7, 5};
    for (int seed = 0; seed < 5 * SEEDS; seed++) {
        seed_random(seed);
        note("seed %d", seed);
        glLoadIdentity();
        for (int axis = 0; axis < 3; axis++)
            glRotatef(random_between(0, 360), axis == 0, axis == 1, axis == 2);
        glTranslatef(random_between(-0.8f, 0.8f), 0, 0);
        glBegin(GL_QUADS);
        for (int i = 0; i < COUNT(faces); i++)
            glVertex3i(faces[i] & 1 ? 1 : -1, faces[i] & 2 ? 1 : -1, faces[i] & 4 ? 1 : -1);
        glEnd();
        check_and_clear_counts();
    }
}
