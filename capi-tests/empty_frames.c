/* Programs that are broken on purpose, and what FERROGL_EXPLAIN says of each. */
#include "support/output.h"

static void start(void) {
    listen_to("FERROGL_EXPLAIN");
    open_context(64, 64);
}

static void draw(void) { glRectf(-0.5, -0.5, 0.5, 0.5); }

/* Makes a case that does something wrong, draws, and ends the frame. */
#define BROKEN(name, reason, ...)                                    \
    TEST(name) {                                                     \
        start();                                                     \
        __VA_ARGS__;                                                 \
        draw();                                                      \
        glFinish();                                                  \
        CHECK_HEARD("ferrogl: frame 1 shows nothing: " reason "\n"); \
    }
#define CLIPPED "everything was clipped"
#define FAILED_DEPTH "every fragment failed the depth test; "

static void perspective(float z) {
    glFrustum(-1, 1, -1, 1, 1, 10);
    glTranslatef(0, 0, z);
}

BROKEN(left, CLIPPED " by the left plane", glTranslatef(-2, 0, 0))
BROKEN(top, CLIPPED " by the top plane", glTranslatef(0, 200, 0))
BROKEN(near, CLIPPED " by the near plane", perspective(-0.75))
BROKEN(near_and_so_beyond_the_sides, CLIPPED " by the near plane", perspective(-0.01); glTranslatef(1, 0, 0))
BROKEN(far, CLIPPED " by the far plane", perspective(-11))
BROKEN(behind, CLIPPED ": it is behind the eye", perspective(5))
BROKEN(user_plane, CLIPPED " by GL_CLIP_PLANE3", glClipPlane(GL_CLIP_PLANE3, (GLdouble[]){1, 0, 0, -1});
       glEnable(GL_CLIP_PLANE3))
BROKEN(viewport, "the viewport is empty or outside the window", glViewport(0, 0, 0, 0))
BROKEN(culled, "everything was culled; check the winding, glFrontFace and glCullFace", glEnable(GL_CULL_FACE);
       glScalef(-1, 1, 1))
BROKEN(culled_after_clipping, "everything was culled; check the winding, glFrontFace and glCullFace",
       glEnable(GL_CULL_FACE);
       glScalef(-1000, 1000, 1))
BROKEN(scissored, "everything was outside the scissor box", glEnable(GL_SCISSOR_TEST); glScissor(0, 0, 8, 8))
BROKEN(tiny, "no primitive covers a pixel: they are too small, edge-on or not finite",
       glScalef(0.01, 0.01, 1))
BROKEN(alpha, "every fragment failed the alpha test or was discarded by its shader", glEnable(GL_ALPHA_TEST);
       glAlphaFunc(GL_LESS, 0.5))
BROKEN(stencil, "every fragment failed the stencil test", glEnable(GL_STENCIL_TEST);
       glStencilFunc(GL_EQUAL, 1, 1))
BROKEN(stencil_after_a_masked_pass, "every fragment failed the stencil test", glColorMask(0, 0, 0, 0); draw();
       glColorMask(1, 1, 1, 1); glEnable(GL_STENCIL_TEST); glStencilFunc(GL_EQUAL, 1, 1))
BROKEN(depth_function, FAILED_DEPTH "check glDepthFunc and glClearDepth", glEnable(GL_DEPTH_TEST);
       glDepthFunc(GL_GREATER))
BROKEN(masked, "every fragment was masked by glColorMask", glColorMask(0, 0, 0, 0))
BROKEN(no_draw_buffer, "the draw buffer is GL_NONE", glDrawBuffer(GL_NONE))
BROKEN(no_light, "lighting is on, but no light is enabled", glEnable(GL_LIGHTING))
BROKEN(clear_colour, "everything was drawn in the clear colour", glClearColor(1, 1, 1, 1);
       glClear(GL_COLOR_BUFFER_BIT))
BROKEN(framebuffer_object, "everything was drawn into a framebuffer object",
       glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
       glBindRenderbufferEXT(GL_RENDERBUFFER, 1); glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 64, 64);
       glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1))

static void start_uncleared(int depth_bits, int stencil_bits) {
    static uint32_t pixels[64 * 64];
    listen_to("FERROGL_EXPLAIN");
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, depth_bits, stencil_bits, 0, NULL);
    CHECK(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, 64, 64));
    glEnable(GL_DEPTH_TEST);
}

static void draw_frame(GLbitfield cleared) {
    glClear(cleared);
    draw();
    glFinish();
}

TEST(depth_that_is_not_cleared) {
    start_uncleared(24, 0);
    draw_frame(GL_COLOR_BUFFER_BIT);
    CHECK_HEARD("ferrogl: frame 1 shows nothing: " FAILED_DEPTH "the depth buffer was never cleared\n");
    draw_frame(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    CHECK_HEARD("");
    draw_frame(GL_COLOR_BUFFER_BIT);
    CHECK_HEARD("ferrogl: frame 3 shows nothing: " FAILED_DEPTH
                "the depth buffer was not cleared in this frame\n");
    glDepthMask(GL_FALSE);
    draw_frame(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    CHECK_HEARD("ferrogl: frame 4 shows nothing: " FAILED_DEPTH
                "glDepthMask(GL_FALSE) kept glClear from clearing depth\n");
}

TEST(a_cause_is_given_once_while_it_lasts) {
    start();
    for (int frame = 0; frame < 3; frame++) {
        glClear(GL_COLOR_BUFFER_BIT);
        glFinish();
    }
    CHECK_HEARD("ferrogl: frame 1 shows nothing: nothing was drawn\n");
}

TEST(clearing_after_drawing) {
    start();
    draw();
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
    CHECK_HEARD("ferrogl: frame 1 shows nothing: glClear erased what was drawn\n");
}

TEST(a_bitmap_at_an_invalid_raster_position) {
    start();
    glPushAttrib(GL_CURRENT_BIT);
    glRasterPos2i(10, 10);
    glBitmap(8, 1, 0, 0, 8, 0, (GLubyte[]){0xff});
    glPopAttrib();
    glFinish();
    CHECK_HEARD(
        "ferrogl: frame 1 shows nothing: the raster position is invalid, so bitmaps and images are ignored\n");
}

TEST(a_culled_display_list_still_names_its_plane) {
    start();
    glNewList(1, GL_COMPILE);
    for (int i = 0; i < 100; i++) draw();
    glEndList();
    glTranslatef(5, 0, 0);
    glCallList(1);
    glFinish();
    CHECK_HEARD("ferrogl: frame 1 shows nothing: " CLIPPED " by the right plane\n");
}

TEST(a_texture_without_mipmaps_is_warned_of_once) {
    start();
    glBindTexture(GL_TEXTURE_2D, 7);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, (uint32_t[]){-1, -1, -1, -1});
    glEnable(GL_TEXTURE_2D);
    draw_frame(GL_COLOR_BUFFER_BIT);
    draw_frame(GL_COLOR_BUFFER_BIT);
    CHECK_HEARD(
        "ferrogl: warning: texture 7 (GL_TEXTURE_2D, unit 0) is incomplete: its GL_TEXTURE_MIN_FILTER "
        "needs mipmaps that it lacks\n");
}

TEST(tests_without_their_buffers_are_warned_of) {
    start_uncleared(0, 0);
    glEnable(GL_STENCIL_TEST);
    draw_frame(GL_COLOR_BUFFER_BIT);
    CHECK_HEARD(
        "ferrogl: warning: the depth test is on, but there is no depth buffer, so it always passes\n"
        "ferrogl: warning: the stencil test is on, but there is no stencil buffer, so it always passes\n");
}

BROKEN(rasterizer_discard, "GL_RASTERIZER_DISCARD is enabled", glEnable(GL_RASTERIZER_DISCARD))
BROKEN(condition, "rendering was conditional on a query that saw no sample",
       glBeginQuery(GL_SAMPLES_PASSED, 1);
       glEndQuery(GL_SAMPLES_PASSED); glBeginConditionalRender(1, GL_QUERY_WAIT))
BROKEN(uniform_block,
       "a uniform block has no buffer, or too small a one, so it reads zeros; see glBindBufferBase",
       glUseProgram(build_program(NULL,
                                  "#version 140\nuniform B { vec4 c; }; void main() { gl_FragColor = c; }")))

TEST(no_vertex_array) {
    static uint32_t pixel;
    listen_to("FERROGL_EXPLAIN");
    const int core[] = {OSMESA_PROFILE,
                        OSMESA_CORE_PROFILE,
                        OSMESA_CONTEXT_MAJOR_VERSION,
                        3,
                        OSMESA_CONTEXT_MINOR_VERSION,
                        3,
                        0};
    CHECK(OSMesaMakeCurrent(OSMesaCreateContextAttribs(core, NULL), &pixel, GL_UNSIGNED_BYTE, 1, 1));
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(GL_POINTS, 0, 1);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glFinish();
    CHECK_HEARD(
        "ferrogl: frame 1 shows nothing: no vertex array object is bound, and the core profile draws nothing without one\n");
}
