"""The combinations that an edition makes of one list of load cases, laid out to be applied to many sections."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from rcrules.members.loads import EARTHQUAKE, labels
from rcrules.rulebook.arithmetic import Array


class CombinationMatrix:
    def __init__(self, combinations: Mapping[str, Mapping[str, float]], cases: Sequence[str], evidence: str) -> None:
        """`combinations` holds the factors of each, by load case."""
        self.names, self.evidence = labels(list(combinations)), evidence
        # The cases are added in the order of their names, so that the order of the input cannot change a digit.
        terms = [[(case, own[case]) for case in sorted(cases) if own.get(case)] for own in combinations.values()]
        self.unused = set(cases).difference(case for own in terms for case, _ in own)
        self.shakes = np.array([any(case[0] == EARTHQUAKE for case, _ in own) for own in terms], dtype=float)
        # By term and combination. A combination with fewer terms is filled up with a last case that has no forces.
        shape = max(map(len, terms), default=0), len(terms)
        self._cases, self._factors = np.full(shape, len(cases)), np.zeros(shape)
        for combination, own in enumerate(terms):
            for term, (case, factor) in enumerate(own):
                self._cases[term, combination], self._factors[term, combination] = cases.index(case), factor

    def applied_to(self, forces: Array) -> Array:
        """The last axis goes from the cases to the combinations.

        A force that is not known leaves alone the combinations in which its case does not act.
        """
        padded = np.concatenate([forces, np.zeros((*forces.shape[:-1], 1))], axis=-1)
        total = np.zeros((*forces.shape[:-1], len(self.names)))
        with np.errstate(invalid="ignore"):
            for cases, factors in zip(self._cases, self._factors, strict=True):
                total += padded.take(cases, axis=-1) * factors
        return total
