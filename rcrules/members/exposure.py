"""Exposure classes, such as EC4 or F2: letters for the kind of attack, and a number for its severity."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

ExposureClass = Literal[
    "E0", "EC1", "EC2", "EC3", "EC4", "ES1", "ES2", "ES3", "ES4", "EF1", "EF2", "EF3", "EF4", "EA1", "EA2", "EA3",
    "F0", "F1", "F2", "F3", "S0", "S1", "S2", "S3", "W0", "W1", "W2", "C0", "C1", "C2",
]  # fmt: skip


def _as_list(written: Any) -> Any:
    """A schedule's cell holds several classes as one text."""
    if isinstance(written, str):
        written = re.findall(r"[^\s,+/]+", written)
    if isinstance(written, list | tuple):
        return [each.upper() if isinstance(each, str) else each for each in written]
    return written


ExposureClasses = Annotated[
    tuple[ExposureClass, ...],
    Field(min_length=1),
    BeforeValidator(_as_list, json_schema_input_type=list[ExposureClass] | str),
]


def severity(classes: Iterable[str] | None, kind: str) -> int | None:
    """The highest number among the classes of one kind: 0 if there is none, and None if its series is not used."""
    classes = [name for name in classes or () if name.startswith("E") == kind.startswith("E")]
    if not classes:
        return None
    return max((int(name.removeprefix(kind)) for name in classes if name.startswith(kind)), default=0)
