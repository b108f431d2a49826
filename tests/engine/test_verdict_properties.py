"""What must hold of the verdict of any member, however it is described."""

import copy
import csv
import json

import pytest
from building import project
from random_members import MAKERS, loaded_parts, members

import rcrules

EDITION = "kds-2022-building"
LOADED = [name for name in MAKERS if loaded_parts(members(name, 1)[0])]
MAIN_FORCES = {"beam": "MV", "slab": "MV", "corbel": "V", "shear_friction": "V"}
RANK = {"pass": 0, "incomplete": 1, "fail": 2}
# One unit of length, strength, force and moment of each system, in SI, and the width of its strip in m.
SCALES = {
    "US": (25.4, 0.00689475729317, 4.4482216152605, 1.3558179483314, 0.3048),
    "MKS": (10, 0.0980665, 9.80665, 9.80665, 1),
}


def verdicts(group, forces=(), **keys):
    result = rcrules.check(project(*group, edition=EDITION, **keys), forces=forces)
    return [member.status for member in result.members]


def outcomes(group, forces=(), **keys):
    result = rcrules.check(project(*group, edition=EDITION, **keys), forces=forces)
    return [(member.status, round(member.ratio or 0, 5)) for member in result.members]


def failing(member_type):
    group = members(member_type)
    return [member for member, status in zip(group, verdicts(group), strict=True) if status == "fail"]


def write_csv(path, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return path


def rows_of(member, label):
    return [
        {"member": label, "section": section, "case": case, **forces}
        for section, part in loaded_parts(member).items()
        for case, forces in part["loads"].items()
    ]


def unloaded(member, **keys):
    member = copy.deepcopy(member)
    for part in loaded_parts(member).values():
        del part["loads"]
    return member | keys


@pytest.mark.parametrize("member_type", MAKERS)
def test_the_random_members_pass_and_fail(member_type):
    assert {"pass", "fail"} <= set(verdicts(members(member_type)))


@pytest.mark.parametrize("member_type", LOADED)
def test_leaving_out_a_main_force_never_mends_a_failure(member_type):
    spoilt = []
    for member in failing(member_type):
        for section in loaded_parts(member):
            for key in MAIN_FORCES.get(member_type, "P"):
                for cases in ("D", "L", "DL"):
                    spoilt.append(copy.deepcopy(member) | {"id": f"X{len(spoilt)}"})
                    for case in cases:
                        del loaded_parts(spoilt[-1])[section]["loads"][case][key]
    assert "pass" not in verdicts(spoilt)


@pytest.mark.parametrize("member_type", ["beam", "slab"])
@pytest.mark.parametrize("kept", ["end", "mid"])
def test_leaving_out_a_section_never_mends_a_failure(member_type, kept):
    assert "pass" not in verdicts([m | {"sections": {kept: m["sections"][kept]}} for m in failing(member_type)])


@pytest.mark.parametrize(
    ("member_type", "lost"), [("beam", "I"), ("beam", "2/4"), ("beam", "J"), ("column", "I"), ("column", "J")]
)
def test_leaving_out_a_station_never_mends_a_failure(member_type, lost, tmp_path):
    """Only the station that is then lost is overloaded."""
    member = unloaded(members(member_type, 1)[0], elements=[7])
    is_beam = member_type == "beam"
    moments = {"I": -90, "1/4": 15, "2/4": 60, "3/4": 15, "J": -90} if is_beam else {"I": 40, "J": -40}

    def verdict(parts):
        rows = [
            {"Elem": 7, "Load": "cLCB1", "Part": part, "Axial (kN)": 0 if is_beam else -900, "Shear-y (kN)": 0}
            | {"Shear-z (kN)": 40, "Torsion (kN*m)": 0, "Moment-y (kN*m)": moments[part] * (30 if part == lost else 1)}
            | {"Moment-z (kN*m)": 0}
            for part in parts
        ]
        return verdicts([member], write_csv(tmp_path / "forces.csv", rows))[0]

    assert verdict(moments) == "fail"
    assert verdict([part for part in moments if part != lost]) != "pass"


@pytest.mark.parametrize("member_type", LOADED)
def test_a_group_has_the_verdict_of_its_worst_element(member_type, tmp_path):
    sources = members(member_type)
    table = write_csv(tmp_path / "forces.csv", [row for i, m in enumerate(sources) for row in rows_of(m, i + 1)])
    trios = [[i + 1, i + 2, i + 3] for i in range(0, len(sources) - 2, 2)]
    groups = [unloaded(sources[i], id=f"G{i}", elements=trio) for i, trio in enumerate(trios)]
    alone = [unloaded(sources[i], id=f"A{i}_{e}", elements=[e]) for i, trio in enumerate(trios) for e in trio]
    found = verdicts([*groups, *alone], table)
    singles = found[len(groups) :]
    assert found[: len(groups)] == [max(singles[i : i + 3], key=RANK.get) for i in range(0, len(singles), 3)]


@pytest.mark.parametrize("member_type", LOADED)
def test_forces_from_a_table_give_the_verdict_of_typed_ones(member_type, tmp_path):
    group = members(member_type)
    table = write_csv(tmp_path / "forces.csv", [row for member in group for row in rows_of(member, member["id"])])
    assert outcomes(list(map(unloaded, group)), table) == outcomes(group)


@pytest.mark.parametrize("member_type", MAKERS)
def test_a_schedule_gives_the_verdict_of_a_project_file(member_type, tmp_path):
    def cells(keys):
        forces = {f"loads.{c}.{key}": x for c, own in keys.get("loads", {}).items() for key, x in own.items()}
        plain = {key: value for key, value in keys.items() if key not in ("sections", "loads")}
        return {key: json.dumps(v) if isinstance(v, dict | bool) else v for key, v in plain.items()} | forces

    group = members(member_type)
    rows = [
        cells(member) | ({"section": name} if name else {}) | cells(own)
        for member in group
        for name, own in member.get("sections", {"": {}}).items()
    ]
    result = rcrules.check(write_csv(tmp_path / "schedule.csv", rows), EDITION)
    assert [(member.status, round(member.ratio or 0, 5)) for member in result.members] == outcomes(group)


@pytest.mark.parametrize("system", SCALES)
@pytest.mark.parametrize("member_type", MAKERS)
def test_units_do_not_change_the_verdict(member_type, system):
    length, strength, force, moment, strip = SCALES[system]
    width = strip if member_type == "slab" else 1
    group = members(member_type, 8)
    converted = copy.deepcopy(group)
    for member in converted:
        member |= {key: member[key] / length for key in ("b", "h", "thickness", "cover") if key in member}
        fy = member["fy"]
        member["fy"] = {k: v / strength for k, v in fy.items()} if isinstance(fy, dict) else fy / strength
        member["fck"] /= strength
        for part in loaded_parts(member).values():
            for forces in part["loads"].values():
                forces |= {key: value * width / (moment if key[0] == "M" else force) for key, value in forces.items()}
    assert outcomes(converted, units=system) == outcomes(group)


@pytest.mark.parametrize("member_type", LOADED)
@pytest.mark.parametrize("flipped", [("Mx", "Vy", "V"), ("My", "Vx")])
def test_a_mirrored_member_has_the_same_verdict(member_type, flipped):
    group = members(member_type)
    mirrored = copy.deepcopy(group)
    keys = (*flipped, "M") if member_type == "wall" else flipped
    for part in (part for member in mirrored for part in loaded_parts(member).values()):
        for forces in part["loads"].values():
            forces |= {key: -value for key, value in forces.items() if key in keys}
    assert outcomes(mirrored) == outcomes(group)


@pytest.mark.parametrize("member_type", MAKERS)
def test_no_pinned_method_passes_where_the_free_choice_does_not(member_type):
    options = rcrules.load_edition(EDITION).options
    pins = [{name: choice} for name, option in options.items() if option.methods for choice in option.choices]
    group = members(member_type, 8)
    pinned = [m | {"id": f"{m['id']}_{i}", "options": pin} for m in group for i, pin in enumerate(pins)]
    result = rcrules.check(project(*group, *pinned, edition=EDITION))
    for member in result.members[len(group) :]:
        free = result.member(member.id.partition("_")[0])
        unmet = {(c.id, c.section, c.part) for c in free.binding if c.status in ("fail", "not_checked")}
        assert not unmet & {(c.id, c.section, c.part) for c in member.binding if c.status == "pass"}
        assert member.status != "pass" or free.status == "pass"
