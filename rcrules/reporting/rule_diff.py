"""A diff as text, JSON and HTML."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

from rcrules.comparing.labels import say
from rcrules.comparing.rule_diff import KINDS, Diff, Difference, evidence_of, label
from rcrules.reporting.labels import clause_in
from rcrules.reporting.side_by_side import Writer, filled
from rcrules.rulebook.rules import Rule
from rcrules.rulebook.unparsing import statements
from rcrules.text.plain import as_json, labelled, page


def _groups(diff: Diff) -> dict[str, list[Difference]]:
    return {kind: found for kind in KINDS if (found := diff.of_kind(kind))}


def _heading(diff: Diff, lang: str) -> str:
    return say(lang, "rules_compared", first=label(diff.first), second=label(diff.second))


def _title(each: Difference, lang: str) -> str:
    return "" if each.rule.title.en == each.rule.name else each.rule.title.get(lang)


def _size(each: Difference, lang: str) -> str:
    if each.size is None:
        return ""
    return f"× {each.size:.4g}" if each.kind == "rescaled" else say(lang, "rounding", size=f"{100 * each.size:.2g} %")


def _lines(rule: Rule | None, lang: str) -> list[str]:
    return [] if rule is None else [say(lang, "not_known")] if rule.foreign else statements(rule, lang)


def _cited(rule: Rule, lang: str) -> str:
    evidence = evidence_of(rule)
    return "; ".join(filter(None, (clause_in(str(rule.citation), lang), evidence and say(lang, evidence))))


def _text(diff: Diff, lang: str) -> Iterator[str]:
    labels, groups = (label(diff.first), label(diff.second)), _groups(diff)
    width = max(map(len, labels)) + 2
    yield _heading(diff, lang)
    yield from (f"  {say(lang, f'diff_{kind}')}: {len(found)}" for kind, found in groups.items())
    yield f"  {say(lang, 'identical', count=diff.identical)}"
    for kind, found in groups.items():
        yield from ("", f"== {say(lang, f'diff_{kind}')} ({len(found)})")
        if kind == "unknown":
            for name, side in zip(labels, ("first", "second"), strict=True):
                known = ", ".join(each.name for each in found if evidence_of(getattr(each, side)))
                yield from labelled(name, known, width)
            continue
        for each in found:
            yield from ("", f"{each.name}  " + "; ".join(filter(None, (_title(each, lang), _size(each, lang)))))
            for name, rule in zip(labels, (each.first, each.second), strict=True):
                for position, line in enumerate([*_lines(rule, lang), f"[{_cited(rule, lang)}]"] if rule else ()):
                    yield from labelled("" if position else name, line, width)


def _page(diff: Diff, lang: str) -> bytes:
    from rcrules.reporting.typeset_rules import TypesetRules

    helpers: dict[str, Callable[..., object]] = {"title_of": _title, "size": _size, "cited": _cited}
    return filled(
        "diff.html",
        lang,
        True,
        title=_heading(diff, lang),
        labels=(label(diff.first), label(diff.second)),
        editions=[edition.title.get(lang) for edition in (diff.first, diff.second)],
        typeset=[TypesetRules(edition, lang).lines for edition in (diff.first, diff.second)],
        groups=_groups(diff),
        identical=diff.identical,
        **{name: partial(helper, lang=lang) for name, helper in helpers.items()},
    ).encode()


FORMATS: dict[str, Writer] = {
    "text": lambda diff, lang: page(_text(diff, lang)),
    "json": lambda diff, lang: as_json(diff.to_dict()),
    "html": _page,
}
