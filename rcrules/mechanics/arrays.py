"""Array helpers that keep a row's result independent of the batch around it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, Self, TypeVar

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]
Selection = Indices | Flags | slice

_FEW_ROWS = 100


@dataclass(frozen=True)
class Rows:
    """A record of arrays that share their first axis."""

    def columns(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self)}

    def take(self, index: Selection) -> Self:
        """The chosen rows, in the order given."""
        return replace(self, **{name: column[index] for name, column in self.columns().items()})

    def finite(self) -> Flags:
        """Whether each row is free of NaN and infinity."""
        flags = [np.isfinite(column) for column in self.columns().values()]
        return np.logical_and.reduce([flag.all(axis=tuple(range(1, flag.ndim))) for flag in flags])


Record = TypeVar("Record", bound=Rows)


def unset() -> Floats:
    """The default of a column that its record fills in."""
    return np.empty(0)


def join(parts: Sequence[Record]) -> Record:
    """The rows of all parts, one after another."""
    names = parts[0].columns()
    return replace(parts[0], **{name: np.concatenate([getattr(p, name) for p in parts]) for name in names})


def in_chunks(solve: Callable[[slice], Record], count: int, size: int) -> Record:
    """Solve `count` rows `size` at a time, which bounds memory and keeps the arrays in the cache."""
    return join([solve(slice(start, start + size)) for start in range(0, max(count, 1), size)])


def total(terms: Floats) -> Floats:
    """Sum over the first axis, in order. NumPy's pairwise sum would round differently with padding."""
    if 0 < terms.size < _FEW_ROWS * len(terms):
        return np.add.accumulate(terms)[-1] + 0.0  # The same bits as the loop, which never gives -0.0.
    if terms.size and terms.flags.c_contiguous:
        return np.add.reduce(terms, axis=0, initial=0.0)  # In order, since this is not the innermost axis.
    result = np.zeros(terms.shape[1:])
    for term in terms:
        result += term
    return result


def clamp(values: Floats, low: Floats | float, high: Floats | float) -> Floats:
    """`np.clip` without its overhead, which shows in the solvers' inner loops."""
    return np.minimum(np.maximum(values, low), high)


def rows_last(values: Floats) -> Floats:
    """Turn (rows, parts) into contiguous (parts, rows), so that NumPy's inner loop is the long one."""
    return np.ascontiguousarray(values.T, dtype=np.float64)
