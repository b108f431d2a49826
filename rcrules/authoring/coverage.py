"""What the editions cover: the list of them, and how one accounts for the clauses of its standards."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from rcrules.authoring.clause_lists import Account, Use, accounts
from rcrules.authoring.edition_lookup import every_rule
from rcrules.files.documents import read_document
from rcrules.files.sources import Sources
from rcrules.members import MEMBER_TYPES
from rcrules.rulebook import loader
from rcrules.rulebook.rules import Check, Citation, Edition, Quantity, weakest
from rcrules.rulebook.schema import EditionFile
from rcrules.text.plain import labelled
from rcrules.text.table import aligned

Record = dict[str, Any]
_KINDS = {"encoded": "encoded", "left_out": "left out", "no_check": "no member check", "unaccounted": "unaccounted"}


def list_editions(lang: str) -> list[Record]:
    editions = (loader.load(name, (), Path(), Sources()) for name in loader.built_in())
    return [
        {
            "id": edition.id,
            "title": edition.title.get(lang),
            "extends": edition.lineage[-2] if len(edition.lineage) > 1 else None,
            "units": edition.units,
            "members": [name for name in MEMBER_TYPES if any(c.require for c in edition.checks_of(name))],
            "evidence": dict(Counter(c.citation.evidence for c in edition.checks.values() if c.require).most_common()),
            "options": {name: list(option.choices) for name, option in edition.options.items()},
            "scope": edition.scope.get(lang) if edition.scope else "",
            "caveat": edition.caveat.get(lang) if edition.caveat else "",
        }
        for edition in editions
    ]


def editions_text(lang: str) -> Iterator[str]:
    for edition in list_editions(lang):
        yield f"{edition['id']}: {edition['title']}"
        yield from labelled("Scope", f"{edition['scope']} {edition['caveat']}".strip(), 9)
        evidence = ", ".join(f"{count} {kind}" for kind, count in edition["evidence"].items())
        yield from labelled("Members", ", ".join(edition["members"]), 9)
        yield from labelled("Checks", f"{evidence}; {edition['units']} units", 9)
        yield ""
    yield "Packs, added to an edition with --with:"
    paths = loader.built_in(loader.PACKS)
    packs = {name: EditionFile.model_validate(read_document(p.read_bytes(), name).data) for name, p in paths.items()}
    yield from aligned(((name, pack.title.get(lang) if pack.title else "") for name, pack in packs.items()), "  ")


def uses_of(edition: Edition) -> list[Use]:
    """Each rule that the edition knows, with each clause that it cites."""
    uses: list[Use] = []
    for rule in every_rule(edition):
        if isinstance(rule, Quantity):
            citations = [case.citation for case in rule.cases if not case.unknown]
        elif isinstance(rule, Check):
            citations = [form.citation for form in (rule, *rule.by_method.values()) if form.require]
        else:
            citations = [rule.citation]
        uses += [(rule.name, each) for each in citations if each.evidence != "mechanics"]
    return uses


def coverage(edition: Edition, lang: str) -> Record:
    uses = uses_of(edition)
    listed = list(accounts(uses, edition.left_out))
    cited: dict[tuple[str, str, str], list[tuple[str, str]]] = {}
    for name, each in uses:
        cited.setdefault(_key(each), []).append((name, each.evidence))
    encoded = [
        _clause(key) | {"rules": list(dict(rules)), "evidence": weakest(evidence for _, evidence in rules)}
        for key, rules in cited.items()
    ]
    left_out = [
        _clause(_key(each.citation)) | {"title": each.title.get(lang), "members": list(each.member_types)}
        for each in edition.left_out
    ]
    left_out += [_line(a, lang) | {"members": []} for a in listed if a.kind == "left_out" and not a.omissions]
    never = [
        {"check": check.name, "clause": str(check.citation), "reason": check.not_checked[0].reason.get(lang)}
        for check in edition.checks.values()
        if check.require is None
    ]
    unknown = [rule.name for rule in edition.quantities.values() if all(case.unknown for case in rule.cases)]
    parts = {"encoded": _in_order(encoded), "left_out": _in_order(left_out), "not_checked": never, "unknown": unknown}
    others = {kind: [_line(a, lang) for a in listed if a.kind == kind] for kind in ("no_check", "unaccounted")}
    clauses = [_account(each, lang) for each in listed]
    return {"format": 1, "edition": edition.id, **parts, **others, "clauses": clauses}


def _line(account: Account, lang: str) -> Record:
    key = account.contents.standard, account.contents.version, account.clause
    return _clause(key) | {"title": account.title.get(lang)}


def _account(account: Account, lang: str) -> Record:
    return _line(account, lang) | {
        "kind": account.kind,
        "in_part": account.in_part,
        "rules": list(dict(account.uses)),
        "evidence": weakest(citation.evidence for _, citation in account.uses) if account.uses else "",
        "omitted": [omission.title.get(lang) for omission in account.omissions] if account.uses else [],
    }


def coverage_text(found: Record) -> Iterator[str]:
    encoded, left_out, clauses = found["encoded"], found["left_out"], found["clauses"]
    rules = len({name for clause in encoded for name in clause["rules"]})
    yield f"{found['edition']}: {rules} rules encoded, {len(left_out)} clauses knowingly left out."
    listed = {each["standard"] for each in clauses}
    if clauses:
        yield f"Lines in the standards' lists of clauses: {_tally(clauses)}."
    for standard in dict.fromkeys(map(_standard, clauses)):
        yield from ("", f"{standard}: {_tally(_of(standard, clauses))}")
        yield from _table(map(_listed_row, _of(standard, clauses)))
    encoded, left_out = ([each for each in part if each["standard"] not in listed] for part in (encoded, left_out))
    for standard in dict.fromkeys(map(_standard, (*encoded, *left_out))):
        yield from ("", f"{standard}: its clauses are not listed, so one that is not shown here is not checked")
        rows = [
            ("encoded", c["clause"] or "(no number)", c["evidence"], ", ".join(c["rules"]))
            for c in _of(standard, encoded)
        ]
        for each in _of(standard, left_out):
            members = f" ({', '.join(each['members'])})" if each["members"] else ""
            rows.append(("left out", each["clause"], "", each["title"] + members))
        yield from _table(rows)
    if found["not_checked"]:
        yield from ("", "Checks that are reported as not checked wherever they apply")
        yield from aligned(((each["check"], each["reason"]) for each in found["not_checked"]), "  ")
    if found["unknown"]:
        yield from ("", "Quantities that are not known; a check that needs one is not checked")
        yield from labelled("", ", ".join(found["unknown"]), 0)


def _tally(clauses: list[Record]) -> str:
    counts = Counter(each["kind"] for each in clauses)
    return ", ".join(f"{counts[kind]} {words}" for kind, words in _KINDS.items() if counts[kind])


def _listed_row(clause: Record) -> tuple[str, str, str, str]:
    text = clause["title"] + (f" [{', '.join(clause['rules'])}]" if clause["rules"] else "")
    text += "".join(f" Left out: {title}." for title in clause["omitted"])
    return _KINDS[clause["kind"]] + " in part" * clause["in_part"], clause["clause"], clause["evidence"], text


def _table(rows: Iterable[tuple[str, str, str, str]]) -> Iterator[str]:
    for kind, clause, evidence, text in rows:
        yield from labelled(f"{kind:<16}{clause:<22} {evidence:<12}", text, 51)


def _key(citation: Citation) -> tuple[str, str, str]:
    return citation.standard, citation.version, citation.clause


def _clause(key: tuple[str, str, str]) -> Record:
    return dict(zip(("standard", "version", "clause"), key, strict=True))


def _standard(record: Record) -> str:
    return (record["standard"] or "No standard named") + (f" ({record['version']})" if record["version"] else "")


def _of(standard: str, records: list[Record]) -> list[Record]:
    return [record for record in records if _standard(record) == standard]


def _in_order(records: Iterable[Record]) -> list[Record]:
    """By standard and clause, with 4.10 after 4.9."""
    return sorted(records, key=lambda r: (_standard(r), re.sub(r"[0-9]+", lambda n: n[0].zfill(4), r["clause"])))
