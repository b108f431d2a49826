"""The whole report, as templates see it."""

from __future__ import annotations

import base64
from collections.abc import Iterator
from itertools import groupby
from typing import Any, NamedTuple

from rcrules import units
from rcrules.checking.result import ProjectResult
from rcrules.reporting import Style
from rcrules.reporting.calculation import building
from rcrules.reporting.calculation.fragment import sheet_context, sheets_with_steps
from rcrules.reporting.calculation.front import in_words
from rcrules.reporting.calculation.sheet import Sheets
from rcrules.reporting.labels import clause_in, labels
from rcrules.reporting.numbers import unit_text
from rcrules.reporting.sheets import summary
from rcrules.reporting.sheets.check_entry import weak
from rcrules.reporting.sheets.equations import Equations
from rcrules.reporting.sheets.members import MemberSheet, member_sheet
from rcrules.reporting.sheets.steps import Grid
from rcrules.reporting.templates import lacks_sheets
from rcrules.reporting.typesetting import MATHML, PLAIN, TYPST, Markup
from rcrules.reporting.typesetting.inline import INLINE_HTML, INLINE_PLAIN, INLINE_TYPST
from rcrules.reporting.wording import Wording
from rcrules.suggestions import suggest

# With templates that have no sheets, a larger project gets a summary.
_MOST_IN_FULL = 200
# The steps behind a member's sheet take about 200 kB of HTML.
_MOST_WITH_STEPS = 100
_INLINE = {PLAIN: INLINE_PLAIN, MATHML: INLINE_HTML, TYPST: INLINE_TYPST}


class WeakRule(NamedTuple):
    name: str
    title: str
    clause: str
    evidence: str
    source: str


def detail_of(result: ProjectResult, style: Style, template: str, most_in_full: int = _MOST_IN_FULL) -> str:
    """Sheets, unless the user asks for another detail, or has templates that only know the other two."""
    if style.detail or not (style.templates and lacks_sheets(style.templates, template)):
        return style.detail or "sheet"
    return "full" if len(result.members) <= most_in_full else "summary"


def report_content(result: ProjectResult, style: Style, markup: Markup, detail: str) -> dict[str, Any]:
    suggest(result)
    lang, edition, members, words = style.lang, result.rules, result.members, labels(style.lang)
    is_full, with_figures, wording = detail == "full", markup is not PLAIN, Wording(edition, lang)
    lines = list(summary.lines_of(members, lang))
    force, length = units.COHERENT[edition.units]
    types = {member.type for member in members}
    omissions = (each for each in edition.left_out if not each.member_types or types & set(each.member_types))
    logo, groups = result.source.logo, building.groups_of(members, lines)
    content = sheet_context(result, lang) | {
        "logo": logo and {"format": logo.format, "base64": base64.b64encode(logo.data).decode()},
        "edition_id": edition.id,
        "scope": edition.scope.get(lang) if edition.scope else "",
        "units": f"{result.units}: "
        + ", ".join(unit_text(units.SYSTEMS[result.units][k]) for k in ("length", "strength", "force", "moment")),
        "formula_units": words["formula_units"].format(force=force, length=length),
        "timestamp": style.timestamp,
        "status": result.status,
        "evidence": weak(result.evidence),
        "tally": summary.tally(result, lang),
        "warnings": [text.get(lang) for text in result.warning_texts],
        "lines": summary.failures_first(iter(lines)),
        "failures": summary.failures(members, lang),
        "advice": summary.failures(members, lang, advisory=True),
        "unchecked": summary.groups(members, "not_checked", lang),
        "waivers": summary.waivers(result, lang),
        "needed": summary.needed(result, lang),
        "model_file": result.source.coverage.file if result.source.coverage else "",
        "model_tables": model_tables(result, lang),
        "is_full": is_full,
        "sheets": zip(lines, _sheets(result, lang, markup, with_figures), strict=True) if is_full else (),
        "weak_rules": _weak_rules(result, lang),
        "omissions": list(
            dict.fromkeys((clause_in(str(each.citation), lang), each.title.get(lang)) for each in omissions)
        ),
        "audit": result.audit,
        "replaced": wording.replaced,
        "is_sheet": detail == "sheet",
        "members": lines,
        "groups": groups,
        "overview": building.urgent_first(groups),
        "has_storeys": any(group.storey for group in groups),
        "options": [f"{name}: {choice}" for name, choice in result.options.items()],
        "pages": (),
    }
    if detail != "sheet":
        return content
    sheets = Sheets(result, _INLINE[markup], lang, with_figures=with_figures)
    positions = [position for group in groups for position in group.positions]
    pages = sheets_with_steps(sheets, positions, markup is MATHML and len(members) <= _MOST_WITH_STEPS)
    return content | in_words(result, content, wording) | {"pages": _counted(pages, len(members), style)}


def _counted(pages: Iterator[Any], total: int, style: Style) -> Iterator[Any]:
    for done, page in enumerate(pages):
        if style.progress:
            style.progress(done, total)
        yield page


def model_tables(result: ProjectResult, lang: str) -> list[Grid]:
    """How the members match the analysis model, if there is one."""
    tables = result.source.coverage.tables() if result.source.coverage else []
    return [Grid(title.get(lang), [text.get(lang) for text in headings], rows) for title, headings, rows in tables]


def _sheets(result: ProjectResult, lang: str, markup: Markup, with_figures: bool) -> Iterator[MemberSheet]:
    equations = Equations(markup, result.rules.units, labels(lang))
    for position, member in enumerate(result.members):
        groups = result.source.settings.defaults_for(member.member.type)
        defaults = {key: value for _, group in groups for key, value in group.items()}
        yield member_sheet(member, summary.anchor_of(position), defaults, equations, lang, with_figures)


def _weak_rules(result: ProjectResult, lang: str) -> list[tuple[tuple[str, str], list[WeakRule]]]:
    """The rules that the results used, of those not read in a standard's text, by evidence and source."""
    found: dict[tuple[str, str], WeakRule] = {}
    seen = set()
    for check in (check for member in result.members for check in member.checks if weak(check.evidence)):
        # Entries that took the same branches share their `roots`, so one of each is enough.
        if check.trace is None or (kind := (check.id, id(check.trace.roots), check.evidence)) in seen:
            continue
        seen.add(kind)
        used = [(check.id, check.rule.title, check.rule.citation)]
        used += [(step.name, step.entry.title, step.citation) for step in check.trace.derivations.values()]
        for name, title, citation in used:
            if weak(citation.evidence):
                found[name, citation.evidence] = WeakRule(
                    name, title.get(lang), str(citation), citation.evidence, citation.source
                )
    combined = {
        rows.evidence for member in result.members for kinds in member.loads.values() for rows in kinds.values()
    }
    for rule in result.rules.combinations.values():
        if weak(rule.citation.evidence) in combined:
            found[rule.name, ""] = WeakRule(
                rule.name, rule.formula.text, str(rule.citation), rule.citation.evidence, rule.citation.source
            )
    ordered = sorted(found.values(), key=lambda rule: (rule.evidence, rule.source, rule.name.casefold()))
    return [(key, list(rules)) for key, rules in groupby(ordered, lambda rule: (rule.evidence, rule.source))]
