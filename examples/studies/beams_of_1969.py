"""Oh's closed forms for the 1969 specification, in kgf and cm."""

from comparison import Row, beam, entries, show, step

B, D, FCK, FY = 30, 50, 240, 3000
TF_M = 1e5


def rows() -> list[Row]:
    at_trigger = beam(B, D, 0.18 * FCK / FY * B * D, FCK, FY)
    doubly = beam(B, D, 45, FCK, FY, top={"area": 12, "depth": 5})
    little_compression = beam(B, D, 20, FCK, FY, top={"area": 12, "depth": 5})
    tee = beam(B, D, 75, FCK, FY, flange={"thickness": 10, "width": 90})
    found = entries([at_trigger, doubly, little_compression, tee], "ksce-1969", "beam.flexure")
    block = step(entries([doubly], "ksce-1969", "beam.flexure")[0], "a_block")
    trigger = entries([at_trigger], "ksce-1969", "beam.deflection_trigger")[0]

    def couple(area: float, balanced: float, arm: float) -> float:
        a = (area - balanced) * FY / (0.85 * FCK * B)
        return 0.9 * FY * ((area - balanced) * (D - a / 2) + balanced * arm) / TF_M

    q = 20 / (B * D) * FY / FCK
    return [
        Row("φMn/(fck·b·d²) at the deflection trigger", 0.145, found[0].capacity * TF_M / (FCK * B * D**2)),
        Row("Lever arm over d at the trigger", 0.894, found[0].capacity * TF_M / (0.9 * 0.18 * FCK * B * D**2)),
        Row("ρ·fy/fck at the trigger", 0.18, trigger.capacity * FY / FCK),
        Row("Doubly reinforced, a (cm)", 33 * FY / (0.85 * FCK * B), block),
        Row("Doubly reinforced, φMn (tf·m)", couple(45, 12, D - 5), found[1].capacity),
        Row(
            "Compression steel ignored, φMn (tf·m)", 0.9 * B * D**2 * FCK * q * (1 - 0.59 * q) / TF_M, found[2].capacity
        ),
        Row("T-beam, φMn (tf·m)", couple(75, 0.85 * FCK * 10 * 60 / FY, D - 5), found[3].capacity),
    ]


if __name__ == "__main__":
    show(rows(), "Paper, or its formula")
