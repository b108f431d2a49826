from dataclasses import replace

import numpy as np
import pytest
from mechanics.specimens import LAWS, fibre_forces, materials, random_materials

from rcrules.mechanics.bending import Stack, bending_strength, cracked_inertia, forces_at

RECTANGLE = [(0, 600, 400)]
TEE = [(0, 100, 1200), (100, 600, 300)]
BLOCK_FORCE_PER_MM = 25.5 * 400


def stack(rectangles, layers, count=1):
    """`count` rows from (top, bottom, width) and (depth, area), with 22 mm bars."""
    bars = np.reshape([(*layer, 22) for layer in layers], (-1, 3))
    return Stack(*(np.tile(v.astype(float), (count, 1)) for v in (*np.transpose(rectangles), *bars.T)))


def strength(rectangles, layers, axial=0.0, law="block"):
    return bending_strength(stack(rectangles, layers), materials(law), np.array([axial]))


def test_singly_reinforced_block():
    result = strength(RECTANGLE, [(540, 1500)])
    a = 1500 * 400 / BLOCK_FORCE_PER_MM
    assert result.c == pytest.approx(a / 0.8)
    assert result.moment == pytest.approx(1500 * 400 * (540 - a / 2))
    assert result.eps_t == pytest.approx(0.0033 * (540 * 0.8 / a - 1))


def test_singly_reinforced_parabola():
    result = strength(RECTANGLE, [(540, 1500)], law="parabola")
    r = 0.002 / 0.0033
    fullness = 1 - r / 3
    c = 1500 * 400 / (fullness * BLOCK_FORCE_PER_MM)
    assert result.moment == pytest.approx(1500 * 400 * (540 - c * (1 - (0.5 - r * r / 12) / fullness)))


def test_displaced_concrete_is_deducted_once():
    compression = 1000 * (400 - 25.5)
    a = (6000 * 400 - compression) / BLOCK_FORCE_PER_MM
    expected = BLOCK_FORCE_PER_MM * a * (540 - a / 2) + compression * 490
    assert strength(RECTANGLE, [(50, 1000), (540, 6000)]).moment == pytest.approx(expected)


def test_edge_of_the_block_crosses_a_bar_gradually():
    edge = np.array([30.0, 39, 44.5, 50, 61, 70])
    forces = forces_at(stack(RECTANGLE, [(50, 1000)], 6), materials(count=6), edge / 0.8)
    displaced = 1000 * forces.bar_stress - forces.bar_force
    assert displaced.ravel() / 25_500 == pytest.approx([0, 0, 0.25, 0.5, 1, 1], abs=1e-12)


def test_block_that_reaches_into_the_web():
    overhang = 25.5 * 900 * 100
    web = 9000 * 400 - overhang
    expected = overhang * 490 + web * (540 - web / (25.5 * 300) / 2)
    assert strength(TEE, [(540, 9000)]).moment == pytest.approx(expected)


def test_flipping_puts_the_flange_in_tension():
    result = bending_strength(stack(TEE, [(60, 1500)]).flipped(), materials(), np.zeros(1))
    assert result.moment == pytest.approx(6e5 * (540 - 6e5 / (25.5 * 300) / 2))


def test_limits_of_axial_force():
    tension, squash = -1500 * 400, 25.5 * (240_000 - 1500) + 1500 * 400
    axial = np.array([tension - 1, tension, squash, squash + 1], dtype=float)
    result = bending_strength(stack(RECTANGLE, [(540, 1500)], 4), materials(count=4), axial)
    assert result.carried.tolist() == [False, True, True, False]
    assert result.moment == pytest.approx([0, 6e5 * 240, -1500 * (400 - 25.5) * 240, 0])


@pytest.mark.parametrize("layers", [[], [(540, 0)]])
def test_plain_concrete(layers):
    assert strength(RECTANGLE, layers).moment.item() == 0
    assert not strength(RECTANGLE, layers, -1.0).carried
    assert strength(RECTANGLE, layers, 100 * BLOCK_FORCE_PER_MM).moment == pytest.approx(BLOCK_FORCE_PER_MM * 25e3)


@pytest.mark.parametrize("name", [*materials().columns(), *stack(TEE, []).columns(), "axial"])
def test_nan_in_gives_nan_out(name):
    def spoil(record):
        return replace(record, **{k: v * np.nan for k, v in record.columns().items() if k == name})

    axial = np.array([np.nan if name == "axial" else 0.0])
    result = bending_strength(spoil(stack(TEE, [(540, 1500)])), spoil(materials()), axial)
    assert np.isnan([result.c, result.moment, result.eps_t]).all()
    assert not result.carried


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("axial", [-9e5, 0, 2e6, 5e6, 7.5e6])
def test_agrees_with_fibres(law, axial):
    layers = [(60, 900), (490, 800), (540, 1500)]
    result = strength(TEE, layers, axial, law)
    depth = np.arange(0.005, 600, 0.01)
    area = np.where(depth < 100, 12.0, 3.0)
    bars = np.transpose(layers)
    force = fibre_forces((depth, area), bars, 600, law, result.c.item())
    arms = np.average(depth, weights=area) - np.concatenate([depth, bars[0]])
    assert force.sum() == pytest.approx(axial, abs=1500)
    assert result.moment == pytest.approx(force @ arms, rel=5e-4, abs=2e5)


@pytest.fixture(scope="module")
def batch():
    rng, count = np.random.default_rng(5), 9000
    rows = stack(TEE, [(60, 1), (110, 1), (490, 1), (540, 1)], count)
    rows = replace(rows, bar_area=rng.uniform(0, 3000, (count, 4)) * rng.integers(2, size=(count, 4)))
    arguments = rows, random_materials(rng, count), rng.uniform(-2e6, 9e6, count)
    return arguments, bending_strength(*arguments)


def test_audit_forces_are_in_equilibrium(batch):
    (rows, laws, axial), result = batch
    assert result.finite().all()
    forces = forces_at(rows, laws, result.c)
    total = forces.concrete_force + forces.bar_force.sum(axis=1)
    np.testing.assert_allclose(total[result.carried], axial[result.carried], atol=0.01)


def test_row_is_the_same_alone_and_with_padding(batch):
    (rows, laws, axial), result = batch
    for row in range(0, axial.size, 150):
        one = slice(row, row + 1)
        padded = Stack(*(np.pad(v[one], [(0, 0), (0, 9)]) for v in rows.columns().values()))
        alone = bending_strength(padded, laws.take(one), axial[one])
        np.testing.assert_equal(alone.columns(), result.take(one).columns())


def test_cracked_inertia_of_a_doubly_reinforced_section():
    c = max(np.roots([200, 7 * 600 + 8 * 1500, -7 * 600 * 60 - 8 * 1500 * 540]))
    inertia = 400 * c**3 / 3 + 7 * 600 * (c - 60) ** 2 + 8 * 1500 * (540 - c) ** 2
    found = cracked_inertia(stack(RECTANGLE, [(60, 600), (540, 1500)]), np.array([8.0]))
    assert np.ravel(found) == pytest.approx([c, inertia])


def test_cracked_inertia_with_the_axis_in_the_web():
    c = max(np.roots([150, 90_000 + 8 * 4000, -90_000 * 50 - 8 * 4000 * 540]))
    inertia = (1200 * c**3 - 900 * (c - 100) ** 3) / 3 + 8 * 4000 * (540 - c) ** 2
    assert np.ravel(cracked_inertia(stack(TEE, [(540, 4000)]), np.array([8.0]))) == pytest.approx([c, inertia])


def test_cracked_inertia_without_steel_is_zero():
    assert np.ravel(cracked_inertia(stack(TEE, [(540, 0)]), np.array([8.0]))).tolist() == [0, 0]
