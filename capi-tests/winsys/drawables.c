/* GLX's configs, pixmaps, pbuffers and contexts. */
#include "support/window.h"

static int attribute(GLXFBConfig config, int name) {
    int value;
    CHECK_EQ(glXGetFBConfigAttrib(display, config, name, &value), Success);
    return value;
}

static GLint integer(GLenum name) {
    GLint value;
    glGetIntegerv(name, &value);
    return value;
}

static GLXFBConfig best_config(const int *attributes) {
    int count;
    GLXFBConfig *configs = glXChooseFBConfig(display, DefaultScreen(display), attributes, &count);
    return count ? configs[0] : NULL;
}
#define BEST_CONFIG(...) best_config((int[]){__VA_ARGS__, None})

TEST(every_config_draws_and_has_the_buffers_that_it_lists) {
    skip_on_mesa("Mesa lists hundreds, of other kinds too");
    const int pairs[][2] = {{GLX_RED_SIZE, GL_RED_BITS},         {GLX_GREEN_SIZE, GL_GREEN_BITS},
                            {GLX_ALPHA_SIZE, GL_ALPHA_BITS},     {GLX_DEPTH_SIZE, GL_DEPTH_BITS},
                            {GLX_STENCIL_SIZE, GL_STENCIL_BITS}, {GLX_ACCUM_RED_SIZE, GL_ACCUM_RED_BITS},
                            {GLX_SAMPLES, GL_SAMPLES},           {GLX_DOUBLEBUFFER, GL_DOUBLEBUFFER}};
    int count;
    open_display();
    GLXFBConfig *configs = glXGetFBConfigs(display, DefaultScreen(display), &count);
    CHECK_LESS(23, count);
    for (int i = 0; i < count; i++) {
        note("config %d", i);
        visual = glXGetVisualFromFBConfig(display, configs[i]);
        window = new_window();
        XMoveWindow(display, window, 0, 0);
        context = glXCreateContext(display, visual, NULL, True);
        CHECK(glXMakeCurrent(display, window, context));
        for (int j = 0; j < COUNT(pairs); j++)
            CHECK_EQ(integer(pairs[j][1]), attribute(configs[i], pairs[j][0]));
        clear_to(i % 2 ? RED : CYAN);
        glXSwapBuffers(display, window);
        CHECK_SHOWN(window, 9, 9, i % 2 ? RED : CYAN);
        glXDestroyContext(display, context);
        XDestroyWindow(display, window);
    }
    CHECK_EQ(take_x_error(), 0);
}

TEST(every_visual_for_opengl_has_a_config_that_agrees_with_it) {
    open_display();
    int visual_count, config_count, usable = 0, value;
    XVisualInfo *visuals = XGetVisualInfo(display, VisualNoMask, NULL, &visual_count);
    GLXFBConfig *configs = glXGetFBConfigs(display, DefaultScreen(display), &config_count);
    for (XVisualInfo *each = visuals; each < visuals + visual_count; each++) {
        if (glXGetConfig(display, each, GLX_USE_GL, &value) || !value) continue;
        note("visual %#lx", each->visualid);
        int i = 0;
        while (i < config_count && attribute(configs[i], GLX_VISUAL_ID) != (int)each->visualid) i++;
        CHECK_LESS(i, config_count);
        CHECK(!glXGetConfig(display, each, GLX_DOUBLEBUFFER, &value));
        CHECK_EQ(value, attribute(configs[i], GLX_DOUBLEBUFFER));
        usable++;
    }
    CHECK_LESS(0, usable);
}

TEST(the_plainest_config_that_fits_comes_first) {
    open_display();
    GLXFBConfig config = BEST_CONFIG(GLX_DOUBLEBUFFER, True, GLX_RED_SIZE, 1, GLX_DEPTH_SIZE, 1);
    CHECK_LESS(15, attribute(config, GLX_DEPTH_SIZE));
    const int absent[] = {GLX_SAMPLES, GLX_STENCIL_SIZE, GLX_ACCUM_RED_SIZE, GLX_ALPHA_SIZE};
    for (int i = 0; i < COUNT(absent); i++) CHECK_EQ(attribute(config, absent[i]), 0);
    CHECK(!BEST_CONFIG(GLX_STEREO, True) && !BEST_CONFIG(GLX_SAMPLES, 64));
    skip_on_mesa("Mesa assumes GLX_RGBA, and heeds other attributes beside an identifier");
    CHECK(!glXChooseVisual(display, DefaultScreen(display), (int[]){GLX_BUFFER_SIZE, 8, None}));
    CHECK(BEST_CONFIG(GLX_FBCONFIG_ID, attribute(config, GLX_FBCONFIG_ID), GLX_STEREO, True) == config);
}

TEST(a_pixmap_is_drawn_on_by_x_and_gl_in_turn) {
    skip_on_mesa("Mesa's software driver never reads the pixmap back");
    OPEN_WINDOW();
    Pixmap pixmap = XCreatePixmap(display, window, 40, 40, visual->depth);
    GC pen = XCreateGC(display, pixmap, GCForeground, &(XGCValues){.foreground = visual->blue_mask});
    XFillRectangle(display, pixmap, pen, 0, 0, 40, 40);
    CHECK(glXMakeCurrent(display, glXCreateGLXPixmap(display, visual, pixmap), context));
    glViewport(0, 0, 40, 40);
    glRectf(-1, 0, 0, 1);
    glXWaitGL();
    CHECK_SHOWN(pixmap, 5, 5, WHITE);
    CHECK_SHOWN(pixmap, 30, 30, BLUE);
    XFillRectangle(display, pixmap, pen, 0, 0, 10, 10);
    glXWaitX();
    CHECK_PIXEL(5, 35, BLUE);
    CHECK_PIXEL(15, 25, WHITE);
}

TEST(a_pbuffer_has_its_size_and_outlives_its_destruction_while_current) {
    open_display();
    GLXFBConfig config = BEST_CONFIG(GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT);
    GLXPbuffer pbuffer = glXCreateGLXPbufferSGIX(display, config, 33, 22, NULL);
    unsigned height;
    glXQueryDrawable(display, pbuffer, GLX_HEIGHT, &height);
    CHECK_EQ(height, 22);
    CHECK(glXMakeCurrent(display, pbuffer, glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True)));
    skip_on_mesa("Mesa frees the buffers at once");
    glXDestroyPbuffer(display, pbuffer);
    clear_to(GREEN);
    CHECK_EQ(count_color(GREEN), 33 * 22);
    CHECK(!glXCreateGLXPbufferSGIX(display, config, 1 << 30, 1, NULL));
    CHECK_EQ(take_x_error(), BadAlloc);
}

TEST(contexts_share_objects_and_copy_state) {
    skip_on_mesa("Mesa cannot copy direct contexts");
    OPEN_WINDOW();
    GLuint list = glGenLists(1);
    glPointSize(5);
    glLineWidth(3);
    GLXContext sharing = glXCreateContext(display, visual, context, True);
    glXCopyContext(display, context, sharing, GL_POINT_BIT);
    glXDestroyContext(display, context);
    CHECK(glXMakeCurrent(display, window, sharing) && glIsList(list));
    CHECK(integer(GL_POINT_SIZE) == 5 && integer(GL_LINE_WIDTH) == 1);
    CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)) && !glIsList(list));
}

TEST(later_versions_and_stale_handles_are_refused) {
    skip_on_mesa("Mesa has later versions");
    OPEN_WINDOW();
    GLXFBConfig config = BEST_CONFIG(GLX_RED_SIZE, 1);
    CHECK(!glXCreateContextAttribsARB(display, config, NULL, True,
                                      (int[]){GLX_CONTEXT_MAJOR_VERSION_ARB, 4, None}));
    CHECK_EQ(take_x_error(), BAD_CONFIG);
    GLXContext stale = glXCreateContextAttribsARB(display, config, NULL, True,
                                                  (int[]){GLX_CONTEXT_MAJOR_VERSION_ARB, 2, None});
    CHECK(stale);
    glXDestroyContext(display, stale);
    CHECK(!glXMakeCurrent(display, window, stale));
    CHECK_EQ(take_x_error(), BAD_CONTEXT);
    CHECK(!glXMakeCurrent(display, window + 99, context));
    CHECK_EQ(take_x_error(), BAD_DRAWABLE);
    CHECK(glXGetCurrentContext() == context && glXGetCurrentDrawable() == window);
}

TEST(the_swap_interval_reads_back) {
    skip_on_mesa("Mesa's software driver has no swap control");
    OPEN_WINDOW(GLX_DOUBLEBUFFER);
    int (*get_interval)(void) = (int (*)(void))glXGetProcAddress((const GLubyte *)"glXGetSwapIntervalMESA");
    void (*set_interval)(Display *, GLXDrawable, int) =
        (PFNGLXSWAPINTERVALEXTPROC)glXGetProcAddress((const GLubyte *)"glXSwapIntervalEXT");
    set_interval(display, window, 2);
    CHECK_EQ(get_interval(), 2);
    set_interval(display, window, -1);
    CHECK_EQ(take_x_error(), BadValue);
}
