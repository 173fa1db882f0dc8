/* Calls OpenGL 2.0 through GLEW or libepoxy, and prints the renderer. */
#ifdef GLEW
#include <GL/glew.h>
#else
#include <epoxy/gl.h>
#endif
#include <GL/glut.h>
#include <stdio.h>

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutCreateWindow("test");
#ifdef GLEW
    if (glewInit() != GLEW_OK || !GLEW_VERSION_3_3 || !GLEW_ARB_framebuffer_object || GLEW_VERSION_4_0)
        return 1;
#else
    if (epoxy_gl_version() != 33 || !epoxy_has_gl_extension("GL_ARB_framebuffer_object")) return 1;
#endif
    puts((const char *)glGetString(GL_RENDERER));
    return !glIsProgram(glCreateProgram());
}
