"""A pile cap's plan with its piles, their reactions, and its strut-and-tie model."""

from __future__ import annotations

import math
from collections.abc import Iterator

from rcrules import units
from rcrules.engine.results import CheckResult, MemberResult
from rcrules.mechanics import polygons
from rcrules.members.base import Section
from rcrules.members.pile_cap.model import PileCap
from rcrules.members.pile_cap.truss import runs_of
from rcrules.reporting.figures.foundation_plan import entry_of, governing, plan, value_of
from rcrules.reporting.figures.shapes import Drawing, captioned
from rcrules.text import Text

_REACTIONS = Text("Pile reactions, {unit}", "말뚝 반력, {unit}")
_MODEL = Text("Strut-and-tie model, seen across {axis}", "스트럿-타이 모델, {axis} 방향 입면")


def figures(member: MemberResult) -> Iterator[Drawing]:
    for section in member.member.sections:
        cap: PileCap = section.model
        drawing, tie = plan(section), entry_of(member, section, "tie", "z_truss")
        for number, (centre, run) in enumerate(zip(cap.piles.positions, runs_of(cap).T.tolist(), strict=True), start=1):
            drawing.circle(centre, cap.d_pile / 2, "stirrup")
            drawing.label(centre, str(number), "centre")
            if tie and any(run):
                # Up to the pile's edge, which leaves its number clear.
                share = min(cap.d_pile / 2 / math.hypot(*run), 1.0)
                drawing.line([(centre[0] - part * run[0], centre[1] - part * run[1]) for part in (1.0, share)], "load")
        yield drawing
        if tie and math.isfinite(value_of(tie, "T_tie")):
            yield _model(section, tie)
    yield from _reactions(member)


def _reactions(member: MemberResult) -> Iterator[Drawing]:
    entry = governing(member, "pile_cap.pile_reaction")
    trace = entry and entry.trace
    solver = trace and trace.book.solver_of("R_max")
    if entry and trace and solver and (table := trace.working(solver)):
        cap, unit = trace.cell.section.model, units.display_unit("kN", entry.system)
        drawing = Drawing(captioned(_REACTIONS.format(unit=unit), entry.section, entry.combination), entry.system)
        drawing.polygon(cap.plan)
        for centre, row in zip(cap.piles.positions, table.rows, strict=False):
            if isinstance(reaction := row[3], float):
                drawing.circle(centre, cap.piles.diameter / 2, "stress")
                drawing.label(centre, f"{reaction / units.parse_unit(unit).factor:.0f}", "centre")
        yield drawing


def _model(section: Section, tie: CheckResult) -> Drawing:
    """In the plane of the tie that is used most."""
    cap: PileCap = section.model
    drawing = Drawing(captioned(_MODEL.format(axis=tie.part), section.name, tie.combination), section.units)
    axis, foot, head = int(tie.part == "y"), cap.h - value_of(tie, "d"), cap.h - value_of(tie, "a_node") / 2
    (left, right), side, stub = polygons.bounds(cap.plan, axis), cap.column.sides[axis] / 2, cap.h / 4
    drawing.rectangle(left, 0, right, cap.h)
    drawing.rectangle(-side, cap.h, side, cap.h + stub)
    drawing.rectangle(-side, 2 * head - cap.h, side, cap.h, "stress")
    places = [pile[axis] for pile in cap.piles.positions]
    for at in set(places):
        drawing.rectangle(at - cap.d_pile / 2, -stub, at + cap.d_pile / 2, 0)
    for at, run in set(zip(places, runs_of(cap)[axis].tolist(), strict=True)):
        drawing.line([(at - run, head), (at, foot)], "critical")
    drawing.line([(-side / 2, head), (side / 2, head)], "critical")
    drawing.line([(min(*places, 0.0), foot), (max(*places, 0.0), foot)], "steel")
    drawing.label((0.0, -stub), f"T = {drawing.value(value_of(tie, 'T_tie'), 'kN')}", "below")
    drawing.dimension((right, foot), (right, head), "right", "z")
    drawing.dimension((left, 2 * head - cap.h), (left, cap.h), "left", "a")
    return drawing
