"""Tell from its content what a dropped file is."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import PurePath
from typing import NamedTuple

from rcrules.errors import InputError
from rcrules.files.documents import read_document
from rcrules.files.tables import read_sheets
from rcrules.files.tables_text import TextSheet
from rcrules.files.worksheets import Worksheet
from rcrules.inputs.forces.headers import find_header
from rcrules.inputs.models import e2k, mgt
from rcrules.inputs.schedules.layout import tables_in
from rcrules.web.uploads import DOCUMENTS

PROJECT, SCHEDULE, FORCES, MODEL, RULES, UNUSED = "project", "schedule", "forces", "model", "rules", "unused"
# What the user may say that a table or a model is.
CHOSEN = (SCHEDULE, FORCES, MODEL, UNUSED)

_MODELS = (".mgt", ".mgtx", ".e2k", ".$et", ".mgb", ".mgbx", ".mcb", ".edb")
_IMAGES = (".png", ".jpg", ".jpeg")
_PROJECT_KEYS = {"members", "schedules", "forces", "defaults", "edition", "project"}
_RULE_KEY = re.compile(rb"^(extends|rules|quantities|checks):", re.MULTILINE)


class Role(NamedTuple):
    name: str
    force_sheets: tuple[str, ...] = ()  # of a workbook that holds a schedule too


def role_of(name: str, data: bytes) -> Role:
    """A file that cannot be read gets the role whose reader says why."""
    suffix = PurePath(name).suffix.casefold()
    if suffix in (*_MODELS, *_IMAGES):
        return Role(MODEL if suffix in _MODELS else UNUSED)
    if suffix in DOCUMENTS:
        return Role(_of_document(name, data))
    try:
        sheets = [sheet for sheet in read_sheets(data, name) if not sheet.name.startswith("#")]
    except InputError:
        return Role(SCHEDULE)
    if any(isinstance(s, TextSheet) and (mgt.SIGNATURE.search(s.text) or e2k.SIGNATURE.search(s.text)) for s in sheets):
        return Role(MODEL)
    roles = {sheet.name: _of_sheet(sheet) for sheet in sheets}
    if SCHEDULE in roles.values():
        return Role(SCHEDULE, tuple(s.name for s in sheets if roles[s.name] == FORCES and not s.hidden))
    return Role(FORCES)


def _of_document(name: str, data: bytes) -> str:
    is_json = name.casefold().endswith(".json")
    if is_json and b'"HEAD"' in data and b'"DATA"' in data:
        return FORCES
    with suppress(InputError):
        keys = read_document(data, name).data
        return RULES if isinstance(keys, dict) and not keys.keys() & _PROJECT_KEYS else PROJECT
    return RULES if _RULE_KEY.search(data) else PROJECT


def _of_sheet(sheet: Worksheet) -> str:
    header = None
    with suppress(InputError):
        header = find_header(sheet, 1, [])
    if header and header.form.family != "plain":
        return FORCES
    try:
        return SCHEDULE if tables_in(sheet) else FORCES if header else UNUSED
    except InputError:
        return FORCES if header else SCHEDULE
