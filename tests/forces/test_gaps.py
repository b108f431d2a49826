"""Tables that may have lost forces leave their members incomplete. Whole ones do not."""

import pytest
from building import beam, changed, entry
from force_tables import COLUMN, MIDAS, SECTIONS, body, doubt, etabs, gravity, midas, rows_of, values

SPAN = beam(elements=["L1/B1"], span=8000, support="both_ends_continuous")
POST = changed(COLUMN, elements=[1])


def at_ends(*loads, element=1):
    return [(element, load, part, 10) for load in loads for part in ("I[1]", "J[2]")]


def sheared(*rows):
    """MIDAS rows of element, part, shear and moment."""
    return MIDAS + "".join(f"{element},cLCB1,{part},0,0,{v},0,{m},0\n" for element, part, v, m in rows)


@pytest.mark.parametrize(
    ("stations", "reason"),
    [
        ((0, 4, 8), ""),
        ((0.35, 4, 7.65), ""),
        ((0.9, 4, 7.1), ""),
        ((0, 8), "no station between the ends"),
        ((0, 1, 7, 8), "no station between the ends"),
        ((0, 2.5, 5.5, 8), "lies between two stations"),
        ((4,), "at both ends"),
        ((0, 2, 4), "only part"),
        ((0, 2, 4, 6), "only part"),
        ((2.5, 4, 6, 8), "only part"),
        ((0, 5, 10), "run well past"),
    ],
)
def test_stations_must_cover_the_span(folder, stations, reason):
    found = doubt(folder.read(gravity(stations), SPAN))
    assert (reason in found, bool(found)) == (True, bool(reason))


def test_a_doubt_keeps_a_sound_beam_from_passing(folder):
    assert folder.check(gravity((0, 4, 8)), SPAN).status == "pass"
    result = folder.check(gravity((0, 4, 8)) + body(gravity((0,), load="U2,Combination,")), SPAN)
    assert result.status == "incomplete"
    assert "rows of U2 are missing" in entry(result.members[0], "beam.missing_forces").reason


def test_a_group_may_hold_a_shorter_span_but_not_part_of_one(folder):
    member, whole = changed(SPAN, elements=["L1/*"]), gravity((0, 4, 8))
    assert not doubt(folder.read(whole + body(gravity((0, 2.5, 5), span=5, label="B2")), member))
    assert "L1/B2: the stations" in doubt(folder.read(whole + body(gravity((0, 2.5, 5), label="B2")), member))


def test_a_cantilever_needs_only_its_ends(folder):
    table = sheared((1, "I[1]", -60, -60), (1, "J[2]", 0, 0))
    assert not doubt(folder.read(table, beam(elements=[1], span=2000, support="cantilever")))


@pytest.mark.parametrize(("inner_shear", "is_doubted"), [(0.5, False), (40, True)])
def test_the_middle_one_of_three_pieces_may_hide_the_peak(folder, inner_shear, is_doubted):
    """Under a spread load, 40 kN at each end of a 3 m piece adds 40 * 3 / 4 = 30 kN*m at its middle."""
    outer = [(1, "I", -120, -180), (1, "J", -40, 60), (3, "I", 40, 60), (3, "J", 120, -180)]
    table = sheared(*outer, (2, "I", -inner_shear, 60), (2, "J", inner_shear, 60))
    assert bool(doubt(folder.read(table, beam(elements=["1+2+3"], span=9000)))) == is_doubted


@pytest.mark.parametrize(("shears", "is_doubted"), [((60, 70), False), ((-30, 30), True), ((0, 0), True)])
def test_the_ends_of_a_spandrel_do_unless_its_shear_reverses(folder, shears, is_doubted):
    table = "Story,Spandrel,Combo,Location,P,V2,V3,T,M2,M3\nL1,S1,U1,Left,0,{},0,0,0,-9\nL1,S1,U1,Right,0,{},0,0,0,-9\n"
    loaded = folder.read(table.format(*shears), beam(elements=["L1/S1"], span=2000), force_units="kN,m")
    assert bool(doubt(loaded)) == is_doubted


def test_a_column_needs_both_ends_and_its_middle_under_a_transverse_load(folder):
    table = midas(*at_ends("cLCB1"))
    assert not doubt(folder.read(table, POST))
    assert "both ends" in doubt(folder.read(midas((1, "cLCB1", "J[2]", 5)), POST))
    assert "between the ends" in doubt(folder.read(table, changed(POST, transverse_load=True)))


@pytest.mark.parametrize(
    ("loads", "reason"),
    [
        (["cLCB9(max)", "cLCB9(min)", "cLCB9(all)"], ""),
        (["cLCB9(max)"], "both Max and Min"),
        (["cLCB1", "cLCB9(min)"], "both Max and Min"),
        (["cLCB9(max)", "cLCB9(all)"], "both Max and Min"),
        (["cLCB9(all)"], "without their signs"),
        (["DL", "WX(max)"], "both Max and Min"),
        (["DL", "LL(max)"], "both Max and Min"),
        (["LL", "WX"], "neither a dead load"),
    ],
)
def test_loads_must_be_whole(folder, loads, reason):
    found = doubt(folder.read(midas(*at_ends(*loads)), POST))
    assert (reason in found, bool(found)) == (True, bool(reason))


def test_only_the_element_that_lacks_its_min_is_doubted(folder):
    table = midas(*at_ends("cLCB9(max)", "cLCB9(min)"), *at_ends("cLCB9(max)", element=2))
    loaded = folder.read(table, POST, changed(COLUMN, id="C2", elements=[2]))
    assert (doubt(loaded), "Max and Min" in doubt(loaded, 1)) == ("", True)


def test_leaving_out_the_all_rows_keeps_max_and_min(folder):
    table = midas(*at_ends("cLCB9(max)", "cLCB9(min)", "cLCB9(all)"))
    assert values(folder.read(table, POST, load_names={"cLCB9(all)": "skip"}), "Mx") == [10, 10]


def test_design_forces_need_no_min(folder):
    table = "Memb,Part,LComName,Type,Fx,Fy,Fz,Mx,My,Mz\n1,I,cLCB1,Max,9,0,0,0,1,0\n1,J,cLCB2,Max,8,0,0,0,1,0\n"
    assert not doubt(folder.read(table, POST, force_units="kN,m"))


def test_an_element_needs_every_load_of_its_table_even_if_only_a_stray_has_it(folder):
    table = midas(*at_ends("cLCB1"), *at_ends("cLCB1", "cLCB2", element=2))
    assert "rows of cLCB2 are missing" in doubt(folder.read(table, POST))
    rest = folder.write(midas(*at_ends("cLCB2")), "rest.csv")
    assert not doubt(folder.read([folder.write(table), rest], POST))


def test_a_file_of_one_load_case_must_have_every_element(folder):
    dead = folder.write(midas(*at_ends("DL"), *at_ends("DL", element=2)), "dead.csv")
    live = folder.write(midas(*at_ends("LL", element=2)), "live.csv")
    assert "rows of LL are missing" in doubt(folder.read([dead, live], POST))


def test_an_element_of_a_group_whose_rows_are_all_left_out(folder):
    tables = [folder.write(midas(*at_ends(f"cLCB{n}", element=n)), f"{n}.csv") for n in (1, 2)]
    assert "2: all its rows" in doubt(folder.read(tables, changed(POST, elements=[1, 2]), load_names={"cLCB2": "skip"}))


@pytest.mark.parametrize("name", ["SLS1", "Service", "D+L", "1.0D+1.0L", "Dead"])
def test_combinations_with_the_names_of_unfactored_loads(folder, name):
    table = gravity((0, 4, 8), load=f"{name},Combination,")
    assert "names of unfactored loads" in doubt(folder.read(table, SPAN))
    assert not doubt(folder.read(table, SPAN, load_names={name: "factored"}))
    assert not doubt(folder.read(table + body(gravity((0, 4, 8), load="1.2D+1.6L,Combination,")), SPAN))


def test_a_deleted_moment_is_not_zero_in_a_column(folder):
    table = "Elem,Load,Part,Axial,Shear-y,Shear-z,Moment-y\n1,cLCB1,I,-9,0,0,1\n1,cLCB1,J,-9,0,0,1\n"
    assert "no column for My" in doubt(folder.read(table, POST, force_units="kN,m"))


def test_a_main_force_that_one_table_lacks_stays_unknown(folder):
    tables = [
        folder.write("member,combination,M,V\nB1,U1,5,0\n", "a.csv"),
        folder.write("member,combination,M,T\nB1,U2,5,1\n"),
    ]
    loaded = folder.read(tables)
    assert (str(values(loaded, "V")), values(loaded, "T")) == ("[0.0, nan]", [0, 1])


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        ("B1,end,D,-9\nB1,end,L,-5\nB1,mid,D,6\n", "mid has no row for the load case L"),
        ("B1,end,D,-9\nB1,end,Wx,-5\nB1,mid,D,6\n", ""),
        ("B1,I,D,-9\nB1,J,D,-9\n", "no station between the ends"),
        ("B1,end,D,-9\nB1,mid,D,6\nB-01,mid,L,6\n", "'B-01' reach no member"),
    ],
)
def test_the_plain_form(folder, rows, reason):
    found = doubt(folder.read("member,section,case,M\n" + rows, beam(sections=SECTIONS)))
    assert (reason in found, bool(found)) == (True, bool(reason))


def test_typed_loads_do_not_stand_for_an_element_that_the_table_lacks(folder):
    member = beam(elements=[7], factored=[{"M": 5, "V": 5}])
    assert "has the elements 7" in doubt(folder.read(midas(*at_ends("cLCB1")), member))


@pytest.mark.parametrize(
    ("stations", "lengths"),
    [
        ((0, 4, 8), {"L1/B1": {"span": 8000}}),
        ((0.25, 4, 7.75), {"L1/B1": {"span": 8000, "clear_span": 7500}}),
        ((0, 2, 4), {}),
        ((0, 3, 6), {}),
    ],
)
def test_stations_give_the_span_only_if_the_forces_look_like_a_whole_one(folder, stations, lengths):
    assert folder.read(gravity(stations), changed(SPAN, span=None)).members[0].own_values == lengths


def test_the_span_from_stations_is_checked_and_a_typed_one_is_kept(folder):
    for span, depth in ((None, 8000 / 21), (8200, 8200 / 21)):
        member = folder.check(gravity((0.25, 4, 7.75)), changed(SPAN, span=span)).members[0]
        assert entry(member, "beam.min_depth").demand == pytest.approx(depth)


def test_stations_give_a_column_its_length_but_not_in_a_ductile_frame(folder):
    table, member = etabs(*(("U1,Combination,", x, {"P": -9}) for x in (0, 3.2))), changed(COLUMN, elements=["L1/B1"])
    assert folder.read(table, member).members[0].own_values == {"L1/B1": {"length": 3200}}
    assert not folder.read(table, changed(member, frame="intermediate")).members[0].own_values


def test_each_row_knows_its_span_and_how_far_along_it_lies(folder):
    loaded = folder.read(midas(*at_ends("cLCB1"), *at_ends("cLCB1", element=2)), beam(elements=["1+2"]))
    member, places = loaded.members[0], rows_of(loaded).places
    assert [member.element_of_place[place] for place in places] == ["1+2"] * 4
    assert [member.fraction_of_place[place] for place in places] == [0, 0.5, 0.5, 1]
