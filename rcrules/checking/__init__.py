"""Check a project under an edition."""

from __future__ import annotations

import copy
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from rcrules import resources
from rcrules.checking.request import Request
from rcrules.checking.result import ProjectResult
from rcrules.engine.editions import open_edition
from rcrules.engine.run import Progress, check_members
from rcrules.engine.waivers import waivable
from rcrules.errors import InputError, Problem, suggestion
from rcrules.files.decoding import doubts_about
from rcrules.inputs.bar_names import faults_of_bars
from rcrules.inputs.case_names import faults_of_cases, with_standard_cases
from rcrules.inputs.project import Project
from rcrules.members.base import Member
from rcrules.rulebook import loader
from rcrules.rulebook.combinations import factor_names
from rcrules.rulebook.replacements import undeclared
from rcrules.rulebook.rules import Edition, Option
from rcrules.text import Text

_NOT_OFFERED = Text(
    "{edition} has no option {name}: {choice}; it is not applied.",
    "{edition}에는 옵션 {name}: {choice}이(가) 없어 적용하지 않았습니다.",
)
_NOT_PRESCRIBED = Text(
    "{name}: {choice} is not prescribed by {edition}.", "{name}: {choice}은(는) {edition}에 규정된 방법이 아닙니다."
)
_ONE_DIRECTION = Text(
    "`seismic` asks for both directions at once, but {edition} has no such combination; each acts alone.",
    "`seismic`은 직교 조합을 요구하지만 {edition}에는 그런 하중조합이 없어 각 방향을 따로 적용했습니다.",
)


def check_project(
    project: Project, request: Request, progress: Progress | None = None, *, two_cores: bool = False
) -> ProjectResult:
    """`two_cores` is for a result whose steps will not be asked for."""
    # The edition's files are recorded with this result, not with the project, which may be checked again.
    sources = copy.copy(project.sources)
    sources.files = dict(sources.files)
    project = replace(project, sources=sources)
    edition = _edition(project, request)
    problems = [fault for raw in project.raw.values() for fault in faults_of_cases(raw, edition.case_names)]
    for member in project.members:
        problems += faults_of_bars(member, project.raw[member.id], edition.refused_bars)
    if problems:
        raise InputError(problems)
    every = _with_options(with_standard_cases(project.members, edition.case_names), request.options)
    members = [every[member.id] for member in _chosen(project, request.members)]
    members, caveats = _fit(members, project, edition)
    if _lacks_both_directions(members, edition):
        caveats.append(_ONE_DIRECTION.format(edition=edition.id))
    caveats += [text for path, data in sources.files.items() for text in doubts_about(data, path.name)]
    asked = {**project.settings.options, **request.options}
    options = {each.written_name: each.setting(asked.get(each.written_name)) for each in edition.options.values()}
    if two_cores:
        from rcrules.checking.sharing import check_on_two_cores

        folder = project.path.parent if request.edition is None else Path()
        reopen = partial(open_edition, edition.references[0], edition.references[1:], folder, whole=False)
        results = check_on_two_cores(members, edition, reopen, progress)
    else:
        results = check_members(members, edition, progress)
    return ProjectResult(results, edition, project, request, options, caveats)


def _lacks_both_directions(members: Sequence[Member], edition: Edition) -> bool:
    sections = (section for member in members for section in member.sections)
    if not any(each.model.is_orthogonal and each.loads.has_earthquake_case() for each in sections):
        return False
    # The load factors come first, which spares reading every other rule.
    quantities = (edition.quantities.get(name) for name in (*factor_names(edition), *edition.quantities))
    return not any(each and "is_orthogonal" in each.names for each in quantities)


def _edition(project: Project, request: Request) -> Edition:
    folder = project.path.parent
    own_packs = [name if name in loader.built_in(loader.PACKS) else folder / name for name in project.header.packs]
    if isinstance(request.edition, Edition):
        if request.packs or set(project.header.packs) - set(request.edition.packs):
            raise InputError("pass the packs to load_edition when the edition is an object")
        project.sources.files |= request.edition.files
        return request.edition
    packs = [*own_packs, *request.packs]
    if request.edition is not None:
        return open_edition(request.edition, packs, Path(), project.sources, whole=False)
    if project.header.edition is None:
        known = ", ".join(loader.built_in(resources.EDITIONS))
        raise InputError(Problem(f"no edition is named; set `edition` or pass --edition: {known}", project.path.name))
    return open_edition(project.header.edition, packs, folder, project.sources, whole=False)


def _chosen(project: Project, ids: Sequence[str]) -> list[Member]:
    strays = [name for name in ids if name not in project.raw]
    if strays:
        raise InputError(Problem(f"the project has no member '{n}'{suggestion(n, project.raw)}") for n in strays)
    return [member for member in project.members if not ids or member.id in ids]


def _with_options(members: Sequence[Member], options: Mapping[str, str]) -> dict[str, Member]:
    """By id. Those that are not chosen take the options too, since a chosen one may name them."""
    if not options:
        return {member.id: member for member in members}
    found: dict[str, Member] = {}
    for member in members:
        sections = [replace(section, options={**section.options, **options}) for section in member.sections]
        found[member.id] = replace(member, sections=sections, others=found)
    return found


def _fit(members: list[Member], project: Project, edition: Edition) -> tuple[list[Member], list[Text]]:
    """Refuse misspelt options and waivers. Those that belong to another edition are set aside, for comparing."""
    chosen = dict.fromkeys(
        item for member in members for section in member.sections for item in section.options.items()
    )
    strays = [(name, choice) for name, choice in chosen if not _offers(edition, name, choice)]
    known = {name: set(waivable(edition, name)) for name in {each.type.name for each in members if each.waive}}
    waived = [(member, name) for member in members for name in member.waive if name not in known[member.type.name]]
    if strays or waived:
        own = _own_edition(project)
        others = [open_edition(name, whole=False) for name in loader.built_in()]
        others += [open_edition(own, sources=project.sources)] if own else []
        if problems := list(_misspellings(strays, waived, project, edition, others)):
            raise InputError(problems)
    caveats = [edition.caveat] if edition.caveat else []
    caveats += [text for rule, text in undeclared(edition) if rule.is_users]
    for name, choice in chosen:
        if (name, choice) in strays or any(choice in each.added for each in _named(edition, name)):
            text = _NOT_OFFERED if (name, choice) in strays else _NOT_PRESCRIBED
            caveats.append(text.format(name=name, choice=choice, edition=edition.id))
    return [_without(member, strays) for member in members] if strays else members, caveats


def _own_edition(project: Project) -> Path | None:
    path = project.path.parent / (project.header.edition or "")
    return path if project.header.edition and project.sources.exists(path) else None


def _misspellings(
    strays: list[tuple[str, str]],
    waived: list[tuple[Member, str]],
    project: Project,
    edition: Edition,
    others: list[Edition],
) -> Iterator[Problem]:
    for name, choice in strays:
        if not any(_offers(other, name, choice) for other in others):
            if name in edition.options:
                choices = edition.options[name].choices
                message = f"expected one of {', '.join(choices)}, not '{choice}'{suggestion(choice, choices)}"
            else:
                message = (
                    f"unknown option; {edition.id} has {', '.join(edition.options)}{suggestion(name, edition.options)}"
                )
            yield Problem(message, project.path.name, field=f"options.{name}")
    for member, name in waived:
        if not any(name in waivable(other, member.type.name) for other in others):
            hint = suggestion(name, waivable(edition, member.type.name)) or "."
            message = f"a {member.type.name} has no check '{name}'{hint} The subjects are {', '.join(edition.subjects)}"
            if name in member.written.get("waive", {}):
                yield project.raw[member.id].problem(("waive", name), message)
            else:
                yield project.settings.default_problem(("waive", name), message)


def _offers(edition: Edition, name: str, choice: str) -> bool:
    return any(option.offers(choice) for option in _named(edition, name))


def _named(edition: Edition, name: str) -> list[Option]:
    return [option for option in edition.options.values() if option.written_name == name]


def _without(member: Member, options: list[tuple[str, str]]) -> Member:
    kept = [
        replace(s, options=dict(item for item in s.options.items() if item not in options)) for s in member.sections
    ]
    return replace(member, sections=kept)
