"""Envelopes and response spectra, whose forces do not act together, as rows of forces that might."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rcrules.inputs.forces.rows import ForceRows, Load, Numbering, runs

# The forces whose sense matters. Of the others, only the magnitude does.
_SENSED = ("P", "M", "Mx", "My")


def envelope_corners(rows: ForceRows) -> ForceRows:
    """Replace each pair of Max and Min rows by every pairing of the extremes of P and the moments."""
    is_spectrum = rows.having_load(load.nature == "spectrum" for load in rows.loads)
    is_extreme = is_spectrum | rows.having_load(bool(load.bound) for load in rows.loads)
    if not is_extreme.any():
        return rows
    extremes = rows.take(is_extreme)
    whole = Numbering[Load]()
    load = whole.of(each._replace(bound="") for each in rows.loads)[extremes.load]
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
    is_spectrum = rows.having_load(load.nature == "spectrum" for load in rows.loads)[is_split]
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
