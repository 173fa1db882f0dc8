"""Asks the launcher, which knows the options and makes the library's links."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from pathlib import Path

PATH = Path(__file__).with_name("ferrogl")
_PRINT_ENVIRONMENT = (
    r"import os, sys; sys.stdout.buffer.write(b'\0'.join(map(b'='.join, os.environb.items())))"
)


def _environment_printer() -> list[str]:
    """A command that prints its variables, with a zero byte between them."""
    # Where Python is embedded or frozen, `sys.executable` is empty or is the application itself.
    if env := shutil.which("env", path=os.defpath) or shutil.which("env"):
        return [env, "-0"]
    return [sys.executable or "python3", "-I", "-S", "-c", _PRINT_ENVIRONMENT]


def environment(options: dict[str, str | int | bool]) -> dict[str, str]:
    """The variables that `ferrogl run` gives a program. Raises `OSError` with its complaint."""
    words = [
        f"--{name.replace('_', '-')}={int(value) if isinstance(value, bool) else value}"
        for name, value in options.items()
    ]
    result = subprocess.run(
        [str(PATH), "run", *words, *_environment_printer()], capture_output=True, check=False
    )
    if result.returncode != 0:
        raise OSError(os.fsdecode(result.stderr).strip())
    entries = (entry.partition("=") for entry in os.fsdecode(result.stdout).split("\0"))
    return {name: value for name, _, value in entries}
