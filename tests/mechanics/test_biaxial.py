from dataclasses import replace

import numpy as np
import pytest
from mechanics import specimens
from mechanics.specimens import LAWS, LOPSIDED, column, fibre_point, materials, round_column, solve, wall

from rcrules.mechanics import biaxial
from rcrules.mechanics.bending import Stack, bending_strength
from rcrules.mechanics.biaxial import biaxial_strength

STEEL = 12 * 506.7
OUTLINES = {
    "column": column(),
    "round": round_column(),
    "lopsided": LOPSIDED,
    "wall": wall(),
    "one curtain": wall(curtains=[0]),
}
# P, Mx / h, My / b
RAYS = np.array([(1, 0.02, -0.01), (1, 0.2, 0.15), (0, -1, 0.4), (-1, -0.2, -0.3), (1, 0, -0.3)])


def give_up(sections, ray):
    return np.full((2, ray.shape[1]), np.nan)


@pytest.mark.parametrize(
    ("load", "phi", "ratio"),
    [((2500e3, 300e6, 200e6), 0.65, 0.76724), ((-800e3, 120e6, 40e6), 0.85, 0.61419)],
)
def test_separately_computed_ratios(load, phi, ratio):
    assert 1 / (phi * solve(column(), [load]).scale) == pytest.approx(ratio, rel=1e-4)


@pytest.mark.parametrize(
    ("law", "f_yield", "steel_stress"),
    [("block", 400, 400), ("block", 700, 660), ("parabola with pivot", 500, 400)],
)
def test_poles(law, f_yield, steel_stress):
    result = solve(column(), [(1, 0, 0), (-1, 0, 0)], law, f_yield=f_yield)
    assert result.axial == pytest.approx([25.5 * (300_000 - STEEL) + steel_stress * STEEL, -f_yield * STEEL])
    assert result.eps_t[0] < 0 < f_yield / 200e3 < result.eps_t[1]


def test_poles_of_unsymmetric_bars_are_off_the_axis():
    x, y, area = np.transpose(LOPSIDED[3])
    bars = np.array([area.sum(), area @ y, area @ x])
    squash = (400 - 25.5) * bars + [25.5 * 400 * 700, 0, 0]
    result = solve(LOPSIDED, [squash, -400 * bars, (squash[0], 0, 0), (-400 * area.sum(), 0, 0)])
    assert result.scale[:2] == pytest.approx(1)
    assert (result.scale[2:] < 0.95).all()


def test_pure_bending_about_each_axis():
    result = solve((400, 600, False, [(0, -240, 400)]), [(0, 1, 0), (0, 0, 1)])
    tension = 400 * 400
    assert result.mx[0] == pytest.approx(tension * (540 - tension / (25.5 * 400) / 2))
    assert result.eps_t[0] == pytest.approx(0.0033 * (540 * 0.8 * 25.5 * 400 / tension - 1))
    # Under My the compression must be level with the bar: a triangle in the corner, 3 * 60 mm high.
    width = 2 * tension / (25.5 * 180)
    assert result.my[1] == pytest.approx(tension * (200 - width / 3))
    assert result.angle == pytest.approx([np.pi / 2, np.arctan2(-width, 180)])


@pytest.mark.parametrize("law", ["block", "parabola with pivot"])
def test_uniaxial_load_agrees_with_the_bending_solver(law):
    outline, count = wall(curtains=[0]), 30
    _, y, area = np.transpose(outline[3])
    parts = [0.0], [6000.0], [200.0], 3000 - y, area, np.sqrt(4 * area / np.pi)
    axial = np.linspace(-2.7e6, 3.2e7, count)
    bent = bending_strength(Stack(*(np.tile(v, (count, 1)) for v in parts)), materials(law, count), axial)
    result = solve(outline, np.column_stack([axial, bent.moment, 0 * axial]), law)
    assert result.scale == pytest.approx(1)
    assert result.eps_t == pytest.approx(bent.eps_t)


def test_zero_load_has_infinite_scale():
    result = solve(column(), [(0, 0, 0), (-0.0, -0.0, -0.0)])
    assert (result.scale == np.inf).all()
    assert np.isfinite([result.axial, result.c, result.eps_t]).all()


def test_plain_concrete_carries_only_compression_inside_it():
    loads = [(1, 100, 0), (1, 200, 150), (1, 301, 0), (0, 1, 0), (-1, 0, 0)]
    result = solve((500, 600, False, [(0, 0, 0)]), loads)
    assert result.scale == pytest.approx([25.5 * 500 * 400, 25.5 * 300 * 300 / 2, 0, 0, 0])


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("name", OUTLINES)
def test_agrees_with_fibres(name, law):
    outline = OUTLINES[name]
    lengths = np.array([1, outline[1], outline[0]])
    result = solve(outline, RAYS * lengths, law)
    # A grid cannot place the edge of a block within a cell, and its bars are points.
    tolerance = 8e-3 if "block" in law else 1e-3
    for ray, scale, c, angle in zip(RAYS, result.scale, result.c, result.angle, strict=True):
        miss = fibre_point(outline, law, c, angle, 250) / lengths - scale * ray
        assert np.linalg.norm(miss) < tolerance * max(np.linalg.norm(scale * ray), 25.5 * np.prod(lengths) / 4)


@pytest.fixture(scope="module")
def batch():
    arguments = specimens.random_batch(seed=1, section_count=200, rows=8000)
    return arguments, biaxial_strength(*arguments)


def test_every_row_is_solved(batch):
    _, result = batch
    assert (result.scale > 0).all()
    assert replace(result, scale=result.c).finite().all()


def test_every_row_of_plain_concrete_is_solved():
    shapes, *rest = specimens.random_batch(seed=4, section_count=30, rows=1500)
    assert (biaxial_strength(shapes.trimmed(0), *rest).scale >= 0).all()


def test_row_is_the_same_alone(batch):
    (shapes, index, laws, *loads), result = batch
    for row in range(60):
        one = slice(row, row + 1)
        section = shapes.take(index[one])
        section = section.trimmed(section.bar_counts().item())
        alone = biaxial_strength(section, np.zeros(1, int), laws.take(one), *(v[one] for v in loads))
        np.testing.assert_equal(alone.columns(), result.take(one).columns())


def test_mirroring_and_rotating_keep_the_scale(batch):
    (shapes, index, laws, *loads), result = batch
    some = slice(400)
    index, laws, (axial, mx, my) = index[some], laws.take(some), (v[some] for v in loads)
    mirrored = biaxial_strength(replace(shapes, bar_x=-shapes.bar_x), index, laws, axial, mx, -my)
    turned = replace(shapes, b=shapes.h, h=shapes.b, bar_x=-shapes.bar_y, bar_y=shapes.bar_x)
    rotated = biaxial_strength(turned, index, laws, axial, my, -mx)
    np.testing.assert_allclose([mirrored.scale, rotated.scale], [result.scale[some]] * 2, rtol=1e-6)


def test_bracketing_alone_finds_the_same_scale(batch, monkeypatch):
    (shapes, index, laws, *loads), result = batch
    some = slice(400)
    monkeypatch.setattr(biaxial, "newton_search", give_up)
    bracketed = biaxial_strength(shapes, index[some], laws.take(some), *(v[some] for v in loads))
    np.testing.assert_allclose(bracketed.scale, result.scale[some], rtol=1e-6)


def test_plane_off_the_ray_is_never_reported(monkeypatch):
    monkeypatch.setattr(biaxial, "newton_search", lambda sections, ray: np.full((2, ray.shape[1]), 0.4))
    monkeypatch.setattr(biaxial, "bracketed_search", give_up)
    assert np.isnan(list(solve(column(), [(1, 100, 0)]).columns().values())).all()


def test_nan_spoils_only_its_row():
    assert np.isnan(solve(column(), [(np.nan, 0, 0), (1, 9, 9), (1, np.inf, 0)]).scale).tolist() == [1, 0, 1]
    assert np.isnan(solve(column(), [(0, 0, 0)], f_peak=np.nan).scale)
    assert np.isnan(solve(column(area=np.nan), [(1, 0, 0)]).scale)
