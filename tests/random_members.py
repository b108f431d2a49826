"""Seeded random members of every type, loaded so that some pass and some fail. Values are in SI."""

import random

GRADES = [400, 500, {"D10": 400, "D16": 500}, {"D10": 400, "D16": 600}]


def _cases(rng, **forces):
    """Dead and live load, in proportion."""
    scale = rng.uniform(0.4, 1.5)
    return {
        case: {key: round(value * share * scale, 1) for key, value in forces.items()}
        for case, share in (("D", 1.0), ("L", 0.4))
    }


def _beam(rng):
    size = rng.choice([19, 22])
    return {
        "b": rng.choice([400, 450]),
        "h": rng.choice([600, 700]),
        "cover": 40,
        "span": "7 m",
        "support": "both_ends_continuous",
        "stirrups": f"2-D10@{rng.choice([125, 200, 250])}mm",
        "sections": {
            "end": {"top": f"5-D{size}", "bottom": f"3-D{size}", "loads": _cases(rng, M=-150, V=125)},
            "mid": {"top": f"3-D{size}", "bottom": f"4-D{size}", "loads": _cases(rng, M=115, V=60)},
        },
    }


def _slab(rng):
    return {
        "h": rng.choice([160, 200]),
        "cover": 20,
        "span": "3.6 m",
        "support": "both_ends_continuous",
        "distribution": "D10@150mm",
        "sections": {
            "end": {"top": "D13@200mm", "bottom": "D10@150mm", "loads": _cases(rng, M=-17, V=40)},
            "mid": {"bottom": "D10@150mm", "loads": _cases(rng, M=10, V=0)},
        },
    }


def _column(rng):
    return {
        "b": 500,
        "h": rng.choice([500, 600]),
        "cover": 40,
        "bars": "8-3-D25",
        "ties": "3-D10@200mm",
        "length": rng.choice(["3 m", "5.5 m"]),
        "braced": True,
        "loads": _cases(rng, P=1800, Mx=130, My=50, Vx=30, Vy=rng.choice([60, 260])),
    }


def _wall(rng):
    return {
        "thickness": 200,
        "length": "3 m",
        "height": "2.7 m",
        "total_height": "20 m",
        "k": 0.8,
        "curtains": 2,
        "cover": 30,
        "vertical": "D13@200mm",
        "horizontal": "D10@200mm",
        "loads": _cases(rng, P=rng.choice([1000, 2800]), M=900, V=rng.choice([150, 480])),
    }


def _footing(rng):
    return {
        "lx": "2.8 m",
        "ly": "2.8 m",
        "h": rng.choice([550, 700]),
        "cover": 80,
        "column": {"b": "500 mm", "h": "500 mm"},
        "bars_x": "D19@175mm",
        "bars_y": "D19@175mm",
        "allowable_bearing": "300 kPa",
        "loads": _cases(rng, P=1400, Mx=40, My=25),
    }


def _pile_cap(rng):
    corners = [[f"{x} mm", f"{y} mm"] for x in (-1400, 1400) for y in (-1400, 1400)]
    return {
        "lx": "4 m",
        "ly": "4 m",
        "h": 650,
        "cover": 80,
        "column": {"b": "600 mm", "h": "600 mm"},
        "bars_x": "D22@125mm",
        "bars_y": "D22@125mm",
        "hooked": True,
        "piles": {"diameter": "400 mm", "kind": "precast", "capacity": "600 kN", "positions": corners},
        "loads": _cases(rng, P=1250, Mx=40, My=25),
    }


def _retaining_wall(rng):
    bars = {"stem": "D19@150mm", "heel": f"D19@{rng.choice([150, 250])}mm", "toe": "D16@150mm"}
    return {
        "height": f"{rng.choice([3.2, 3.8, 4.4, 5.0])} m",
        "base_thickness": "450 mm",
        "toe": "700 mm",
        "heel": f"{rng.choice([1.8, 2.3])} m",
        "cover": 80,
        "stem": {"bottom": "420 mm", "top": "320 mm"},
        "soil": {"unit_weight": "19 kN/m3", "friction_angle": 30, "base_friction": 0.55},
        "surcharge": "10 kPa",
        "allowable_bearing": "200 kPa",
        "bars": bars | {"horizontal": "D13@200mm"},
    }


def _basement_wall(rng):
    return {
        "height": f"{rng.choice([3.2, 4.0, 4.8])} m",
        "thickness": rng.choice([300, 400]),
        "cover": 50,
        "inner": "D16@200mm",
        "outer": f"D19@{rng.choice([125, 300])}mm",
        "horizontal": "D13@200mm",
        "soil": {"unit_weight": "19 kN/m3", "friction_angle": 30},
        "water_depth": "1.5 m",
    }


def _deep_beam(rng):
    point = {"at": "1.8 m", "size": "500x500mm", "factored": f"{rng.randrange(1500, 4500)} kN"}
    shape = {"b": 600, "h": 1600, "span": "4 m", "bearing": "700x600mm", "cover": 40, "hooked": True}
    return shape | {"points": [point], "bottom": "6+6-D25", "stirrups": "4-D13@200mm", "side": "D13@200mm"}


def _corbel(rng):
    shape = {"b": 400, "h": 550, "av": "250 mm", "bearing": "150x350mm", "cover": 40}
    return shape | {"top": "3-D22", "stirrups": "2-D10@80mm", "loads": _cases(rng, V=280, P=-10)}


def _shear_friction(rng):
    return {"b": 300, "h": 800, "surface": "roughened", "bars": "8-D16", "loads": _cases(rng, V=300, P=-20)}


MAKERS = {make.__name__[1:]: make for make in (_beam, _slab, _column, _wall, _footing, _pile_cap, _retaining_wall)}
MAKERS |= {make.__name__[1:]: make for make in (_basement_wall, _deep_beam, _corbel, _shear_friction)}


def members(member_type, count=16):
    rng = random.Random(member_type)
    common = ({"fck": rng.choice([27, 30, 35]), "fy": rng.choice(GRADES)} for _ in range(count))
    return [{"id": f"M{i}", "type": member_type, **keys, **MAKERS[member_type](rng)} for i, keys in enumerate(common)]


def loaded_parts(member):
    """The member or its sections, whichever hold the loads, by section name."""
    return member.get("sections") or ({"": member} if "loads" in member else {})
