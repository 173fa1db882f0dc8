"""Draws with PyOpenGL in a context of the interface that the argument names, and prints the colour."""

import ctypes
import importlib
import sys
from typing import Any

GL: Any = importlib.import_module("OpenGL.GL")
pixel = (ctypes.c_ubyte * 4)()


def use_osmesa() -> None:
    osmesa: Any = importlib.import_module("OpenGL.osmesa")
    context = osmesa.OSMesaCreateContext(osmesa.OSMESA_RGBA, None)
    osmesa.OSMesaMakeCurrent(context, pixel, GL.GL_UNSIGNED_BYTE, 1, 1)
    # MuJoCo compares contexts in this way.
    assert osmesa.OSMesaGetCurrentContext().address == context.address


def use_egl() -> None:
    egl: Any = importlib.import_module("OpenGL.EGL")
    display = egl.eglGetDisplay(egl.EGL_DEFAULT_DISPLAY)
    egl.eglInitialize(display, None, None)
    config = egl.EGLConfig()
    wishes = [egl.EGL_SURFACE_TYPE, egl.EGL_PBUFFER_BIT, egl.EGL_NONE]
    egl.eglChooseConfig(display, wishes, ctypes.pointer(config), 1, ctypes.pointer(egl.EGLint()))
    egl.eglBindAPI(egl.EGL_OPENGL_API)
    surface = egl.eglCreatePbufferSurface(
        display, config, [egl.EGL_WIDTH, 1, egl.EGL_HEIGHT, 1, egl.EGL_NONE]
    )
    egl.eglMakeCurrent(display, surface, surface, egl.eglCreateContext(display, config, None, None))


{"osmesa": use_osmesa, "egl": use_egl}[sys.argv[1]]()
# PyOpenGL keeps the array under the current context's handle, and fails if it finds none.
GL.glVertexPointer(2, GL.GL_FLOAT, 0, (ctypes.c_float * 6)(-1, -1, 3, -1, -1, 3))
GL.glEnableClientState(GL.GL_VERTEX_ARRAY)
GL.glColor3f(0, 1, 0)
GL.glDrawArrays(GL.GL_TRIANGLES, 0, 3)
color = GL.glReadPixels(0, 0, 1, 1, GL.GL_RGB, GL.GL_UNSIGNED_BYTE)
print(GL.glGetString(GL.GL_VENDOR).decode(), bytes(color)[:3].hex())
