"""Lay out the tools' output as plain text, which reads the same in a terminal, a pipe and a file."""

from __future__ import annotations

import json
import textwrap
from collections.abc import Iterable
from typing import Any

_WIDTH = 110


def labelled(label: str, text: str, width: int = 12) -> list[str]:
    """A wrapped paragraph after a label; nothing if it is empty."""
    first, rest = f"  {label:<{width}}", " " * (width + 2)
    return textwrap.wrap(text, _WIDTH, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)


def number(value: float | bool | str | None, digits: int = 5) -> str:
    if value is None:
        return "unknown"
    if isinstance(value, bool | str):
        return str(value).lower() if isinstance(value, bool) else value
    return f"{value:.0f}" if 10**digits <= abs(value) < 1e9 else f"{value:.{digits}g}"


def page(lines: Iterable[str]) -> bytes:
    return "".join(f"{line}\n" for line in lines).encode()


def as_json(data: Any) -> bytes:
    return json.dumps(data, ensure_ascii=False, allow_nan=False, indent=1).encode() + b"\n"
