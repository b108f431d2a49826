"""A beam like those that Yeun and Park tested: the analysis beside their fitted formulas, in kgf and cm."""

from comparison import beam, entries, step

SPACINGS = (15, 10, 5)
KINDS = ("curvature", "rotation", "displacement")


def ductilities() -> list[list[float]]:
    """For each stirrup spacing: x, then the analysed and the fitted value of each kind."""
    keys = {"h": 25, "cover": 2, "top": {"area": 1.4, "depth": 4}, "span": 100, "support": "cantilever"}
    members = [beam(15, 21, 5.1, 268, 4028, **keys, stirrups=f"D10@{spacing}") for spacing in SPACINGS]
    analysed = entries(members, "kci-1999", "beam.curvature_ductility", packs="ductility")
    fitted = entries(members, "kci-1999", "beam.fitted_ductility", packs="ductility")
    return [
        [
            step(fit, "x_fit"),
            *(value for kind in KINDS for value in (step(own, f"mu_{kind}"), step(fit, f"mu_{kind}_fit"))),
        ]
        for own, fit in zip(analysed, fitted, strict=True)
    ]


if __name__ == "__main__":
    print("| Stirrups | x | " + " | ".join(f"{kind.title()} | Its fit" for kind in KINDS) + " |\n" + "|---" * 8 + "|")
    for spacing, values in zip(SPACINGS, ductilities(), strict=True):
        print(f"| D10@{spacing} cm | " + " | ".join(f"{value:.2f}" for value in values) + " |")
