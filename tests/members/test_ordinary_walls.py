"""Correct walls of Korean buildings pass with no option and no waiver. Spoilt, none passes."""

import pytest
from building import changed, checked, entry

APARTMENT = {"type": "wall", "thickness": 200, "height": 2690, "curtains": 2, "cover": 30}
WALLS = {
    "upper party wall": APARTMENT
    | {"length": 6300, "fck": 24, "vertical": "HD10@450", "horizontal": "HD10@350"}
    | {"factored": [{"P": 2100, "M": 120, "V": 30}, {"P": 1950, "M": 980, "V": 260}, {"P": 1150, "M": 900, "V": 240}]},
    "lower party wall": APARTMENT
    | {"length": 4800, "total_height": "66 m", "k": 0.8, "fck": 30, "vertical": "SHD13@200", "horizontal": "SHD10@250"}
    | {"loads": {"D": {"P": 5000, "M": 150, "V": 20}, "L": {"P": 850}, "Ey": {"P": 900, "M": 6200, "V": 760}}},
    "pier between windows": APARTMENT
    | {"length": 1100, "fck": 27, "vertical": "HD10@200", "horizontal": "HD10@200", "exposure": "weather", "cover": 40}
    | {"end_bars": "4-HD13", "end_ties": "HD10@200"}
    | {"factored": [{"P": 1050, "M": 210, "V": 135}, {"P": 240, "M": 190, "V": 120}]},
    "lift core": {"type": "wall", "thickness": 400, "length": 7200, "height": 4300, "total_height": "72 m"}
    | {"curtains": 2, "cover": 50, "fck": 35, "fy": {"D10": 400, "D13": 500, "D16": 600}}
    | {"vertical": "D16@200", "horizontal": "D13@200", "end_bars": "10-D25", "end_spacing": 150, "end_ties": "D10@200"}
    | {
        "loads": {
            "D": {"P": 14500},
            "L": {"P": 3600},
            "Wx": {"M": 21000, "V": 1700},
            "Ex": {"P": 4200, "M": 41000, "V": 3300},
        }
    },
    "villa stair wall": APARTMENT
    | {"length": 2700, "fck": 24, "fy": 400, "vertical": "D13@300", "horizontal": "D10@250", "eccentricity": 40}
    | {"end_bars": "4-D16", "end_ties": "D10@150", "available": {"lap": 850}}
    | {"loads": {"D": {"P": 620, "M": 30, "V": 10}, "L": {"P": 140}, "Ex": {"P": 160, "M": 1150, "V": 330}}},
}


def loaded(**forces):
    return {"loads": None, "factored": [forces]}


SPOILT = [
    ("upper party wall", {"vertical": "HD10@500"}, "bar_spacing"),
    ("upper party wall", {"horizontal": "HD10@400"}, "min_horizontal"),
    ("upper party wall", loaded(P=1200, M=3500, V=700), "min_vertical"),
    ("upper party wall", loaded(M=120, V=30), "interaction"),
    ("upper party wall", {"height": 5200}, "min_thickness"),
    ("lower party wall", loaded(P=11800, M=200, V=30), "as_column"),
    ("lower party wall", loaded(P=2000, M=12000, V=700), "interaction"),
    ("lower party wall", loaded(P=4000, M=6000, V=2400), "shear"),
    ("lower party wall", {"k": 2.0}, "axial"),
    ("lower party wall", {"eccentricity": 120}, "out_of_plane"),
    ("pier between windows", {"horizontal": "HD13@300"}, "horizontal_spacing"),
    ("pier between windows", {"vertical": "HD13@400"}, "vertical_spacing"),
    ("pier between windows", {"cover": 25}, "cover"),
    ("pier between windows", {"end_bars": "4-HD16", "end_ties": None}, "ties"),
    ("pier between windows", loaded(P=-500, M=100, V=60), "interaction"),
    ("lift core", {"end_ties": "D10@250"}, "ties"),
    ("lift core", {"end_ties": "2-D10@200"}, "tie_legs"),
    ("lift core", {"curtains": 1}, "curtains"),
    ("lift core", {"end_spacing": 60}, "end_clear_spacing"),
    ("lift core", {"available": {"compression_lap": 900}}, "lap_in_tension"),
    ("villa stair wall", {"available": {"lap": 450}}, "lap"),
    ("villa stair wall", {"available": {"compression_lap": 470}}, "lap_in_tension"),
    ("villa stair wall", {"height": None}, "out_of_plane"),
    ("villa stair wall", loaded(P=600, My=20, Vx=320), "shear_out_of_plane"),
    ("villa stair wall", {"bearing_width": 250}, "bearing"),
]


def result_of(name, **keys):
    return checked(changed(WALLS[name], id="W", **keys), edition="kds-2022-building")


@pytest.mark.parametrize("name", WALLS)
def test_an_ordinary_wall_passes(name):
    result = result_of(name)
    assert [(c.id, c.reason) for c in result.checks if c.status in ("fail", "not_checked") and not c.advisory] == []
    assert result.status == "pass"


@pytest.mark.parametrize(("name", "keys", "check"), SPOILT)
def test_a_spoilt_wall_does_not_pass(name, keys, check):
    result = result_of(name, **keys)
    assert result.status != "pass"
    assert entry(result, f"wall.{check}").status in ("fail", "not_checked")
