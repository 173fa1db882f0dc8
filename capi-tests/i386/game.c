/* Clears a GLX window, and prints the vendor and the colour that the server shows. */
#include <GL/glx.h>
#include <stdio.h>

int main(void) {
    Display *display = XOpenDisplay(NULL);
    XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
    Window window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 8, 8, 0, 0, 0);
    XMapWindow(display, window);
    glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True));
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 1, 1);
    glXSwapBuffers(display, window);
    printf("%s %06lx", glGetString(GL_VENDOR),
           XGetPixel(XGetImage(display, window, 4, 4, 1, 1, 0xffffff, ZPixmap), 0, 0));
    return 0;
}
