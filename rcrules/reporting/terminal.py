"""The result as plain text: a line for each member, then what needs attention."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from rcrules.checking.result import ProjectResult
from rcrules.reporting import Style
from rcrules.reporting.labels import Labels, labels
from rcrules.reporting.sheets import summary
from rcrules.reporting.sheets.check_entry import Entry, weak
from rcrules.reporting.wording import Wording
from rcrules.suggestions import suggest
from rcrules.text.table import aligned, printable

_MOST_NAMED = 12


def render(result: ProjectResult, style: Style) -> bytes:
    suggest(result)
    return overview(result, style).encode()


def overview(result: ProjectResult, style: Style) -> str:
    """With whatever suggestions have been sought."""
    lang, words, members = style.lang, labels(style.lang), result.members
    table = [[words[key] for key in ("member", "type", "verdict", "ratio", "governing")] + ["", ""]]
    for line in summary.lines_of(members, lang):
        verdict = _noted(words[line.status], words.get(line.evidence), line.waived and words["has_waivers"])
        table.append(
            [line.id, line.type, verdict, line.ratio, line.title, line.where, line.method and f"[{line.method}]"]
        )
    lines = [f"{result.source.name} | {result.edition}", "", *aligned(table, right={3})]
    wording, by_anchor = Wording(result.rules, lang), {summary.anchor_of(i): each for i, each in enumerate(members)}

    def worded(entry: Entry) -> Entry:
        anchor, _, number = entry.anchor.partition("c")
        return wording.entry(by_anchor[anchor], by_anchor[anchor].checks[int(number)], entry)

    for label, advisory in (("failures", False), ("advice", True)):
        entries = map(worded, summary.failures(members, lang, advisory=advisory))
        lines += _titled(words[label], [text for entry in entries for text in _failure(entry, words)])
    unchecked = [group._replace(first=worded(group.first)) for group in summary.groups(members, "not_checked", lang)]
    lines += _titled(words["unchecked"], list(_grouped(unchecked, words)))
    lines += _titled(words["waivers"], list(_grouped(summary.waivers(result, lang), words)))
    needed = [
        f"{each.message}: {_some([name for name, _ in each.members], words)}" for each in summary.needed(result, lang)
    ]
    lines += _titled(words["needed"], needed)
    lines += _titled(words["replaced_rules"], [f"{each.name}: {each.text}" for each in wording.replaced])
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
    subject = " ".join(filter(None, (entry.member, entry.where and f"({entry.where})", entry.title)))
    ratio = f"{words['ratio'].lower()} {entry.ratio}" if entry.ratio != "-" else ""
    yield f"{subject}: " + "; ".join(filter(None, (entry.sides, ratio, entry.load, entry.clause)))
    if entry.method or entry.note:
        yield "    " + " ".join(filter(None, (entry.method and f"{words['method']}: {entry.method}.", entry.note)))
    if entry.suggestion:
        yield f"    {words['would_pass']}: {entry.suggestion}"


def _grouped(groups: list[summary.Group], words: Labels) -> Iterator[str]:
    """Checks that share their members and their reason share a line."""
    alike: dict[tuple[str, tuple[str, ...]], list[str]] = {}
    for group in groups:
        alike.setdefault((group.first.reason, tuple(name for name, _ in group.members)), []).append(group.first.title)
    for (reason, members), checks in alike.items():
        yield f"{'; '.join(dict.fromkeys(checks))} ({_some(members, words)}): {reason}"


def _some(members: Sequence[str], words: Labels) -> str:
    names, more = ", ".join(members[:_MOST_NAMED]), len(members) - _MOST_NAMED
    return f"{names} {words['and_more'].format(count=more)}" if more > 0 else names
