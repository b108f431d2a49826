"""Spans, lengths and clear lengths. Each expected value is the plain geometry of its frame."""

import pytest
from building import entry
from frames import BEAM, COLUMN, E2K, Frame, lengths, loaded, members, portal, saved

import rcrules

G1, B1, C1 = BEAM | {"id": "G1"}, BEAM | {"id": "B1", "size": "300x500"}, COLUMN | {"id": "C1"}
FORCES = {"factored": [{"M": 60, "V": 10}, {"M": -80, "V": 70}]}


def test_a_clear_span_follows_the_angle_of_each_column(tmp_path):
    frame = Frame().columns((0, 0)).columns((8, 0), angle=90).add("G1", (0, 0, 4), (8, 0, 4))
    assert lengths(tmp_path, frame, G1) == {"3": (8000, 8000 - 350 - 200)}


@pytest.mark.parametrize(("listed", "label"), [({}, "3+4+5"), ({"elements": "3to5"}, "3+4+5"), ({"elements": 4}, "4")])
def test_a_meshed_beam_spans_from_support_to_support(tmp_path, listed, label):
    assert lengths(tmp_path, portal(1, 5), G1 | listed) == {label: (8000, 7300)}


def test_pieces_are_put_in_order_with_their_lengths_and_senses(tmp_path):
    frame = Frame().columns((0, 0), (8, 0)).add("G1", (2, 0, 4), (8, 0, 4)).add("G1", (2, 0, 4), (0, 0, 4))
    assert loaded(tmp_path, frame, G1).members[0].piece_lengths == {"4": -2000, "3": 6000}


def test_pieces_that_the_user_joins_add_up_but_keep_their_clear_spans(tmp_path):
    frame = portal(3).columns((3, 0))
    assert lengths(tmp_path, frame, G1 | {"elements": "3+4"}) == {"3+4": (8000, 2300)}


def floor():
    """Three girders of 8 m, 5 m apart, and a beam across their middles."""
    frame = Frame()
    for y in (0, 5, 10):
        frame.columns((0, y), (8, y)).add("G1", (0, y, 4), (4, y, 4), (8, y, 4))
    return frame.add("B1", (4, 0, 4), (4, 5, 4), (4, 10, 4))


def test_girders_carry_a_beam_and_the_beam_does_not_carry_them(tmp_path):
    assert set(lengths(tmp_path, floor(), G1).values()) == {(8000, 7300)}
    assert lengths(tmp_path, floor(), B1) == {"13": (5000, 4650), "14": (5000, 4650)}


def test_a_design_member_is_not_cut_at_a_crossing(tmp_path):
    frame = floor()
    frame.more = "*MEMBER\n 13, 13, NO, \\\n 14"
    assert lengths(tmp_path, frame, B1) == {"13+14": (10000, 9650)}


def test_a_column_that_stands_on_a_beam_is_no_support(tmp_path):
    assert lengths(tmp_path, portal(4).add("C1", (4, 0, 4), (4, 0, 7)), G1) == {"3+4": (8000, 7300)}


def test_a_wall_shortens_only_a_beam_that_meets_its_face(tmp_path):
    frame = Frame().add("G1", (0, 0, 4), (6, 0, 4))
    frame.panel("WALL", (-3, 0, 0), (0, 0, 0), (0, 0, 4), (-3, 0, 4))
    frame.panel("WALL", (6, 0, 0), (6, 3, 0), (6, 3, 4), (6, 0, 4))
    assert lengths(tmp_path, frame, G1) == {"1": (6000, 5900)}


def test_a_column_runs_past_nodes_that_nothing_holds(tmp_path):
    frame = Frame((0, 4, 8)).columns((0, 0), (8, 0)).add("G1", (0, 0, 8), (8, 0, 8))
    assert lengths(tmp_path, frame, C1 | {"elements": 1}) == {"1": (8000, 7350)}
    frame.panel("PLATE", (0, 0, 4), (8, 0, 4), (8, 5, 4), (0, 5, 4))
    assert lengths(tmp_path, frame, C1 | {"elements": [1, 2]}) == {"1": (4000, 3800), "2": (4000, 3350)}


def test_a_landing_beam_shortens_only_the_clear_length(tmp_path):
    frame = Frame().add("C1", (0, 0, 0), (0, 0, 2), (0, 0, 4)).add("B1", (0, 0, 2), (3, 0, 2))
    assert lengths(tmp_path, frame.add("G2", (0, 0, 4), (0, 6, 4)), C1) == {"1+2": (4000, 1100)}


def test_etabs_objects_meet_where_they_touch(tmp_path):
    assert lengths(tmp_path, E2K, G1) == {"2층/B1": (7500, 7500 - 200 - 300)}
    assert lengths(tmp_path, E2K, B1) == {"2층/B2": (5400, 5400 - 175 - 100)}
    assert lengths(tmp_path, E2K, C1 | {"elements": "*/C3"}) == {"2층/C3": (4200, 3950), "Roof/C3": (3500, 3500)}
    without_slab = E2K.replace('SECTION "S1"', 'OPENING "Yes"')
    assert lengths(tmp_path, without_slab, C1 | {"elements": "*/C3"}) == {"2층/C3+Roof/C3": (7700, 7700)}


def test_a_typed_length_is_kept_and_a_default_is_not(tmp_path):
    assert lengths(tmp_path, portal(), G1 | {"span": 8000}) == {"3": (7300,)}
    assert lengths(tmp_path, portal(), G1 | {"clear_span": 7000}) == {"3": (8000, 7000)}
    assert lengths(tmp_path, portal(), C1 | {"length": 3300}) == {}
    assert lengths(tmp_path, portal(), C1, defaults={"length": 3000})["1"] == (4000, 3350)


def test_a_larger_column_in_the_schedule_counts_on_the_severe_side(tmp_path):
    column = C1 | {"size": "400x900"}
    for keys, clear in (({}, 7100), ({"uniform": {"D": 10}}, 7300)):
        assert loaded(tmp_path, portal(), G1 | keys, column).members[0].own_values["3"]["clear_span"] == clear


def test_a_beam_is_deep_by_its_clear_span(tmp_path):
    frame = Frame().columns((0, 0), (3, 0)).add("G1", (0, 0, 4), (3, 0, 4))
    result = rcrules.check(members(G1 | FORCES), model=saved(tmp_path, frame))
    assert entry(result.members[0], "beam.deep_beam").status == "not_checked"  # 2300 < 4 * 650 < 3000


def test_each_span_has_its_own_support(tmp_path):
    frame = portal().columns((16, 0), (24, 0)).add("G1", (8, 0, 4), (16, 0, 4), (24, 0, 4), (26, 0, 4))

    def supports():
        return [own["support"] for own in loaded(tmp_path, frame, G1).members[0].own_values.values()]

    assert supports() == ["one_end_continuous", "both_ends_continuous", "one_end_continuous", "cantilever"]
    frame.more = "*FRAME-RLS\n 3, NO, 000000, 0, 0, 0, 0, 0, 0\n 000011, 0, 0, 0, 0, 0, 0,"
    assert supports()[:2] == ["simple", "one_end_continuous"]


@pytest.mark.parametrize(
    ("model", "keys", "words"),
    [
        (portal(), {"elements": [3, 99]}, "no length for 99"),
        (portal(), {"elements": [1, 3]}, "1 is not a beam"),
        (portal().add("G1", (8, 0, 4), (11, 0, 4)), {"support": "one_end_continuous"}, "one end only"),
        (str(portal()).replace("1, DBUSER", "1, SRC"), {"frame": "intermediate"}, "size of every support"),
    ],
)
def test_a_member_is_not_passed_on_what_the_model_leaves_open(tmp_path, model, keys, words):
    check = entry(rcrules.check(members(G1 | FORCES | keys), model=saved(tmp_path, model)).members[0], "beam.model")
    assert check.status == "not_checked"
    assert words in check.reason
