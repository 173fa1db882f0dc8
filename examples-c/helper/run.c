/* Shows an example in a GLUT window, or draws it with OSMesa and writes a PNG file. */
#include "gallery.h"

#include <GL/freeglut.h>
#include <GL/osmesa.h>
#include <getopt.h>
#include <png.h>

int window_width = 640, window_height = 480;
bool wants_core_profile;
float pointer_x = 0.6f, pointer_y = 0.45f;

static void (*draw_frame)(float seconds);

static _Noreturn void stop(const char *what, const char *why) {
    fprintf(stderr, "%s: %s\n", what, why);
    exit(1);
}

/* Writes the RGBA pixels, top row first, each the mean of a block of shrink by shrink. */
static void write_png(const char *path, const uint8_t *pixels, int shrink) {
    int width = window_width / shrink, height = window_height / shrink;
    uint8_t *rgb = malloc((size_t)width * height * 3);
    if (!rgb) stop(path, "out of memory");
    for (int i = 0; i < width * height * 3; i++) {
        int x = i / 3 % width * shrink, y = (height - 1 - i / 3 / width) * shrink, sum = 0;
        for (int k = 0; k < shrink * shrink; k++)
            sum += pixels[((y + k / shrink) * window_width + x + k % shrink) * 4 + i % 3];
        rgb[i] = (sum + shrink * shrink / 2) / (shrink * shrink);
    }
    png_image image = {
        .version = PNG_IMAGE_VERSION, .width = width, .height = height, .format = PNG_FORMAT_RGB};
    if (!png_image_write_to_file(&image, path, 0, rgb, 0, NULL)) stop(path, image.message);
    free(rgb);
}

void write_picture_unless_windowed(int argc, char **argv, void (*setup)(void), void (*draw)(float seconds)) {
    static const struct option options[] = {
        {"out", 1, 0, 'o'}, {"size", 1, 0, 's'}, {"shrink", 1, 0, 'k'}, {"time", 1, 0, 't'}, {0}};
    const char *out = NULL, *display = getenv("DISPLAY");
    float seconds = 0;
    int shrink = 1;
    bool valid = true;
    for (int option; (option = getopt_long(argc, argv, "", options, NULL)) != -1;) {
        if (option == 'o') out = optarg;
        else if (option == 's') valid &= sscanf(optarg, "%4dx%4d", &window_width, &window_height) == 2;
        else if (option == 'k') valid &= sscanf(optarg, "%1d", &shrink) == 1;
        else valid &= option == 't' && sscanf(optarg, "%f", &seconds) == 1;
    }
    if (!valid || optind < argc || shrink < 1 || window_width < shrink || window_height < shrink)
        stop("options", "[--out FILE] [--size WIDTHxHEIGHT] [--shrink FACTOR] [--time SECONDS]");
    if (!out && display && *display) return;

    uint8_t *pixels = calloc((size_t)window_width * window_height, 4);
    const int core[] = {OSMESA_PROFILE,
                        OSMESA_CORE_PROFILE,
                        OSMESA_CONTEXT_MAJOR_VERSION,
                        3,
                        OSMESA_CONTEXT_MINOR_VERSION,
                        3,
                        0};
    OSMesaContext context = wants_core_profile ? OSMesaCreateContextAttribs(core, NULL)
                                               : OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, NULL);
    if (!OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, window_width, window_height))
        stop(argv[0], "cannot make an OSMesa context");
    if (setup) setup();
    draw(seconds);
    glFinish();
    GLenum error = glGetError();
    if (error) stop(argv[0], (const char *)gluErrorString(error));

    char beside_program[4096];
    snprintf(beside_program, sizeof beside_program, "%s.png", argv[0]);
    write_png(out ? out : beside_program, pixels, shrink);
    if (!out) printf("There is no display, so the picture is in %s\n", beside_program);
    OSMesaDestroyContext(context);
    free(pixels);
    exit(0);
}

static void display(void) {
    draw_frame(glutGet(GLUT_ELAPSED_TIME) / 1000.0f);
    glutSwapBuffers();
}

static void tick(int milliseconds) {
    glutPostRedisplay();
    glutTimerFunc(milliseconds, tick, milliseconds);
}

static void reshape(int width, int height) { glViewport(0, 0, window_width = width, window_height = height); }

static void move_pointer(int x, int y) {
    pointer_x = (x + 0.5f) / window_width;
    pointer_y = 1 - (y + 0.5f) / window_height;
}

static void press_key(unsigned char key, int x, int y) {
    move_pointer(x, y);
    if (key == 'q' || key == '\033') exit(0);
}

int run_example(int argc, char **argv, void (*setup)(void), void (*draw)(float seconds)) {
    write_picture_unless_windowed(argc, argv, setup, draw);
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGBA | GLUT_ALPHA | GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL | GLUT_ACCUM);
    if (wants_core_profile) {
        glutInitContextVersion(3, 3);
        glutInitContextProfile(GLUT_CORE_PROFILE);
    }
    glutInitWindowSize(window_width, window_height);
    glutCreateWindow(basename(argv[0]));
    if (setup) setup();
    draw_frame = draw;
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutPassiveMotionFunc(move_pointer);
    glutKeyboardFunc(press_key);
    tick(16);
    glutMainLoop();
    return 0;
}
