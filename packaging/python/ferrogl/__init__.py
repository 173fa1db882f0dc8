"""OpenGL on the CPU. Call `ferrogl.activate()` before anything that uses OpenGL is imported."""

from __future__ import annotations

import ctypes
import ctypes.util
import json
import os
import re
import signal
import subprocess
import sys
from pathlib import Path

__all__ = ["ActivationError", "activate"]

_LAUNCHER = Path(__file__).with_name("ferrogl")
_LIBRARY = "libferrogl.so"
_OPENGL_FILE = re.compile(r"/lib(GL|GLX|EGL|OpenGL|OSMesa|GLESv2|GLESv1_CM)\.so[.\d]*$")
_VERSIONED_LINK = re.compile(r"lib(\w+)\.so\.\d+")
_SHOW_ENVIRONMENT = "import json, os; print(json.dumps(dict(os.environ)))"


class ActivationError(RuntimeError):
    """ferrogl cannot be this process's OpenGL as it was asked to."""


def _mapped_files() -> set[str]:
    lines = Path("/proc/self/maps").read_text(errors="replace").splitlines()
    return {line[line.index("/") :] for line in lines if "/" in line}


def _launched_environment(options: dict[str, str | int | bool]) -> dict[str, str]:
    """What the launcher gives a program. It knows the options, and where the library is."""
    words = [
        f"--{name.replace('_', '-')}={int(value) if isinstance(value, bool) else value}"
        for name, value in options.items()
    ]
    command = [str(_LAUNCHER), "run", *words, sys.executable, "-I", "-S", "-c", _SHOW_ENVIRONMENT]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        raise ActivationError(result.stderr.strip())
    environment: dict[str, str] = json.loads(result.stdout)
    return environment


def _choose_headless_back_ends() -> None:
    # MuJoCo refuses to start unless the two agree.
    chosen = os.environ.get("MUJOCO_GL") or os.environ.get("PYOPENGL_PLATFORM") or "osmesa"
    if chosen in ("osmesa", "egl"):
        os.environ.setdefault("MUJOCO_GL", chosen)
        os.environ.setdefault("PYOPENGL_PLATFORM", chosen)
    os.environ.setdefault("VTK_DEFAULT_OPENGL_WINDOW", "vtkEGLRenderWindow")
    os.environ.setdefault("PYGLET_HEADLESS", "1")


def _adopt() -> None:
    """Loads the library that the environment names, and lets `find_library` find it."""
    directories = map(Path, os.environ.get("LD_LIBRARY_PATH", "").split(":"))
    directory = next((path for path in directories if (path / _LIBRARY).exists()), None)
    if directory is None:
        return
    ctypes.CDLL(str(directory / _LIBRARY), ctypes.RTLD_GLOBAL)
    matches = (_VERSIONED_LINK.fullmatch(path.name) for path in sorted(directory.iterdir()))
    links = {match[1]: match[0] for match in matches if match}
    find_elsewhere = ctypes.util.find_library
    ctypes.util.find_library = lambda name: links.get(name) or find_elsewhere(name)
    if not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        _choose_headless_back_ends()


def activate(**options: str | int | bool) -> None:
    """Makes ferrogl the OpenGL of this process and of those that it starts.

    The keywords are the options of `ferrogl run`, as in `activate(threads=4, gl_version="4.1")`. They count
    only until the first context is made.
    """
    others = sorted(filter(_OPENGL_FILE.search, _mapped_files()))
    if others:
        raise ActivationError(
            f"{others[0]} is already loaded: call ferrogl.activate() before importing what uses it"
        )
    is_inherited = _LIBRARY in os.environ.get("LD_PRELOAD", "")
    prefixes = ("FERROGL_",) if is_inherited else ("FERROGL_", "LD_PRELOAD", "LD_LIBRARY_PATH")
    os.environ.update(
        {name: value for name, value in _launched_environment(options).items() if name.startswith(prefixes)}
    )
    _adopt()


def _main() -> None:
    # Python ignores these two, and a program would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    os.execv(_LAUNCHER, ["ferrogl", *sys.argv[1:]])
