"""Run a program until weston shows red above green, then print the two colours."""

import subprocess
import sys
import time
from pathlib import Path

from PIL import Image

WANTED = "ff0000 above 00ff00"
TRIES = 150
# An X window gets only 207 of the 240 rows, at either end. A window that kept its first size ends at row 170.
ROWS = (80, 180)


def shown() -> str:
    subprocess.run(["weston-screenshooter"], check=True)
    (path,) = Path().glob("wayland-screenshot*.png")
    with Image.open(path) as image:
        colours = [image.convert("RGB").crop((160, y, 161, y + 1)).tobytes().hex() for y in ROWS]
    path.unlink()
    return " above ".join(colours)


with subprocess.Popen(sys.argv[1:]) as program:
    for _ in range(TRIES):
        if (colours := shown()) == WANTED or program.poll() is not None:
            break
        time.sleep(0.1)
    program.kill()
print(colours)
