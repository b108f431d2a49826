"""The combinations of KDS 14 20 10, 4.2.2, each made to govern."""

import pytest
from building import beam, checked, entry
from pytest import approx


def moments(cases, **keys):
    result = checked(beam(loads={name: {"M": value} for name, value in cases.items()}, **keys))
    return [entry(result, "beam.flexure", part) for part in ("bottom", "top")]


@pytest.mark.parametrize(
    ("cases", "sagging", "name"),
    [
        ({"D": 100, "F": 10, "L": 5}, 154, "1.4D + 1.4F"),
        ({"D": 100, "L": 50, "S": 10, "Lr": 20}, 210, "1.2D + 1.6L + 0.5Lr"),
        ({"D": 100, "R": 50, "L": 10}, 210, "1.2D + 1.6R + 1.0L"),
        ({"D": 100, "S": 80, "W": -20}, 261, "1.2D + 1.6S - 0.65W"),
        ({"D": 100, "L": 50, "Wx": 100, "Wy": 90}, 300, "1.2D + 1.3Wx + 1.0L"),
        ({"D": 100, "L": 50, "S": 10, "E": 100}, 272, "1.2D + 1.0E + 1.0L + 0.2S"),
        ({"D": 100, "Hv": 50, "Hh": -20}, 184, "1.2D + 1.6Hv + 0.8Hh"),
        ({"D": 100, "L": -50, "T": 30}, 156, "1.2D + 1.2T"),
    ],
)
def test_the_governing_combination(cases, sagging, name):
    bottom, _ = moments(cases)
    assert (bottom.demand, bottom.combination) == (approx(sagging), name)


@pytest.mark.parametrize(("case", "hogging"), [("W", 1.3 * 150 - 90), ("Ey", 150 - 90)])
def test_wind_and_earthquake_reverse_the_moment_without_live_load(case, hogging):
    assert moments({"D": 100, "L": 50, case: 150})[1].demand == approx(hogging)


def test_half_the_live_load_is_off_until_asked_for():
    cases = {"D": 100, "L": 50, "W": 100}
    assert moments(cases, options={"live_load_factor": "reduced"})[0].demand == approx(275)


def test_deep_fill_lowers_the_vertical_earth_load():
    assert moments({"D": 10, "Hv": 100}, fill_depth="4 m")[0].demand == approx(12 + 1.6 * 0.95 * 100)
