"""Turn a program's forces into those of a member's own axes."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from rcrules.inputs.forces.ends import END_MOMENTS, NEAR_END, OTHER_END
from rcrules.inputs.forces.forms import Form
from rcrules.members.base import Member, Section
from rcrules.members.loads import LoadRows, acts
from rcrules.rulebook.arithmetic import Array

REVERSED = "minor moment reversed"

# What a member with two like axes calls a program's forces, and what they become in a turned section.
_BIAXIAL = {"M": "Mx", "V": "Vy"}
_TURNED = {"M": ("My", 1.0), "V": ("Vx", 1.0), "My": ("M", -1.0), "Vx": ("V", -1.0)}
_TURNED |= {"Mx": _TURNED["M"], "Vy": _TURNED["V"]}
for _end in (OTHER_END, NEAR_END):
    _TURNED |= {_end["M"]: (_end["My"], 1.0), _end["My"]: (_end["M"], -1.0)}
_MINOR = ("My", OTHER_END["My"], NEAR_END["My"])


@dataclass(frozen=True)
class Orientation:
    """What the project says of how a member lies."""

    is_turned: bool = False
    minor_face: str = ""  # the face that the program's positive minor moment compresses, such as -x

    @property
    def minor_axis(self) -> str:
        return "y" if self.is_turned else "x"

    def is_reversed(self, form: Form) -> bool:
        """Whether the stated face is the opposite of the one that the form's signs give."""
        is_positive = ("My" in form.reversed_forces) == self.is_turned
        return bool(self.minor_face) and form.family != "support" and is_positive != (self.minor_face[0] == "+")


def is_biaxial(member: Member) -> bool:
    reading = member.type.reading
    if reading.second_names:
        return any(reading.has_two_axes(section.model) for section in member.sections)
    return "Mx" in member.type.components


def needs_both_senses(rows: LoadRows, member: Member, section: Section, orientation: Orientation) -> bool:
    if orientation.minor_face or not is_biaxial(member) or not acts(rows.column("My")):
        return False
    placed_bars = member.type.reading.placed_bars
    return not (placed_bars and _is_symmetric(tuple(placed_bars(section.model)), orientation.minor_axis))


def with_minor_reversed(rows: LoadRows) -> LoadRows:
    return rows.having(**{name: 0.0 - rows.columns[name] for name in _MINOR if name in rows.columns})


def without_end_moments(rows: LoadRows) -> LoadRows:
    return rows.only({name: values for name, values in rows.columns.items() if name not in END_MOMENTS})


def in_member_axes(rows: LoadRows, member: Member, is_turned: bool) -> LoadRows:
    columns: dict[str, Array] = {}
    for name, values in rows.columns.items():
        key, sign = _TURNED.get(name, (name, 1.0)) if is_turned else (name, 1.0)
        key = key if key in member.type.components else _BIAXIAL.get(key, key)
        if key in member.type.optional_components or key not in END_MOMENTS:
            columns[key] = 0.0 + sign * values
    return rows.only(columns)


@lru_cache(maxsize=256)
def _is_symmetric(placed: tuple[Any, ...], axis: str) -> bool:
    """Whether the bars mirror along the axis."""
    x, y = (-1, 1) if axis == "x" else (1, -1)
    bars = [(round(bar[0], 3), round(bar[1], 3), *bar[2:]) for bar in placed]
    return sorted(bars) == sorted((x * bar[0], y * bar[1], *bar[2:]) for bar in bars)
