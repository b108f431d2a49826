"""Envelopes and response spectra, whose forces do not act together, as rows of forces that might."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rcrules.inputs.forces.load_names import is_case
from rcrules.inputs.forces.rows import ForceRows, Load, Numbering, runs
from rcrules.members.loads import DIRECTED_CASES, EARTHQUAKE

# The forces whose sense matters. Of the others, only the magnitude does.
_SENSED = ("P", "M", "Mx", "My")
_SPECTRUM_NAME = re.compile(r"R[XYZ]|.*(RS|SPEC|DYN)", re.IGNORECASE)


def with_spectra_found(rows: ForceRows, meanings: Sequence[str]) -> ForceRows:
    """Mark the winds and earthquakes that have no signs, although the table does not call them spectra."""
    loads, signed = list(rows.loads), {load.name for load in rows.loads if load.bound == "min"}
    for number, (load, meaning) in enumerate(zip(rows.loads, meanings, strict=True)):
        if not _is_directed(meaning) or load.name in signed:
            continue
        may_be = meaning[0] == EARTHQUAKE and (_SPECTRUM_NAME.match(load.name) or (load.bound and not load.nature))
        if load.bound == "all" or (may_be and _has_no_minus(rows.take(rows.load == number))):
            loads[number] = Load(load.name, "spectrum", load.step)
    return replace(rows, loads=loads)


def without_magnitudes(rows: ForceRows) -> ForceRows:
    """An `(all)` row has lost its signs, and adds nothing to Max and Min."""
    return rows.take(rows.having_load(load.bound != "all" or load.is_whole for load in rows.loads))


def with_bounds_merged(cases: ForceRows, meanings: Sequence[str]) -> ForceRows:
    """The Max and Min of a wind or an earthquake become one row of magnitudes, as of a spectrum."""
    is_bound = [bool(load.bound) and _is_directed(each) for load, each in zip(cases.loads, meanings, strict=True)]
    picked = np.flatnonzero(cases.having_load(is_bound))
    if not len(picked):
        return cases
    numbers: dict[tuple[str, str], int] = {}
    merged = np.array(
        [numbers.setdefault((load.name, load.step), i) if is_bound[i] else i for i, load in enumerate(cases.loads)]
    )
    cases = replace(cases, load=merged[cases.load])
    order, starts = runs(cases.pairs()[picked])
    order = picked[order]
    first, forces = order[starts], {}
    differs = np.zeros(len(first), bool)
    for name, values in cases.forces.items():
        low, high = np.minimum.reduceat(values[order], starts), np.maximum.reduceat(values[order], starts)
        differs |= low < high
        forces[name] = values.copy()
        forces[name][first] = np.where(-low > high, low, high)
    unsigned = set(cases.load[first[differs]].tolist())
    loads = [Load(load.name, "spectrum", load.step) if i in unsigned else load for i, load in enumerate(cases.loads)]
    is_kept = np.ones(len(cases), bool)
    is_kept[picked], is_kept[first] = False, True
    return replace(cases, loads=loads, forces=forces).take(is_kept)


def envelope_corners(rows: ForceRows) -> ForceRows:
    """Replace each pair of Max and Min rows by every pairing of the extremes of P and the moments."""
    is_spectrum = rows.having_load(load.nature == "spectrum" for load in rows.loads)
    is_extreme = is_spectrum | rows.having_load(bool(load.bound) for load in rows.loads)
    if not is_extreme.any():
        return rows
    extremes = rows.take(is_extreme)
    whole = Numbering[Load]()
    load = whole.of(each._replace(bound="", is_whole=False) for each in rows.loads)[extremes.load]
    extremes = replace(extremes, loads=list(whole), load=load)
    order, starts = runs(extremes.pairs())
    first = extremes.take(order[starts])
    mirrored = np.where(is_spectrum[is_extreme][order], -1.0, 1.0)
    low, high = {}, {}
    for name, values in extremes.forces.items():
        written = values[order]
        low[name] = np.minimum.reduceat(np.minimum(written, mirrored * written), starts)
        high[name] = np.maximum.reduceat(np.maximum(written, mirrored * written), starts)
    greatest = {name: np.where(-low[name] > high[name], low[name], high[name]) for name in low}
    sensed = [name for name in _SENSED if name in low]
    parts = [rows.take(~is_extreme)]
    for choice in itertools.product(("", "max", "min"), repeat=len(sensed)):
        picked = dict(zip(sensed, choice, strict=True))
        fits = np.ones(len(first), bool)
        for name, bound in picked.items():
            fits &= (low[name] < high[name]) == bool(bound)
        if fits.any():
            forces = greatest | {name: (low if bound == "min" else high)[name] for name, bound in picked.items()}
            corner = ", ".join(f"{name} {bound}" for name, bound in picked.items() if bound)
            loads = [each._replace(bound=corner) for each in first.loads]
            parts.append(replace(first, loads=loads, forces=forces).take(fits))
    return ForceRows.join(parts)


def spectrum_signs(rows: ForceRows, cases: Sequence[str]) -> ForceRows:
    """Name each load by its case, and split a spectrum's case by the signs that its forces may have to each other.

    The edition's combinations then reverse each as a whole.
    """
    named = replace(rows, loads=[Load(case, "case") for case in cases])
    spectra = {case for case, load in zip(cases, rows.loads, strict=True) if load.nature == "spectrum"}
    is_split = rows.having_load(case in spectra for case in cases)
    if not is_split.any():
        return named
    split = named.take(is_split)
    # What is added to a spectrum, such as accidental torsion, acts both ways too.
    keys = split.spot * len(cases) + Numbering[str]().of(cases)[split.load]
    is_spectrum = np.isin(keys, keys[rows.having_load(load.nature == "spectrum" for load in rows.loads)[is_split]])
    parts = [named.take(~is_split)]
    for m, my, v in itertools.product((1, -1), repeat=3):
        # T and Vx follow the others in a way that still gives any three forces every pattern of signs.
        signs = {"P": 1, "M": m, "Mx": m, "My": my, "V": v, "Vy": v, "T": m * my, "Vx": m * v}
        forces = {
            name: np.where(is_spectrum, signs.get(name, 1) * np.abs(values), values)
            for name, values in split.forces.items()
        }
        suffix = "_+" + "".join("+" if sign > 0 else "-" for sign in (m, my, v)) if -1 in (m, my, v) else ""
        parts.append(replace(split, loads=[Load(case + suffix, "case") for case in cases], forces=forces))
    return ForceRows.join(parts)


def _is_directed(meaning: str) -> bool:
    return is_case(meaning) and meaning[0] in DIRECTED_CASES


def _has_no_minus(rows: ForceRows) -> bool:
    """As the table writes them."""
    for name, values in rows.forces.items():
        signs = np.array([-1 if name in header.form.reversed_forces else 1 for header in rows.tables])
        if (signs[rows.table] * values < 0).any():
            return False
    return True
