"""Chooses back ends that need no display, for the packages whose default needs one.

`PYOPENGL_PLATFORM` is not set ahead: MuJoCo refuses to start if it differs from `MUJOCO_GL`, which a script
may yet change. So what depends on those two is settled as each package is imported.
"""

from __future__ import annotations

import os
import sys


def _prepare_pyopengl() -> None:
    if os.environ.get("PYOPENGL_PLATFORM", "osmesa") == "osmesa":
        for plugin in sys.modules["OpenGL.plugins"].PlatformPlugin.all():
            plugin.import_path = "ferrogl._pyopengl.Platform"


def _prepare_pyrender() -> None:
    os.environ.setdefault("PYOPENGL_PLATFORM", "egl" if os.environ.get("MUJOCO_GL") == "egl" else "osmesa")


def _prepare_mujoco() -> None:
    if os.environ.get("PYOPENGL_PLATFORM") == "egl" and os.environ.get("MUJOCO_GL") == "osmesa":
        os.environ["MUJOCO_GL"] = "egl"


_BEFORE_IMPORT = {
    "OpenGL.platform": _prepare_pyopengl,
    "pyrender": _prepare_pyrender,
    "mujoco": _prepare_mujoco,
    "dm_control": _prepare_mujoco,
}


class _ImportWatcher:
    """A finder of modules that finds none, but hears of each before it is imported."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if prepare := _BEFORE_IMPORT.get(name):
            prepare()


_WATCHER = _ImportWatcher()


def choose_back_ends() -> None:
    platform = os.environ.get("PYOPENGL_PLATFORM") or "osmesa"
    if platform in ("osmesa", "egl"):
        os.environ.setdefault("MUJOCO_GL", platform)
    os.environ.setdefault("VTK_DEFAULT_OPENGL_WINDOW", "vtkEGLRenderWindow")
    os.environ.setdefault("PYGLET_HEADLESS", "1")
    if _WATCHER not in sys.meta_path:
        sys.meta_path.insert(0, _WATCHER)
