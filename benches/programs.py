"""Run unmodified programs on the library and on llvmpipe; compare what reaches the screen."""

import fcntl
import os
import re
import shlex
import signal
import socket
import struct
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PIL import Image

import compare
import harness

MOST_WRONG_PERCENT = 3.0
OFFLINE_MARK = "BENCH_IS_OFFLINE"
SIOCSIFFLAGS, IFF_UP = 0x8914, 1


class Run(NamedTuple):
    first_frame_ms: float
    frame_ms: float
    peak_kb: float
    screen: compare.Picture


def leave_the_network() -> None:
    """Games look for servers and updates, so start again where there is only a loopback interface."""
    if OFFLINE_MARK not in os.environ:
        as_user = [] if os.geteuid() == 0 else ["--map-current-user", "--keep-caps"]
        command = ["unshare", "--net", *as_user, sys.executable, *sys.argv]
        os.execvpe(command[0], command, os.environ | {OFFLINE_MARK: "1"})
    with socket.socket() as any_socket:
        fcntl.ioctl(any_socket, SIOCSIFFLAGS, struct.pack("16sH22x", b"lo", IFF_UP))


def read_screen(path: Path) -> compare.Picture:
    """Xvfb's frame buffer, an XWD file, as RGB."""
    data = path.read_bytes()
    width, height = struct.unpack(">2I", data[16:24])
    pixels = np.frombuffer(data[-width * height * 4 :], np.uint8).reshape(height, width, 4)
    return pixels[:, :, 2::-1]


def run(command: list[str], frame: str, lib: str, tap: Path, seconds: float) -> Run:
    # In its own network the server sees no number as taken, and would replace another's socket file.
    with (
        harness.scratch() as home,
        harness.x_server("1280x720", "-fbdir", str(home), "-nolisten", "unix") as display,
    ):
        report, log = home / "report", home / "log"
        env = harness.environment(lib, home) | {
            "DISPLAY": display,
            "LD_PRELOAD": str(tap),
            "TAP_FRAME": frame,
            "TAP_REPORT": str(report),
            "SDL_AUDIODRIVER": "dummy",
            "ALSOFT_DRIVERS": "null",
        }
        env["PATH"] = "/usr/libexec/xscreensaver:" + env["PATH"]
        with (
            log.open("w") as output,
            subprocess.Popen(
                command,
                env=env,
                cwd=home,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                start_new_session=True,
            ) as program,
        ):
            try:
                deadline = time.monotonic() + seconds
                while not (report.exists() and report.read_text().endswith("\n")):
                    if program.poll() is not None or time.monotonic() > deadline:
                        said = log.read_text(errors="replace").strip()[-200:]
                        how = "timeout" if program.returncode is None else f"exit {program.returncode}"
                        raise RuntimeError(f"{how} on {Path(lib).name}: {said!r}")
                    time.sleep(0.05)
                time.sleep(0.15)
                screen = read_screen(home / "Xvfb_screen0")
            finally:
                if program.poll() is None:
                    os.killpg(program.pid, signal.SIGKILL)
        renderer, first_frame_ms, frame_ms, peak_kb = report.read_text().split("\t")
        if (lib if lib in harness.PEERS else "ferrogl") not in renderer.lower():
            raise RuntimeError(f"drawn by {renderer}")
        return Run(float(first_frame_ms), float(frame_ms), float(peak_kb), screen)


def main() -> int:
    options = harness.parser(__doc__)
    options.add_argument("lists", nargs="+", type=Path, help="lines of NAME FRAME COMMAND...")
    options.add_argument("--need", type=float, default=0.0, help="least geometric mean speed-up")
    options.add_argument("--timeout", type=float, default=120.0, help="seconds for one run")
    options.add_argument(
        "--pictures",
        type=Path,
        default=Path(tempfile.gettempdir()) / "programs",
        help="gets NAME.png: llvmpipe left, the library right (%(default)s)",
    )
    args = options.parse_args()
    leave_the_network()
    args.pictures.mkdir(parents=True, exist_ok=True)
    entries = [
        shlex.split(line)
        for path in args.lists
        for line in path.read_text().splitlines()
        if line and not line.startswith("#") and re.search(args.only, line.split()[0])
    ]
    if not entries:
        sys.exit("no program matches")

    speedups = []
    with harness.scratch() as folder:
        harness.environment(args.lib, folder)  # Stops here if the library is missing.
        tap = compare.compile_c(["tap.c"], folder / "tap.so", "-shared", "-fPIC")
        for name, frame, *command in entries:
            try:
                peer, own = (run(command, frame, lib, tap, args.timeout) for lib in ("llvmpipe", args.lib))
                both = Image.fromarray(np.hstack([peer.screen, own.screen]))
                both.save(args.pictures / f"{name}.png", compress_level=1)
                wrong = compare.difference(peer.screen, own.screen)
            except (OSError, RuntimeError, ValueError) as error:
                print(f"FAIL {name:18}{error}", flush=True)
                continue
            if wrong <= MOST_WRONG_PERCENT:
                speedups.append(peer.frame_ms / own.frame_ms)
            print(
                f"{'ok  ' if wrong <= MOST_WRONG_PERCENT else 'FAIL'} {name:18}{wrong:6.2f}% wrong"
                f"{peer.frame_ms:8.2f} /{own.frame_ms:7.2f} ms{peer.frame_ms / own.frame_ms:7.2f}x"
                f"  first frame{peer.first_frame_ms:6.0f} /{own.first_frame_ms:5.0f} ms"
                f"  peak{peer.peak_kb / 1024:5.0f} /{own.peak_kb / 1024:4.0f} MB",
                flush=True,
            )

    mean = compare.geometric_mean(speedups)
    print(
        f"{len(speedups)} of {len(entries)} programs match, at {mean:.2f}x llvmpipe "
        f"(slowest {min(speedups, default=0):.2f}x)"
    )
    return int(len(speedups) < len(entries) or mean < args.need)


if __name__ == "__main__":
    sys.exit(main())
