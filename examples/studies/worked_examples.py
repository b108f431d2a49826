"""Published worked examples: Korean licence examinations and StructurePoint's design examples."""

from typing import Any

from comparison import Member, Row, beam, entries, show, step

# Points of StructurePoint's interaction diagram, in kip and kip·ft.
DIAGRAM = ((622.3, 169.86), (421.9, 220.05), (270.9, 250.77), (171.6, 286.75), (0, 213.96), (-432, 0))


def examination_rows() -> list[Row]:
    def first(member: Member, edition: str, check: str) -> Any:
        return entries([member], edition, check, "SI")[0]

    flange = {"span": 3040, "flange": {"thickness": 180, "spacing": 1900}}
    corners = [{"x": x, "y": y, "area": 1865 / 4} for x in (-160, 160) for y in (-160, 160)]
    square = {"type": "column", "b": 450, "h": 450, "fck": 28, "fy": 300, "cover": 40, "factored": [{"P": 1}]}
    tied = square | {"b": 600, "h": 500, "bars": "6-D32", "ties": "D10@400"}
    inclined = beam(350, 500, 1500, 28, 400, stirrups={"area": 254, "spacing": 250, "angle": 60})
    return [
        Row("2020-4 Q69, φMn (kN·m)", 236.4, first(beam(300, 500, 1520, 28, 400), "kci-2012", "beam.flexure").capacity),
        Row(
            "2020-1/2 Q74, T-beam φMn (kN·m)",
            1845,
            first(beam(360, 910, 7652, 21, 350, **flange), "kci-2012", "beam.flexure").capacity,
        ),
        Row(
            "2020-4 Q79, φPn,max (kN)", 2774, first(square | {"bars": corners}, "kci-2012", "column.axial_max").capacity
        ),
        Row("2022-1 Q73, tie spacing (mm)", 456, first(tied, "kds-2022", "column.tie_spacing").capacity),
        Row("2022-2 Q75, Vs (kN)", 277.6, step(first(inclined, "kds-2022", "beam.shear"), "Vs")),
    ]


def structurepoint_rows() -> list[Row]:
    column = {"type": "column", "b": 16, "h": 16, "fck": 5000, "fy": 60000, "cover": 1.5, "ties": "#3@16"}
    column |= {"bars": {"size": "#9", "nx": 4, "ny": 2, "edge": 2.5}}
    loaded = [column | {"factored": [{"P": axial, "Mx": moment}]} for axial, moment in DIAGRAM]
    points = zip(DIAGRAM, entries(loaded, "aci-318-19", "column.interaction", "US"), strict=True)
    span = beam(12, 17.56, 3, 4350, 60000, span="25 ft", support="simple", stirrups="2-#3@8.3", factored=[])
    span |= {"uniform": {"D": 0.82, "L": 1.0}}
    footing = {"type": "footing", "fck": 3000, "fy": 60000, "cover": 3, "lx": 134, "ly": 134, "h": 32, "d": 28}
    footing |= {"column": "18x18", "bars_x": "11-#8", "bars_y": "11-#8", "loads": {"D": {"P": 400}, "L": {"P": 270}}}
    flexure, shear = (entries([span], "aci-318-14", f"beam.{name}", "US")[0] for name in ("flexure", "shear"))
    bending, one_way = (entries([footing], "aci-318-14", f"footing.{n}", "US")[0] for n in ("flexure", "one_way_shear"))
    return [
        *(
            Row(f"Column, ratio at {axial} kip and {moment} kip·ft", 1, entry.ratio)
            for (axial, moment), entry in points
        ),
        Row("Beam, Mu (kip·ft)", 201.88, flexure.demand),
        Row("Beam, Vu at d (kip)", 28.52, shear.demand),
        Row("Beam, φVn (kip)", 41.79, shear.capacity),
        Row("Footing, Mu (kip·ft)", 954, bending.demand),
        Row("Footing, one-way Vu (kip)", 204, one_way.demand),
        Row("Footing, one-way φVc (kip)", 308, one_way.capacity),
    ]


def flat_plate_rows() -> list[Row]:
    """The published moments are about each perimeter's centroid, which at the edge is 4.89 in from the column's."""
    plate = {"type": "flat_slab", "h": 7, "column": "16x16", "fck": 4000, "fy": 60000, "cover": 0.75}
    plate |= dict.fromkeys(("top_x", "top_y", "bottom_x", "bottom_y"), "#4@8")
    edge = plate | {"edges": {"-x": 0}, "factored": [{"P": 21.70, "My": 37.81 + 21.70 * (18.88 - 5.99 - 8) / 12}]}
    inside = plate | {"factored": [{"P": 50.08, "My": 7.70}]}
    outer, inner = entries([edge, inside], "aci-318-14", "flat_slab.moment_transfer", "US")
    return [
        Row("Edge column, Jc (in⁴)", 14109, step(outer, "Jc_y")),
        Row("Edge column, γv", 0.383, 1 - step(outer, "gamma_fy")),
        Row("Edge column, vu (psi)", 137.20, outer.demand),
        Row("Inner column, vu (psi)", 110.12, inner.demand),
        Row("φvc (psi)", 189.74, inner.capacity),
    ]


if __name__ == "__main__":
    for table in (examination_rows, structurepoint_rows, flat_plate_rows):
        show(table())
        print()
