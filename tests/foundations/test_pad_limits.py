"""Checks beside the usual ones: each may stop a pad only where the standard does."""

import numpy as np
import pytest
from building import entry, project
from pytest import approx

import rcrules

PAD = {"type": "footing", "fck": 25, "fy": 400, "cover": 80, "unit_weight": 25, "column": "400x400", "hooked": True}
PAD |= {"bars_x": "D22@100", "bars_y": "D22@100", "allowable_bearing": 1500}
LONG = PAD | {"lx": 6000, "ly": 2000, "h": 450, "surcharge": 40, "column_offset": [1000, 0]}
LONG |= {"loads": {"D": {"P": 900, "My": 620}}}
SQUAT = PAD | {"lx": 1600, "ly": 1600, "h": 600, "d": 500, "column_offset": [150, 0]}
CAP = {key: value for key, value in PAD.items() if key != "allowable_bearing"} | {"type": "pile_cap", "h": 800}
CAP |= {"outline": [[-1000, -2000], [1000, -2000], [1000, 1800], [800, 2000], [-1000, 2000]]}
CAP |= {"piles": {"diameter": 400, "positions": [[x, y] for x in (-500, 500) for y in (-1300, 1300)]}}
MEMBERS = {
    "bare": LONG,
    "mirrored": LONG | {"column_offset": [-1000, 0], "loads": {"D": {"P": 900, "My": -620}}},
    "barred": LONG | {"top_x": "D22@100"},
    "thick": LONG | {"h": 1000, "surcharge": 10},
    "squat": SQUAT | {"loads": {"D": {"P": 2100, "My": -315}}},
    "cap": CAP | {"loads": {"D": {"P": 1200}}},
}


@pytest.fixture(scope="module")
def found():
    members = (keys | {"id": name} for name, keys in MEMBERS.items())
    return {member.id: member for member in rcrules.check(project(*members, edition="kds-2022")).members}


def test_a_projection_that_hangs_needs_top_bars_though_the_face_sags(found):
    weight = 1.4 * (25 * 0.45 + 40) * 2
    force, moment = 1.4 * 900 + weight * 6, 1.4 * 1520
    contact = 3 * (3 - moment / force)
    step = 1e-4
    at = np.arange(0, 3.8, step)
    soil = 2 * force / contact**2 * np.maximum(at - (6 - contact), 0)
    hogging = np.cumsum(np.cumsum(weight - soil)) * step**2
    assert hogging[-1] < 0
    for name, status in (("bare", "not_checked"), ("mirrored", "not_checked"), ("barred", "pass")):
        assert entry(found[name], "footing.hanging_flexure", "top x").status == status
    assert entry(found["barred"], "footing.hanging_flexure", "top x").demand == approx(hogging.max(), rel=2e-3)


def test_a_projection_that_stays_uncracked_needs_none(found):
    assert "footing.hanging_flexure" not in {check.id for check in found["thick"].checks}


def test_the_closed_perimeter_only_advises(found):
    assert entry(found["squat"], "footing.closed_punching").advisory


def test_the_band_does_not_magnify_the_moment_on_developed_bars(found):
    developed, whole = (entry(found["cap"], f"pile_cap.{name}_flexure", "x") for name in ("developed", "weighted"))
    assert developed.demand == approx(whole.demand)
