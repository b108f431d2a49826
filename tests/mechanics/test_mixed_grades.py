"""Bars of several grades in one section, against closed forms and a sum over fibres."""

from dataclasses import replace

import numpy as np
import pytest
from mechanics.specimens import LAWS, column, fibre_forces, materials, sections
from pytest import approx

from rcrules.mechanics.bending import Stack, bending_strength
from rcrules.mechanics.biaxial import biaxial_strength
from rcrules.mechanics.moment_curvature import SofteningLaw, at_first_yield, at_top_strain

ONE = np.zeros(1, dtype=int)


def rectangle(*bars):
    """300 by 600, with layers of (depth, area, grade) on a base grade of 400."""
    depth, area, grade = np.array(bars, dtype=float).T[:, None]
    return Stack(np.zeros((1, 1)), np.full((1, 1), 600.0), np.full((1, 1), 300.0), depth, area, area * 0, grade / 400)


def graded_column(grades):
    return replace(sections(column()), bar_share=np.array([grades]) / 400)


def test_each_layer_pulls_with_its_own_yield_force():
    found = bending_strength(rectangle((540, 800, 600), (490, 400, 400)), materials(), np.zeros(1))
    forces = np.array([800 * 600, 400 * 400])
    block = forces.sum() / (25.5 * 300)
    assert found.moment == approx(forces @ (np.array([540, 490]) - block / 2))


def test_a_weak_compression_bar_yields_while_a_strong_one_would_not():
    found = bending_strength(rectangle((540, 2400, 600), (40, 600, 300)), materials(), np.zeros(1))
    assert found.c == approx((2400 * 600 - 600 * (300 - 25.5)) / (25.5 * 300 * 0.8))


def test_the_poles_sum_each_bar_s_yield_force():
    grades = [600.0] * 4 + [400.0] * 4 + [600.0] * 4
    loads = np.array([[1.0, -1.0], [0, 0], [0, 0]])
    found = biaxial_strength(graded_column(grades), np.zeros(2, int), materials(count=2), *loads)
    steel = 506.7 * sum(grades)
    assert found.axial == approx([25.5 * (300_000 - 12 * 506.7) + steel, -steel])


@pytest.mark.parametrize("law", list(LAWS))
def test_a_skew_point_agrees_with_fibres(law):
    rng = np.random.default_rng(7)
    grades, (b, h, _, bars) = rng.choice([400.0, 500, 600], 12), column()
    found = biaxial_strength(graded_column(grades), ONE, materials(law), *np.array([[4e5], [4e8], [-2e8]]))
    grid = (np.arange(400) + 0.5) / 400 - 0.5
    x, y = (
        np.append(v.ravel(), at) for v, at in zip(np.meshgrid(b * grid, h * grid), np.transpose(bars), strict=False)
    )
    cos, sin = np.cos(found.angle[0]), np.sin(found.angle[0])
    height = b * abs(cos) + h * abs(sin)
    depth = height / 2 - x * cos - y * sin
    force = fibre_forces((depth[:-12], b * h / 400**2), (depth[-12:], 506.7), height, law, found.c[0], f_yield=grades)
    assert [force.sum(), force @ y, force @ x] == approx([found.axial[0], found.mx[0], found.my[0]], rel=0.01)


LAW = SofteningLaw(*np.array([[27.0], [0.002], [100.0], [0.2], [400.0], [200e3]]))


def test_a_weaker_inner_layer_yields_first():
    state = at_first_yield(rectangle((540, 600, 600), (490, 600, 400)), LAW, np.zeros(1), np.full(1, 0.003))
    assert state.curvature * 490 - state.top_strain == approx(400 / 200e3)


def test_two_grades_that_have_yielded_act_as_their_mean():
    mixed, mean = (
        at_top_strain(stack, LAW, np.zeros(1), np.full(1, 0.003))
        for stack in (rectangle((540, 500, 600), (540, 500, 400)), rectangle((540, 1000, 500)))
    )
    assert mixed.moment == approx(mean.moment)
