"""OpenGL on the CPU. Call `ferrogl.activate()` before anything that uses OpenGL is imported."""

from __future__ import annotations

import os
import signal
import sys

from . import _headless, _launcher, _library

__all__ = ["ActivationError", "activate"]


class ActivationError(RuntimeError):
    """ferrogl cannot be this process's OpenGL as it was asked to."""


def _adopt() -> None:
    """Leads Python's packages to the library that the environment names. `ferrogl.pth` calls this too."""
    if _library.adopt() and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        _headless.choose_back_ends()


def activate(**options: str | int | bool) -> None:
    """Makes ferrogl the OpenGL of this process and of those that it starts.

    The keywords are the options of `ferrogl run`, as in `activate(threads=4, gl_version="4.1")`. They count
    only until the first context is made.
    """
    if other := _library.other_opengl():
        raise ActivationError(
            f"{other} is already loaded: call ferrogl.activate() before importing what uses it"
        )
    try:
        launched = _launcher.environment(options)
    except OSError as error:
        raise ActivationError(str(error)) from None
    prefixes = ("FERROGL_",) if _library.is_inherited() else ("FERROGL_", "LD_PRELOAD", "LD_LIBRARY_PATH")
    os.environ.update({name: value for name, value in launched.items() if name.startswith(prefixes)})
    _adopt()


def _main() -> None:
    # Python ignores these two, and a program would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    os.execv(_launcher.PATH, ["ferrogl", *sys.argv[1:]])
