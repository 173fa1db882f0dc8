/* Runs one of `scenes`, which the including file defines, on any libGL.
 *
 *   scenes                         list the scenes
 *   scenes NAME SECONDS OUT.ppm    print "first_frame_ms median_frame_ms peak_rss_kb"
 *
 * Every frame moves the camera and ends finished, so no frame can be reused or skipped.
 * SCENE_SEED and SCENE_SIZE (WxH) vary the work. */

#include "../peak.h"

static void open_window(void) {
    int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, GLX_RED_SIZE, 8, GLX_DEPTH_SIZE, 24, GLX_STENCIL_SIZE, 8,
                    None};
    if (!(display = XOpenDisplay(NULL))) fail("no X display");
    XVisualInfo *visual = glXChooseVisual(display, DefaultScreen(display), wanted);
    if (!visual) fail("no visual");
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    window = XCreateWindow(display, root, 0, 0, width, height, 0, visual->depth, InputOutput, visual->visual,
                           CWColormap | CWBorderPixel, &attributes);
    XMapWindow(display, window);
    if (!glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True))) fail("no context");
    glEnable(GL_DEPTH_TEST);
}

static void finish_frame(void) {
    GLubyte pixel[4];
    glFinish();
    glReadPixels(width / 2, height / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
}

static void save(const char *path, int from_window) {
    GLubyte *rgb = malloc((size_t)width * height * 3);
    FILE *file = fopen(path, "wb");
    if (!file) fail("cannot write the picture");
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    if (from_window) {
        glFinish();
        XImage *shown = XGetImage(display, window, 0, 0, width, height, AllPlanes, ZPixmap);
        for (int i = 0; i < width * height * 3; i++)
            rgb[i] = XGetPixel(shown, i / 3 % width, height - 1 - i / 3 / width) >> (16 - i % 3 * 8);
    } else {
        glReadPixels(0, 0, width, height, GL_RGB, GL_UNSIGNED_BYTE, rgb);
    }
    fprintf(file, "P6\n%d %d\n255\n", width, height);
    for (int y = height - 1; y >= 0; y--) fwrite(rgb + (size_t)y * width * 3, 3, width, file);
    fclose(file);
}

static int by_value(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

int main(int argc, char **argv) {
    enum { MOST_FRAMES = 4096 };
    static double times[MOST_FRAMES];
    void (*draw)(int) = NULL;
    for (size_t i = 0; i < sizeof scenes / sizeof *scenes; i++) {
        if (argc == 1) puts(scenes[i].name);
        else if (!strcmp(argv[1], scenes[i].name)) draw = scenes[i].draw;
    }
    if (argc == 1) return 0;
    if (!draw || argc != 4) fail("usage: scenes NAME SECONDS OUT.ppm");
    scene_name = argv[1];
    if (getenv("SCENE_SEED")) seed = atoi(getenv("SCENE_SEED"));
    if (getenv("SCENE_SIZE")) sscanf(getenv("SCENE_SIZE"), "%dx%d", &width, &height);
    reseed();

    double start = now_ms();
    open_window();
    draw(0);
    finish_frame();
    double first = now_ms() - start, end = now_ms() + 1e3 * atof(argv[2]);
    int count = 0;
    while (count < 5 || (count < MOST_FRAMES && now_ms() < end)) {
        start = now_ms();
        draw(count + 1);
        finish_frame();
        times[count++] = now_ms() - start;
    }
    long peak = peak_kb();
    draw(3);
    save(argv[3], !strcmp(argv[1], "present"));
    if (glGetError() != GL_NO_ERROR) fail("a GL error was raised");
    qsort(times, count, sizeof *times, by_value);
    printf("%.2f %.3f %ld\n", first, times[count / 2], peak);
    return 0;
}
