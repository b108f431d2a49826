"""The study scripts reproduce the published values, within the differences that docs/validation.md states."""

import importlib
import math
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import rcrules
from rcrules.engine.calculator import calculate


@pytest.fixture
def script(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[2] / "examples" / "studies")
    return importlib.import_module


@pytest.mark.parametrize(
    ("name", "table", "tolerance"),
    [
        ("beams_of_1969", "rows", 0.002),
        ("stress_blocks", "rows", 1e-6),
        ("worked_examples", "examination_rows", 0.004),
        ("worked_examples", "structurepoint_rows", 0.001),
        ("worked_examples", "flat_plate_rows", 0.001),
        ("material_factors", "beam_rows", 0.0025),
        ("material_factors", "column_rows", 0.01),
        ("material_factors", "fitted_rows", 0.001),
    ],
)
def test_a_table(script, name, table, tolerance):
    rows = getattr(script(name), table)()
    assert [row.ours for row in rows] == approx([row.published for row in rows], rel=tolerance)


def test_the_1999_curve_has_a_kink_where_phi_starts_to_rise_and_the_material_curve_has_none(script):
    def sharpest_turn(edition):
        moment, axial = script("interaction_hump").curve(edition)[::-1].T
        low = axial < 120
        slopes = np.diff(moment[low]) / np.diff(axial[low])
        return np.diff(slopes).max(), axial[low][1 + np.diff(slopes).argmax()]

    (turn, level), (smooth, _) = sharpest_turn("kci-1999"), sharpest_turn("kim-lee-2000")
    assert level == approx(0.1 * 280 * 2500 / 1000, rel=0.1)
    assert turn > 5 * max(smooth, 0)


def test_analysed_curvature_ductility_is_near_the_fit(script):
    assert all(row[1] == approx(row[2], rel=0.15) for row in script("ductility").ductilities())


def test_creep_and_shrinkage_follow_their_closed_forms():
    given = {"fck": 27, "cement": "type_1", "RH": 60, "h_notional": 200, "age": 1028, "age_loaded": 28, "age_drying": 7}
    edition = rcrules.load_edition("kds-2022")
    notional = (1 + 0.4 / (0.1 * 200 ** (1 / 3))) * 16.8 / math.sqrt(31) / (0.1 + 28**0.2)
    creep = notional * (1000 / (300 * (1 + 0.72**18) + 1250)) ** 0.3
    shrinkage = (160 + 50 * 5.9) * 1e-6 * -1.55 * (1 - 0.216) * math.sqrt(1021 / 2421)
    for name, expected in (("creep_coefficient", creep), ("shrinkage_strain", shrinkage)):
        assert calculate(edition, name, given, "SI").value(name) == approx(expected)
