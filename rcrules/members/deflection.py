"""One cell for each span, with the service loads and the sections that its deflection depends on."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from rcrules.members.base import Cell, Combine, Layout, Member, Scope, Section, Solver, WorkTable
from rcrules.members.flexure import BendingCell, flexure_solvers
from rcrules.members.loads import UNIFORM
from rcrules.notation import zone_of
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

# Builds a section's cell, without loads, for the face in tension: "top" or "bottom".
FaceOf = Callable[[Section, str], BendingCell]


@dataclass(eq=False, kw_only=True)
class SpanCell(Cell):
    """`body` bends the way the span does: at midspan, or at the root of a cantilever."""

    body: BendingCell
    end: BendingCell
    span: float | None
    ln: float | None
    support: str | None
    w_dead: float | None = None
    w_live: float | None = None
    M_dead_analysis: float | None = None
    M_live_analysis: float | None = None
    M_dead_end_analysis: float = 0.0
    M_live_end_analysis: float = 0.0

    b = property(lambda self: self.body.b)
    h = property(lambda self: self.body.h)
    bw = property(lambda self: self.body.bw)
    d = property(lambda self: self.body.d)
    As = property(lambda self: self.body.As)
    As_comp = property(lambda self: self.body.As_comp)
    top_in_tension = property(lambda self: self.support == "cantilever")

    @property
    def only_sags(self) -> bool:
        every = [rows.column("M") for each in self.section.siblings for rows in (each.loads.factored, each.loads.cases)]
        return not any((moments < 0).any() for moments in every) and any((moments > 0).any() for moments in every)


def uniform_loads(section: Section, combine: Combine) -> dict[str, float]:
    """The unfactored dead and live uniform loads, if there are any."""
    if not len(section.loads.uniform):
        return {}
    return {f"w_{kind}": _greatest(combine(section, kind).column(UNIFORM)) for kind in ("dead", "live")}


def span_scope(face_of: FaceOf, *, flanged: bool) -> Scope:
    cracked = flexure_solvers(flanged=flanged).cracked
    shape = {name: unit for name, unit in cracked.needs.items() if name not in ("As", "As_comp", "d")}
    at_end = replace(
        cracked, needs=shape, method=Text("Elastic cracked section at the support", "받침부 균열 환산단면의 탄성해석")
    )
    solvers = (_through(cracked, "body", ""), _through(at_end, "end", "_end"))
    return Scope(Layout(SpanCell, lambda member, combine: _cut(member, combine, face_of), solvers=solvers))


def _cut(member: Member, combine: Combine, face_of: FaceOf) -> Iterator[SpanCell]:
    zones = {section: zone_of(section.name) for section in member.sections}
    ends = [section for section, zone in zones.items() if zone not in ("mid", "all", None)]
    others = [section for section in member.sections if section not in ends]
    is_cantilever = member.sections[0].model.support == "cantilever"
    for section in (ends if is_cantilever else others) or member.sections:
        body = face_of(section, "top" if is_cantilever else "bottom")
        end = min((face_of(each, "top") for each in ends or [section]), key=lambda face: face.As)
        loads: dict[str, Any] = uniform_loads(section, combine) or _moments(
            section, ends, combine, -1 if is_cantilever else 1
        )
        for bay in section.model.bays:
            yield SpanCell(
                section, bay.name, body=body, end=end, span=bay.span, ln=bay.ln, support=bay.support, **loads
            )


def _moments(section: Section, ends: list[Section], combine: Combine, sense: int) -> dict[str, float]:
    """The greatest moments in the span and the least at its ends, which errs towards more deflection."""
    if not len(section.loads.cases):
        return {}
    found = {}
    for kind in ("dead", "live"):
        found[f"M_{kind}_analysis"] = _greatest(sense * combine(section, kind).column("M"))
        hogging = [moment for end in ends for moment in -combine(end, kind).column("M")]
        found[f"M_{kind}_end_analysis"] = max(0.0, min(hogging, default=0.0))
    # A section that the dead load does not bend the span's way tells nothing of the span's deflection.
    return found if found["M_dead_analysis"] > 0 else {}


def _greatest(values: Array) -> float:
    return float(values.max(initial=0.0))


def _through(solver: Solver, attribute: str, suffix: str) -> Solver:
    """The solver applied to one of a span's sections."""

    def solve(cells: Sequence[SpanCell], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
        found = solver.solve([getattr(cell, attribute) for cell in cells], index, values)
        return {name + suffix: solved for name, solved in found.items()}

    def explain(cell: SpanCell, values: Mapping[str, float]) -> WorkTable:
        assert solver.explain
        return solver.explain(getattr(cell, attribute), {name.removesuffix(suffix): x for name, x in values.items()})

    return replace(solver, gives=tuple(name + suffix for name in solver.gives), solve=solve, explain=explain)
