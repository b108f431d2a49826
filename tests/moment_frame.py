"""A beam and a column that suit a special frame, and so an intermediate one."""

from building import project

import rcrules

DEFAULTS = {"fck": 35, "fy": "SD400S", "fyt": 400, "cover": 40, "braced": True}
AT_END = {"D": {"M": -120, "V": 100}, "L": {"M": -40, "V": 30}, "Ex": {"M": 150, "V": 45}}
AT_MIDDLE = {"D": {"M": 60, "V": 0}, "L": {"M": 20, "V": 0}, "Ex": {"M": 0, "V": 45}}
GIRDER = {
    "id": "G",
    "type": "beam",
    "b": 500,
    "h": 650,
    "span": 7000,
    "clear_span": 6350,
    "support": "both_ends_continuous",
    "top": "6-D22",
    "bottom": "4-D22",
    "stirrups": "4-D10@125",
    "sections": {"end": {"loads": AT_END}, "mid": {"loads": AT_MIDDLE}},
}
COLUMN = {
    "id": "C",
    "type": "column",
    "b": 650,
    "h": 650,
    "length": 3400,
    "bars": "12-4-D25",
    "ties": {"bars": "4-D13@150", "end_spacing": 100, "end_length": 650},
    "beams_x": ["G", "G"],
    "beams_y": ["G", "G"],
    "above": "C",
    "loads": {"D": {"P": 2000}, "L": {"P": 500}, "Ex": {"P": 300, "My": 200, "Vx": 110}},
}


def frame_project(frame, *members, **keys):
    keys = {"seismic": {"category": "C", "SDS": 0.5, "omega": 2.5}, "options": {"shear_method": "simple"}} | keys
    keys = {key: value for key, value in keys.items() if value is not None}
    return project(*members, edition="kds-2022-building", defaults=DEFAULTS | {"frame": frame}, **keys)


def checked_frame(frame, *members, **keys):
    return {each.id: each for each in rcrules.check(frame_project(frame, *members, **keys)).members}
