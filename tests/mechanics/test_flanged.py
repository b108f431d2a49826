"""Sections made of rectangles, against closed forms and a fibre integration."""

from dataclasses import replace

import numpy as np
import pytest
from mechanics.specimens import LAWS, column, fibre_forces, materials, sections

from rcrules.mechanics.biaxial import biaxial_strength, neutral_axis_depth
from rcrules.mechanics.blocks import Block, boundary, gross_section, merged

# An L of 1000 x 1600 with legs 200 thick. Its centroid is 800/3 from the back and 1700/3 from the foot.
LEGS = [Block.between(0, 0, 200, 1600), Block.between(0, 0, 1000, 200)]
CENTROID = np.array([800 / 3, 1700 / 3])
BARS = [(*(np.array(spot) - CENTROID), 500) for spot in ((100, 100), (100, 800), (100, 1500), (900, 100))]
ELL = [block._replace(x=block.x - CENTROID[0], y=block.y - CENTROID[1]) for block in merged(LEGS)]


def ell():
    return replace(sections((1000, 1600, False, BARS)), blocks=np.array([ELL]))


def strength(shapes, loads, law="block", index=None):
    index = np.zeros(len(loads), int) if index is None else np.array(index)
    return biaxial_strength(shapes, index, materials(law, len(loads)), *np.array(loads, dtype=float).T)


def test_overlaps_count_once():
    gross = gross_section(merged(LEGS))
    assert (gross.area, gross.x, gross.y) == pytest.approx((480_000, *CENTROID))
    about_corner = (200 * 1600**3 + 800 * 200**3) / 3, (200**2 * 1600**2 + (1000**2 - 200**2) * 200**2) / 4
    assert gross.Ix == pytest.approx(about_corner[0] - 480_000 * CENTROID[1] ** 2)
    assert gross.Ixy == pytest.approx(about_corner[1] - 480_000 * CENTROID.prod())
    assert set(boundary(LEGS)) >= {(0, 0), (1000, 0), (1000, 200), (200, 200), (200, 1600), (0, 1600)}


def test_the_elastic_stress_balances_the_load():
    x, y = (v.ravel() for v in np.meshgrid(np.arange(5, 1000, 10), np.arange(5, 1600, 10)))
    x, y = x[(x < 200) | (y < 200)], y[(x < 200) | (y < 200)]
    force = 100 * gross_section(merged(LEGS)).stress((x, y), 2e6, 9e8, -3e8)
    found = force.sum(), (force * (y - CENTROID[1])).sum(), (force * (x - CENTROID[0])).sum()
    assert found == pytest.approx((2e6, 9e8, -3e8), rel=1e-3)


@pytest.mark.parametrize("law", ["block", "parabola with pivot", "trapezoid"])
def test_a_rectangle_in_pieces_is_the_rectangle(law):
    whole = sections(column(500, 600))
    pieces = [Block.between(-250, -300, 250, 40), Block.between(-250, 40, -90, 300), Block.between(-90, 40, 250, 300)]
    loads = [(2e6, 3e8, -1e8), (-4e5, -1e8, 2e7), (6e6, 1e7, 5e6), (0, 0, 2e8)]
    found = strength(replace(whole, blocks=np.array([pieces])), loads, law)
    assert found.scale == pytest.approx(strength(whole, loads, law).scale, rel=1e-7)


@pytest.mark.parametrize("law", ["block", "parabola"])
def test_an_l_agrees_with_fibres(law):
    x, y = (v.ravel() for v in np.meshgrid(np.arange(2, 1000, 4), np.arange(2, 1600, 4)))
    inside = (x < 200) | (y < 200)
    x, y = np.hstack([np.array([x[inside], y[inside]]) - CENTROID[:, None], np.array(BARS).T[:2]])
    planes, points = [(330, 0.6), (900, 2.1), (260, -2.4), (520, -0.9)], []
    for c, angle in planes:
        along = x * np.cos(angle) + y * np.sin(angle)
        depth = along.max() + 2 * (abs(np.cos(angle)) + abs(np.sin(angle))) - along
        force = fibre_forces((depth[:-4], 16), (depth[-4:], 500), np.inf, law, c)
        points.append((force.sum(), (force * y).sum(), (force * x).sum()))
    found = strength(ell(), points, law)
    assert found.scale == pytest.approx(1, abs=0.005)
    assert found.angle == pytest.approx([angle for _, angle in planes], abs=0.02)


def test_every_load_is_solved_and_a_column_beside_it_is_unchanged():
    rng = np.random.default_rng(5)
    loads = rng.normal(size=(300, 3)) * rng.choice([1, 1, 0.1, 1e-3, 0], (300, 3)) * [1e6, 5e8, 3e8]
    both = sections((1000, 1600, False, BARS), column(nx=2, ny=2))
    both = replace(both, blocks=np.array([[*ELL, (0, 0, 0, 0)], np.zeros((len(ELL) + 1, 4))]))
    index = np.arange(300) % 2
    found = strength(both, loads, index=index).scale
    assert (found > 0).all()
    assert (found[::2] == strength(ell(), loads[::2]).scale).all()
    assert (found[1::2] == strength(sections(column(nx=2, ny=2)), loads[1::2]).scale).all()


def test_the_depth_of_a_square_neutral_axis():
    """With the tip of the long leg in compression, its bar yields and so do the other three."""
    assert LAWS["block"][0] / LAWS["block"][3] == pytest.approx(0.2)
    axial = np.array([25.5 * 200 * 0.8 * 400 + 500 * (400 - 25.5) - 3 * 500 * 400, -9e5, 2e7, np.nan])
    depth = neutral_axis_depth(ell(), np.zeros(4, int), materials(count=4), axial, np.full(4, np.pi / 2))
    assert depth[:2] == pytest.approx([400, 0], abs=1e-4)
    assert depth[2] > 1e6
    assert np.isnan(depth[3])
