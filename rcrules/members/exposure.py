"""Exposure classes, such as EC4: two letters for the kind of attack, and a number for its severity."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

ExposureClass = Literal[
    "E0", "EC1", "EC2", "EC3", "EC4", "ES1", "ES2", "ES3", "ES4", "EF1", "EF2", "EF3", "EF4", "EA1", "EA2", "EA3"
]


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
    """The highest number among the classes of one kind: 0 if there is none, and None if no class is given."""
    if classes is None:
        return None
    return max((int(name.removeprefix(kind)) for name in classes if name.startswith(kind)), default=0)
