"""The force tables that rcrules knows, by their headers.

A program's forces are named as a beam's: M and V in the plane of the depth, My and Vx across it.
Reactions are named as a footing's.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Literal

Family = Literal["plain", "frame", "pier", "support"]

# Each force with its SI unit.
COMPONENTS = {"P": "kN", "M": "kN*m", "V": "kN", "T": "kN*m", "Mx": "kN*m", "My": "kN*m", "Vx": "kN", "Vy": "kN"}
# Two columns that each hold a magnitude of M.
HOGGING, SAGGING = "M-", "M+"
UNUSED = "unused"
MIDAS_REACTIONS = "MIDAS reactions"


@dataclass(frozen=True)
class Form:
    title: str
    family: Family
    words: Mapping[str, str]  # a header, in lower case and without punctuation, to what its column holds
    needs: tuple[str, ...] = ("element",)
    reversed_forces: tuple[str, ...] = ()  # whose sign is the opposite of rcrules'
    depth_axis: str = ""  # the program's local axis along a section's depth
    width_axis: str = ""
    lists_every_load: bool = True  # at every station of every element
    never: tuple[str, ...] = ()  # headers of other tables that have the same forces
    forces: frozenset[str] = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "forces", frozenset(self.words.values()) & {*COMPONENTS, HOGGING, SAGGING})

    def fits(self, words: Collection[str]) -> bool:
        roles = {self.words.get(word) for word in words}
        if any(word in words for word in self.never):
            return False
        has_load = any(role in roles for role in ("load", "combination", "case"))
        return has_load and all(role in roles for role in self.needs) and not self.forces.isdisjoint(roles)


def _words(**spellings: str) -> dict[str, str]:
    return {word: role for role, words in spellings.items() for word in words.split()}


_CSI_LOADS = _words(
    storey="story storey",
    load="outputcase loadcasecombo loadcase load",
    combination="combo",
    case_type="casetype",
    bound="steptype",
    step="stepnumber stepnum",
    stage="step",
)
_CSI = _CSI_LOADS | _words(P="p", V="v2", Vx="v3", T="t", My="m2", M="m3")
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
_REACTIONS = _words(Vx="fx", Vy="fy", P="fz", Mx="mx", My="my", T="mz")
_SAP_REACTIONS = _words(Vx="f1", Vy="f2", P="f3", Mx="m1", My="m2", T="m3")
_MIDAS_NODES = _words(element="node 절점 절점번호", load="load 하중", stage="stage", step="step")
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
        bound="steptype",
        unused="note notes remark remarks comment no index type 비고 번호",
    )
)


def _csi(title: str, family: Family, words: Mapping[str, str], element: str, where: str) -> Form:
    # A positive M2 compresses the +3 face, which is -x when y lies along +2 and axis 1 points at the viewer.
    return Form(title, family, {**words, **_words(element=element)}, ("element", where), ("P", "My"), "2", "3")


def _midas(title: str, family: Family, words: Mapping[str, str], *, is_design: bool = False) -> Form:
    reversed_forces = () if is_design else ("P",)
    return Form(title, family, words, ("element", "part"), reversed_forces, "z", "y", lists_every_load=not is_design)


def _reactions(title: str, words: Mapping[str, str]) -> Form:
    """A reaction acts on the structure, and its opposite on the foundation."""
    never = ("frame", "frameelem", "area", "link", "solid", "elem", "element", "group", "loadpattern", "loadpat")
    return Form(title, "support", words, ("element",), ("My", "Vx", "Vy"), "Y", "X", never=never)


FORMS = (
    _csi("ETABS frame forces", "frame", _CSI_FRAME, "beam column brace label", "station"),
    _csi("ETABS frame forces", "frame", _CSI_FRAME, "uniquename", "station"),
    _csi("ETABS pier forces", "pier", _CSI_ENDS, "pier", "part"),
    _csi("ETABS spandrel forces", "frame", _CSI_ENDS, "spandrel", "part"),
    _csi("SAP2000 frame forces", "frame", _CSI_FRAME, "frame", "station"),
    _midas("MIDAS beam forces", "frame", _MIDAS | _words(element="elem element 요소 요소번호")),
    _midas("MIDAS wall forces", "pier", _MIDAS | _words(element="wall wallid", storey="story 층")),
    _midas("MIDAS design forces", "frame", _MIDAS_DESIGN | _words(element="memb"), is_design=True),
    _midas("MIDAS wall design forces", "pier", _MIDAS_DESIGN | _words(element="wid", storey="story"), is_design=True),
    _reactions(MIDAS_REACTIONS, _REACTIONS | _MIDAS_NODES),
    _reactions("ETABS joint reactions", _CSI_LOADS | _REACTIONS | _words(element="label jointlabel joint point")),
    _reactions("ETABS joint reactions", _CSI_LOADS | _REACTIONS | _words(element="uniquename")),
    _reactions("SAP2000 joint reactions", _CSI_LOADS | _SAP_REACTIONS | _words(element="joint")),
    Form("plain form", "plain", _PLAIN, lists_every_load=False),
)
