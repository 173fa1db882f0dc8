/* EGL displays, with a config and a current context. */
#ifndef DISPLAYS_H
#define DISPLAYS_H

#include "window.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>

extern EGLDisplay egl;
extern EGLConfig config;

EGLDisplay surfaceless(void);
/* Sets both variables, and binds desktop OpenGL. */
void start(EGLDisplay chosen, EGLint surface_type);
/* Makes a new context current on the surface. */
void bind_surface(EGLSurface surface);
EGLint config_attribute(EGLConfig of, EGLint name);
/* Sets `visual` and `window` for `config`, and gives the window's surface, which is current. */
EGLSurface bind_new_window(void);

#define CHECK_REFUSED(call, error) (CHECK(!(call)), CHECK_ENUM(eglGetError(), error))

#endif
