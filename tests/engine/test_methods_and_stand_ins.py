"""The mechanisms behind a verdict, on small rules whose answers can be seen at a glance."""

import pytest
from building import beam, checked, entry, project, refusal

import rcrules

RULES = """
options:
  way: {methods: {plain: {en: Plain, ko: 간략}, fine: {en: Fine, ko: 상세}}}
quantities:
  M_plain: {unit: kN*m, formula: 100*kN*m}
  M_fine: {unit: kN*m, formula: V_analysis*m}
  M_allowed:
    unit: kN*m
    cases: [{when: way == "fine", formula: M_fine}, {formula: M_plain}]
  reach:
    unit: mm
    cases:
      - {when: given(lateral_support), formula: lateral_support}
      - {formula: 9*m, give: lateral_support, at_best: 3*m}
  reach_open:
    unit: mm
    cases:
      - {when: given(lateral_support), formula: lateral_support}
      - {unknown: no bound, give: lateral_support, at_best: 3*m}
checks:
  beam.moment: {require: M_analysis <= M_allowed, show: [V_analysis]}
  beam.cautious: {require: reach <= 10*b}
  beam.unbounded: {require: reach_open <= 10*b}
  beam.either:
    require: h >= 700*mm
    by_method:
      way.fine: {require: fck >= lateral_support/(100*mm)*MPa, clause: "7"}
subjects:
  sway: {checks: [beam.cautious, beam.unbounded]}
"""


@pytest.fixture(scope="module")
def edition(tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "office.yaml"
    path.write_text(RULES, encoding="utf-8")
    return str(path)


def loaded(*rows, **keys):
    return beam(factored=[{"name": f"U{i}", "M": m, "V": v} for i, (m, v) in enumerate(rows, 1)], **keys)


@pytest.mark.parametrize(
    ("rows", "status", "method", "ratio", "note"),
    [
        ([(80, 400)], "pass", "Plain", 0.8, ""),
        ([(80, 100), (150, 300)], "pass", "Fine", 0.8, ""),
        ([(90, 10), (150, 300)], "pass", "Plain", 0.9, "Other combinations pass by another method."),
        ([(150, 125)], "fail", "Plain", 1.5, "By another method (Fine) the ratio is 1.200."),
    ],
)
def test_the_first_method_that_passes_is_shown(edition, rows, status, method, ratio, note):
    check = entry(checked(loaded(*rows), edition=edition), "beam.moment")
    assert (check.status, check.method, check.ratio, check.note) == (status, method, ratio, note)


def test_the_row_that_no_method_saves_governs(edition):
    check = entry(checked(loaded((300, 400), (120, 60)), edition=edition), "beam.moment")
    assert (check.status, check.combination, check.ratio) == ("fail", "U2", 1.2)


def test_an_option_pins_a_method_for_its_own_members_only(edition):
    pins = {"free": None, "plain": {"way": "plain"}, "fine": {"way": "fine"}, "again": {"way": "any"}}
    members = [loaded((150, 300), id=name, options=options) for name, options in pins.items()]
    found = [entry(member, "beam.moment") for member in rcrules.check(project(*members, edition=edition)).members]
    assert [(check.status, check.method) for check in found] == [
        ("pass", "Fine"),
        ("fail", "Plain"),
        ("pass", "Fine"),
        ("pass", "Fine"),
    ]


def test_a_default_in_an_edition_pins_a_method(edition, tmp_path):
    (tmp_path / "strict.yaml").write_text(f"extends: '{edition}'\noptions: {{way: plain}}", encoding="utf-8")
    assert entry(checked(loaded((150, 300)), edition=str(tmp_path / "strict.yaml")), "beam.moment").status == "fail"


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"h": 700}, ("pass", "mm", "", ())),
        ({"lateral_support": 2000}, ("pass", "MPa", "7", ())),
        ({"lateral_support": 5000}, ("fail", "mm", "", ())),
        ({}, ("not_checked", "mm", "", ("lateral_support",))),
    ],
)
def test_a_method_can_have_its_own_comparison(edition, keys, expected):
    check = entry(checked(loaded((1, 1), **keys), edition=edition), "beam.either")
    assert (check.status, check.unit, check.clause, check.missing) == expected


def test_a_restated_comparison_drops_the_inherited_methods(edition, tmp_path):
    text = f"extends: '{edition}'\nchecks:\n  beam.either: {{require: h >= 650*mm}}"
    (tmp_path / "strict.yaml").write_text(text, encoding="utf-8")
    result = checked(loaded((1, 1), lateral_support=2000), edition=str(tmp_path / "strict.yaml"))
    assert entry(result, "beam.either").status == "fail"


@pytest.mark.parametrize(
    ("keys", "cautious", "unbounded"),
    [
        ({"b": 900}, "pass", "not_checked"),
        ({"b": 400}, "not_checked", "not_checked"),
        ({"b": 290}, "fail", "fail"),
        ({"b": 400, "lateral_support": 4000}, "pass", "pass"),
        ({"b": 400, "lateral_support": 4100}, "fail", "fail"),
    ],
)
def test_a_stand_in_decides_only_where_any_plausible_value_would(edition, keys, cautious, unbounded):
    result = checked(loaded((1, 1), **keys), edition=edition)
    found = [entry(result, name) for name in ("beam.cautious", "beam.unbounded")]
    assert [check.status for check in found] == [cautious, unbounded]
    for check in found:
        assert check.missing == (("lateral_support",) if check.status == "not_checked" else ())
        assert ("`lateral_support`" in check.reason or check.reason == "no bound") == bool(check.missing)


def test_what_is_missing_is_grouped_by_input(edition):
    members = [loaded((1, 1), id=f"B{i}", h=700, lateral_support=2000 if i == 0 else None) for i in range(4)]
    result = rcrules.check(project(*members, edition=edition))
    assert result.to_dict()["missing"] == [
        {
            "key": "lateral_support",
            "type": "beam",
            "message": "give `lateral_support` for 3 beams",
            "members": ["B1", "B2", "B3"],
            "checks": ["beam.cautious", "beam.unbounded"],
        }
    ]


@pytest.mark.parametrize("defaults", [{"waive": {"sway": "slab"}}, {"beam": {"waive": {"sway": "slab"}}}])
def test_a_subject_is_waived_under_defaults(edition, defaults):
    result = rcrules.check(project(loaded((1, 1), h=700), edition=edition, defaults=defaults))
    waived = {check.id: check.reason for check in result.members[0].checks if check.status == "waived"}
    assert (result.status, result.missing, result.warnings) == ("pass", [], [])
    assert waived == {"beam.cautious": "slab", "beam.unbounded": "slab"}


def test_a_failure_inside_a_waived_subject_is_pointed_out(edition):
    member = loaded((1, 1), h=700, lateral_support=9000, waive={"sway": "slab"})
    assert "beam.cautious" in rcrules.check(project(member, edition=edition)).warnings[0]


def test_a_default_waiver_of_another_type_is_no_fault_but_a_misspelt_one_is():
    assert not checked(loaded((1, 1)), defaults={"waive": {"column.cover": "precast"}}).member.waive
    message = refusal(loaded((1, 1)), defaults={"waive": {"servise": "why"}})
    assert "defaults.waive.servise" in message and "did you mean 'service'" in message


def test_each_element_is_judged_on_its_own_forces(tmp_path):
    """A rule that looks at all of a column's loads must not see those of the storey below."""
    rules = "checks:\n  column.heavy: {require: Pu_greatest >= 500*kN}"
    (tmp_path / "office.yaml").write_text(rules, encoding="utf-8")
    (tmp_path / "forces.csv").write_text("member,combination,P\n1,U1,2000\n2,U1,400\n", encoding="utf-8")
    column = {"id": "C", "type": "column", "size": "500x500", "fck": 27, "fy": 400, "cover": 40, "bars": "8-D22"}
    given = project(column | {"elements": [1, 2]}, edition=str(tmp_path / "office.yaml"))
    check = entry(rcrules.check(given, forces=tmp_path / "forces.csv").members[0], "column.heavy")
    assert (check.status, check.capacity, check.location) == ("fail", 400, "element 2")
