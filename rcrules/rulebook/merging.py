"""Put the rules of an edition's own files on top of those that it inherits."""

from __future__ import annotations

import fnmatch
import hashlib
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from rcrules.errors import Problem, RuleError, suggestion
from rcrules.lazy import Later, LazyDict, LazyList, made
from rcrules.rulebook import builders, own_names, schema
from rcrules.rulebook.interface import declared
from rcrules.rulebook.rule_files import GROUP_OF, GROUPS, INTERFACE, File, Written, built_in_files
from rcrules.rulebook.rules import OWN, Edition, Omission, Replacement, Rule, as_written
from rcrules.rulebook.taking import Taken, cited_as_own, taken_by

_BUILDERS: dict[str, Callable[[Any, builders.Origin, Any], Any]] = {
    "options": builders.build_option,
    "tables": builders.build_table,
    "quantities": builders.build_quantity,
    "combinations": builders.build_combination,
    "checks": builders.build_check,
}
RuleFile = File[schema.RuleFile]


def require_matches(file: File[schema.EditionFile], key: str, patterns: Sequence[str], names: Collection[str]) -> None:
    strays = [item for item in patterns if item not in names and not fnmatch.filter(names, item)]
    # A stored edition may name a rule that the edition under it once held open.
    strays = [item for item in strays if file.is_built_in or not own_names.matches_first(item)]
    if strays:
        raise RuleError(file.problem(f"no inherited rule is named '{n}'{suggestion(n, names)}", key) for n in strays)


def merge(
    parent: Edition, name: str, file: File[schema.EditionFile], listed: list[RuleFile], member_names: Iterable[str]
) -> Edition:
    """`member_names` holds the values that members give to formulas, each after its member type."""
    return _Merger(parent, name, file).merge(listed, member_names)


def _is_replaceable(rule: Rule) -> bool:
    """An edition that lists the mechanics can still replace one of its rules, as for material factors."""
    return rule.citation.evidence == "mechanics" and not rule.is_users


def _fault(message: str, origin: builders.Origin) -> RuleError:
    return RuleError(Problem(message, origin.file, origin.place, f"rule {as_written(origin.name)}"))


class _Merger:
    def __init__(self, parent: Edition, name: str, file: File[schema.EditionFile]) -> None:
        self.parent, self.name, self.file = parent, name, file
        self.citation = builders.cite(file.content, builders.UNCITED)
        self.groups: dict[str, LazyDict[Any]] = {group: LazyDict(getattr(parent, group)) for group in GROUPS}
        self.lists_interface = INTERFACE in file.content.rules
        self.replacements = list(parent.replacements)
        self.own_names = set(parent.own_names)
        self.problems: list[Problem] = []

    def merge(self, listed: list[RuleFile], member_names: Iterable[str]) -> Edition:
        opened = built_in_files(INTERFACE) if self.lists_interface else ()
        if opened:
            self.groups = {group: LazyDict(declared()[group], rules) for group, rules in self.groups.items()}
        self._remove()
        files = self._kept_apart([*listed, self.file], member_names)
        additions = [addition for file in files for addition in self._additions(file)]
        # A member type's own quantity starts from the general one, wherever that is written.
        for file, written, taken in sorted(additions, key=lambda each: each[1].key != "checks" and "." in each[1].name):
            self._add(file, written, taken)
        if self.problems:
            raise RuleError(self.problems)
        sources = dict.fromkeys((*opened, *files, *(written.file for _, written, _ in additions)))
        digest = hashlib.sha256("".join([self.parent.sha256, *(each.sha256 for each in sources)]).encode())
        return replace(
            self._with_other_keys([*opened, *files]),
            sha256=digest.hexdigest(),
            replacements=tuple(self.replacements),
            own_names=frozenset(self.own_names),
            has_interface=self.parent.has_interface or self.lists_interface,
            **self.groups,  # type: ignore[arg-type]
        )

    def _remove(self) -> None:
        patterns = self.file.content.remove
        known = [as_written(name) for rules in self.groups.values() for name in rules]
        require_matches(self.file, "remove", patterns, known)
        for rules in self.groups.values() if patterns else ():
            own = {as_written(name) for name in rules if name.endswith(OWN)}
            for name in [name for name in rules if name not in own]:
                if any(fnmatch.fnmatchcase(as_written(name), pattern) for pattern in patterns):
                    self._note(rules.pop(name), None, is_declared=True)

    def _kept_apart(self, files: list[RuleFile], member_names: Iterable[str]) -> list[RuleFile]:
        if self.file.is_built_in:
            return [own_names.kept_apart(file, self.own_names) for file in files]
        values = [rule for group in ("quantities", "options") for rule in self.groups[group].values()]
        built_in = [*member_names, *(rule.name for rule in values if not rule.is_users)]
        built_in += [each.name for file in files if file.is_built_in for each in file.written if each.key != "checks"]
        to_fill = {rule.short_name for rule in values if self._is_to_fill(rule)}
        built_in = [name for name in built_in if name.rpartition(".")[2] not in to_fill]
        self.own_names |= own_names.clashing((file for file in files if not file.is_built_in), built_in)
        return [own_names.kept_apart(file, self.own_names) for file in files]

    def _is_to_fill(self, rule: Rule | None) -> bool:
        """An edition that lists the interface writes its open rules without saying `replaces`."""
        return self.lists_interface and rule is not None and rule.foreign

    def _additions(self, file: RuleFile) -> Iterator[tuple[RuleFile, Written, Taken | None]]:
        for taken in taken_by(file, builders.cite(file.content, self.citation), self.problems):
            yield file, taken.source, taken
        for written in file.written:
            yield file, written, None

    def _add(self, file: RuleFile, written: Written, taken: Taken | None) -> None:
        group = GROUP_OF[written.key]
        rules = self.groups[group]
        if self.file.is_built_in and rules.held.get(written.name) in (None, declared()[group].held.get(written.name)):
            # It replaces nothing, so it is built only when something reads it.
            rules[written.name] = Later(
                partial(self._build, file, written, taken, self._base(group, written.name, written))
            )
            return
        stated = taken.entry if taken else written.entry
        # Naming a built-in file or rule is deliberate enough in a user's edition.
        is_named = not self.file.is_built_in and (file.is_built_in or taken is not None)
        is_named = is_named or self._is_to_fill(rules.get(written.name))
        is_declared = stated.replaces or own_names.amends(written.entry) or is_named
        key = written.name if is_declared or file.is_built_in else self._key(group, written)
        old = rules.get(key)
        general = rules.get(key.rpartition(".")[2]) if group == "quantities" else None
        try:
            if old and old.edition == self.name and not (old.foreign or (stated.replaces and _is_replaceable(old))):
                raise _fault(f"it is already defined in {old.file}", self._origin(file, written, taken))
            rules[key] = rule = self._build(file, written, taken, self._base(group, key, written))
        except RuleError as error:
            self.problems += error.problems
            return
        if replaced := old or (general if rule.is_users else None):
            self._note(replaced, rule, is_declared)
        if group == "quantities" and rule.is_users and old and not is_declared:
            self._drop_later_variants(key)

    def _base(self, group: str, key: str, written: Written) -> Any:
        """The rule that a new one starts from, as it is held."""
        rules = self.groups[group].held
        opened = declared()[group].held.get(key) if written.file.is_built_in else None
        return rules.get(key) or opened or (rules.get(key.rpartition(".")[2]) if group == "quantities" else None)

    def _build(self, file: RuleFile, written: Written, taken: Taken | None, base: Any) -> Rule:
        origin, entry, old = self._origin(file, written, taken), written.entry, made(base)
        try:
            rule = _BUILDERS[written.key](entry, origin, old)
            return cited_as_own(rule, taken) if taken else rule
        except ValueError as error:
            raise _fault(str(error), origin) from None

    def _origin(self, file: RuleFile, written: Written, taken: Taken | None) -> builders.Origin:
        place = file.document.place(taken.path) if taken else written.place
        citation = builders.cite(written.file.content, builders.UNCITED if taken else self.citation)
        examples, is_users = LazyList(lambda: builders.examples_of(written.whole_entry)), not file.is_built_in
        return builders.Origin(written.name, self.name, file.document.name, place, citation, is_users, examples)

    def _key(self, group: str, written: Written) -> str:
        """A user's check or combination stands beside a later built-in one of the same name."""
        name, rules = written.name, self.groups[group]
        if group in ("quantities", "options") or own_names.is_first(group, name):
            return name
        if name + OWN in rules:
            return name + OWN
        is_whole = group != "checks" or bool(written.entry.require or written.entry.not_checked)
        return name + OWN if is_whole and name in rules and not rules[name].is_users else name

    def _drop_later_variants(self, name: str) -> None:
        """The user's rule was written for every member type that had no rule of its own then."""
        rules = self.groups["quantities"]
        for key in [key for key, rule in rules.items() if key != name == rule.short_name and not rule.is_users]:
            if own_names.is_later("quantities", key):
                del rules[key]

    def _note(self, old: Rule, new: Rule | None, is_declared: bool) -> None:
        if not (old.is_users or (old.foreign and new)):
            self.replacements.append(Replacement(old, new, self.name, not self.file.is_built_in, is_declared))

    def _with_other_keys(self, files: Sequence[RuleFile]) -> Edition:
        parent = self.parent
        load_cases, inputs, left_out = dict(parent.load_cases), dict(parent.inputs), list(parent.left_out)
        subjects, symbols, refused = dict(parent.subjects), dict(parent.symbols), dict(parent.refused_bars)
        for content in (file.content for file in files):
            load_cases |= content.load_cases
            symbols |= content.symbols
            refused |= content.refused_bars
            inputs |= {key: builders.build_term(key, entry) for key, entry in content.inputs.items()}
            subjects |= {key: builders.build_subject(key, s, subjects.get(key)) for key, s in content.subjects.items()}
            citation = builders.cite(content, self.citation)
            left_out += [Omission(builders.cite(o, citation), o.title, tuple(o.members)) for o in content.left_out]
        merged = replace(parent, load_cases=load_cases, inputs=inputs, left_out=tuple(left_out), subjects=subjects)
        return _with_case_names(replace(merged, symbols=symbols, refused_bars=refused), files)


def _with_case_names(edition: Edition, files: Sequence[RuleFile]) -> Edition:
    names = dict(edition.case_names)
    cases = {case: nature for case, nature in edition.load_cases.items() if case not in names}
    for file in files:
        for name, case in file.content.case_names.items():
            if name in cases or not name.isidentifier():
                message = f"'{name}' is a load case already, or no name; use letters and digits"
                raise RuleError(file.problem(message, "case_names", name))
            if case not in cases:
                raise RuleError(file.problem(f"expected one of {', '.join(cases)}, not '{case}'", "case_names", name))
            if other := next((key for key, each in names.items() if each == case and key != name), None):
                raise RuleError(file.problem(f"{case} has the name '{other}' already", "case_names", name))
            names[name] = case
    return replace(edition, case_names=names, load_cases=cases | {name: cases[case] for name, case in names.items()})
