"""Draw speed-ups as an SVG: a row for each set, a dot for each scene, and a bar to the median."""

import math
import statistics

WIDTH, LEFT, ROW, TOP = 680, 150, 34, 34
TICKS = (1, 2, 4, 8, 16, 32, 64)


def place(speedup: float) -> float:
    share = math.log(min(max(speedup, TICKS[0]), TICKS[-1])) / math.log(TICKS[-1])
    return round(LEFT + share * (WIDTH - LEFT - 24), 1)


def draw(sets: dict[str, list[float]]) -> str:
    bottom = TOP + ROW * len(sets)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{bottom + 26}"',
        ' font-family="sans-serif" font-size="13">',
        '<rect width="100%" height="100%" fill="white"/>',
        f'<text x="{LEFT}" y="20">Beside llvmpipe: a dot for each scene, a bar to the median</text>',
    ]
    for tick in TICKS:
        parts.append(f'<path d="M{place(tick)} {TOP}V{bottom}" stroke="#ccc"/>')
        parts.append(f'<text x="{place(tick)}" y="{bottom + 17}" text-anchor="middle">{tick}x</text>')
    for row, (name, speedups) in enumerate(sets.items()):
        y, median = TOP + ROW * row + ROW // 2, statistics.median(speedups)
        parts.append(f'<text x="{LEFT - 10}" y="{y + 4}" text-anchor="end">{name}, {median:.1f}x</text>')
        parts.append(f'<path d="M{LEFT} {y}H{place(median)}" stroke="#f0c8a8" stroke-width="20"/>')
        parts += [
            f'<circle cx="{place(it)}" cy="{y}" r="4" fill="#a0400c" opacity="0.6"/>' for it in speedups
        ]
    return "\n".join([*parts, "</svg>\n"])
