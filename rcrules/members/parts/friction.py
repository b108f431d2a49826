"""What members that carry shear by friction across a plane have in common."""

from __future__ import annotations

from typing import Annotated, Literal

import numpy as np

from rcrules.members.base import Combine, Section
from rcrules.members.fields import ANY_CASE
from rcrules.members.loads import LoadRows

Surface = Annotated[Literal["monolithic", "roughened", "smooth", "steel"], ANY_CASE]

COMPONENTS = {"V": "kN", "P": "kN"}
COLUMNS = {"Vu": 0.0, "Pu": 0.0}


def rows_of(section: Section, combine: Combine) -> LoadRows:
    rows = combine(section)
    return rows.having(Vu=np.abs(rows.column("V")), Pu=rows.column("P")) if len(rows) else rows
