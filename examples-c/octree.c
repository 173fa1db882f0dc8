/* Octree culling. Space is halved along each axis until a cell holds few crates, and a cell outside
 * the view frustum is dropped with all that it holds. The map shows, from above, what was drawn. */
#include "helper/gallery.h"

enum { CRATES = 12000, CRATES_IN_A_LEAF = 12, CRATE_LIST = 1 };
static const float world_radius = 40, crate_radius = 0.52f;

typedef struct Cell {
    Vec3 centre;
    float half_width;
    int first, count;
    struct Cell *children;
} Cell;

static struct Crate {
    Vec3 at;
    int kind;
    bool drawn;
} crates[CRATES];
static Cell root;
static float frustum[6][4];

static int octant_of(Vec3 point, Vec3 centre) {
    return (point.x > centre.x) | (point.y > centre.y) << 1 | (point.z > centre.z) << 2;
}

/* Sorts the cell's crates by octant, so that each child holds a run of them. */
static void subdivide(Cell *cell) {
    if (cell->count <= CRATES_IN_A_LEAF) return;
    cell->children = calloc(8, sizeof(Cell));
    float half = cell->half_width / 2;
    for (int octant = 0, next = cell->first; octant < 8; octant++) {
        int first = next;
        for (int i = next; i < cell->first + cell->count; i++) {
            struct Crate crate = crates[i];
            if (octant_of(crate.at, cell->centre) != octant) continue;
            crates[i] = crates[next];
            crates[next++] = crate;
        }
        Vec3 offset = {octant & 1 ? half : -half, octant & 2 ? half : -half, octant & 4 ? half : -half};
        cell->children[octant] = (Cell){add(cell->centre, offset), half, first, next - first, NULL};
        subdivide(&cell->children[octant]);
    }
}

/* Each plane is the last row of projection * modelview, plus or minus another row. */
static void find_frustum(void) {
    GLfloat projection[16], view[16], m[16] = {0};
    glGetFloatv(GL_PROJECTION_MATRIX, projection);
    glGetFloatv(GL_MODELVIEW_MATRIX, view);
    for (int i = 0; i < 16; i++)
        for (int k = 0; k < 4; k++) m[i] += projection[4 * k + i % 4] * view[i / 4 * 4 + k];
    for (int plane = 0; plane < 6; plane++)
        for (int k = 0; k < 4; k++)
            frustum[plane][k] = m[4 * k + 3] + (plane % 2 ? -1 : 1) * m[4 * k + plane / 2];
}

static bool is_outside(const Cell *cell) {
    for (int i = 0; i < 6; i++) {
        Vec3 normal = {frustum[i][0], frustum[i][1], frustum[i][2]};
        float reach =
            (cell->half_width + crate_radius) * (fabsf(normal.x) + fabsf(normal.y) + fabsf(normal.z));
        if (dot(normal, cell->centre) + frustum[i][3] < -reach) return true;
    }
    return false;
}

static void draw_crate(struct Crate *crate) {
    glPushMatrix();
    glTranslatef(crate->at.x, crate->at.y, crate->at.z);
    glRotatef(37 * crate->kind, 1, 2, 3);
    paint(palette(crate->kind));
    glCallList(CRATE_LIST);
    glPopMatrix();
    crate->drawn = true;
}

static void draw_cell(const Cell *cell) {
    if (is_outside(cell)) return;
    if (cell->children)
        for (int octant = 0; octant < 8; octant++) draw_cell(&cell->children[octant]);
    else
        for (int i = 0; i < cell->count; i++) draw_crate(&crates[cell->first + i]);
}

static void draw_map(void) {
    begin_overlay();
    glTranslatef(window_width - 0.2f * window_height, 0.2f * window_height, 0);
    glScalef(0.17f * window_height / world_radius, -0.17f * window_height / world_radius, 1);
    paint(0x05070d);
    glRectf(-world_radius - 2, -world_radius - 2, world_radius + 2, world_radius + 2);
    glPointSize(2);
    glBegin(GL_POINTS);
    for (int i = 0; i < 2 * CRATES; i++) {
        const struct Crate *crate = &crates[i % CRATES];
        paint(crate->drawn ? 0xffd966 : 0x2b3650);
        if (crate->drawn == (i >= CRATES)) glVertex2f(crate->at.x, crate->at.z);
    }
    glEnd();
    end_overlay();
}

static void setup(void) {
    use_studio();
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_END, 48);
    glFogfv(GL_FOG_COLOR, (GLfloat[]){0.11f, 0.13f, 0.21f, 1});
    glNewList(CRATE_LIST, GL_COMPILE);
    draw_box(0.6f, 0.6f, 0.6f);
    glEndList();
    for (int i = 0; i < CRATES; i++) {
        Vec3 at = {2 * random_of(3 * i) - 1, 2 * random_of(3 * i + 1) - 1, 2 * random_of(3 * i + 2) - 1};
        crates[i] = (struct Crate){.at = scale(at, world_radius), .kind = i};
    }
    root = (Cell){.half_width = world_radius, .count = CRATES};
    subdivide(&root);
}

static void draw(float seconds) {
    clear_to_backdrop();
    orbit_camera(50 + 6 * seconds, 0, 9, 0);
    find_frustum();
    for (int i = 0; i < CRATES; i++) crates[i].drawn = false;
    draw_cell(&root);
    draw_map();
}

int main(int argc, char **argv) { return run_example(argc, argv, setup, draw); }
