"""The form of one member: what it says first, and then every other key that its type takes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from rcrules import units
from rcrules.checking.result import ProjectResult
from rcrules.inputs.shorthand import SIZE
from rcrules.inputs.typed_loads import LOAD_KEYS
from rcrules.members.base import MemberType
from rcrules.rulebook.rules import Edition
from rcrules.web.changes import FORCES, SECTIONS, Written, force_rows, inherited
from rcrules.web.fields import Key, keys_of
from rcrules.web.plain import Keys, as_text, value_at
from rcrules.web.wording import Speaker

_OF_MEMBER = ("storey", "elements", "note")
_USUAL_CASES = ("D", "L")


class Field(NamedTuple):
    path: Keys
    key: str  # dotted, as messages name it
    label: str
    value: str
    inherited: str
    unit: str
    choices: list[tuple[str, str]]
    is_asked: bool  # a check waits for it


class Forces(NamedTuple):
    path: Keys
    headings: list[tuple[str, str]]  # a component and its unit
    rows: list[list[str]]


class Group(NamedTuple):
    """The member's own keys, or those of one section."""

    prefix: Keys
    title: str
    fields: list[Field]
    more: list[Field]
    forces: Forces | None


class Form:
    def __init__(self, result: ProjectResult, written: Written, say: Speaker) -> None:
        self.member, self.edition, self.settings = result.members[0].member, result.rules, result.source.settings
        self.written, self.say, self.keys = written, say, keys_of(self.member.type.name)
        self.asked = {each.key for each in result.missing}

    def groups(self, *, with_id: bool) -> Iterator[Group]:
        yield self._group((), "", {"id": Key()} if with_id else {})
        for name in self.written.get(SECTIONS, ()):
            yield self._group((SECTIONS, name), self.say.section(self.member.type.name, name), {})

    def _group(self, prefix: Keys, title: str, first: Mapping[str, Key]) -> Group:
        kind, own = self.member.type, value_at(self.written, prefix)
        above = inherited(self.written, prefix, kind, self.settings)
        above |= {"options": dict(self.settings.options)} if self.settings.options and not prefix else {}
        sized = {key for section in self.member.sections for key in section.sized}
        known = {key: each for key, each in self.keys.items() if key not in sized or key in own}
        known |= {SIZE: Key(unit="mm")} if sized else {}
        known |= {"options": Key()} if prefix else dict.fromkeys(_OF_MEMBER, Key()) | self._of_edition()
        if kind.uniform_unit:
            cases = dict.fromkeys((*_USUAL_CASES, *own.get("uniform", ())), Key(unit=kind.uniform_unit))
            known["uniform"] = Key(inner=cases, is_group=True)
        in_order = [key for key in own if key not in ("id", "type", SECTIONS, *LOAD_KEYS) or key in known]
        keys = {**first, **{key: known.get(key, Key()) for key in in_order}, **known}
        of_sections = {key for section in self.written.get(SECTIONS, {}).values() for key in section}
        fields: list[Field] = []
        more: list[Field] = []
        for name, key in keys.items():
            for field in self._fields(prefix, (name,), key, own, above):
                is_usual = name in of_sections if prefix else name in above or field.is_asked
                is_shown = field.value or (is_usual and (field.inherited or field.is_asked or not key.is_group))
                (fields if is_shown else more).append(field)
        return Group(prefix, title, fields, more, self._forces(prefix, own))

    def _of_edition(self) -> dict[str, Key]:
        lang, read = self.say.lang, _names_read(self.edition, self.member.type)
        options = {
            each.written_name: Key(tuple(each.choices), title=each.title.get(lang))
            for each in self.edition.options.values()
            if each.short_name in read
        }
        waiver = self.say.key("", "waive")
        subjects = {
            name: Key(title=f"{waiver}: {each.title.get(lang)}") for name, each in self.edition.subjects.items()
        }
        return {"options": Key(inner=options, is_group=True), "waive": Key(inner=subjects, is_group=True)}

    def _fields(self, prefix: Keys, path: Keys, key: Key, own: Written, above: Written) -> Iterator[Field]:
        is_replaced = len(path) > 1 and path[0] in own and path[0] != "options"
        value, fallback = value_at(own, path), None if is_replaced else value_at(above, path)
        dotted, effective = ".".join(path), value or fallback
        if key.inner and (isinstance(effective, dict) or (key.is_group and not effective)):
            for name in dict.fromkeys((*(effective or ()), *key.inner)):
                yield from self._fields(prefix, (*path, name), key.inner.get(name, Key()), own, above)
            return
        kind, text = self.member.type.name, as_text(value)
        words = dict.fromkeys((*key.choices, text) if key.choices and text else key.choices)
        choices = self.say.choices(kind, dotted, words)
        shown = self.say.choice(kind, dotted, as_text(fallback)) if choices and fallback else as_text(fallback)
        unit = units.display_unit(key.unit, self.settings.units) if key.unit else ""
        label, is_asked = key.title or self.say.key(kind, dotted), dotted in self.asked and not prefix
        yield Field((*prefix, *path), dotted, label, text, shown, unit, choices, is_asked)
        for name in key.inner if not prefix else ():
            if f"{dotted}.{name}" in self.asked:
                yield from self._fields(prefix, (*path, name), key.inner[name], own, above)

    def _forces(self, prefix: Keys, own: Mapping[str, Any]) -> Forces | None:
        kind, system = self.member.type, self.settings.units
        shown = {name: units.display_unit(unit, system) for name, unit in kind.components.items()}
        headings = [(name, units.per_width(unit, system) if kind.per_width else unit) for name, unit in shown.items()]
        return Forces((*prefix, FORCES), headings, force_rows(dict(own), kind)) if headings else None


def _names_read(edition: Edition, kind: MemberType) -> set[str]:
    """By the checks and solvers of a type, by the combinations, and by the quantities that those read in turn."""
    found: set[str] = set()
    waiting = [name for check in edition.checks_of(kind.name) for name in check.names]
    waiting += (name for scope in kind.scopes.values() for solver in scope.layout.solvers for name in solver.needs)
    waiting += (name for combination in edition.combinations.values() for name in combination.formula.names)
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            quantity = edition.quantities.get(f"{kind.name}.{name}") or edition.quantities.get(name)
            waiting += quantity.names if quantity else ()
    return found
