/* Prints the extensions of GLX and EGL. */
#include <EGL/egl.h>
#include <GL/glx.h>
#include <stdio.h>

int main(void) {
    EGLDisplay egl = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    eglInitialize(egl, NULL, NULL);
    puts(glXQueryExtensionsString(XOpenDisplay(NULL), 0));
    puts(eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS));
    puts(eglQueryString(egl, EGL_EXTENSIONS));
    return 0;
}
