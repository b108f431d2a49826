"""Kim and Lee (2000): the φ that their material factors are equivalent to, in kgf and cm."""

import itertools
import math
import tempfile
from pathlib import Path

import numpy as np
from comparison import Member, Row, beam, entries, show, step

B, D, H = 30, 50, 50
RATIOS = [0.05 * i for i in range(1, 16)]
# Table 1: fy and steel ratio, then the least and greatest φ for fck of 280, 420 and 560.
TABLE_1 = {
    (3000, 0.01): (0.678, 0.878, 0.669, 0.877, 0.665, 0.877),
    (3000, 0.02): (0.701, 0.878, 0.686, 0.878, 0.678, 0.878),
    (3000, 0.03): (0.720, 0.874, 0.701, 0.877, 0.690, 0.877),
    (3000, 0.04): (0.736, 0.867, 0.715, 0.874, 0.701, 0.876),
    (4000, 0.01): (0.686, 0.876, 0.675, 0.879, 0.670, 0.879),
    (4000, 0.02): (0.714, 0.878, 0.696, 0.878, 0.687, 0.878),
    (4000, 0.03): (0.737, 0.877, 0.715, 0.877, 0.702, 0.876),
    (4000, 0.04): (0.754, 0.874, 0.730, 0.876, 0.715, 0.875),
}


def balanced(fck: float, fy: float, modulus: float = 2.04e6) -> float:
    """The balanced steel area."""
    beta1 = 0.65 if fck >= 560 else min(0.85, 0.85 - 0.0007 * (fck - 280))
    return 0.85 * beta1 * fck / fy * 0.003 * modulus / (0.003 * modulus + fy) * B * D


def column(fck: float, fy: float, ratio: float, axial: float = 1, moment: float = 0) -> Member:
    """Sixteen bars on four sides, 0.8h apart. The paper does not give their number."""
    spots = [(x, y) for x, y in itertools.product(range(-2, 3), repeat=2) if 2 in (abs(x), abs(y))]
    bars = [{"x": x * H / 5, "y": y * H / 5, "area": ratio * H**2 / len(spots)} for x, y in spots]
    keys = {"b": H, "h": H, "cover": 2, "fck": fck, "fy": fy, "bars": bars}
    return {"type": "column", **keys, "factored": [{"P": axial, "Mx": moment}]}


def strengths(members: list[Member], edition: str) -> np.ndarray:
    """Before φ and the axial cap."""
    check, name = ("beam.flexure", "Mn0") if members[0]["type"] == "beam" else ("column.interaction", "ray_scale")
    return np.array([step(entry, name) for entry in entries(members, edition, check)])


def equivalent_phi(members: list[Member]) -> np.ndarray:
    return strengths(members, "kim-lee-2000") / strengths(members, "kci-1999")


def extremes(what: str, published: tuple[float, ...], values: np.ndarray) -> list[Row]:
    return [Row(f"{what}, least", published[0], values.min()), Row(f"{what}, greatest", published[1], values.max())]


def beam_rows() -> list[Row]:
    found = []
    for fy, published in ((3000, (0.806, 0.896)), (4000, (0.817, 0.897))):
        members = [beam(B, D, r * balanced(fck, fy), fck, fy) for fck in (280, 350, 420, 490, 560) for r in RATIOS]
        found += extremes(f"Singly reinforced, fy {fy}", published, equivalent_phi(members))
    for share, published in ((0.375, (0.859, 0.892)), (0.75, (0.806, 0.880))):
        members = []
        for fck, fy, top in itertools.product((280, 420, 560), (3000, 4000), RATIOS[:6]):
            plain = beam(B, D, share * balanced(fck, fy), fck, fy)
            members += [plain, plain | {"top": {"area": top * balanced(fck, fy), "depth": 0.1 * D}}]
        found += extremes(f"Doubly reinforced, ρ = {share}ρb", published, equivalent_phi(members))
    return found


def column_rows() -> list[Row]:
    angles = np.linspace(0, math.pi / 2, 13)
    keys = [(fy, ratio, fck) for fy, ratio in TABLE_1 for fck in (280, 420, 560)]
    members = [
        column(fck, fy, ratio, round(math.cos(a), 9), 0.2 * math.sin(a)) for fy, ratio, fck in keys for a in angles
    ]
    curves, published = equivalent_phi(members).reshape(len(keys), -1), np.reshape(list(TABLE_1.values()), (-1, 2))
    names = (f"fy {fy}, ρ {ratio}, fck {fck}" for fy, ratio, fck in keys)
    return [
        row for name, pair, curve in zip(names, published, curves, strict=True) for row in extremes(name, pair, curve)
    ]


def fitted_rows() -> list[Row]:
    """Least squares over 210 beams and 56 columns, by Gauss-Newton steps on an edition with trial factors."""
    grades = list(itertools.product((210, 240, 280, 350, 420, 490, 560), (3000, 4000)))
    groups = (
        [beam(B, D, r * balanced(fck, fy, 2.0e6), fck, fy) for fck, fy in grades for r in RATIOS],
        [column(fck, fy, ratio) for fck, fy in grades for ratio in (0.01, 0.02, 0.03, 0.04)],
    )
    nominal = [strengths(group, "kci-1999") for group in groups]

    def misfit(factors: np.ndarray) -> np.ndarray:
        with tempfile.TemporaryDirectory() as folder:
            trial, values = Path(folder, "trial.yaml"), f"phi_c: {factors[0]:.9f}, phi_s: {factors[1]:.9f}"
            trial.write_text(f"extends: kim-lee-2000\nquantities: {{{values}, Es: 2000000*kgf/cm**2}}")
            parts = zip(groups, nominal, (0.85, 0.70), strict=True)
            return np.concatenate([strengths(group, str(trial)) / whole - phi for group, whole, phi in parts])

    factors = np.array([0.65, 0.90])
    for _ in range(2):
        here = misfit(factors)
        slopes = np.column_stack([(misfit(factors + nudge) - here) / 1e-3 for nudge in 1e-3 * np.eye(2)])
        factors = factors - np.linalg.lstsq(slopes, here, rcond=None)[0]
    return [Row("φc", 0.670, factors[0]), Row("φs", 0.876, factors[1])]


if __name__ == "__main__":
    for table in (beam_rows, column_rows, fitted_rows):
        show(table())
        print()
