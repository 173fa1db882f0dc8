#include "displays.h"

EGLDisplay egl;
EGLConfig config;

EGLDisplay surfaceless(void) { return eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL); }

void start(EGLDisplay chosen, EGLint surface_type) {
    EGLint count,
        wishes[] = {EGL_SURFACE_TYPE, surface_type, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 8,
                    EGL_NONE};
    CHECK(eglInitialize(egl = chosen, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    CHECK(eglChooseConfig(egl, wishes, &config, 1, &count) && count == 1);
}

void bind_surface(EGLSurface surface) {
    CHECK(eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL)));
}

EGLint config_attribute(EGLConfig of, EGLint name) {
    EGLint value;
    CHECK(eglGetConfigAttrib(egl, of, name, &value));
    return value;
}

EGLSurface bind_new_window(void) {
    XVisualInfo wanted = {.visualid = config_attribute(config, EGL_NATIVE_VISUAL_ID)};
    CHECK((visual = XGetVisualInfo(display, VisualIDMask, &wanted, &(int){0})));
    window = new_window();
    EGLSurface surface = eglCreateWindowSurface(egl, config, window, NULL);
    CHECK(surface);
    bind_surface(surface);
    return surface;
}
