"""A bar yields at what the rules make of its own grade. Expected values are closed forms."""

import pytest
from building import changed, checked, entry, step
from pytest import approx

import rcrules

SLAB = {"id": "S", "type": "slab", "h": 250, "fck": 27, "cover": 20, "fy": {"D10": 400, "D13": 500, "D16": 600}}
SLAB |= {"bottom": "D10+D16@200", "distribution": "D10@150", "factored": [{"M": 20, "V": 20}]}
AREAS, DEPTH = (71.33 * 2.5, 198.6 * 2.5), 250 - 20 - 15.9 / 2
COLUMN = {"id": "C", "type": "column", "b": 500, "h": 500, "fck": 27, "cover": 40, "length": 2500, "braced": True}
COLUMN |= {"fy": {"D10": 400, "D25": 600}, "ties": "D10@200"}
COLUMN["bars"] = [{"x": x, "y": y, "size": "D25" if y > 0 else "D22"} for x in (-185, 185) for y in (-185, 185)]


def moment(stresses, f_peak=0.85 * 27):
    force = sum(area * stress for area, stress in zip(AREAS, stresses, strict=True))
    return force * (DEPTH - force / (2 * f_peak * 1000)) / 1e6


def test_alternating_bars_keep_their_grades():
    assert step(entry(checked(SLAB), "slab.flexure", "bottom"), "Mn0") == approx(moment((400, 600)))


def test_the_cap_holds_for_the_higher_grade_alone():
    result = checked(changed(SLAB, fy={"D10": 400, "D16": 700}))
    assert step(entry(result, "slab.flexure", "bottom"), "Mn0") == approx(moment((400, 600)))
    assert entry(result, "slab.yield_strength").status == "fail"


def test_material_factors_reach_every_grade():
    check = entry(checked(SLAB, edition="kds-2022-material"), "slab.flexure", "bottom")
    assert step(check, "Mn0") == approx(moment((360, 540), 0.65 * 0.85 * 27))


def test_an_office_s_own_limit_cuts_only_the_bars_above_it(tmp_path):
    own = "{f_yield: {formula: 'min(fy, 450*MPa)', clause: '1', examples: [{given: {fy: 500}, expect: 450}]}}"
    edition = tmp_path / "office.yaml"
    edition.write_text(f"id: office\ntitle: Office\nextends: kds-2022\nevidence: unconfirmed\nquantities: {own}\n")
    result = rcrules.check({"format": 1, "edition": str(edition), "members": [SLAB]}).members[0]
    assert step(entry(result, "slab.flexure", "bottom"), "Mn0") == approx(moment((400, 450)))


def test_the_higher_grade_of_a_face_sets_its_strain_limit():
    assert step(entry(checked(SLAB), "slab.flexure", "bottom"), "eps_tension_limit") == approx(2.5 * 600 / 200e3)


@pytest.mark.parametrize(("sense", "limit"), [(1, 0.005), (-1, 0.0075)])
def test_a_column_s_strain_limit_is_that_of_its_tension_side(sense, limit):
    result = checked(COLUMN | {"factored": [{"P": 300, "Mx": 120 * sense, "Vy": 10}]})
    assert step(entry(result, "column.interaction"), "eps_tension_limit") == approx(limit)


def test_the_table_of_forces_shows_each_bar_at_its_grade():
    trace = entry(checked(SLAB), "slab.flexure", "bottom").trace
    table = trace.working(trace.derivations["Mn0"].solver)
    assert [(row[1], row[5]) for row in table.rows[1:-1]] == [(400, approx(-400)), (600, approx(-600))]
    assert table.rows[-1][6] == approx(0, abs=0.1)
