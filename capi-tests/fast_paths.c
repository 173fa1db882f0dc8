/* The fast paths cover the same pixels at the same depths as the general one, in nearly the same colours. */
#include "check.h"

#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

/* The bound is in steps of 255, for one textured, fogged and blended layer. */
enum { SIZE = 160, SCENES = 192, COLOR_BOUND = 4 };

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

static void prepare_layer(void) {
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
}

static void draw_layer(int scene) {
    if (!scene) prepare_layer();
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
}

/* Triangles of one size, from slivers to many tiles. A few depths recur, so that some tie. */
static void draw_triangles(void) {
    float size = powf(2, random_between(-6, 1.5f)), tilt = random_below(3) * 0.04f, spread = random_below(3);
    glBegin(GL_TRIANGLES);
    for (int count = 6 + 4 / size; count > 0; count--) {
        GLfloat centre[3], color[4];
        for (int axis = 0; axis < 2; axis++) centre[axis] = random_between(-1, 1);
        centre[2] = random_below(7) / 4.0f - 0.75f;
        for (int c = 0; c < 4; c++) color[c] = random_below(3) / 2.0f;
        for (int corner = 0; corner < 3; corner++) {
            GLfloat w = 1 + random_between(0, tilt * size), v[4] = {0, 0, 0, w};
            for (int c = 0; c < 3; c++) color[c] += spread * random_between(-0.2f, 0.2f);
            for (int axis = 0; axis < 3; axis++)
                v[axis] = w * (centre[axis] + random_between(-1, 1) * (axis < 2 ? size : tilt));
            glColor4fv(color);
            glVertex4fv(v);
        }
    }
    glEnd();
}

static void set_enabled(GLenum capability, bool enabled) { (enabled ? glEnable : glDisable)(capability); }

/* Opaque, alpha-tested and stencil-only passes, which the fast paths reorder, bound and skip. */
static void draw_crowd(int scene) {
    const GLenum tests[][7] = {{GL_LESS, GL_LESS, GL_LESS, GL_LEQUAL, GL_LEQUAL, GL_GREATER, GL_EQUAL},
                               {GL_GREATER, GL_GREATER, GL_GREATER, GL_GEQUAL, GL_GEQUAL, GL_LESS, GL_EQUAL}};
    bool is_reversed = scene / 2 % 2;
    glClearDepth(!is_reversed);
    const GLenum changes[] = {GL_INCR, GL_DECR, GL_INCR_WRAP, GL_DECR_WRAP, GL_INVERT};
    glAlphaFunc(GL_GREATER, 0.25f);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    for (int pass = 0; pass < 2 + scene % 5; pass++) {
        bool marks = pass > 0 && random_below(3) == 0, on_fail = random_below(2);
        GLenum change = changes[random_below(COUNT(changes))];
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        set_enabled(GL_DEPTH_TEST, random_below(8));
        set_enabled(GL_ALPHA_TEST, !marks && random_below(4) == 0);
        set_enabled(GL_SCISSOR_TEST, random_below(4) == 0);
        set_enabled(GL_STENCIL_TEST, marks);
        glScissor(random_below(70), 13, 101, 150);
        glDepthFunc(tests[is_reversed][random_below(COUNT(*tests))]);
        glStencilOp(GL_KEEP, on_fail ? change : GL_KEEP, on_fail ? GL_KEEP : change);
        glColorMask(!marks, random_below(8) && !marks, !marks, !marks);
        glDepthMask(random_below(6) && !marks);
        draw_triangles();
        if (random_below(8) == 0) glClear(GL_DEPTH_BUFFER_BIT);
        if (random_below(4) == 0) glFlush();
        glPopAttrib();
    }
}

/* Also with float depths in half of the scenes, of which only the colours are compared. */
static void draw_sampled_crowd(int scene) {
    GLuint framebuffer, buffers[2];
    const GLenum formats[] = {GL_RGBA8, scene % 2 ? GL_DEPTH32F_STENCIL8 : GL_DEPTH24_STENCIL8};
    const GLenum points[] = {GL_COLOR_ATTACHMENT0, GL_DEPTH_STENCIL_ATTACHMENT};
    glGenFramebuffers(1, &framebuffer);
    glGenRenderbuffers(2, buffers);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    for (int i = 0; i < 2; i++) {
        glBindRenderbuffer(GL_RENDERBUFFER, buffers[i]);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, formats[i], SIZE, SIZE);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, points[i], GL_RENDERBUFFER, buffers[i]);
    }
    /* Beyond a sliver, where the centre of a pixel may lie, the two paths extend colours differently. */
    glShadeModel(GL_FLAT);
    draw_crowd(scene);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    GLbitfield others = scene % 2 ? 0 : GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
    glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT | others, GL_NEAREST);
    glDeleteFramebuffers(1, &framebuffer);
    glDeleteRenderbuffers(2, buffers);
}

static void draw_scenes(void (*draw)(int scene), Picture *pictures) {
    open_context(SIZE, SIZE);
    for (int scene = 0; scene < SCENES; scene++) {
        seed_random(scene);
        draw(scene);
        Frame frame = read_frame();
        memcpy(pictures[scene].color, frame.color, sizeof pictures->color);
        memcpy(pictures[scene].depth, frame.depth, sizeof pictures->depth);
        memcpy(pictures[scene].stencil, frame.stencil, sizeof pictures->stencil);
        free_frame(frame);
    }
    close_context();
}

/* Settings are read at a process's first use of the library, so each precision gets a child. */
static Picture *draw_with(const char *precision, void (*draw)(int scene)) {
    Picture *pictures =
        mmap(NULL, SCENES * sizeof *pictures, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    CHECK(pictures != MAP_FAILED);
    if (fork() == 0) {
        setenv("FERROGL_PRECISION", precision, 1);
        draw_scenes(draw, pictures);
        exit(0);
    }
    int status;
    CHECK(wait(&status) > 0 && status == 0);
    return pictures;
}

static void compare_paths(void (*draw)(int scene), int bound) {
    skip_on_mesa("the setting is ferrogl's");
    Picture *fast = draw_with("fast", draw), *general = draw_with("float", draw);
    int largest = 0;
    for (int scene = 0; scene < SCENES; scene++) {
        note("scene %d", scene);
        CHECK(!memcmp(fast[scene].depth, general[scene].depth, sizeof fast->depth));
        CHECK(!memcmp(fast[scene].stencil, general[scene].stencil, sizeof fast->stencil));
        for (int i = 0; i < SIZE * SIZE; i++)
            largest = fmax(largest, color_distance(fast[scene].color[i], general[scene].color[i]));
        CHECK_NEAR(largest, 0, bound);
    }
    /* No difference at all would mean that the setting had no effect. */
    CHECK(largest > 0 || bound == 0);
}

TEST(fast_paths_stay_near_the_general_path) { compare_paths(draw_layer, COLOR_BOUND); }

TEST(shortcuts_past_hidden_pixels_change_nothing) { compare_paths(draw_crowd, 1); }

TEST(nor_do_they_with_samples) { compare_paths(draw_sampled_crowd, 0); }
