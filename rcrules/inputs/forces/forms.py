"""The force tables that rcrules knows, by their headers.

A program's forces are named as a beam's: M and V in the plane of the depth, My and Vx across it.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Literal

Family = Literal["plain", "frame", "wall"]

# Each force with its SI unit.
COMPONENTS = {"P": "kN", "M": "kN*m", "V": "kN", "T": "kN*m", "Mx": "kN*m", "My": "kN*m", "Vx": "kN", "Vy": "kN"}
# Two columns that each hold a magnitude of M.
HOGGING, SAGGING = "M-", "M+"
UNUSED = "unused"


@dataclass(frozen=True)
class Form:
    title: str
    family: Family
    words: Mapping[str, str]  # a header, in lower case and without punctuation, to what its column holds
    needs: tuple[str, ...] = ("element",)
    tension_positive: bool = True
    depth_axis: str = ""  # the program's local axis along a section's depth
    width_axis: str = ""
    lists_every_load: bool = True  # at every station of every element
    forces: frozenset[str] = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "forces", frozenset(self.words.values()) & {*COMPONENTS, HOGGING, SAGGING})

    def fits(self, roles: Collection[str]) -> bool:
        has_load = any(role in roles for role in ("load", "combination", "case"))
        return has_load and all(role in roles for role in self.needs) and not self.forces.isdisjoint(roles)


def _words(**spellings: str) -> dict[str, str]:
    return {word: role for role, words in spellings.items() for word in words.split()}


_CSI = _words(
    storey="story storey",
    load="outputcase loadcasecombo loadcase load",
    combination="combo",
    case_type="casetype",
    bound="steptype",
    step="stepnumber stepnum",
    P="p",
    V="v2",
    Vx="v3",
    T="t",
    My="m2",
    M="m3",
)
_CSI_FRAME = _CSI | _words(station="station loc")
_CSI_ENDS = _CSI | _words(part="location loc")
_MIDAS = _words(
    load="load loadcase 하중",
    part="part 위치",
    step="step",
    stage="stage",
    component="component",
    P="axial 축력",
    Vx="sheary 전단y",
    V="shearz 전단z",
    T="torsion 비틀림",
    M="momenty 모멘트y",
    My="momentz 모멘트z",
)
_MIDAS_DESIGN = _words(load="lcomname", part="part", bound="type", P="fx", Vx="fy", V="fz", T="mx", M="my", My="mz") | {
    "my-": HOGGING,
    "my+": SAGGING,
}
_PLAIN = (
    {name.casefold(): name for name in COMPONENTS}
    | {f"{name[0]}u{name[1:]}".casefold(): name for name in COMPONENTS}
    | _words(
        element="member id mark element 부재 부재명 부호",
        storey="storey story 층",
        section="section 위치",
        station="station",
        combination="combination combo loadcombination 하중조합 조합",
        case="case loadcase 하중케이스",
        load="load 하중",
        unused="note notes remark remarks comment no index type 비고 번호",
    )
)


def _csi(title: str, family: Family, words: Mapping[str, str], element: str, where: str) -> Form:
    return Form(title, family, {**words, **_words(element=element)}, ("element", where), True, "2", "3")


def _midas(title: str, family: Family, words: Mapping[str, str], *, is_design: bool = False) -> Form:
    return Form(title, family, words, ("element", "part"), not is_design, "z", "y", lists_every_load=not is_design)


FORMS = (
    _csi("ETABS frame forces", "frame", _CSI_FRAME, "beam column brace label", "station"),
    _csi("ETABS frame forces", "frame", _CSI_FRAME, "uniquename", "station"),
    _csi("ETABS pier forces", "wall", _CSI_ENDS, "pier", "part"),
    _csi("ETABS spandrel forces", "frame", _CSI_ENDS, "spandrel", "part"),
    _csi("SAP2000 frame forces", "frame", _CSI_FRAME, "frame", "station"),
    _midas("MIDAS beam forces", "frame", _MIDAS | _words(element="elem element 요소 요소번호")),
    _midas("MIDAS wall forces", "wall", _MIDAS | _words(element="wall wallid", storey="story 층")),
    _midas("MIDAS design forces", "frame", _MIDAS_DESIGN | _words(element="memb"), is_design=True),
    _midas("MIDAS wall design forces", "wall", _MIDAS_DESIGN | _words(element="wid", storey="story"), is_design=True),
    Form("plain form", "plain", _PLAIN, tension_positive=False, lists_every_load=False),
)
