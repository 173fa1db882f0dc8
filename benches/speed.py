"""Time the scenes of scenes/ on the library and on llvmpipe, in turn, and compare the pictures."""

import argparse
import os
import re
import statistics
import subprocess
import sys
from pathlib import Path

import numpy as np
from PIL import Image

import chart
import compare
import harness

MOST_WRONG_PERCENT = 2.0
SETS = ("classic", "wide", "sampling", "modern", "engines")


def run(
    program: Path, scene: str, seconds: float, picture: Path, env: dict[str, str]
) -> tuple[list[float], str]:
    """Give the first frame's time, the median frame's and the peak memory, and what the library printed."""
    done = subprocess.run(
        [program, scene, str(seconds), picture], env=env, capture_output=True, text=True, timeout=120
    )
    if done.returncode:
        raise RuntimeError(f"exit {done.returncode}: {done.stderr.strip()[-200:]}")
    return [float(word) for word in done.stdout.split()], done.stderr.strip().removeprefix("ferrogl: ")


def measure(program: Path, scene: str, args: argparse.Namespace, envs: list[dict[str, str]]) -> float:
    """Print a scene's row, and give its speed-up."""
    pictures = [program.with_name(f"{side}.ppm") for side in (0, 1)]
    rounds = [
        [run(program, scene, args.seconds, *side)[0] for side in zip(pictures, envs, strict=True)]
        for _ in range(args.rounds)
    ]
    peer, own = np.median(rounds, axis=0)
    wrong = compare.difference(np.array(Image.open(pictures[0])), np.array(Image.open(pictures[1])))
    if wrong > MOST_WRONG_PERCENT:
        raise RuntimeError(f"{wrong:.2f}% of the pixels are wrong")
    speedup = statistics.median(a[1] / b[1] for a, b in rounds)
    _, projection = run(program, scene, args.seconds, pictures[1], envs[1] | {"FERROGL_PROJECTION": "1"})
    print(
        f"{scene:42}{peer[1]:8.2f} /{own[1]:6.2f}{speedup:9.2f}x{peer[0]:9.0f} /{own[0]:5.0f}"
        f"{peer[2] / 1024:6.0f} /{own[2] / 1024:4.0f}  {projection}",
        flush=True,
    )
    return speedup


def main() -> int:
    options = harness.parser(__doc__)
    options.add_argument("--seconds", type=float, default=0.5, help="for each run of a scene")
    options.add_argument("--rounds", type=int, default=3)
    options.add_argument("--need", type=float, default=1.0, help="least geometric mean speed-up")
    options.add_argument("--floor", type=float, default=0.0, help="least speed-up of any scene")
    options.add_argument("--chart", type=Path, help="write the speed-ups to this SVG file")
    args = options.parse_args()
    varied = {key: os.environ[key] for key in ("SCENE_SEED", "SCENE_SIZE") if key in os.environ}

    results: dict[str, dict[str, float]] = {}
    broken = []
    print(
        f"{'llvmpipe / tested':42}{'frame ms':>16}{'speed-up':>10}{'first frame ms':>16}"
        f"{'peak MB':>12}  on one thread"
    )
    with harness.scratch() as folder, harness.x_server(varied.get("SCENE_SIZE", "1280x720")) as display:
        envs = [
            harness.environment(lib, folder) | varied | {"DISPLAY": display} for lib in ("llvmpipe", args.lib)
        ]
        for name in SETS:
            program = compare.compile_c([f"scenes/{name}.c"], folder / name, "-lGL", "-lX11", "-lm")
            for scene in filter(
                re.compile(args.only).search, subprocess.check_output([program], text=True).split()
            ):
                try:
                    speedup = measure(program, scene, args, envs)
                except (RuntimeError, subprocess.TimeoutExpired) as error:
                    broken.append(scene)
                    print(f"{scene:42}{error}")
                else:
                    results.setdefault(name, {})[scene] = speedup

    sets = {name: list(speedups.values()) for name, speedups in results.items()}
    for name, speedups in results.items():
        slowest = min(speedups, key=speedups.__getitem__)
        print(
            f"{name}: {compare.geometric_mean(sets[name]):.2f}x llvmpipe over {len(speedups)} scenes; "
            f"median {statistics.median(sets[name]):.2f}x; slowest {slowest} {speedups[slowest]:.2f}x"
        )
    print(f"broken: {' '.join(broken) or 'none'}")
    if args.chart:
        args.chart.write_text(chart.draw(sets))
    every = [speedup for speedups in sets.values() for speedup in speedups]
    return int(
        bool(broken) or compare.geometric_mean(every) < args.need or min(every, default=0) < args.floor
    )


if __name__ == "__main__":
    sys.exit(main())
