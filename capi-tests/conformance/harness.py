"""What the conformance runner and the benchmarks share: the library under test and an X server."""

import argparse
import contextlib
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LIBRARY_NAMES = (ROOT / "packaging/library-names").read_text().split()
PEERS = ("llvmpipe", "softpipe")


def parser(description: str) -> argparse.ArgumentParser:
    made = argparse.ArgumentParser(description=description)
    made.add_argument(
        "--lib",
        default="target/release/libferrogl.so",
        help="the library under test, or llvmpipe or softpipe (default: %(default)s)",
    )
    made.add_argument("--only", default="", metavar="REGEX", help="run the matching names alone")
    return made


@contextlib.contextmanager
def scratch() -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="ferrogl") as folder:
        yield Path(folder)


def environment(lib: str, folder: Path) -> dict[str, str]:
    """An environment in which `lib` is the only OpenGL that can load."""
    env = {
        "PATH": "/usr/bin:/bin:/usr/games",
        "HOME": str(folder),
        "LANG": "C.UTF-8",
        "MESA_SHADER_CACHE_DIR": f"{tempfile.gettempdir()}/ferrogl-mesa-cache",
    }
    if lib in PEERS:
        # Programs choose their code path by version, so the peer reports the library's.
        return env | {
            "GALLIUM_DRIVER": lib,
            "MESA_GL_VERSION_OVERRIDE": "3.3",
            "MESA_GLSL_VERSION_OVERRIDE": "330",
        }
    if not Path(lib).is_file():
        sys.exit(f"no library at {lib}: run cargo build --release")
    links = Path(tempfile.mkdtemp(dir=folder))
    for link in {*LIBRARY_NAMES, *(name.rsplit(".", 1)[0] for name in LIBRARY_NAMES)}:
        (links / link).symlink_to(Path(lib).resolve())
    own = {key: value for key, value in os.environ.items() if key.startswith("FERROGL_")}
    return env | own | {"LD_LIBRARY_PATH": str(links), "LIBGL_DRIVERS_PATH": "/nonexistent"}


@contextlib.contextmanager
def x_server(size: str, *options: str) -> Iterator[str]:
    """A private Xvfb; yields its DISPLAY."""
    command = [
        "Xvfb",
        "-displayfd",
        "1",
        "-screen",
        "0",
        f"{size}x24",
        "-nolisten",
        "tcp",
        "-noreset",
        "-nocursor",
        *options,
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            assert server.stdout
            yield ":" + server.stdout.readline().decode().strip()
        finally:
            server.terminate()
