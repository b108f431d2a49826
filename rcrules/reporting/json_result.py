"""The result as JSON, a line for each member, with the record that `verify` needs."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any

from rcrules.checking.result import ProjectResult
from rcrules.reporting import Style
from rcrules.reporting.record import RECORD_KEY, record_of
from rcrules.suggestions import suggest


def chunks(result: ProjectResult, style: Style) -> Iterator[bytes]:
    suggest(result)
    head = result.heading() | ({"timestamp": style.timestamp} if style.timestamp else {})
    steps = style.detail != "summary"
    yield f'{_dump(head)[:-1]},\n"members": [\n'.encode()
    for number, member in enumerate(result.members):
        yield b",\n" * bool(number) + _dump(member.to_dict(steps)).encode()
    record = record_of(result, steps=steps, timestamp=style.timestamp)
    yield f'\n],\n"{RECORD_KEY}": "{record}"}}\n'.encode()


def _dump(data: Any) -> str:
    return json.dumps(data, ensure_ascii=False, allow_nan=False)
