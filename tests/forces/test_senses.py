"""Forces whose sense a table does not fix."""

import pytest
from building import changed
from force_tables import COLUMN, MIDAS, doubt, etabs, rows_of, values

LOPSIDED = [{"x": x, "y": y, "size": size} for x, size in ((-180, "D32"), (180, "D22")) for y in (-230, 230)]
ON_ETABS = changed(COLUMN, elements=["L1/B1"])
MINOR = {
    "L1/B1": etabs(("U1,Combination,", 0, {"P": -50, "M2": 70})),
    "1": MIDAS + "1,cLCB1,I[1],-50,0,0,0,0,70\n",
}


def pairs(loaded):
    """P and Mx of each earthquake case, both ways."""
    rows = zip(
        rows_of(loaded, kind="cases").names, *(values(loaded, k, kind="cases") for k in ("P", "Mx")), strict=True
    )
    return {(way * p, way * m) for name, p, m in rows if name[0] == "E" for way in (1, -1)}


@pytest.mark.parametrize("label", MINOR)
def test_an_unsymmetric_column_takes_both_senses_of_the_minor_moment(folder, label):
    member = changed(COLUMN, elements=[label])
    assert sorted(values(folder.read(MINOR[label], changed(member, bars=LOPSIDED)), "My")) == [-70, 70]
    assert len(values(folder.read(MINOR[label], member), "My")) == 1


@pytest.mark.parametrize("label", MINOR)
@pytest.mark.parametrize(
    ("face", "key", "moment"), [("+x", "My", 70), ("-x", "My", -70), ("+y", "Mx", 70), ("-y", "Mx", -70)]
)
def test_the_project_can_state_the_face_that_it_compresses(folder, label, face, key, moment):
    member = changed(COLUMN, elements=[label], bars=LOPSIDED)
    loaded = folder.read(MINOR[label], member, minor_face={"C*": face}, turned=["C1"] * ("y" in face))
    assert values(loaded, key) == [moment]


def test_a_face_across_the_minor_moment_is_refused(folder):
    assert "bends it along x" in folder.refusal(MINOR["L1/B1"], ON_ETABS, minor_face={"C1": "+y"})


EVERY_PAIRING = {(p, m) for p in (30, -30) for m in (8, -8)}


@pytest.mark.parametrize(
    "rows",
    [
        [("EQX Max,,", {"P": 30, "M3": 8})],
        [("EX,LinModHist,Max", {"P": 30, "M3": 5}), ("EX,LinModHist,Min", {"P": -20, "M3": -8})],
        [("EX(all),,", {"P": 30, "M3": 8})],
        [("RX,,", {"P": 30, "M3": 8})],
        [("RX(RS),,", {"P": 30, "M3": 8})],
    ],
)
def test_an_earthquake_without_signs_takes_every_pairing(folder, rows):
    table = etabs(*((load, x, forces) for load, forces in [*rows, ("Dead,LinStatic,", {})] for x in (0, 3)))
    loaded = folder.read(table, ON_ETABS, load_names={"RX": "Ex"})
    assert (pairs(loaded), doubt(loaded)) == (EVERY_PAIRING, "")


def test_a_static_earthquake_keeps_its_signs(folder):
    loaded = folder.read(etabs(("EX,LinStatic,", 0, {"P": 30, "M3": 8})), ON_ETABS)
    assert pairs(loaded) == {(-30, 8), (30, -8)}


def test_accidental_torsion_joins_its_spectrum_with_the_worse_sign(folder):
    loaded = folder.read(MIDAS + "1,RY(RS),I,25,0,0,0,6,0\n1,RY(ES),I,5,0,0,0,-2,0\n", changed(COLUMN, elements=[1]))
    cases = rows_of(loaded, kind="cases")
    for name in set(cases.names):
        own = cases.take(cases.names == name)
        assert (abs(own.column("P").sum()), abs(own.column("Mx").sum())) == (30e3, 8e6)
