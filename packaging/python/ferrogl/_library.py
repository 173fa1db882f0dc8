"""Loads the library, and leads `ctypes` to it."""

from __future__ import annotations

import ctypes
import ctypes.util
import functools
import os
import re
from pathlib import Path
from typing import Any

SONAME = "libGL.so.1"
_FILE = "libferrogl.so"
# By what `ctypes.util.find_library` is asked for.
_NAMES = {
    "GL": SONAME,
    "GLX": "libGLX.so.0",
    "EGL": "libEGL.so.1",
    "OpenGL": "libOpenGL.so.0",
    "OSMesa": "libOSMesa.so.8",
    "GLESv2": "libGLESv2.so.2",
    "GLESv1_CM": "libGLESv1_CM.so.1",
}
_OPENGL_FILE = re.compile(rf"/lib({'|'.join(_NAMES)})\.so[.\d]*$")


def _mapped_files() -> list[str]:
    lines = os.fsdecode(Path("/proc/self/maps").read_bytes()).splitlines()
    return sorted({line[line.index("/") :] for line in lines if "/" in line})


def is_inherited() -> bool:
    """Whether child processes already get the library."""
    return _FILE in os.environ.get("LD_PRELOAD", "")


def _is_loaded() -> bool:
    try:
        # Unlike another libGL, ferrogl has OSMesa's functions too.
        return hasattr(ctypes.CDLL(SONAME, os.RTLD_NOLOAD), "OSMesaMakeCurrent")
    except OSError:
        return False


def other_opengl() -> str | None:
    """The file of an OpenGL that was loaded first. Behind a preloaded ferrogl, others get no calls."""
    if is_inherited() and _is_loaded():
        return None
    return next(filter(_OPENGL_FILE.search, _mapped_files()), None)


def _load() -> ctypes.CDLL | None:
    if is_inherited() and _is_loaded():
        return ctypes.CDLL(SONAME, ctypes.RTLD_GLOBAL)
    directories = filter(None, os.environ.get("LD_LIBRARY_PATH", "").split(":"))
    files = (os.path.join(directory, _FILE) for directory in directories)
    file = next(filter(os.path.exists, files), None)
    return ctypes.CDLL(file, ctypes.RTLD_GLOBAL) if file else None


@functools.lru_cache(maxsize=None)  # noqa: UP033 (Python 3.8 has no `cache`)
def _redirect_ctypes() -> None:
    """Leads OpenGL's names, and paths to a libglvnd such as conda's, to the library. Acts only once."""
    library = ctypes.CDLL(SONAME)
    # Unless the library was preloaded, nothing else in the process reaches its `dlopen`.
    dlopen = ctypes.CFUNCTYPE(ctypes.c_void_p, ctypes.c_char_p, ctypes.c_int)(("dlopen", library))
    find_elsewhere = ctypes.util.find_library
    open_as_asked = ctypes.CDLL.__init__

    @functools.wraps(open_as_asked)
    def open_library(self: ctypes.CDLL, name: Any, *arguments: Any, **keywords: Any) -> None:  # noqa: ANN401
        path = os.fsencode(name or "")
        is_opengl = b"/" in path and dlopen(path, os.RTLD_LAZY | os.RTLD_NOLOAD) == library._handle
        open_as_asked(self, SONAME if is_opengl else name, *arguments, **keywords)

    ctypes.CDLL.__init__ = open_library  # type: ignore[method-assign]
    ctypes.util.find_library = lambda name: _NAMES.get(name) or find_elsewhere(name)


def adopt() -> bool:
    """Loads the library that the environment names, and tells whether there is one."""
    if _load() is None:
        return False
    _redirect_ctypes()
    return True
