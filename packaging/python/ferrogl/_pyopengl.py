"""A platform for PyOpenGL that serves contexts of OSMesa, EGL and GLX alike, as one library has them all."""

from __future__ import annotations

import ctypes
from importlib import import_module

from ._library import SONAME

# By name, as type checkers need not have PyOpenGL.
_OSMesaPlatform = import_module("OpenGL.platform.osmesa").OSMesaPlatform
_OSMesaContext = import_module("OpenGL.raw.osmesa._types").OSMesaContext

_LIBRARY = ctypes.CDLL(SONAME)
_get_osmesa_context = ctypes.CFUNCTYPE(_OSMesaContext)(("OSMesaGetCurrentContext", _LIBRARY))
_get_egl_context = ctypes.CFUNCTYPE(ctypes.c_void_p)(("eglGetCurrentContext", _LIBRARY))
_get_glx_context = ctypes.CFUNCTYPE(ctypes.c_void_p)(("glXGetCurrentContext", _LIBRARY))


class _OtherContext(int):
    """A handle of EGL or GLX, shaped like OSMesa's since PyOpenGL's `OSMesaGetCurrentContext` gives it."""

    @property
    def address(self) -> int:
        return int(self)


class Platform(_OSMesaPlatform):  # type: ignore[misc, valid-type]
    # PyOpenGL tells the interfaces apart by these objects, so each has its own.
    EGL = ctypes.CDLL(SONAME)
    GLX = ctypes.CDLL(SONAME)
    GLES1 = ctypes.CDLL(SONAME)
    GLES2 = GLES3 = ctypes.CDLL(SONAME)

    def GetCurrentContext(self, probe: bool = True) -> object:
        """PyOpenGL passes `probe` to say whether libraries may be loaded; this one already is."""
        other = _get_egl_context() or _get_glx_context()
        return _OtherContext(other) if other else _get_osmesa_context()
