"""Correct members pass with no option and no waiver, and none passes once it is spoilt."""

from pathlib import Path

import pytest
import yaml
from building import project

import rcrules

MEMBERS = yaml.safe_load(Path(__file__).with_name("ordinary_foundations.yaml").read_text(encoding="utf-8"))
EDITIONS = ("kds-2022", "kds-2022-building")


def inside(member, key, **values):
    return {key: member[key] | values}


def scaled(member, factor):
    def rows(forces):
        return forces | {"P": forces["P"] * factor}

    if "loads" in member:
        return {"loads": {case: rows(forces) for case, forces in member["loads"].items()}}
    return {key: list(map(rows, member[key])) for key in ("service", "factored")}


def spoilt(member):
    """Five faults, each under the check that must catch it."""
    if member["type"] == "retaining_wall":
        faults = {
            "sliding": inside(member, "soil", base_friction=0.3),
            "bearing": {"allowable_bearing": 30},
            "overturning": {"height": member["height"] * 2},
        }
        if "bars" not in member:
            return faults | {
                "min_thickness": inside(member, "stem", top=90),
                "plain_concrete": {"gravity": True, "heel": 2500},
            }
        return faults | {
            "min_steel": inside(member, "bars", heel="D13@300"),
            "horizontal_clear_spacing": inside(member, "bars", horizontal="D13@40"),
        }
    faults = {"min_steel": {"bars_x": "D16@400"}, "cover": {"cover": 60}, "top_clear_spacing": {"top_y": "D22@50"}}
    if member["type"] == "footing":
        faults["min_steel"] |= {"fy": 400, "bars_y": "D16@400"}
        faults["top_clear_spacing"] |= {"fy": member.get("fy", 600), "top_x": "D22@50"}
        return faults | {"bearing": scaled(member, 1.5), "one_way_shear": {"h": 260} | scaled(member, 3)}
    return faults | {"pile_reaction": scaled(member, 1.4), "edge_distance": {"lx": member["lx"] - 500}}


def open_checks(result):
    return {
        check.id.partition(".")[2]
        for check in result.checks
        if check.status in ("fail", "not_checked") and not check.advisory
    }


@pytest.mark.parametrize("edition", EDITIONS)
def test_correct_members_pass(edition):
    result = rcrules.check(project(*({"id": name} | keys for name, keys in MEMBERS.items()), edition=edition))
    assert {member.id: found for member in result.members if (found := open_checks(member))} == {}


@pytest.mark.parametrize("name", MEMBERS)
def test_spoilt_members_do_not_pass(name):
    members = [MEMBERS[name] | keys | {"id": check} for check, keys in spoilt(MEMBERS[name]).items()]
    result = rcrules.check(project(*members, edition="kds-2022-building"))
    assert len(result.members) == 5
    assert [member.id for member in result.members if member.id not in open_checks(member)] == []
