"""One cell for each span, with the service loads and the sections that its deflection depends on."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from rcrules.members.base import Cell, Combine, Layout, Member, Scope, Section, Solver, WorkTable
from rcrules.members.parts.flexure import BendingCell, flexure_solvers
from rcrules.members.parts.places import ENDS
from rcrules.members.parts.span_loads import SpanLoads
from rcrules.members.parts.spans import stations_for
from rcrules.notation import zone_of
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

# Builds a section's cell, without loads, for the face in tension: "top" or "bottom".
FaceOf = Callable[[Section, str], BendingCell]
_OTHER = {"top": "bottom", "bottom": "top"}
# A section that sags less than this share of the most does not lie at midspan.
_NEAR_PEAK = 0.5


@dataclass(eq=False, kw_only=True)
class SpanCell(Cell):
    """`body` bends the way the span does: at midspan, or at the root of a cantilever."""

    body: BendingCell
    ends: Sequence[BendingCell]
    span: float | None
    ln: float | None
    support: str | None
    loads: SpanLoads

    b = property(lambda self: self.body.b)
    h = property(lambda self: self.body.h)
    bw = property(lambda self: self.body.bw)
    d = property(lambda self: self.body.d)
    As = property(lambda self: self.body.As)
    As_comp = property(lambda self: self.body.As_comp)
    top_in_tension = property(lambda self: self.body.part == "top")
    end = property(lambda self: min(self.ends, key=lambda face: face.As))
    end_support = property(lambda self: self.section.model.outer_support)

    w_dead = property(lambda self: self.loads.uniform.get("dead"))
    w_live = property(lambda self: self.loads.uniform.get("live"))
    M_dead_analysis = property(lambda self: self.loads.in_span.get("dead"))
    M_live_analysis = property(lambda self: self.loads.in_span.get("live"))
    M_dead_end_analysis = property(lambda self: self.loads.at_ends.get("dead"))
    M_live_end_analysis = property(lambda self: self.loads.at_ends.get("live"))

    @property
    def fy(self) -> float | None:
        """The highest grade of the bars that the span puts in tension."""
        is_continuous = self.support not in ("simple", "cantilever")
        faces = [face for face in (self.body, *(self.ends if is_continuous else ())) if face.tension] or [self.body]
        return max(filter(None, (face.fy_tension_max for face in faces)), default=None)

    @property
    def only_sags(self) -> bool:
        every = [rows.column("M") for each in self.section.siblings for rows in (each.loads.factored, each.loads.cases)]
        return not any((moments < 0).any() for moments in every) and any((moments > 0).any() for moments in every)


def span_scope(face_of: FaceOf, *, flanged: bool) -> Scope:
    cracked = flexure_solvers(flanged=flanged).cracked
    shape = {name: unit for name, unit in cracked.needs.items() if name not in ("As", "As_comp", "d")}
    at_end = replace(
        cracked, needs=shape, method=Text("Elastic cracked section at the support", "받침부 균열 환산단면의 탄성해석")
    )
    solvers = (_through(cracked, "body", ""), _through(at_end, "end", "_end"))
    return Scope(Layout(SpanCell, lambda member, combine: _cut(member, combine, face_of), solvers=solvers))


def _cut(member: Member, combine: Combine, face_of: FaceOf) -> Iterator[SpanCell]:
    model = member.sections[0].model
    is_cantilever = model.support == "cantilever"
    ends = [section for section in member.sections if zone_of(section.name) in ENDS]
    others = [section for section in member.sections if section not in ends]
    bodies = _roots(member, combine) if is_cantilever else _middles(others or ends, combine)
    ends = ends or [section for section in others if section not in bodies]
    if model.support == "one_end_continuous":
        ends = _continuous_end(ends, combine)
    for section in bodies:
        loads = SpanLoads(section, combine)
        face = "top" if is_cantilever != loads.is_upward else "bottom"
        body, supports = face_of(section, face), [face_of(each, _OTHER[face]) for each in ends or [section]]
        for bay in section.model.bays:
            yield SpanCell(
                section, bay.name, body=body, ends=supports, span=bay.span, ln=bay.ln, support=bay.support, loads=loads
            )


def _peaks(sections: Sequence[Section], combine: Combine, sense: int) -> list[float]:
    """Each section's greatest factored moment in one sense; NaN if it is not known."""
    moments = (sense * combine(section).column("M", np.nan) for section in sections)
    return [float(own.max(initial=0.0)) if len(own) else np.nan for own in moments]


def _nearly_greatest(sections: Sequence[Section], combine: Combine, sense: int, share: float) -> list[Section]:
    if len(sections) < 2:
        return list(sections)
    peaks = _peaks(sections, combine, sense)
    most = max((peak for peak in peaks if peak > 0), default=0.0)
    return [section for section, peak in zip(sections, peaks, strict=True) if not peak < share * most]


def _middles(sections: Sequence[Section], combine: Combine) -> list[Section]:
    return _nearly_greatest(sections, combine, 1, _NEAR_PEAK)


def _roots(member: Member, combine: Combine) -> list[Section]:
    loaded = [section for section in member.sections if len(section.loads.uniform)]
    roots = [each for each in loaded if any(station.kind == "root" for station in stations_for(member, each))]
    return roots or _nearly_greatest(member.sections, combine, -1, 1.0)


def _continuous_end(ends: Sequence[Section], combine: Combine) -> list[Section]:
    inner = [section for section in ends if zone_of(section.name) != "exterior"]
    return _nearly_greatest(inner or ends, combine, -1, 1.0)


def _through(solver: Solver, attribute: str, suffix: str) -> Solver:
    """The solver applied to one of a span's sections."""

    def solve(cells: Sequence[SpanCell], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
        found = solver.solve([getattr(cell, attribute) for cell in cells], index, values)
        return {name + suffix: solved for name, solved in found.items()}

    def explain(cell: SpanCell, values: Mapping[str, float]) -> WorkTable:
        assert solver.explain
        return solver.explain(getattr(cell, attribute), {name.removesuffix(suffix): x for name, x in values.items()})

    return replace(solver, gives=tuple(name + suffix for name in solver.gives), solve=solve, explain=explain)
