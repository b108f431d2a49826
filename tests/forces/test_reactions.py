"""Support reactions on footings and pile caps."""

import pytest
from building import beam, changed, entry
from force_tables import FOOTING, NODES, REACTIONS, doubt, midas, rows_of, values

FORCES = ("Vx", "Vy", "P", "Mx", "My")


@pytest.mark.parametrize(("label", "table"), REACTIONS.values(), ids=REACTIONS)
def test_the_foundation_takes_the_opposite_of_the_reaction(folder, label, table):
    loaded = folder.read(table, changed(FOOTING, elements=[label]))
    assert [values(loaded, name) for name in FORCES] == [[-1], [-2], [600], [4], [-5]]
    assert (list(rows_of(loaded).places), doubt(loaded), loaded.warnings) == ([f"node {label}"], "", [])


def test_a_turned_foundation_has_its_x_along_global_y(folder):
    loaded = folder.read(REACTIONS["MIDAS"][1], FOOTING, turned=["F1"])
    assert [values(loaded, name) for name in FORCES] == [[-2], [1], [600], [5], [4]]


def test_soil_pressure_from_reactions(folder):
    member = folder.check(NODES + "8,DL,0,0,600,0,-48,0\n", FOOTING).members[0]
    assert entry(member, "footing.bearing").demand == pytest.approx(600 / 4.8 + 24 * 0.5 + 48 / (2 * 2.4**2 / 6))


def test_nodes_and_elements_are_numbered_apart(folder):
    frames = midas(*((element, "cLCB1", part, 9) for element in (8, 9) for part in "IJ"))
    tables = [folder.write(frames, "frames.csv"), folder.write(REACTIONS["MIDAS"][1])]
    loaded = folder.read(tables, FOOTING, beam(elements=[8]), changed(FOOTING, id="F2", elements=[9]))
    assert (values(loaded, "P"), values(loaded, "M", member=1)) == ([600], [9, 9])
    assert "no table of reactions has the nodes 9" in doubt(loaded, 2)


@pytest.mark.parametrize(("twist", "is_flagged"), [(2, False), (90, True)])
def test_only_a_small_twist_is_left_out(folder, twist, is_flagged):
    checks = folder.check(NODES + f"8,DL,0,0,600,0,0,{twist}\n", FOOTING).members[0].checks
    assert any(check.id == "footing.unused_load" for check in checks) == is_flagged


def test_reactions_in_local_axes_are_doubted(folder):
    header = NODES.replace("X", "x").replace("Y", "y").replace("Z", "z")
    assert "local axes" in doubt(folder.read(header + "8,DL,0,0,600,0,0,0\n", FOOTING))


@pytest.mark.parametrize(
    "table",
    [
        REACTIONS["SAP2000"][1]
        .replace("Joint,", "Frame,Joint,")
        .replace("Text,", "Text,Text,", 1)
        .replace("8,", "3,8,"),
        "TABLE:  Joint Spring Forces\n" + REACTIONS["SAP2000"][1],
        NODES.replace("Load", "Load Case") + "8,DL,0,0,-600,0,0,0\n",
    ],
)
def test_other_forces_at_joints_are_no_reactions(folder, table):
    assert "no force table is found" in folder.refusal(table, FOOTING)


def test_reactions_are_not_joined(folder):
    table = NODES + "8,DL,0,0,600,0,0,0\n9,DL,0,0,600,0,0,0\n"
    assert "are not added" in folder.refusal(table, changed(FOOTING, elements=["8+9"]))
