import pytest
from building import beam, changed, checked, entry, project

import rcrules

COLUMN = {"id": "C", "type": "column", "size": "400x400", "fck": 27, "fy": 400, "cover": 40, "bars": "8-3-D22"}
COLUMN |= {"ties": "3-D10@250"}
# Model-computed: a magnifier of 1.4 at 560 kN needs Pc = 2613 kN, so Ise = 72.8e6 mm4 in (0.2EcIg + EsIse)/2.
# D29 gives 71.5e6 and D32 86.3e6.
SLENDER = COLUMN | {"length": 7000, "braced": True, "k": 1, "sustained_share": 1}
SLAB = {"id": "S", "type": "slab", "h": 150, "fck": 24, "fy": 400, "cover": 20, "bottom": "D10@200"}
FOOTING = {"id": "F", "type": "footing", "lx": 2500, "ly": 2500, "h": 600, "d": 500, "column": "500x500", "fck": 24}
FOOTING |= {"fy": 400, "cover": 75, "bars_x": "D19@150", "bars_y": "D19@150", "allowable_bearing": 200}


def suggestion(member, check_id, **keys):
    result = rcrules.check(project(member, **keys))
    result.suggest()
    return entry(result.members[0], check_id).suggestion


def test_it_is_the_smallest_step_that_passes():
    member = beam(factored=[{"M": 100, "V": 285}], options={"shear_method": "simple"})
    assert suggestion(member, "beam.shear") == "stirrups: 2-D10@200 → @150"
    statuses = [entry(checked(member | {"stirrups": f"2-D10@{s}"}), "beam.shear").status for s in (175, 150)]
    assert statuses == ["fail", "pass"]


@pytest.mark.parametrize(
    ("member", "check", "words"),
    [
        (beam(factored=[{"M": 300}]), "beam.flexure", "bottom: 4-D22 → 5-D22"),
        (beam(sections={"end": {"top": "4-D22", "factored": [{"M": -300}]}}), "beam.flexure", "top: 4-D22 → 5-D22"),
        (beam(stirrups=None, factored=[{"M": 200, "V": 170}]), "beam.shear", "stirrups: - → 2-D10@"),
        (beam(span="10 m", support="simple", options={"depth_method": "table"}), "beam.min_depth", "h: 600 → 650 mm"),
        (changed(COLUMN, factored=[{"P": 2600}]), "column.axial_max", "bars: 8-3-D22 → 8-3-D25"),
        (changed(SLENDER, factored=[{"P": 560, "Mx": 30, "Mx_other": 30}]), "column.slenderness", "→ 8-3-D32"),
        (beam(top=None, factored=[{"M": -150}]), "beam.flexure", "top: - → 3-D22"),
        (beam(bottom=["4-D22", "2-D22"], factored=[{"M": 400}]), "beam.flexure", "→ 4+3-D22"),
        (beam(b=300, bottom="6-D22", factored=[{"M": 100}]), "beam.clear_spacing", "6-D22 → 4+2-D22"),
        (changed(COLUMN, bars={"size": "D22", "nx": 3, "ny": 3}, factored=[{"P": 2600}]), "column.axial_max", "→ D25"),
        (changed(FOOTING, service=[{"P": 1400}]), "footing.bearing", "lx: 2500 → 2800 mm, ly: 2500 → 2800 mm"),
        (changed(FOOTING, factored=[{"P": 2900}]), "footing.punching", "h: 600 → 650 mm, d: 500 → 550 mm"),
        (changed(SLAB, factored=[{"M": 16}]), "slab.flexure", "bottom: D10@200 → @175"),
    ],
)
def test_suggestions(member, check, words):
    assert words in suggestion(member, check)


def test_it_says_when_the_change_breaks_another_check():
    assert "→ 40 mm, but then beam.flexure" in suggestion(beam(cover=30, factored=[{"M": 270}]), "beam.cover")


def test_it_says_when_nothing_is_found():
    assert "no single small change" in suggestion(beam(factored=[{"M": 9000}]), "beam.flexure")


def test_it_does_not_crowd_bars_whose_spacing_is_waived():
    member = beam(bottom="7-D22", waive={"beam.clear_spacing": "bundled"}, factored=[{"M": 470}])
    assert suggestion(member, "beam.flexure").startswith("bottom: 7-D22 → 7+")


def test_the_members_that_get_a_suggestion_do_not_depend_on_their_order(monkeypatch):
    monkeypatch.setattr("rcrules.suggestions.MOST_MEMBERS", 1)
    members = [beam(id=str(moment), factored=[{"M": moment}]) for moment in (290, 320)]
    for order in (members, members[::-1]):
        result = rcrules.check(project(*order))
        result.suggest()
        assert [each.id for each in result.members if entry(each, "beam.flexure").suggestion] == ["320"]
