"""A wall as thin strips along its length, with the rectangular block of KDS for fck up to 40 MPa."""

import numpy as np


def strip_forces(c, depths, concrete, steel, fck, fy):
    """Of strips at these depths, with these areas of concrete and of steel."""
    block = 0.85 * fck * (depths < 0.8 * c)
    return block * (concrete - steel) + steel * np.clip(200e3 * 0.0033 * (1 - depths / c), -fy, fy)


def neutral_axis(axial, *section):
    low, high = 1.0, 20_000.0
    for _ in range(40):
        c = (low + high) / 2
        low, high = (c, high) if strip_forces(c, *section).sum() < axial else (low, c)
    return c
