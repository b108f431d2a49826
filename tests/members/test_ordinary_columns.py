"""Columns and frame beams as a Korean office describes them. Each passes as it is, and none passes once spoilt."""

import pytest
from building import changed, checked

BUILDING = "kds-2022-building"
COLUMN = {"type": "column", "id": "C", "cover": 40}
BEAM = {"type": "beam", "id": "G", "cover": 40, "frame": "intermediate", "support": "both_ends_continuous"}


def ends(p, mx, mx_other, my, my_other):
    return {"P": p, "Mx": mx, "Mx_other": mx_other, "My": my, "My_other": my_other}


def ready(*rows):
    return [dict(zip(("name", "P", "Mx", "My", "Vx", "Vy"), row, strict=True)) for row in rows]


def scaled(member, factor, *keys):
    """The member with some of its forces multiplied, wherever they are written."""
    if isinstance(member, list):
        return [scaled(each, factor, *keys) for each in member]
    if isinstance(member, dict):
        return {k: v * factor if k in keys else scaled(v, factor, *keys) for k, v in member.items()}
    return member


def without(member, key):
    if isinstance(member, list):
        return [without(each, key) for each in member]
    return {k: without(v, key) for k, v in member.items() if k != key} if isinstance(member, dict) else member


def in_section(member, name, **keys):
    return member | {"sections": member["sections"] | {name: member["sections"][name] | keys}}


MOMENTS = ("Mx", "My", "Mx_other", "My_other")
SCHOOL = COLUMN | {"size": "500x600", "fck": 27, "bars": "14-5-SHD22", "length": "3.0 m", "braced": True}
SCHOOL["ties"] = {"bars": "HD10@250", "legs_x": 3, "legs_y": 3}
SCHOOL["loads"] = {
    "D": ends(1650, 44, -39, 21, -18),
    "L": ends(480, 19, -17, 8, -7),
    "Ex": ends(110, 9, -8, 96, -88),
    "Ey": ends(150, 135, -120, 11, -9),
}
CAR_PARK = COLUMN | {"size": "600x800", "fck": 35, "bars": "18-6-UHD25", "ties": "4-SHD10@200", "length": "3.6 m"}
CAR_PARK |= {"braced": True, "lapped": True}
CAR_PARK["factored"] = ready(("cLCB6", 7150, 310, 120, 52, 138), ("cLCB31", 3900, 520, 95, 41, 255))
SHOP = COLUMN | {"size": "600x600", "fck": 30, "bars": "12-4-SHD25", "length": "3.6 m", "frame": "intermediate"}
SHOP |= {"ties": {"bars": "4-HD10@250", "end_spacing": 150, "end_length": 600}}
SHOP |= {"braced": False, "k": 1.35, "stability_index": 0.07}
SHOP["loads"] = {
    "D": ends(1900, 55, -30, 26, -14),
    "L": ends(560, 24, -13, 10, -6),
    "Ex": ends(120, 10, -15, 170, -240),
    "Ey": ends(210, 180, -255, 9, -13),
}
ATRIUM = COLUMN | {
    "diameter": 800,
    "fck": 30,
    "bars": "16-SHD25",
    "ties": "HD10@300",
    "length": "7.5 m",
    "braced": True,
}
ATRIUM["loads"] = {"D": ends(3400, 70, -32, 45, -20), "L": ends(950, 31, -14, 18, -8), "Wx": ends(60, 5, -6, 64, -75)}
FACTORY = COLUMN | {"size": "500x500", "fck": 24, "bars": "12-4-HD22", "length": "2.8 m", "frame": "intermediate"}
FACTORY |= {"braced": True, "sections": {"단부": {"ties": "3-HD10@150"}, "중앙부": {"ties": "3-HD10@200"}}}
FACTORY["factored"] = ready(("cLCB2", 1850, 62, 35, 22, 40), ("cLCB14", 1240, 190, 48, 31, 125))

GIRDER = BEAM | {"size": "400x700", "fck": 27, "span": "7.2 m", "clear_span": "6.6 m"}
GIRDER["sections"] = {
    "end": {
        **{"top": "5-SHD22", "bottom": "3-SHD22", "stirrups": "HD10@125"},
        "loads": {"D": {"M": -150, "V": 120}, "L": {"M": -60, "V": 48}, "Ex": {"M": 140, "V": 42}},
    },
    "mid": {
        **{"top": "3-SHD22", "bottom": "4-SHD22", "stirrups": "HD10@250"},
        "loads": {"D": {"M": 105, "V": 58}, "L": {"M": 44, "V": 24}, "Ex": {"M": 70, "V": 42}},
    },
}
# Twice its earthquake is too much for it, but its hinges cannot deliver that.
LINK = BEAM | {"size": "400x600", "fck": 27, "span": "5.6 m", "clear_span": "5.0 m"}
LINK["sections"] = {
    "end": {
        **{"top": "4-SHD22", "bottom": "4-SHD22", "stirrups": "HD10@125"},
        "loads": {"D": {"M": -30, "V": 32}, "L": {"M": -10, "V": 11}, "Ey": {"M": 275, "V": 110}},
    },
    "mid": {
        **{"top": "3-SHD22", "bottom": "3-SHD22", "stirrups": "HD10@250"},
        "loads": {"D": {"M": 18, "V": 16}, "L": {"M": 6, "V": 6}, "Ey": {"M": 138, "V": 110}},
    },
}

SPOILT = {
    "school": (
        SCHOOL,
        {
            "axial_max": scaled(SCHOOL, 1.9, "P"),
            "interaction": scaled(SCHOOL, 3, *MOMENTS),
            "tie_spacing": changed(SCHOOL, ties="3-HD10@300"),
            "tie_legs": changed(SCHOOL, ties="HD10@250"),
            "slenderness": changed(SCHOOL, braced=None),
        },
    ),
    "car park": (
        CAR_PARK,
        {
            "high_strength_bond": changed(CAR_PARK, bars="26-8-UHD25", ties="5-SHD10@300", size="600x700"),
            "axial_max": without(CAR_PARK, "P"),
            "shear": scaled(CAR_PARK, 6, "Vy"),
            "lap_in_tension": changed(CAR_PARK, available={"compression_lap": 1000}),
            "cover": changed(CAR_PARK, cover=25),
        },
    ),
    "shop": (
        SHOP,
        {
            "frame_hoops": changed(SHOP, ties="4-HD10@250"),
            "frame_hoop_zone": changed(SHOP, ties=SHOP["ties"] | {"end_length": 500}),
            "slenderness": changed(SHOP, stability_index=None),
            "interaction": scaled(SHOP, 2.3, *MOMENTS),
            "frame_middle_ties": changed(SHOP, ties=SHOP["ties"] | {"bars": "4-HD10@300"}),
        },
    ),
    "atrium": (
        ATRIUM,
        {
            "slenderness": changed(ATRIUM, length="16 m"),
            "min_steel": changed(ATRIUM, bars="12-SHD22"),
            "bracing": changed(ATRIUM, stability_index=0.09),
            "axial_max": changed(ATRIUM, fck=21, diameter=650),
            "interaction": changed(ATRIUM, braced=False),
        },
    ),
    "factory": (
        FACTORY,
        {
            "frame_hoop_zone": changed(FACTORY, length="1.8 m"),
            "frame_shear": without(changed(FACTORY, length="1.5 m"), "Vy"),
            "frame_ends": changed(FACTORY, sections={"중앙부": {"ties": "3-HD10@150"}}),
            "frame_hoops": in_section(FACTORY, "단부", ties="3-HD10@200"),
            "frame_steel": in_section(FACTORY, "단부", ties="3-UHD10@150"),
        },
    ),
    "girder": (
        GIRDER,
        {
            "frame_hoops": in_section(GIRDER, "end", stirrups="HD10@175"),
            "frame_strength": in_section(GIRDER, "end", bottom="2-SHD16"),
            "frame_shear": scaled(GIRDER, 1.8, "V"),
            "frame_hoop_zone": changed(GIRDER, span="5.4 m", clear_span="4.8 m"),
            "shear": without(GIRDER, "V"),
        },
    ),
    "link": (
        LINK,
        {
            "frame_shear": changed(LINK, options={"frame_shear_method": "doubled", "shear_method": "simple"}),
            "frame_hoops": in_section(LINK, "mid", stirrups="3-HD10@300"),
            "frame_strength": in_section(LINK, "mid", top="2-SHD13"),
            "flexure": scaled(LINK, 1.3, "M"),
            "frame_steel": in_section(LINK, "end", stirrups="UHD10@125"),
        },
    ),
}


def unmet(member):
    result = checked(member, edition=BUILDING)
    names = {c.id.partition(".")[2] for c in result.checks if c.status in ("fail", "not_checked") and not c.advisory}
    return result.status, names


@pytest.mark.parametrize("name", SPOILT)
def test_an_ordinary_member_passes(name):
    assert unmet(SPOILT[name][0]) == ("pass", set())


@pytest.mark.parametrize(("name", "check"), [(name, check) for name, (_, ways) in SPOILT.items() for check in ways])
def test_a_spoilt_member_does_not_pass(name, check):
    status, names = unmet(SPOILT[name][1][check])
    assert status != "pass"
    assert check in names
