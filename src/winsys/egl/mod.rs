//! EGL 1.5 for desktop OpenGL.
