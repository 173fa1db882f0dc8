"""Time the scenes of scenes.c on the library and on llvmpipe, in turn, and compare the pictures."""

import os
import re
import statistics
import subprocess
import sys

import numpy as np
from PIL import Image

import compare
import harness

MOST_WRONG_PERCENT = 2.0


def main() -> int:
    options = harness.parser(__doc__)
    options.add_argument("--seconds", type=float, default=0.5, help="for each run of a scene")
    options.add_argument("--rounds", type=int, default=3)
    options.add_argument("--need", type=float, default=1.0, help="least geometric mean speed-up")
    options.add_argument("--floor", type=float, default=0.0, help="least speed-up of any scene")
    args = options.parse_args()
    varied = {key: os.environ[key] for key in ("SCENE_SEED", "SCENE_SIZE") if key in os.environ}
    size = varied.get("SCENE_SIZE", "1280x720")

    with harness.scratch() as folder, harness.x_server(size) as display:
        envs = [
            harness.environment(lib, folder) | varied | {"DISPLAY": display} for lib in ("llvmpipe", args.lib)
        ]
        program = compare.compile_c(
            ["scenes.c", "shapes.c", "driver.c"], folder / "scenes", "-lGL", "-lX11", "-lm"
        )

        def run(scene: str, side: int) -> list[float]:
            done = subprocess.run(
                [program, scene, str(args.seconds), folder / f"{side}.ppm"],
                env=envs[side],
                capture_output=True,
                text=True,
                timeout=120,
            )
            if done.returncode:
                raise RuntimeError(f"exit {done.returncode}: {done.stderr.strip()[-200:]}")
            return [float(word) for word in done.stdout.split()]

        speedups, broken = {}, []
        print(
            f"{'llvmpipe / tested':18}{'frame ms':>16}{'speed-up':>10}"
            f"{'first frame ms':>16}{'peak MB':>12}{'wrong px':>10}"
        )
        for scene in subprocess.check_output([program], text=True).split():
            if not re.search(args.only, scene):
                continue
            try:
                rounds = [(run(scene, 0), run(scene, 1)) for _ in range(args.rounds)]
            except (RuntimeError, subprocess.TimeoutExpired) as error:
                broken.append(scene)
                print(f"{scene:18}{error}")
                continue
            peer, own = np.median(rounds, axis=0)
            reference, picture = (np.array(Image.open(folder / f"{side}.ppm")) for side in (0, 1))
            wrong = compare.difference(reference, picture)
            speedups[scene] = statistics.median(a[1] / b[1] for a, b in rounds)
            if wrong > MOST_WRONG_PERCENT:
                broken.append(scene)
            print(
                f"{scene:18}{peer[1]:8.2f} /{own[1]:6.2f}{speedups[scene]:9.2f}x"
                f"{peer[0]:9.0f} /{own[0]:5.0f}{peer[2] / 1024:6.0f} /{own[2] / 1024:4.0f}"
                f"{wrong:9.2f}%",
                flush=True,
            )

    mean = compare.geometric_mean(list(speedups.values()))
    slowest = min(speedups, key=speedups.__getitem__, default="none")
    least = speedups.get(slowest, 0.0)
    print(
        f"{mean:.2f}x llvmpipe over {len(speedups)} scenes; slowest {slowest} {least:.2f}x; "
        f"broken: {' '.join(broken) or 'none'}"
    )
    return int(bool(broken) or mean < args.need or least < args.floor)


if __name__ == "__main__":
    sys.exit(main())
