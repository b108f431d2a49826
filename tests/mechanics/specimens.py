"""Sections and materials for the solver tests, and a fibre integration that shares no code with them."""

import numpy as np

from rcrules.mechanics.biaxial import Sections, biaxial_strength
from rcrules.mechanics.materials import Materials

# eps_start, eps_peak, exponent, eps_cu, eps_squash
LAWS = {
    "block": (0.2 * 0.0033, 0.2 * 0.0033, 1, 0.0033, 0.0033),
    "shallow block": (0.35 * 0.003, 0.35 * 0.003, 1, 0.003, 0.003),
    "parabola": (0, 0.002, 2, 0.0033, 0.0033),
    "parabola with pivot": (0, 0.002, 2, 0.0035, 0.002),
    "flat parabola": (0, 0.0025, 1.22, 0.0028, 0.0028),
    "trapezoid": (0.0003, 0.0015, 1, 0.003, 0.003),
    "triangle": (0, 0.0032, 1, 0.003, 0.003),
}


def materials(law="block", count=1, f_peak=25.5, f_yield=400.0):
    return Materials(*(np.full(count, v, dtype=float) for v in (f_peak, *LAWS[law], f_yield, 200e3)))


def random_materials(rng, count):
    laws = np.array(list(LAWS.values()))[rng.integers(len(LAWS), size=count)].T.copy()
    f_yield = rng.choice([300.0, 400, 500, 600, 700], count)
    return Materials(rng.uniform(15, 60, count), *laws, f_yield, np.full(count, 200e3))


def sections(*outlines):
    """Sections from (b, h, circular, [(x, y, area), ...]), padded to one length."""
    bars = np.zeros((3, len(outlines), max(len(outline[3]) for outline in outlines)))
    for row, outline in enumerate(outlines):
        bars[:, row, : len(outline[3])] = np.transpose(outline[3])
    b, h, circular = (np.array([outline[i] for outline in outlines], dtype=float) for i in range(3))
    return Sections(b, h, circular > 0, *bars, np.sqrt(4 * bars[2] / np.pi))


def column(b=500, h=600, nx=4, ny=4, edge=62.23, area=506.7):
    xs, ys = np.linspace(edge - b / 2, b / 2 - edge, nx), np.linspace(edge - h / 2, h / 2 - edge, ny)
    return b, h, False, [(x, y, area) for x in xs for y in ys if x in xs[[0, -1]] or y in ys[[0, -1]]]


def round_column(diameter=600, count=8, area=506.7):
    spots = (diameter / 2 - 65) * np.exp(2j * np.pi * np.arange(count) / count)
    return diameter, diameter, True, [(spot.real, spot.imag, area) for spot in spots]


def wall(thickness=200, length=6000, curtains=(-55, 55), count=55, area=126.7):
    ys = np.linspace(50 - length / 2, length / 2 - 50, count)
    return thickness, length, False, [(x, y, area) for x in curtains for y in ys]


LOPSIDED = (400, 700, False, [(-140, -290, 1000), (0, -290, 1000), (140, -290, 800), (140, 290, 200)])


def random_outline(rng):
    b, h = rng.uniform(300, 1200, 2)
    area = rng.uniform(120, 1000)
    kind = rng.integers(6)
    if kind == 0:
        return column(b, h, *rng.integers(2, 7, 2), area=area)
    if kind == 1:
        return round_column(b, rng.integers(4, 14), area)
    if kind < 4:
        return wall(200, 5 * h, [(0,), (-55, 55)][kind - 2], rng.integers(4, 30), area / 4)
    circular = kind == 5
    half = np.array([0.3 * b, 0.3 * b] if circular else [b / 2 - 40, h / 2 - 40])
    bars = [(*(half * rng.uniform(-1, 1, 2)), rng.uniform(70, 1000)) for _ in range(rng.integers(1, 9))]
    return b, b if circular else h, circular, bars


def random_batch(seed, section_count, rows):
    """Arguments of `biaxial_strength`, rich in loads on or near the axes and the poles."""
    rng = np.random.default_rng(seed)
    shapes = sections(*(random_outline(rng) for _ in range(section_count)))
    index = rng.integers(section_count, size=rows)
    sizes = rng.choice([1, 1, 1, 1, 0.1, 1e-2, 1e-4, 1e-8, 0], (3, rows))
    axial, x, y = 1e6 * rng.normal(size=(3, rows)) * sizes * [[1], [0.3], [0.3]]
    # A fifth of the loads act near the centroid of the bars, where the tension pole is.
    at_bars = (rng.random(rows) < 0.2) * axial / shapes.bar_area.sum(axis=1)[index]
    mx = y * shapes.h[index] + at_bars * (shapes.bar_area * shapes.bar_y).sum(axis=1)[index]
    my = x * shapes.b[index] + at_bars * (shapes.bar_area * shapes.bar_x).sum(axis=1)[index]
    return shapes, index, random_materials(rng, rows), axial, mx, my


def solve(outline, loads, law="block", **strengths):
    """The strength of one outline under a list of (P, Mx, My)."""
    count = len(loads)
    laws = materials(law, count, **strengths)
    return biaxial_strength(sections(outline), np.zeros(count, int), laws, *np.array(loads, dtype=float).T)


def fibre_forces(concrete, bars, height, law, c, f_peak=25.5, f_yield=400.0):
    """Forces of the fibres, then of the bars; each is given as (depths, areas)."""
    start, peak, exponent, eps_cu, eps_squash = LAWS[law]

    def strain(depth):
        if c <= height:
            return eps_cu * (1 - depth / c)
        return eps_squash * (c - depth) / (c - height * (1 - eps_squash / eps_cu))

    def stress(eps):
        if start == peak:
            return f_peak * (eps > start)
        return f_peak * (1 - (1 - np.clip((eps - start) / (peak - start), 0, 1)) ** exponent)

    steel = np.clip(200e3 * strain(bars[0]), -f_yield, f_yield) - stress(strain(bars[0]))
    return np.concatenate([stress(strain(concrete[0])) * concrete[1], steel * bars[1]])


def fibre_point(outline, law, c, angle, cells=400):
    """(P, Mx, My) of a strain plane, summed over a grid."""
    b, h, circular, bars = outline
    grid = (np.arange(cells) + 0.5) / cells - 0.5
    x, y = (v.ravel() for v in np.meshgrid(b * grid, h * grid))
    area = b * h / cells**2 * (np.hypot(x, y) <= b / 2 if circular else 1)
    bar_x, bar_y, bar_area = np.transpose(bars)
    height = b if circular else b * abs(np.cos(angle)) + h * abs(np.sin(angle))
    x, y = np.concatenate([x, bar_x]), np.concatenate([y, bar_y])
    depth = height / 2 - x * np.cos(angle) - y * np.sin(angle)
    force = fibre_forces((depth[: cells**2], area), (depth[cells**2 :], bar_area), height, law, c)
    return np.array([force.sum(), (force * y).sum(), (force * x).sum()])
