"""Load names, envelopes and response spectra."""

import itertools

import numpy as np
import pytest
from building import beam, changed, entry
from force_tables import COLUMN, etabs, midas, rows_of, values, warnings

ON_MIDAS, ON_ETABS = beam(elements=[1]), beam(elements=["L1/B1"])


def at_midspan(**moments):
    return midas(*((1, name, "2/4", moment) for name, moment in moments.items()))


@pytest.mark.parametrize(
    ("name", "case"),
    [("DL", "D"), ("Dead(ST)", "D"), ("LL", "L"), ("LR", "Lr"), ("WX", "Wx"), ("EQ-Y", "Ey"), ("활하중", "L")],
)
def test_plain_names_of_load_cases(folder, name, case):
    assert list(rows_of(folder.read(at_midspan(**{name: 1}), ON_MIDAS), kind="cases").names) == [case]


@pytest.mark.parametrize("name", ["Summation", "ULS1", "D+L", "L2", "SL", "RX(ES)", "Extra", "W_slab", "LCB1(ST)"])
def test_other_names_are_asked_about(folder, name):
    assert f"is '{name}' a load case or a combination?" in folder.refusal(at_midspan(**{name: 1}), ON_MIDAS)


def test_dead_loads_add_up_but_earthquakes_do_not(folder):
    member = folder.check(at_midspan(DL=10, SDL=20, EX=100, EQX=90), ON_MIDAS).members[0]
    assert entry(member, "beam.flexure", "bottom").demand == pytest.approx(1.2 * 30 + 100)


def test_the_project_maps_names(folder):
    table = at_midspan(cLCB1=1, cLCB11=2, cLCB12=3, cLCB13=4, ULS=5, Crane=6, sLCB1=7)
    names = {"cLCB11": "factored", "cLCB11 to 13": "service", "uls": "Factored", "Crane": "L", "s*": "skip", "x": "D"}
    loaded = folder.read(table, ON_MIDAS, load_names=names)
    assert [values(loaded, "M", kind=kind) for kind in ("factored", "service", "cases")] == [[1, 2, 5], [3, 4], [6]]
    assert "no force table has: x" in warnings(loaded)


def test_mode_shapes_are_left_out(folder):
    table = etabs(("Modal,LinModEigen,Mode", 0, {"M3": 9999}), ("U1,Combination,", 0, {"M3": 5}))
    assert values(folder.read(table, ON_ETABS), "M") == [5]


def test_cases_combine_across_files_at_each_station(folder):
    dead = folder.write(midas((1, "DL", "I[1]", -100), (1, "DL", "2/4", 50)), "dead.csv")
    live = folder.write(midas((1, "LL", "2/4", 20), (1, "LL", "I[1]", -40)), "live.csv")
    top = entry(folder.check([dead, live], ON_MIDAS).members[0], "beam.flexure", "top")
    assert (top.demand, top.location, top.combination) == (pytest.approx(184), "element 1, I", "1.2D + 1.6L")


def test_the_two_sides_of_a_point_load_stay_apart(folder):
    rows = [(f"{case},LinStatic,", 2, {"V2": shear}) for case in ("Dead", "Live") for shear in (-30, 50)]
    assert entry(folder.check(etabs(*rows), ON_ETABS).members[0], "beam.shear").demand == pytest.approx(2.8 * 50)


def test_a_table_pasted_twice_does_not_double_its_cases(folder):
    table = midas((1, "DL", "2/4", 50))
    assert values(folder.read(table + table, ON_MIDAS), "M", kind="cases") == [50]


def test_a_case_that_one_station_lacks_is_refused(folder):
    table = midas((1, "DL", "I[1]", -9), (1, "DL", "J[2]", -9), (1, "LL", "I[1]", -5))
    assert "1, J has no row for the load case LL" in folder.refusal(table, ON_MIDAS)


def test_the_extremes_of_a_gravity_case_are_not_added(folder):
    table = etabs(("Live,LinMoving,Max", 0, {"M3": 9}), ("Live,LinMoving,Min", 0, {"M3": -9}))
    assert "cannot be added" in folder.refusal(table, ON_ETABS)


def test_an_envelope_pairs_the_extremes_of_axial_force_and_moment(folder):
    table = etabs(
        ("ENV,Combination,Max", 0, {"P": -100, "M3": 40, "V2": 5}),
        ("ENV,Combination,Min", 0, {"P": -900, "M3": -70, "V2": -8}),
    )
    loaded = folder.read(table, changed(COLUMN, elements=["L1/B1"]))
    found = dict(zip(rows_of(loaded).names, zip(values(loaded, "P"), values(loaded, "Mx"), strict=True), strict=True))
    assert set(found.values()) == set(itertools.product((100, 900), (40, -70)))
    assert found["ENV (P min, M min)"] == (100, -70)
    assert values(loaded, "Vy") == [-8] * 4


def test_equal_extremes_are_one_row(folder):
    table = at_midspan(**{"cLCB5(max)": 7, "cLCB5(min)": 7})
    assert list(rows_of(folder.read(table, ON_MIDAS)).names) == ["cLCB5"]


def test_a_spectrum_acts_both_ways(folder):
    member = folder.check(at_midspan(**{"DL": 10, "RX(RS)": 100}), ON_MIDAS).members[0]
    demands = [entry(member, "beam.flexure", face).demand for face in ("bottom", "top")]
    assert demands == pytest.approx([1.2 * 10 + 100, 100 - 0.9 * 10])


def test_the_forces_of_a_spectrum_take_every_sign_to_each_other(folder):
    table = etabs(("SpecX,LinRespSpec,Max", 0, dict.fromkeys(("P", "V2", "V3", "T", "M2", "M3"), 1)))
    loaded = folder.read(table, ON_ETABS)
    signs = {name: np.array(values(loaded, name, kind="cases")) for name in ("P", "M", "My", "V", "T", "Vx")}
    for names in [("P", "M", "My", "V"), *itertools.combinations(signs, 3)]:
        patterns = {tuple(way * row) for row in np.column_stack([signs[name] for name in names]) for way in (1, -1)}
        assert len(patterns) == 2 ** len(names)


def test_accidental_torsion_can_be_added_to_a_spectrum(folder):
    table = at_midspan(**{"RX(RS)": 100, "RX(ES)": -10})
    member = folder.check(table, ON_MIDAS, load_names={"RX(RS)": "Ex", "RX(ES)": "Ex"}).members[0]
    assert entry(member, "beam.flexure", "bottom").demand == pytest.approx(110)


def test_a_spectrum_taken_as_factored_has_both_signs(folder):
    table = at_midspan(**{"RX(RS)": 100})
    assert values(folder.read(table, ON_MIDAS, load_names={"RX": "factored"}), "M") == [100, -100]
    assert "is a response spectrum" in folder.refusal(table, ON_MIDAS, load_names={"RX": "L"})
