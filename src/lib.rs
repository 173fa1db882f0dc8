//! OpenGL 2.1 on the CPU.
