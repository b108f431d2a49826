"""The rows of a schedule that starts from a model: one for each concrete section."""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

from rcrules.errors import InputError, Problem
from rcrules.files.sources import Sources
from rcrules.inputs.models import read_model
from rcrules.inputs.models.coverage import listing
from rcrules.inputs.models.matching import folded, kind_of, mark_of, modelled_line
from rcrules.inputs.models.runs import Run, runs_by_element
from rcrules.inputs.models.structure import BEAM, COLUMN, CrossSection, Element, Structure
from rcrules.inputs.models.supports import support_of, weakest
from rcrules.inputs.starters.workbook import examples, starting_sheets
from rcrules.members import MEMBER_TYPES

# No model gives these, so they start as in the example workbook.
_FROM_EXAMPLE = ("fy MPa", "cover mm")
_LONGEST_CELL = 32_767


def schedule_of(model: Path) -> dict[str, list[list[str]]]:
    """Headers and rows, by member type."""
    structure = read_model(model, Sources())
    sheets, type_of = starting_sheets(), _types_by_kind()
    groups: dict[tuple[str, CrossSection], list[Element]] = {}
    for element in structure.elements.values():
        if element.kind in type_of and _is_concrete(element):
            groups.setdefault((element.kind, element.section), []).append(element)
    if not groups:
        raise InputError(Problem("the model has no concrete beams or columns", model.name))
    runs, tables = runs_by_element(structure), {name: [list(sheets[name]["from_model"])] for name in type_of.values()}
    usual = {name: dict(zip(*rows[:2], strict=True)) for name, rows in examples().items()}
    uses = Counter(name for _, section in groups for name in {folded(section.name), folded(mark_of(section.name))})
    taken: set[str] = set()
    for (kind, section), elements in sorted(groups.items(), key=lambda item: _in_natural_order(item[0][1].name)):
        cells = {key: usual[type_of[kind]][key] for key in _FROM_EXAMPLE} | _size(kind, section)
        cells["id"] = name = _unique_id(section.name, uses, taken)
        if uses[folded(name)] != 1:
            cells["elements"] = listing(element.label for element in elements)
        if len(cells.get("elements", "")) > _LONGEST_CELL:
            raise InputError(Problem(f"give the section '{section.name}' a name of its own, with no comma", model.name))
        if all(strengths := [element.material.fck or 0.0 for element in elements]):
            cells["fck MPa"] = f"{min(strengths):.4g}"
        if kind == BEAM:
            cells["support"] = _support(structure, elements, runs)
        table = tables[type_of[kind]]
        table.append([cells.get(header, "") for header in table[0]])
    return {name: rows for name, rows in tables.items() if len(rows) > 1}


def _types_by_kind() -> dict[str, str]:
    """The member type that each kind of frame element starts as."""
    lines = {name: modelled_line(MEMBER_TYPES[name]) for name, own in starting_sheets().items() if "from_model" in own}
    return {kind_of(line): name for name, line in lines.items() if line}


def _is_concrete(element: Element) -> bool:
    """A material of the user's own counts where the section is solid."""
    shape, kind = element.section.shape, element.material.kind
    return kind == "concrete" or (kind == "other" and shape is not None and shape.form != "other")


def _in_natural_order(name: str) -> str:
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(9), name.casefold())


def _unique_id(section: str, uses: Mapping[str, int], taken: set[str]) -> str:
    """A schedule would read 'G1, G2' as two members."""
    mark = mark_of(section) if uses[folded(mark_of(section))] == 1 else section
    stem = re.sub(r"\s*,\s*", "_", mark) or "section"
    names = itertools.chain([stem], (f"{stem}-{number}" for number in itertools.count(2)))
    name = next(each for each in names if folded(each) not in taken and (each == mark or not uses[folded(each)]))
    taken.add(folded(name))
    return name


def _size(kind: str, section: CrossSection) -> dict[str, str]:
    if section.shape and section.shape.form == "rectangle":
        return {"b mm": f"{section.shape.b:g}", "h mm": f"{section.shape.h:g}"}
    is_round = kind == COLUMN and section.shape and section.shape.form == "circle"
    return {"diameter mm": f"{section.shape.h:g}"} if section.shape and is_round else {}


def _support(structure: Structure, elements: Sequence[Element], runs: Mapping[str, Sequence[Run]]) -> str:
    """Blank where the spans differ and the model can give each its own."""
    found = {support_of(structure, run, runs) for element in elements for run in runs[element.label]}
    if structure.is_grounded:
        return found.pop() if len(found) == 1 else ""
    return weakest(found)
