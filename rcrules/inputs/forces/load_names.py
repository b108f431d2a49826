"""Decide what each load of a table is: a factored or service combination, a load case, or one to leave out."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from rcrules.errors import Problem, suggestion
from rcrules.inputs.forces import messages
from rcrules.inputs.forces.patterns import matching
from rcrules.inputs.forces.rows import ForceRows, Load, distinct, first_rows
from rcrules.inputs.typed_loads import SPECIAL, is_load_case
from rcrules.members.loads import DIRECTED_CASES, LOAD_CASES
from rcrules.text import Text

FACTORED, SERVICE, SKIP, UNKNOWN = "factored", "service", "skip", "unknown"
_KINDS = (FACTORED, SPECIAL, SERVICE, SKIP)

_SPELLINGS = {case.casefold(): case for case in LOAD_CASES} | {
    word: case
    for case, words in {
        "D": "dl dead deadload sdl sidl superdead selfweight 고정하중 자중",
        "L": "ll live liveload 활하중",
        "Lr": "rooflive roofliveload 지붕활하중",
        "S": "snow snowload 적설하중 설하중",
        "W": "wl wind windload 풍하중",
        "E": "eq seismic earthquake 지진하중",
    }.items()
    for word in words.split()
}
_DESIGN_TYPES = {
    word: case
    for case, words in {
        "D": "dead superdead",
        "L": "live reduciblelive reducelive",
        "Lr": "rooflive",
        "S": "snow",
        "W": "wind",
        "E": "quake seismic",
    }.items()
    for word in words.split()
}
# These would do for directions of wind or earthquake, but are as likely to be words: Extra, W_slab
_WORDY = re.compile(r"[WE](?:[xyz][a-z]{2}|[_+-](?![xyzXYZ](?![a-z]{2})|[NSEW](?![a-zA-Z]{2}))[^\W\d]).*")
_UNFACTORED = re.compile(r"(?<![a-z])(sls|serv|asd|unfactored|working)|사용|허용", re.IGNORECASE)
_DIRECTION = re.compile(r"(.+?)([xyz])")
_ANALYSIS = re.compile(r"\s*\((ST|RS|CB[CS]?)\)$", re.IGNORECASE)
# An earthquake whose case is made from a name that says its axis: RX, SPECY, EQX1, EYN
_ON_AXIS = re.compile(r"E_((?:RS?|EQ?|SPEC(?:TRUM)?|SEIS(?:MIC)?)[_-]?([XY])(?![_+-]?[XYZ]|[A-Z]{2}).*)", re.IGNORECASE)
_RUN = re.compile(r"(\D*)(\d{1,4})\s*(?:to|~)\s*\1?(\d{1,4})")


def checked_meaning(written: str) -> str:
    """What a project file may map a load name to."""
    meaning = written.casefold() if written.casefold() in _KINDS else written
    if meaning not in _KINDS and not is_load_case(meaning):
        known = f"{', '.join(_KINDS)}, or a load case: {', '.join(LOAD_CASES)}, or a direction such as Wx"
        raise ValueError(f"expected {known}; not '{written}'{suggestion(written, (*_KINDS, *LOAD_CASES))}")
    return meaning


def is_case(meaning: str) -> bool:
    return meaning not in (*_KINDS, UNKNOWN)


def meanings(rows: ForceRows, mapped: Mapping[str, str]) -> tuple[list[str], list[str]]:
    """Each load's meaning, and the keys of `mapped` that name no load."""
    loads = rows.loads
    given, idle = _given(loads, mapped)
    found = [SKIP if load.nature == "mode" else given.get(i) or _evident(load) for i, load in enumerate(loads)]
    # Winds and earthquakes act one at a time: two are added up only if the project file says so.
    shared = _shared(rows, found)
    for i, load in enumerate(loads):
        is_guessed = found[i] in shared and i not in given and load.name != found[i]
        if found[i][0] in DIRECTED_CASES:
            if is_guessed:
                found[i] = _direction(found[i][0], load.name)
            if load.step:
                found[i] = _direction(found[i], load.step)
        elif is_guessed and is_case(found[i]) and "(CB" in load.name.upper():
            found[i] = UNKNOWN  # a combination named DL may already hold the other dead loads
    # MIDAS gives a spectrum's accidental torsion apart.
    spectra = {load.name.upper(): found[i] for i, load in enumerate(loads) if load.nature == "spectrum"}
    for i, load in enumerate(loads):
        partner = spectra.get(load.name.upper().replace("(ES)", "(RS)"), UNKNOWN)
        if found[i] == UNKNOWN and (is_case(partner) or partner == SKIP):
            found[i] = partner
    return found, idle


def with_axes(meant: Sequence[str], mapped: Mapping[str, str]) -> list[str]:
    """Only cases that start with Ex and Ey act together, so E_RX becomes Ex_RX. The project's own names stay."""
    matches = ((meaning, None if meaning in mapped.values() else _ON_AXIS.fullmatch(meaning)) for meaning in meant)
    return [f"E{found[2].lower()}_{found[1]}" if found else meaning for meaning, found in matches]


def seem_unfactored(loads: Sequence[Load], meant: Sequence[str], mapped: Mapping[str, str]) -> list[bool]:
    """Which loads count as factored only because the table calls them combinations, against their names."""
    given, _ = _given(loads, mapped)
    return [
        meaning == FACTORED and i not in given and bool(_UNFACTORED.search(load.name) or _is_bare_case(load.name))
        for i, (load, meaning) in enumerate(zip(loads, meant, strict=True))
    ]


def without_skipped(rows: ForceRows, meant: Sequence[str], warnings: list[Text]) -> ForceRows:
    is_skipped = rows.having_load(meaning == SKIP for meaning in meant)
    if is_skipped.any():
        names = dict.fromkeys(rows.loads[number].name for number in np.unique(rows.load[is_skipped]))
        warnings.append(messages.LEFT_OUT.format(count=int(is_skipped.sum()), names=messages.some(list(names))))
    return rows.take(~is_skipped)


def questions(rows: ForceRows, meant: Sequence[str]) -> Iterator[Problem]:
    """Ask about each name that has no meaning, and about a spectrum that the combinations would not reverse."""
    for row in first_rows(rows.load):
        load, meaning = rows.loads[rows.load[row]], meant[rows.load[row]]
        if load.nature == "spectrum" and is_case(meaning) and meaning[0] not in DIRECTED_CASES:
            yield rows.problem(row, f"'{load.name}' is a response spectrum; map it to an earthquake case such as Ex")
    unknown = np.flatnonzero(rows.having_load(meaning == UNKNOWN for meaning in meant))
    first = {rows.loads[rows.load[row]].name: row for row in unknown[first_rows(rows.load[unknown])][::-1].tolist()}
    for name, row in sorted(first.items(), key=lambda item: item[1]):
        question = f"is '{name}' a load case or a combination?"
        if stated := rows.loads[rows.load[row]].design_type:
            question = f"which load is '{name}', whose design type is {stated}?"
        message = (
            f"{question} Say so in the project file, as load_names: "
            f"{{'{name}': factored}}, with factored, service, skip, or a load case such as D, L or Wx"
        )
        yield rows.problem(row, message)


def _shared(rows: ForceRows, meant: Sequence[str]) -> set[str]:
    """The meanings that several names have in tables whose rows can meet."""
    pairs = (divmod(key, len(rows.loads)) for key in distinct(rows.table * len(rows.loads) + rows.load).tolist())
    named = {(rows.tables[table].form.family, meant[load], rows.loads[load].name) for table, load in pairs}
    return {meaning for (_, meaning), count in Counter(each[:2] for each in named).items() if count > 1}


def _given(loads: Sequence[Load], mapped: Mapping[str, str]) -> tuple[dict[int, str], list[str]]:
    """What the project makes of each load that it names, and its keys that name none."""
    if not mapped:
        return {}, []
    spelt: dict[str, set[int]] = {}
    for i, load in enumerate(loads):
        bounded = (f"{load.name}({load.bound})", f"{load.name} {load.bound.title()}") if load.bound else ()
        for spelling in (load.name, _bare(load.name), *bounded):
            spelt.setdefault(spelling, set()).add(i)
    named = {key: _named(key, spelt) for key in mapped}
    given: dict[int, str] = {}
    # A name beats a pattern, and a later pattern an earlier one.
    for key in sorted(mapped, key=spelt.__contains__):
        # One extreme stands for its whole envelope, unless it is left out.
        whole = () if mapped[key] == SKIP else (j for i in named[key] for j in spelt[loads[i].name] if loads[j].bound)
        given |= dict.fromkeys((*named[key], *whole), mapped[key])
    return given, [key for key, found in named.items() if not found]


def _named(key: str, spelt: Mapping[str, set[int]]) -> set[int]:
    if key not in spelt and (run := _RUN.fullmatch(key)):
        keys = [f"{run[1]}{number}" for number in range(int(run[2]), int(run[3]) + 1)]
    else:
        keys = [key]
    folded = {spelling.casefold(): spelling for spelling in spelt}
    spellings = (
        found
        for each in keys
        for found in ([each] if each in spelt else map(folded.__getitem__, matching(each.casefold(), folded)))
    )
    return {number for spelling in spellings for number in spelt[spelling]}


def _evident(load: Load) -> str:
    name = _bare(load.name)
    is_static = load.name.upper().endswith("(ST)")
    if load.nature == "combination" or (not load.nature and not is_static and "LCB" in load.name.upper()):
        return FACTORED
    case = name if is_load_case(name) and not _WORDY.fullmatch(name) else _spelt_case(name)
    if load.nature == "spectrum":
        return case if case.startswith("E") else _direction("E", name)
    if not load.design_type:
        return case or UNKNOWN
    stated = _DESIGN_TYPES.get(re.sub(r"[\W_]", "", load.design_type.casefold()), UNKNOWN)
    if case:
        # Either may be the mistake: a new load pattern is a dead load until somebody changes it.
        return case if case[0] == stated[0] else UNKNOWN
    return _direction(stated, name) if stated in DIRECTED_CASES else stated


def _is_bare_case(name: str) -> bool:
    """D, Dead or D+L: cases of gravity without a factor."""
    terms = (re.sub(r"^1(\.0*)?\s*\*?", "", term.strip()) for term in _bare(name).split("+"))
    cases = list(map(_spelt_case, terms))
    return all(cases) and (any(case[0] in "DL" for case in cases) or len(name) > 1)


def _spelt_case(name: str) -> str:
    word = re.sub(r"[\s_-]", "", name.casefold())
    if word in _SPELLINGS:
        return _SPELLINGS[word]
    directed = _DIRECTION.fullmatch(word)
    case = _SPELLINGS.get(directed[1], "") if directed else ""
    return case + directed[2] if directed and case in DIRECTED_CASES else ""


def _bare(name: str) -> str:
    return _ANALYSIS.sub("", name)


def _direction(case: str, name: str) -> str:
    return f"{case}_" + re.sub(r"[^\w+-]+", "_", name).strip("_")
