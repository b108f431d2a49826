"""What the page starts from when the user has no files."""

from __future__ import annotations

import csv
import io
from functools import cache
from pathlib import Path
from typing import Any

from rcrules import resources, units
from rcrules.errors import InputError, Problem
from rcrules.files.sources import Sources
from rcrules.inputs.project_file import read_header
from rcrules.inputs.schedules import ScheduleEntry, read_schedule
from rcrules.members import MEMBER_TYPES
from rcrules.members.own_files import own_file
from rcrules.web.plain import as_yaml, plain
from rcrules.web.setup import Setup
from rcrules.web.uploads import Uploads, from_disk

EXAMPLE = resources.RULES.parent / "examples" / "building" / "project.yaml"


def setup_of(project: Path) -> Setup:
    setup = Setup()
    for name, data in from_disk(project).items():
        setup = setup.with_file(name, data)
    return setup


@cache
def one_member(member_type: str, lang: str) -> Setup:
    """The type's example in the starter workbook, under the edition of the example project."""
    headers, *rows = own_file(member_type, "schedule")["example"]
    table = io.StringIO()
    csv.writer(table).writerows([list(map(_header, headers)), *([cell or "" for cell in row] for row in rows)])
    problems: list[Problem] = []
    files = Uploads({"example.csv": table.getvalue().encode()})
    members = read_schedule(ScheduleEntry(file="example.csv", type=member_type), Path(), files, problems, [])
    if problems:
        raise InputError(problems)
    edition = read_header(EXAMPLE, Sources()).edition
    keys: dict[str, Any] = {
        "project": MEMBER_TYPES[member_type].title.get(lang),
        "edition": edition,
        "members": [plain(members[0].data)],
    }
    return Setup().with_file(f"{member_type}.yaml", as_yaml(keys).encode())


def _header(written: str) -> str:
    """A unit that a bare number has anyway would only clutter the form."""
    key, _, unit = written.partition(" ")
    return f"{key} [{unit}]" if unit and units.display_unit(unit, "SI") != unit else key
