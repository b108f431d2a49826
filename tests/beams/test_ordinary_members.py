"""Beams and slabs as an office writes them pass as they are, and none passes once it is spoiled."""

from functools import cache

import pytest
from building import changed, project

import rcrules

BEAM = {"type": "beam", "fck": 27, "fy": {"D10": 400, "D16": 500}, "cover": 40}
SLAB = {"type": "slab", "fck": 24, "fy": 400, "cover": 20}
INNER, OUTER = {"support": "both_ends_continuous"}, {"support": "one_end_continuous"}


def cases(**by_case):
    return {"loads": {name: {"M": moment, "V": shear} for name, (moment, shear) in by_case.items()}}


def ready(*rows):
    return {"factored": [{"M": moment, "V": shear} for moment, shear in rows]}


def bars(top, bottom, stirrups=None):
    return changed({}, top=top, bottom=bottom, stirrups=stirrups)


ORDINARY = {
    "G1": BEAM | INNER | {"size": "500x750", "span": 9000, "clear_span": 8300, "sections": {
        "단부": bars("7-D22", "4-D22", "HD13@150") | cases(D=(-250, 170), L=(-110, 75), Ex=(160, 40)),
        "중앙부": bars("3-D22", "5-D22", "HD13@250") | cases(D=(180, 90), L=(85, 45), Ex=(0, 40)),
    }},
    "G2": BEAM | OUTER | {"size": "400x650", "span": 7000, "sections": {
        "외단부": bars("2-D22", "3-D22", "D10@200") | ready((0, 120)),
        "중앙부": bars("2-D22", "4-D22", "D10@250") | ready((270, 70)),
        "내단부": bars("5-D22", "3-D22", "D10@150") | ready((-350, 230), (35, 60)),
    }},
    "B1": BEAM | bars("2-D13", "4-D19", "D10@200") | {
        "size": "300x550", "clear_span": 5400, "support": "simple", "uniform": {"D": 18, "L": 9},
        "flange": {"thickness": 150, "spacing": 2800},
    },
    "B2": BEAM | OUTER | {"size": "400x600", "span": 7600, "clear_span": 7200, "end_support": "column",
        "uniform": {"D": 23, "L": 11}, "sections": {
        "exterior": bars("3-D22", "3-D22", "D10@200"),
        "mid": bars("2-D22", "3-D22", "D10@250"),
        "interior": bars("4-D22", "3-D19", "D10@200"),
    }},
    "CB1": BEAM | {"size": "400x650", "span": 2400, "support": "cantilever",
        "uniform": {"D": 55, "L": 25}, "sections": {
        "고정단": bars("5-D22", "2-D22", "D10@150"),
        "자유단": bars("3-D19", "2-D22", "D10@250"),
    }},
    "S1": SLAB | INNER | bars("D10@200", "D10@200") | {
        "h": 150, "span": 3400, "clear_span": 3100, "distribution": "D10@200", "uniform": {"D": 5.2, "L": 3.5},
    },
    "S2": SLAB | bars(None, "D13@200") | {
        "h": 180, "span": 3500, "support": "simple", "distribution": "D10@180", "uniform": {"D": 5.8, "L": 4},
    },
    "S3": SLAB | bars("D10+D13@200", "D10@150") | {
        "h": 160, "spans": [3500, 3700, 3500], "distribution": "D10@200", "uniform": {"D": 5.5, "L": 3},
    },
    "S4": SLAB | INNER | {"h": 210, "fy": 500, "span": 4800, "distribution": "D10@200", "sections": {
        "end": bars("D13@200", None) | cases(D=(-13.5, 17), L=(-6, 7.5)),
        "mid": bars(None, "D10@200") | cases(D=(9, 0), L=(4.5, 0)),
    }},
    "CS1": SLAB | bars("D13@200", "D10@200") | ready((-17, 23)) | {
        "h": 170, "span": 1500, "support": "cantilever", "distribution": "D10@200",
    },
}  # fmt: skip


def everywhere(member, **keys):
    """The member with these keys in all its sections."""
    if "sections" not in member:
        return changed(member, **keys)
    return member | {"sections": {name: changed(own, **keys) for name, own in member["sections"].items()}}


def in_section(name, section, **keys):
    member = ORDINARY[name]
    return member | {"sections": member["sections"] | {section: changed(member["sections"][section], **keys)}}


def without(name, section):
    member = ORDINARY[name]
    return member | {"sections": {key: own for key, own in member["sections"].items() if key != section}}


def spoiled(name):
    member = ORDINARY[name]
    if member["type"] == "beam":
        yield everywhere(member, stirrups="D10@450")
        yield everywhere(member, top="2-D13", bottom="2-D13")
        yield member | {"cover": 25}
    else:
        yield everywhere(member, top="D10@400", bottom="D10@400")
        yield member | {"distribution": "D10@300"}
        yield member | {"h": 95}
    yield from {
        "G1": lambda: (without(name, "중앙부"), in_section(name, "단부", **cases(D=(-250, 170), L=(110, 75)))),
        "G2": lambda: (without(name, "내단부"), in_section(name, "내단부", **ready((150, 230), (-2, 60)))),
        "B1": lambda: (member | {"uniform": {"D": 18, "L": 30}}, member | {"bottom": "6+4-D19", "flange": None}),
        "B2": lambda: (in_section(name, "exterior", top="2-D13"), in_section(name, "interior", top="3-D19")),
        "CB1": lambda: (member | {"span": 1250}, in_section(name, "고정단", top="2-D22", bottom="5-D22")),
        "S1": lambda: (member | {"top": None}, member | {"long_span": 6000}),
        "S2": lambda: (member | {"span": 5200}, member | {"uniform": {"D": 5.8, "L": 12}}),
        "S3": lambda: (member | {"spans": [3000, 3700, 3000]}, member | {"top": None}),
        "S4": lambda: (without(name, "end"), in_section(name, "mid", loads={"D": {"M": 9, "V": 0}, "L": {"V": 0}})),
        "CS1": lambda: (member | ready((17, 23)), member | {"factored": [{"M": -17}]}),
    }[name]()


@cache
def results():
    """Checked in one project, which is quicker."""
    variants = {name: [member, *spoiled(name)] for name, member in ORDINARY.items()}
    members = [changed(each, id=f"{name}/{i}") for name, own in variants.items() for i, each in enumerate(own)]
    return {member.id: member for member in rcrules.check(project(*members, edition="kds-2022-building")).members}


@pytest.mark.parametrize("name", ORDINARY)
def test_an_ordinary_member_passes(name):
    result = results()[f"{name}/0"]
    assert result.status == "pass", [
        (c.id, c.section, c.reason) for c in result.checks if c.status in ("fail", "not_checked")
    ]


@pytest.mark.parametrize("name", ORDINARY)
def test_no_spoiled_member_passes(name):
    assert [way for way in range(1, 6) if results()[f"{name}/{way}"].status == "pass"] == []
