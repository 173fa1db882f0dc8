/* The fast paths cover the same pixels at the same depths as the general one, in nearly the same colours. */
#include "check.h"

#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

/* The bound is in steps of 255, for one textured, fogged and blended layer. */
enum { SIZE = 96, SCENES = 192, COLOR_BOUND = 4 };

typedef struct {
    uint32_t color[SIZE * SIZE], depth[SIZE * SIZE];
    uint8_t stencil[SIZE * SIZE];
} Picture;

static void set_state(int scene) {
    const GLenum filters[] = {GL_NEAREST, GL_LINEAR, GL_LINEAR_MIPMAP_LINEAR};
    const GLenum modes[] = {GL_MODULATE, GL_REPLACE, GL_ADD, GL_DECAL};
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filters[scene / 16 % 3]);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, modes[scene / 48]);
    const GLenum features[] = {GL_TEXTURE_2D, GL_FOG, GL_BLEND, GL_STENCIL_TEST};
    for (int i = 0; i < COUNT(features); i++) (scene >> i & 1 ? glEnable : glDisable)(features[i]);
}

static void draw_scenes(Picture *pictures) {
    open_context(SIZE, SIZE);
    /* Neighbouring texels differ little, so that a sample on the line between two may take either. */
    static GLubyte texels[256][256][4];
    for (int y = 0; y < 256; y++)
        for (int x = 0; x < 256; x++) memcpy(texels[y][x], (GLubyte[]){x, y, 255 - x, (x + y) / 2}, 4);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 256, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glEnable(GL_DEPTH_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glClearColor(0.3f, 0.6f, 0.9f, 1);
    for (int scene = 0; scene < SCENES; scene++) {
        seed_random(scene);
        set_state(scene);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        glBegin(GL_TRIANGLES);
        for (int i = 0; i < 3; i++) {
            GLfloat v[10];
            for (int c = 0; c < COUNT(v); c++) v[c] = random_between(0.1f, 0.9f);
            glColor4fv(v);
            glTexCoord2fv(v + 4);
            glVertex4f(i == 1 ? 2 * v[6] : -v[6], i == 2 ? 2 * v[7] : -v[7], v[8] - 0.5f, v[9] + 0.4f);
        }
        glEnd();
        Frame frame = read_frame();
        memcpy(pictures[scene].color, frame.color, sizeof pictures->color);
        memcpy(pictures[scene].depth, frame.depth, sizeof pictures->depth);
        memcpy(pictures[scene].stencil, frame.stencil, sizeof pictures->stencil);
        free_frame(frame);
    }
    close_context();
}

/* Settings are read at a process's first use of the library, so each precision gets a child. */
static Picture *draw_with(const char *precision) {
    Picture *pictures =
        mmap(NULL, SCENES * sizeof *pictures, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    CHECK(pictures != MAP_FAILED);
    if (fork() == 0) {
        setenv("FERROGL_PRECISION", precision, 1);
        draw_scenes(pictures);
        exit(0);
    }
    int status;
    CHECK(wait(&status) > 0 && status == 0);
    return pictures;
}

TEST(fast_paths_stay_near_the_general_path) {
    skip_on_mesa("the setting is ferrogl's");
    Picture *fast = draw_with("fast"), *general = draw_with("float");
    int largest = 0;
    for (int scene = 0; scene < SCENES; scene++) {
        note("scene %d", scene);
        CHECK(!memcmp(fast[scene].depth, general[scene].depth, sizeof fast->depth));
        CHECK(!memcmp(fast[scene].stencil, general[scene].stencil, sizeof fast->stencil));
        for (int i = 0; i < SIZE * SIZE; i++)
            largest = fmax(largest, color_distance(fast[scene].color[i], general[scene].color[i]));
        CHECK_NEAR(largest, 0, COLOR_BOUND);
    }
    /* No difference at all would mean that the setting had no effect. */
    CHECK_LESS(0, largest);
}
