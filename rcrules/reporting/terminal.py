"""The result as plain text: a line for each member, then what needs attention."""

from __future__ import annotations

from collections.abc import Iterator

from rcrules.reporting import Style
from rcrules.reporting.labels import Labels, labels
from rcrules.reporting.sheets import summary
from rcrules.reporting.sheets.entries import Entry, weak
from rcrules.reporting.text_table import aligned, printable
from rcrules.result import Result

_MOST_NAMED = 12


def render(result: Result, style: Style) -> bytes:
    result.suggest()
    return overview(result, style).encode()


def overview(result: Result, style: Style) -> str:
    """With whatever suggestions have been sought."""
    lang, words, members = style.lang, labels(style.lang), result.members
    table = [[words[key] for key in ("member", "type", "verdict", "ratio", "governing")] + [""]]
    for line in summary.lines_of(members, lang):
        verdict = _noted(words[line.status], words.get(line.evidence), line.waived and words["has_waivers"])
        table.append([line.id, line.type, verdict, line.ratio, line.check, line.where])
    lines = [f"{result.source.name} | {result.edition}", "", *aligned(table, right={3})]
    for label, advisory in (("failures", False), ("advice", True)):
        entries = summary.failures(members, lang, advisory=advisory)
        lines += _titled(words[label], [text for entry in entries for text in _failure(entry, words)])
    for label, status in (("unchecked", "not_checked"), ("waivers", "waived")):
        lines += _titled(words[label], list(_grouped(summary.groups(members, status, lang), words)))
    if any(c.status == "fail" and not c.suggestion_text for m in members if m.status == "fail" for c in m.binding):
        lines += ["", words["not_sought"]]
    verdict = _noted(words[result.status], words.get(weak(result.evidence)))
    return "\n".join(map(printable, [*lines, "", f"{verdict}: {summary.tally(result, lang)}", ""]))


def _noted(verdict: str, *notes: str | bool | None) -> str:
    stated = ", ".join(note for note in notes if isinstance(note, str))
    return f"{verdict} ({stated})" if stated else verdict


def _titled(title: str, lines: list[str]) -> list[str]:
    return ["", f"{title}:", *(f"  {line}" for line in lines)] if lines else []


def _failure(entry: Entry, words: Labels) -> Iterator[str]:
    subject = " ".join(filter(None, (entry.member, entry.where and f"({entry.where})", entry.id)))
    ratio = f"{words['ratio'].lower()} {entry.ratio}" if entry.ratio != "-" else ""
    yield f"{subject}: " + "; ".join(filter(None, (entry.sides, ratio, entry.load, entry.clause)))
    if entry.suggestion:
        yield f"    {words['would_pass']}: {entry.suggestion}"


def _grouped(groups: list[summary.Group], words: Labels) -> Iterator[str]:
    """Checks that share their members and their reason share a line."""
    alike: dict[tuple[str, tuple[str, ...]], list[str]] = {}
    for group in groups:
        alike.setdefault((group.first.reason, tuple(name for name, _ in group.members)), []).append(group.first.id)
    for (reason, members), checks in alike.items():
        names = ", ".join(members[:_MOST_NAMED])
        if len(members) > _MOST_NAMED:
            names += " " + words["and_more"].format(count=len(members) - _MOST_NAMED)
        yield f"{', '.join(checks)} ({names}): {reason}"
