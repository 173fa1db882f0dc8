/* Links to GLX, draws in a pbuffer and prints the renderer. It also imports a name from OpenGL 4.3. */
#include <GL/glx.h>
#include <stdio.h>

void glDispatchCompute(GLuint, GLuint, GLuint);

int main(void) {
    int count;
    Display *display = XOpenDisplay(NULL);
    GLXFBConfig config = *glXChooseFBConfig(
        display, 0, (int[]){GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_RED_SIZE, 8, None}, &count);
    GLXPbuffer pbuffer =
        glXCreatePbuffer(display, config, (int[]){GLX_PBUFFER_WIDTH, 1, GLX_PBUFFER_HEIGHT, 1, None});
    glXMakeCurrent(display, pbuffer, glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True));
    if (glGetString(GL_VERSION)[0] >= '4') glDispatchCompute(0, 0, 0);
    GLubyte red = 0;
    glRectf(-1, -1, 1, 1);
    glReadPixels(0, 0, 1, 1, GL_RED, GL_UNSIGNED_BYTE, &red);
    puts((const char *)glGetString(GL_RENDERER));
    return red != 255;
}
