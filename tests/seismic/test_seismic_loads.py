"""The special load, 100/30 and the vertical earthquake, and the keys that ask for them."""

from pathlib import Path

import pytest
from building import beam, changed, entry, project, refusal
from force_tables import Folder, midas

import rcrules
from rcrules.inputs.forces.load_names import with_axes

BUILDING = "kds-2022-building"
SEISMIC = {"category": "C", "SDS": 0.6, "omega": {"x": 2, "y": 3}}
CASES = {"D": {"M": 100, "V": 50}, "L": {"M": 20, "V": 10}, "Ex": {"M": 30, "V": 10}, "Ey": {"M": -25, "V": 5}}
READY = {"name": "U", "M": 150, "V": 80}
OVERHANG = {"support": "cantilever", "span": 2000, "loads": {"D": {"M": -100, "V": 60}, "L": {"M": -10, "V": 6}}}


def results(*members, edition=BUILDING, **keys):
    return {each.id: each for each in rcrules.check(project(*members, edition=edition, **keys)).members}


def moments(result):
    """The greatest sagging and hogging demands."""
    return tuple(entry(result, "beam.flexure", part).demand for part in ("bottom", "top"))


@pytest.fixture(scope="module")
def category_c():
    gravity = {"D": CASES["D"], "L": CASES["L"]}
    return results(
        beam(id="plain", loads=CASES),
        beam(id="transfer", role="transfer", loads=CASES | {"Ey": {"M": -40, "V": 5}}),
        beam(id="undirected", role="transfer", loads=gravity | {"E": CASES["Ex"]}),
        beam(id="soil", role="transfer", loads={"Hv": CASES["D"], "Ex": CASES["Ex"]}),
        beam(id="overhang", **OVERHANG),
        beam(id="no quake", role="transfer", loads=gravity),
        beam(id="unmarked", role="transfer", factored=[READY | {"special": False}]),
        beam(id="marked", role="transfer", factored=[READY | {"special": True}]),
        beam(
            id="half marked",
            role="transfer",
            sections={"end": {"factored": [READY | {"special": True}]}, "mid": {"factored": [READY]}},
        ),
        seismic=SEISMIC,
    )


@pytest.fixture(scope="module")
def category_d():
    return results(
        beam(id="plain", loads=CASES),
        beam(id="transfer", role="transfer", loads=CASES),
        beam(id="twin", loads=CASES | {"Ex2": {"M": 45, "V": 10}, "E_RX": {"M": 50, "V": 0}}),
        beam(id="overhang", **OVERHANG),
        beam(id="transfer overhang", role="transfer", **OVERHANG),
        seismic=SEISMIC | {"category": "D"},
    )


def test_the_special_load_takes_each_directions_factor_and_the_vertical_part(category_c):
    assert moments(category_c["plain"])[0] == pytest.approx(1.2 * 100 + 20 + 30)
    assert moments(category_c["transfer"]) == pytest.approx((1.32 * 100 + 20 + 3 * 40, 3 * 40 - 0.78 * 100))
    assert entry(category_c["transfer"], "beam.flexure", "top").combination == "0.78D + 3.0Ey"
    assert moments(category_c["undirected"])[0] == pytest.approx(132 + 20 + 3 * 30)
    assert moments(category_c["soil"])[0] == pytest.approx(132 + 2 * 30)


def test_both_directions_act_at_once_in_category_d(category_d):
    assert moments(category_d["plain"])[0] == pytest.approx(140 + 30 + 0.3 * 25)
    assert moments(category_d["transfer"])[0] == pytest.approx(132 + 20 + 0.3 * 2 * 30 + 3 * 25)
    assert moments(category_d["twin"])[0] == pytest.approx(140 + 45 + 0.3 * 25)
    assert any("act alone: E_RX" in text.en for text in category_d["twin"].member.sections[0].assumptions)


def test_a_cantilever_gains_a_fifth_of_its_dead_load_in_category_d_only(category_c, category_d):
    hogging = [moments(each["overhang"])[1] for each in (category_c, category_d)]
    assert hogging == pytest.approx([1.4 * 100, 1.4 * 100 + 10])
    assert moments(category_d["transfer overhang"])[1] == pytest.approx(150)


@pytest.mark.parametrize(
    ("name", "statuses"),
    [
        ("transfer", {"pass"}),
        ("marked", {"pass"}),
        ("no quake", {"not_checked"}),
        ("unmarked", {"not_checked"}),
        ("half marked", {"pass", "not_checked"}),
    ],
)
def test_a_role_needs_forces_that_hold_the_special_load(category_c, name, statuses):
    assert {check.status for check in category_c[name].checks if check.id == "beam.special_load"} == statuses


def test_a_ready_row_is_never_scaled_and_its_mark_is_no_force(category_c):
    assert moments(category_c["marked"])[0] == 150
    assert "beam.unused_load" not in {check.id for check in category_c["marked"].checks}


def test_the_special_load_names_what_it_lacks():
    member = beam(role="transfer", loads=CASES)
    found = entry(results(member, seismic={"omega": 2.5})["B1"], "beam.special_load")
    assert (found.status, found.missing) == ("not_checked", ("seismic.SDS", "seismic.omega"))
    assert (
        entry(results(member, edition="kds-2022", seismic=SEISMIC)["B1"], "beam.special_load").status == "not_checked"
    )


def test_service_combinations_take_both_directions_but_no_overstrength():
    footing = {"id": "F", "type": "footing", "role": "transfer", "fck": 27, "fy": 400, "cover": 75, "h": 700}
    footing |= {"lx": 3000, "ly": 3000, "column": {"b": 500, "h": 500}, "bars_x": "D19@150", "bars_y": "D19@150"}
    footing |= {"allowable_bearing": 300, "loads": {"D": {"P": 900}, "Ex": {"P": 300}, "Ey": {"P": 150}}}
    found = results(footing, seismic=SEISMIC | {"orthogonal": True})["F"]
    assert entry(found, "footing.bearing").combination == "1.0D + 0.7Ex + 0.21Ey"
    assert entry(found, "footing.punching").combination == "1.32D + 2.0Ex + 0.9Ey"


def test_a_table_and_a_schedule_mark_their_special_rows(tmp_path):
    (tmp_path / "forces.csv").write_text("member,combination,M,V\nB1,cLCB1,100,50\nB1,cLCB51,160,70\nB2,cLCB1,100,50\n")
    (tmp_path / "beams.csv").write_text(
        "id,type,b,h,fck,fy,cover,top,bottom,stirrups,역할,combination,special,Mu,Vu\n"
        "B3,beam,400,600,27,400,40,3-D22,4-D22,D10@200,transfer,U1,,100,50\nB3,,,,,,,,,,,U2,true,170,70\n",
        encoding="utf-8",
    )
    found = results(
        *(beam(id=name, role="transfer") for name in ("B1", "B2")),
        forces=str(tmp_path / "forces.csv"),
        schedules=str(tmp_path / "beams.csv"),
        load_names={"cLCB51 to 66": "special"},
    )
    assert [entry(each, "beam.special_load").status for each in found.values()] == ["pass", "not_checked", "pass"]
    assert [moments(each)[0] for each in found.values()] == [160, 100, 170]


def test_the_types_that_can_carry_a_wall_have_the_check_of_the_special_load():
    checks = rcrules.load_edition(BUILDING).checks
    types = ("beam", "column", "slab", "flat_slab", "wall", "footing", "pile_cap")
    assert [name for name in types if f"{name}.special_load" not in checks] == []


def test_a_users_new_code_asks_nothing_seismic_of_an_ordinary_member(tmp_path):
    edition = tmp_path / "code.yaml"
    edition.write_text("extends: kds-2022\nnew_code: true\nadopts: [{evidence: secondary, rules: ['phi*']}]\n")
    found = results(beam(factored=[READY]), beam(id="B2", frame="special", factored=[READY]), edition=str(edition))
    assert [any("frame" in check.id for check in each.checks) for each in found.values()] == [False, True]


def test_the_piloti_block_passes_with_no_waiver():
    result = rcrules.check(Path(__file__).parents[2] / "examples/piloti-apartments.yaml")
    assert {check.status for member in result.members for check in member.binding} == {"pass", "not_applicable"}
    assert entry(result.members[0], "column.axial_max").demand == pytest.approx(1.3 * 980 + 190 + 2.5 * (260 + 69))


def test_a_grade_s_says_that_the_bars_are_seismic():
    plain = beam(frame="intermediate", fy=None, factored=[READY])
    written = [
        {},
        {"fy": "SD400"},
        {"fy": {"D10": "SD400", "D16": "SD500S"}},
        {"fy": {"D10": "SD400S", "D22": "SD500"}},
        {"top": "3-SHD22"},
        {"seismic_bars": False},
    ]
    members = [changed(plain, id=f"B{number}", **keys) for number, keys in enumerate(written)]
    found = rcrules.load_project(project(*members, defaults={"fy": "SD400S"})).members
    assert [each.sections[0].model.seismic_bars for each in found] == [True, None, True, None, None, False]


@pytest.mark.parametrize(
    ("member", "seismic", "message"),
    [
        ({}, {"category": "D", "orthogonal": False}, "category D always takes both directions"),
        ({}, {"omega": 1}, "not plausible: expected 2 to 3"),
        ({}, {"SDS": 50}, "not plausible"),
        ({}, {"category": "E"}, "expected 'A', 'B', 'C' or 'D'"),
        ({"role": "soft_storey"}, SEISMIC, "cannot have the role 'soft_storey'"),
        ({"slab_steel": 500}, SEISMIC, "lie in a `flange`"),
        ({"factored": [READY | {"special": "perhaps"}]}, SEISMIC, "expected true or false"),
    ],
)
def test_bad_seismic_keys_are_refused(member, seismic, message):
    assert message in refusal(beam(**member), seismic=seismic)


def test_an_edition_without_both_directions_says_so():
    def warns(edition):
        result = rcrules.check(project(beam(loads=CASES), edition=edition, seismic={"category": "D"}))
        return any("both directions" in str(warning) for warning in result.warnings)

    assert warns("kds-2022")
    assert not warns(BUILDING)


def test_a_table_s_spectra_act_together_in_category_d(tmp_path):
    table = midas(*((1, load, "2/4", moment) for load, moment in (("DL", 50), ("RX(RS)", 100), ("RY(RS)", 80))))
    result = Folder(tmp_path).check(table, beam(elements=[1]), edition=BUILDING, seismic={"category": "D"})
    assert moments(result.members[0])[0] == pytest.approx(1.2 * 50 + 100 + 0.3 * 80)


def test_only_a_name_with_one_axis_gives_a_direction():
    kept = ["E_RXY", "E_Extra", "E_R45", "W_RX", "E_EQY"]
    assert with_axes(["E_SPECY", "E_EXN", *kept], {"Q": "E_EQY"}) == ["Ey_SPECY", "Ex_EXN", *kept]


def test_the_factored_points_of_a_deep_beam_can_hold_the_special_load():
    deep = {"type": "deep_beam", "role": "transfer", "b": 600, "h": 1800, "span": 5000, "bearing": "600x600"}
    deep |= {"fck": 30, "fy": 500, "cover": 40, "bottom": "8-D25"}
    left, right = ({"at": at, "size": "500x500", "factored": 900} for at in (1700, 3300))
    marked = {"special": True}
    found = results(
        changed(deep, id="both", points=[left | marked, right | marked]),
        changed(deep, id="one", points=[left | marked, right]),
    )
    assert [entry(each, "deep_beam.special_load").status for each in found.values()] == ["pass", "not_checked"]
