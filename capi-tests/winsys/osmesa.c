/* OSMesa's formats, storage modes and queries. */
#include "support/window.h"

#include <pthread.h>

static OSMesaContext bind_buffer(GLenum format, void *buffer, GLenum type, int width, int height) {
    OSMesaContext made = OSMesaCreateContext(format, NULL);
    CHECK(OSMesaMakeCurrent(made, buffer, type, width, height));
    return made;
}

TEST(each_format_has_its_byte_order) {
    const struct {
        GLenum format;
        uint8_t bytes[4];
    } formats[] = {{OSMESA_RGBA, {1, 2, 3, 255}},
                   {OSMESA_BGRA, {3, 2, 1, 255}},
                   {OSMESA_ARGB, {255, 1, 2, 3}},
                   {OSMESA_RGB, {1, 2, 3, 0}},
                   {OSMESA_BGR, {3, 2, 1, 0}}};
    for (int i = 0; i < COUNT(formats); i++) {
        static uint8_t pixels[COUNT(formats)][4];
        note("format %#x", formats[i].format);
        if (i == 3) skip_on_mesa("llvmpipe has no three-byte formats");
        bind_buffer(formats[i].format, pixels[i], GL_UNSIGNED_BYTE, 1, 1);
        clear_to(0x010203);
        glFinish();
        CHECK(!memcmp(pixels[i], formats[i].bytes, 4));
    }
}

TEST(wide_and_packed_types_work) {
    static float floats[4];
    static uint16_t shorts[4], packed;
    bind_buffer(OSMESA_RGBA, floats, GL_FLOAT, 1, 1);
    clear_to(YELLOW);
    bind_buffer(OSMESA_RGBA, shorts, GL_UNSIGNED_SHORT, 1, 1);
    clear_to(CYAN);
    bind_buffer(OSMESA_RGB_565, &packed, GL_UNSIGNED_SHORT_5_6_5, 1, 1);
    clear_to(MAGENTA);
    glFinish();
    CHECK(floats[1] == 1 && floats[2] == 0 && shorts[0] == 0 && shorts[1] == 0xffff && packed == 0xf81f);
}

TEST(rows_can_be_padded_and_run_downwards) {
    static uint32_t pixels[2][3];
    bind_buffer(OSMESA_BGRA, pixels, GL_UNSIGNED_BYTE, 2, 2);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, 3);
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    clear_to(BLUE);
    glRectf(-1, 0, 1, 1);
    glFlush();
    CHECK(pixels[0][1] == 0xffffffff && pixels[1][1] == 0xff0000ff && !pixels[0][2] && !pixels[1][2]);
    GLint length;
    OSMesaGetIntegerv(OSMESA_ROW_LENGTH, &length);
    CHECK_EQ(length, 3);
}

TEST(drawing_goes_over_what_the_buffer_held) {
    skip_on_mesa("Mesa ignores it");
    static uint32_t pixels[] = {0xff123456, 0xff123456};
    bind_buffer(OSMESA_BGRA, pixels, GL_UNSIGNED_BYTE, 2, 1);
    glRectf(0, -1, 1, 1);
    glFinish();
    CHECK(pixels[0] == 0xff123456 && pixels[1] == 0xffffffff);
}

TEST(a_buffer_that_was_replaced_or_abandoned_is_left_alone) {
    static uint32_t small[1], large[4];
    OSMesaContext made = bind_buffer(OSMESA_BGRA, small, GL_UNSIGNED_BYTE, 1, 1);
    clear_to(RED);
    CHECK(OSMesaMakeCurrent(made, large, GL_UNSIGNED_BYTE, 2, 2));
    clear_to(GREEN);
    glFinish();
    skip_on_mesa("Mesa may flush to either");
    clear_to(BLUE);
    OSMesaDestroyContext(made);
    CHECK(small[0] == 0 && large[3] == 0xff00ff00 && !OSMesaGetCurrentContext());
}

TEST(the_depth_buffer_can_be_read) {
    OSMesaContext made = open_context(4, 2);
    glEnable(GL_DEPTH_TEST);
    fill_viewport(0.25f);
    glFinish();
    GLint width, height, bytes;
    void *depths;
    CHECK(OSMesaGetDepthBuffer(made, &width, &height, &bytes, &depths) && width == 4 && height == 2 &&
          bytes == 4);
    CHECK_NEAR(((uint32_t *)depths)[7] & 0xffffff, 1 << 22, 1);
}

static uint32_t *depths_of(OSMesaContext made) {
    GLint width, height, bytes;
    void *depths;
    CHECK(OSMesaGetDepthBuffer(made, &width, &height, &bytes, &depths) && bytes == 4);
    return depths;
}

TEST(the_depths_stay_in_place_bottom_row_first_and_follow_each_finish) {
    OSMesaContext made = open_context(1, 2);
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    glFinish();
    uint32_t *depths = depths_of(made);
    glEnable(GL_DEPTH_TEST);
    glRectf(-1, -1, 1, 0);
    glFinish();
    CHECK_NEAR(depths[0] & 0xffffff, 1 << 23, 1);
    CHECK_EQ(depths[1] & 0xffffff, 0xffffff);
    CHECK(depths_of(made) == depths);
}

static uint32_t handed_over;

static void *take_over(void *made) {
    CHECK(OSMesaMakeCurrent(made, &handed_over, GL_UNSIGNED_BYTE, 1, 1));
    clear_to(GREEN);
    glFinish();
    return NULL;
}

TEST(another_thread_takes_a_context_that_was_never_let_go) {
    OSMesaContext made = bind_buffer(OSMESA_BGRA, &handed_over, GL_UNSIGNED_BYTE, 1, 1);
    pthread_t thread;
    CHECK(!pthread_create(&thread, NULL, take_over, made) && !pthread_join(thread, NULL));
    CHECK_ENUM(handed_over, 0xff00ff00);
    clear_to(BLUE);
    glFinish();
    CHECK(OSMesaGetCurrentContext() == made && handed_over == 0xff0000ff);
}

TEST(bad_requests_are_refused) {
    skip_on_mesa("Mesa has later versions");
    uint32_t pixel;
    OSMesaContext made = OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 2, 0}, NULL);
    CHECK(made && !OSMesaCreateContext(OSMESA_COLOR_INDEX, NULL));
    CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 4, 0}, NULL));
    CHECK(!OSMesaMakeCurrent(made, NULL, GL_UNSIGNED_BYTE, 1, 1) &&
          !OSMesaMakeCurrent(made, &pixel, GL_INT, 1, 1));
    CHECK(!OSMesaMakeCurrent(made, &pixel, GL_UNSIGNED_BYTE, 0, 1) &&
          !OSMesaMakeCurrent(made, &pixel, GL_UNSIGNED_BYTE, 1, 1 << 20));
}

TEST(names_from_later_versions_share_a_function_that_raises_an_error) {
    skip_on_mesa("Mesa has later versions");
    open_context(1, 1);
    OSMESAproc later = OSMesaGetProcAddress("glDispatchCompute");
    CHECK(later && later == OSMesaGetProcAddress("glMemoryBarrier") && !OSMesaGetProcAddress("glNoSuchThing"));
    later();
    CHECK_ERROR(GL_INVALID_OPERATION);
    CHECK(OSMesaGetProcAddress("glFinish") == glFinish);
}
