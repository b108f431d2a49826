"""The moment-curvature curve of a beam or column."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from rcrules.engine.results import MemberResult
from rcrules.members.parts.curvature import CURVATURE, CURVE, GIVES, MOMENT
from rcrules.reporting.figures.shapes import Axis, Chart, Series, captioned
from rcrules.text import Text


def curvature_figures(member: MemberResult) -> Iterator[Chart]:
    """The curve of the least ductile part, if a pack asked for the analysis."""
    analysed = [c for c in member.checks if c.rule.advisory and c.trace and "kappa_ultimate" in c.trace.derivations]
    worst = max(analysed, key=lambda check: (check.id == analysed[0].id, check.ratio or 0.0), default=None)
    if worst is None or worst.trace is None or (solver := worst.trace.derivations["kappa_ultimate"].solver) is None:
        return
    if table := worst.trace.working(solver):
        curvatures, moments = np.array([row[1:] for row in table.rows], dtype=float).T.tolist()
        kappa_y, moment_y, kappa_u, moment_u, _ = (worst.trace.snapshot.value(n, worst.trace.position) for n in GIVES)
        series = [
            Series(Text("Analysis", "해석"), [0.0, *curvatures], [0.0, *moments]),
            Series(Text("Bilinear", "이중선형"), [0.0, kappa_y, kappa_u], [0.0, moment_y, moment_u], "dashed"),
            Series(Text("First yield", "초기 항복"), [kappa_y], [moment_y], "marked"),
        ]
        caption = captioned(CURVE, worst.section, worst.part)
        yield Chart(caption, worst.system, Axis(CURVATURE, "1/mm"), Axis(MOMENT, "kN*m"), series)
