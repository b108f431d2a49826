"""The result as JSON."""

from __future__ import annotations

import json

from rcrules.reporting import Style
from rcrules.result import Result


def render(result: Result, style: Style) -> bytes:
    return json.dumps(result.to_dict(), ensure_ascii=False, allow_nan=False).encode() + b"\n"
