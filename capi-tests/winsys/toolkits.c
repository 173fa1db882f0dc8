/* The system's toolkits, each of which finds OpenGL in its own way. */
#include "support/shell.h"

#include <GL/freeglut.h>
#include <GLFW/glfw3.h>
#include <dlfcn.h>

static void check_it_draws(void) {
    CHECK(on_mesa() || strstr((const char *)glGetString(GL_RENDERER), "ferrogl"));
    glClear(GL_COLOR_BUFFER_BIT);
    set_color(GREEN);
    GLUquadric *quadric = gluNewQuadric();
    gluDisk(quadric, 0.5, 3, 16, 2);
    gluDeleteQuadric(quadric);
    CHECK_PIXEL(2, 2, GREEN);
    CHECK_PIXEL(32, 32, BLACK);
    CHECK_ERROR(GL_NO_ERROR);
}

static void display_once(void) {
    check_it_draws();
    glutSwapBuffers();
    exit(0);
}

TEST(freeglut_and_glu) {
    glutInit(&(int){1}, (char *[]){"test", NULL});
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL);
    glutInitWindowSize(64, 64);
    glutCreateWindow("test");
    glutDisplayFunc(display_once);
    glutMainLoop();
    FAIL("nothing was displayed");
}

static void check_glfw(int interface) {
    CHECK(glfwInit());
    glfwWindowHint(GLFW_CONTEXT_CREATION_API, interface);
    GLFWwindow *window = glfwCreateWindow(64, 64, "test", NULL, NULL);
    CHECK(window);
    glfwMakeContextCurrent(window);
    check_it_draws();
    glfwSwapBuffers(window);
    glfwTerminate();
}

TEST(glfw_on_glx) { check_glfw(GLFW_NATIVE_CONTEXT_API); }
TEST(glfw_on_egl) { check_glfw(GLFW_EGL_CONTEXT_API); }
TEST(glfw_on_osmesa) { check_glfw(GLFW_OSMESA_CONTEXT_API); }

/* The two SDLs have the same names, so they cannot both be linked. */
static void *sdl;
#define SDL(result, name, ...) ((result(*)())dlsym(sdl, "SDL_" #name))(__VA_ARGS__)
enum { SDL_VIDEO = 0x20, SDL_OPENGL = 2 };

TEST(sdl_1) {
    CHECK((sdl = dlopen("libSDL-1.2.so.0", RTLD_LAZY)) && SDL(int, Init, SDL_VIDEO) == 0);
    CHECK(SDL(void *, SetVideoMode, 64, 64, 0, SDL_OPENGL));
    check_it_draws();
    SDL(void, GL_SwapBuffers, );
    SDL(void, Quit, );
}

TEST(sdl_2) {
    CHECK((sdl = dlopen("libSDL2-2.0.so.0", RTLD_LAZY)) && SDL(int, Init, SDL_VIDEO) == 0);
    void *window = SDL(void *, CreateWindow, "test", 0, 0, 64, 64, SDL_OPENGL);
    CHECK(window && SDL(void *, GL_CreateContext, window));
    check_it_draws();
    SDL(void, GL_SwapWindow, window);
    SDL(void, Quit, );
}

#define LOADER(options) \
    "cc -Wall -Wextra -Werror \"$PROJECT\"/capi-tests/winsys/hosts/loader.c " options " -lglut -o loader"

TEST(glew) { CHECK_COMMAND(LOADER("-DGLEW -lGLEW -lGL") " && \"$FERROGL\" run ./loader", 0, "ferrogl"); }
TEST(epoxy) { CHECK_COMMAND(LOADER("-lepoxy") " && \"$FERROGL\" run ./loader", 0, "ferrogl"); }

/* GTK leaves its choice of visual on the server for later programs, so each order needs a new one. */
#define GTK "/usr/bin/python3 -W ignore $PROJECT/capi-tests/winsys/hosts/gtk.py 2>/dev/null"
#define ON_A_NEW_SERVER(commands) "NO_AT_BRIDGE=1 \"$PROJECT\"/capi-tests/with-xvfb sh -c '" commands "'"

TEST(gtk_3_before_and_after_a_program_on_the_systems_opengl) {
    CHECK_COMMAND(ON_A_NEW_SERVER("$FERROGL run " GTK "; " GTK), 0, "ferrogl 00ff00;Mesa");
    CHECK(strstr(strstr(output, "Mesa"), " 00ff00;"));
    CHECK_COMMAND(ON_A_NEW_SERVER(GTK "; $FERROGL run " GTK), 0, "00ff00;ferrogl 00ff00;");
}

TEST(pyopengl) {
    CHECK_COMMAND(
        "\"$FERROGL\" run /usr/bin/python3 -c \"\n"
        "from OpenGL import GL, GLUT\n"
        "GLUT.glutInit(); GLUT.glutCreateWindow('test')\n"
        "GL.glClearColor(0, 1, 0, 1); GL.glClear(GL.GL_COLOR_BUFFER_BIT)\n"
        "print(GL.glGetString(GL.GL_VENDOR), GL.glReadPixels(0, 0, 1, 1, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE).hex())\"",
        0, "b'ferrogl' 00ff00ff");
}
