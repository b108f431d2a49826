"""The pages. None of them changes anything."""

from __future__ import annotations

import io
import re
from collections import Counter
from contextlib import suppress
from typing import Any, NamedTuple

from flask import Blueprint, abort, g, redirect, render_template, request, send_file
from flask.typing import ResponseReturnValue

from rcrules.checking.request import Request
from rcrules.comparing.variants import compare_project
from rcrules.errors import InputError, RcrulesError
from rcrules.members import MEMBER_TYPES
from rcrules.reporting.comparison import FORMATS
from rcrules.reporting.sheets import summary
from rcrules.rulebook.rules import WEAK_EVIDENCE
from rcrules.units import SYSTEMS, display_unit
from rcrules.web import downloads, reading, roles
from rcrules.web.changes import BY_CASE, READY
from rcrules.web.draft import Draft
from rcrules.web.fields import keys_of
from rcrules.web.forms import Form
from rcrules.web.offers import offers
from rcrules.web.plain import as_text
from rcrules.web.state import PROJECT, report_progress, speaker, workspace
from rcrules.web.uploads import safe_name
from rcrules.web.workspace import Checked

blueprint = Blueprint("pages", __name__)


class Listed(NamedTuple):
    """A line of the list of changes: of a member, or without one, of the project's defaults."""

    member: str
    differences: list[tuple[str, str, str]]
    applies: bool
    undo: dict[str, Any] | None


@blueprint.get("/")
def files() -> ResponseReturnValue:
    draft, say = workspace().draft, speaker()
    if g.space != PROJECT:
        return redirect(f"/{g.space}/member")
    found = reading.reading_of(draft)
    coverage = found.project.coverage if found.project else None
    return render_template(
        "files.html",
        reading=found,
        editions=reading.editions(draft.setup, say.lang),
        counts=Counter(member.type.name for member in found.project.members) if found.project else {},
        model_tables=coverage.tables() if coverage else [],
        has_changes=bool(draft.changes),
        roles=roles.CHOSEN,
        type_titles=[(name, each.title.get(say.lang)) for name, each in MEMBER_TYPES.items()],
        force_units=[(each, each.replace(",", ", ")) for each in reading.FORCE_UNITS],
        systems=[
            (name, f"{name}: {own['length']}, {own['strength']}, {own['force']}") for name, own in SYSTEMS.items()
        ],
        meanings=[
            *((kind, say.labels[f"meaning_{kind}"]) for kind in reading.KINDS),
            *((case, say.case(case)) for case in reading.CASES),
        ],
    )


@blueprint.get("/results")
def results() -> ResponseReturnValue:
    draft, lang = workspace().draft, speaker().lang
    if not _is_ready(draft):
        return redirect(f"/{g.space}/")
    result = draft.result(report_progress)
    return render_template(
        "results.html",
        result=result,
        counts=Counter(member.status for member in result.members),
        lines=summary.failures_first(summary.lines_of(result.members, lang)),
        missing=[(each, keys_of(each.type).get(each.key or "")) for each in result.missing],
        unit_of=display_unit,
        weak=WEAK_EVIDENCE,
        changed=set(draft.replayed()[0]),
        changes=listed_changes(draft),
    )


@blueprint.get("/member")
def member() -> ResponseReturnValue:
    """The page first asks for what is quick, and then for the whole: what would pass, and every step."""
    if not _is_ready(workspace().draft):
        return redirect(f"/{g.space}/")
    is_whole = "whole" in request.args
    return member_page(workspace().member(request.args.get("id", ""), may_preview=not is_whole), is_whole)


def member_page(checked: Checked, is_whole: bool) -> str:
    say, result, is_single = speaker(), checked.result, g.space != PROJECT
    outcome = result.members[0]
    offered = list(offers(checked, say)) if is_whole else []
    named = re.compile(rf"(?:^|, ){re.escape(outcome.id)}[:,]")
    return render_template(
        "member.html",
        outcome=outcome,
        line=summary.line_of(outcome, 0, say.lang),
        groups=Form(result, checked.written, say).groups(with_id=is_single),
        sheet=say.sheet(result, with_steps=is_whole),
        force_kinds=[(key, say.labels[f"row_{key}"]) for key in (BY_CASE, *READY)],
        offers=offered,
        missing=[each.text.get(say.lang) for each in result.missing if each.key],
        warnings=[text.get(say.lang) for text in result.source.warnings if named.search(text.en)],
        is_preview=checked.is_preview,
        is_whole=is_whole,
        changes=listed_changes(checked.draft, "" if is_single else outcome.id),
        editions=reading.editions(checked.draft.setup, say.lang),
        edition=checked.draft.setup.keys.get("edition"),
    )


@blueprint.get("/compare")
def compare() -> ResponseReturnValue:
    draft = workspace().draft
    if not _is_ready(draft):
        return redirect(f"/{g.space}/")
    editions = reading.editions(draft.setup, speaker().lang)
    return render_template("compare.html", editions=editions, own=draft.setup.keys.get("edition"))


@blueprint.get("/comparison")
def comparison() -> ResponseReturnValue:
    draft, say = workspace().draft, speaker()
    others = request.args.getlist("edition")
    if not others or not set(others) <= reading.editions(draft.setup, say.lang).keys():
        raise InputError(say.labels["choose_editions"])
    compared = compare_project(
        draft.project, [draft.setup.keys.get("edition", ""), *others], {}, Request(), report_progress
    )
    return _attachment(f"{draft.setup.stem}-comparison.html", FORMATS["html"](compared, say.lang))


@blueprint.get("/download")
def download() -> ResponseReturnValue:
    draft = workspace().draft
    if not _is_ready(draft):
        return redirect(f"/{g.space}/")
    project = draft.project
    return render_template("download.html", project=project, changes=listed_changes(draft), reports=downloads.REPORTS)


@blueprint.get("/download/<kind>")
def file(kind: str) -> ResponseReturnValue:
    draft = workspace().draft
    if kind == downloads.PROJECT:
        return _attachment(*downloads.revised_project(draft))
    if kind not in downloads.REPORTS:
        abort(404)
    return _attachment(*downloads.report(draft, kind, speaker().lang, request.args.get("id", ""), report_progress))


def listed_changes(draft: Draft, only: str = "") -> list[Listed]:
    say, applies = speaker(), [True] * len(draft.changes)
    with suppress(RcrulesError):
        applies = draft.replayed()[1]
    found = [
        Listed("", [(say.default(path[1:]), "", as_text(value))], True, {"choice": path})
        for path, value in draft.setup.choices.items()
        if path[0] == "defaults" and not only
    ]
    for number, change in enumerate(draft.changes):
        if only in ("", change.id):
            kind = str(change.after["type"])
            differences = [(say.path(kind, path), old, new) for path, old, new in change.differences()]
            undo = {"number": number} if draft.is_last_of_member(number) else None
            found.append(Listed(change.id, differences, applies[number], undo))
    return found


def _is_ready(draft: Draft) -> bool:
    """If it is not, the first page says why. A single member's form has no such page, and shows the error itself."""
    try:
        return g.space != PROJECT or bool(draft.setup.files and draft.setup.project and draft.setup.keys.get("edition"))
    except RcrulesError:
        return False


def _attachment(name: str, data: bytes) -> ResponseReturnValue:
    name = safe_name(re.sub(r"[/\\]", "_", name)[-150:])
    return send_file(io.BytesIO(data), "application/octet-stream", as_attachment=True, download_name=name)
