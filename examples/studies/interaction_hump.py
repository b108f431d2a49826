"""Draw the 1999 interaction curve, with its hump, beside the material-factor curve. Writes hump.svg."""

import math
from pathlib import Path

import numpy as np
from comparison import entries
from material_factors import H, column

FCK = 280
EDITIONS = {"kci-1999": "#1f5fa8", "kim-lee-2000": "#c46a00"}


def curve(edition: str) -> np.ndarray:
    """Design moments and axial forces (tf·m, tf). A load divided by its ratio lies on the curve."""
    loads = np.array([(0.3 * math.sin(a), round(math.cos(a), 9)) for a in np.linspace(0, math.pi / 2, 91)])
    members = [column(FCK, 4000, 0.03, axial, moment) for moment, axial in loads.tolist()]
    return loads / [[entry.ratio] for entry in entries(members, edition, "column.interaction")]


def drawing() -> str:
    level = 330 - 0.6 * 0.1 * FCK * H**2 / 1000
    parts = [
        '<rect width="440" height="370" fill="#fff"/><path d="M50 10V330H430" fill="none" stroke="#555"/>',
        f'<path d="M50 {level}H430" stroke="#999" stroke-dasharray="4"/><text x="56" y="{level - 5}">0.1·fck·Ag</text>',
        '<text x="220" y="364">M (tf·m)</text><text x="56" y="18">P (tf)</text>',
        *(f'<text x="{44 + 6 * m}" y="346">{m}</text>' for m in range(0, 61, 10)),
        *(f'<text x="20" y="{334 - 0.6 * p}">{p}</text>' for p in range(100, 501, 100)),
    ]
    for row, (edition, colour) in enumerate(EDITIONS.items()):
        points = " ".join(f"{50 + 6 * moment:.1f},{330 - 0.6 * axial:.1f}" for moment, axial in curve(edition))
        parts.append(f'<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2"/>')
        parts.append(f'<text x="330" y="{30 + 18 * row}" fill="{colour}">{edition}</text>')
    style = 'width="440" height="370" font-family="sans-serif" font-size="12"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {style}>{"".join(parts)}</svg>\n'


if __name__ == "__main__":
    Path("hump.svg").write_text(drawing(), encoding="utf-8")
