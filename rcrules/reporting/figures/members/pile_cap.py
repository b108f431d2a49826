"""A pile cap's plan with its piles, and their reactions."""

from __future__ import annotations

from collections.abc import Iterator

from rcrules import units
from rcrules.engine.results import MemberResult
from rcrules.reporting.figures.foundation_plan import governing, plan
from rcrules.reporting.figures.shapes import Drawing, captioned
from rcrules.text import Text

_REACTIONS = Text("Pile reactions, {unit}", "말뚝 반력, {unit}")


def figures(member: MemberResult) -> Iterator[Drawing]:
    for section in member.member.sections:
        drawing, piles = plan(section), section.model.piles
        for number, centre in enumerate(piles.positions, start=1):
            drawing.circle(centre, piles.diameter / 2, "stirrup")
            drawing.label(centre, str(number), "centre")
        yield drawing
    yield from _reactions(member)


def _reactions(member: MemberResult) -> Iterator[Drawing]:
    entry = governing(member, "pile_cap.pile_reaction")
    trace = entry and entry.trace
    solver = trace and trace.book.solver_of("R_max")
    if entry and trace and solver and (table := trace.working(solver)):
        cap, unit = trace.cell.section.model, units.display_unit("kN", entry.system)
        drawing = Drawing(captioned(_REACTIONS.format(unit=unit), entry.section, entry.combination), entry.system)
        drawing.rectangle(-cap.lx / 2, -cap.ly / 2, cap.lx / 2, cap.ly / 2)
        for centre, row in zip(cap.piles.positions, table.rows, strict=False):
            if isinstance(reaction := row[3], float):
                drawing.circle(centre, cap.piles.diameter / 2, "stress")
                drawing.label(centre, f"{reaction / units.parse_unit(unit).factor:.0f}", "centre")
        yield drawing
