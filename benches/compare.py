"""Building the benchmarks' C parts, and comparing pictures and times."""

import math
import subprocess
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

HERE = Path(__file__).resolve().parent
Picture = NDArray[np.uint8]


def compile_c(sources: list[str], output: Path, *flags: str) -> Path:
    paths = [HERE / source for source in sources]
    subprocess.run(["cc", "-O2", "-Wall", "-Wextra", "-Werror", *paths, "-o", output, *flags], check=True)
    return output


def _outside(picture: Picture, other: Picture, levels: int) -> NDArray[np.bool_]:
    """Pixels of `picture` outside the colour range of the 3x3 block of `other` around them."""
    height, width, _ = other.shape
    padded = np.pad(other, ((1, 1), (1, 1), (0, 0)), mode="edge").astype(np.int16)
    around = [padded[y : y + height, x : x + width] for y in range(3) for x in range(3)]
    low, high = np.minimum.reduce(around), np.maximum.reduce(around)
    return np.asarray(((picture < low - levels) | (picture > high + levels)).any(axis=2))


def difference(reference: Picture, picture: Picture, levels: int = 16) -> float:
    """Wrong pixels as a percentage of those drawn. An edge may move by one pixel."""
    if reference.shape != picture.shape:
        return 100.0
    background = np.median(reference[::8, ::8].reshape(-1, 3), axis=0)
    drawn = int((np.abs(reference - background) > levels).any(axis=2).sum())
    if drawn < 500:
        raise ValueError("the reference picture is blank")
    wrong = _outside(picture, reference, levels) | _outside(reference, picture, levels)
    return min(100.0, 100.0 * int(wrong.sum()) / drawn)


def geometric_mean(values: list[float]) -> float:
    return math.exp(sum(map(math.log, values)) / len(values)) if values else 0.0
