"""Shin's stress blocks against their closed forms, for a 12 by 21 inch beam of 10,000 psi concrete."""

from comparison import Row, beam, entries, show, step

B, D, AREA, FC, FY = 12, 21, 6, 10_000, 60_000
CORNELL, ACI = 40_000 * FC**0.5 + 1e6, 57_000 * FC**0.5


def closed_forms() -> dict[str, float]:
    """Each block's mean stress over the depth of its equivalent rectangle."""
    beta = 1 - FC / (CORNELL * 0.003)
    peaks = (FC, ACI * 0.003, FC, ACI * 0.0025, CORNELL * 0.0025, CORNELL * 0.003)
    return {
        "rectangular": 0.85 * FC,
        "trapezoid": 3 * (1 + beta) ** 2 / (4 * (1 + beta + beta**2)) * FC,
        **{f"triangle_{method}": 0.75 * peak for method, peak in enumerate(peaks, start=1)},
    }


def rows() -> list[Row]:
    found = []
    for block, stress in closed_forms().items():
        member = beam(B, D, AREA, FC, FY, options={"stress_block": block})
        check = entries([member], "aci-318-14", "beam.flexure", "US", packs="stress-blocks")[0]
        moment = AREA * FY * (D - AREA * FY / (2 * stress * B)) / 12_000
        found.append(Row(f"`{block}`, Mn (kip·ft)", moment, step(check, "Mn0")))
    return found


if __name__ == "__main__":
    show(rows(), "Paper's formula")
