"""The titles that programs put above their tables."""

from __future__ import annotations

import re

from rcrules.files.table_values import is_blank, shown
from rcrules.files.worksheets import Row

FORCES = re.compile(
    r"(element|design) forces - (beam|column|brace|frame|pier|spandrel)|^(pier|spandrel|beam|column) forces"
    r"|joint (design )?reactions",
    re.IGNORECASE,
)
DEFINITIONS = re.compile(r"load (case|pattern) definitions$|^load patterns$", re.IGNORECASE)
# MIDAS puts the sums of a table of reactions below it.
_SUMS = "SUMMATION OF REACTION"


def title_of(row: Row) -> str | None:
    """None if the row is no title."""
    text = next((shown(cell) for cell in row.cells if not is_blank(cell)), "")
    if text.upper().startswith("TABLE:"):
        return text[len("TABLE:") :].strip(' "')
    return text if text.upper().startswith(_SUMS) else None
