import pytest
from building import beam, checked, entry, refusal
from hypothesis import given, settings
from hypothesis import strategies as st

from rcrules import notation
from rcrules.inputs.shorthand import element_labels


def names(layers):
    return [[bar.name for bar in layer] for layer in layers]


@pytest.mark.parametrize(
    "text", ["4-D22", "4 - d22", "4D22", "4EA-D22", "D22-4", "D22-4ea", "4-22", "４－Ｄ２２", "4–D22"]
)
def test_counts(text):
    assert names(notation.parse_layers(text)) == [["D22"] * 4]


@pytest.mark.parametrize("text", ["5/2-D22", "5+2-D22", "5 + 2 - d22", "5-D22/2-D22", "5-D22+2-D22"])
def test_two_layers(text):
    assert names(notation.parse_layers(text)) == [["D22"] * 5, ["D22"] * 2]


def test_mixed_sizes_share_a_layer_and_the_report_says_so():
    assert names(notation.parse_layers("2-D22+2-D19")) == [["D22", "D22", "D19", "D19"]]
    assert any("one layer" in text for text in checked(beam(bottom="2-D22+2-D19")).assumptions)


@pytest.mark.parametrize(
    ("text", "system", "legs", "spacing"),
    [
        ("D10@200", "SI", None, 200),
        ("3-hd10 @ 150", "SI", 3, 150),
        ("HD10-@150", "SI", None, 150),
        ("HD10-150", "SI", None, 150),
        ("2-D10@20", "MKS", 2, 200),
        ("D10@200mm", "MKS", None, 200),
        ("2-#3@8", "US", 2, 203.2),
        ('#4 @ 7.5" o.c.', "SI", None, 190.5),
    ],
)
def test_stirrups(text, system, legs, spacing):
    assert notation.parse_stirrups(text, system)[1:] == (legs, pytest.approx(spacing))


@pytest.mark.parametrize("text", ["D10+D13@200", "D10+13 @200", "d10,d13@200"])
def test_alternating_sizes(text):
    assert notation.parse_spaced(text, "SI").area_per_length == pytest.approx((71.33 + 126.7) / 400)


@pytest.mark.parametrize(("text", "rows"), [("12-4-D25", 4), ("12EA - 4R - D25", 4), ("12-SHD25", None)])
def test_column_bars(text, rows):
    assert notation.parse_column_bars(text)[1:] == (12, rows)


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        *((text, {"b": "400", "h": "1900"}) for text in ("400x1900", "(400×1,900)", "B400×D1900", "1900Hx400W")),
        ("ø500", {"diameter": "500"}),
        ("(THK=300mm)", {"thickness": "300 mm"}),
    ],
)
def test_sizes(text, keys):
    assert notation.parse_size(text) == keys


@pytest.mark.parametrize(
    ("text", "strength"), [("SD600S", 600), ("sd 400", 400), ("C24", 24), ("fck = 24MPa", 24), ("Grade 60", 413.685)]
)
def test_grades_do_not_depend_on_the_units(text, strength):
    assert notation.parse_strength(text, "US") == pytest.approx(strength, rel=1e-5)


def test_element_numbers_run_but_labels_stay_whole():
    assert element_labels(["1 3to7by2", "Level 2/B1", "115-1"]) == ("1", "3", "5", "7", "Level 2/B1", "115-1")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"bottom": "4-2-D22"}, "write two layers as 4+2-D22"),
        ({"bottom": "4+2-D22+2-D19"}, "which bars share a layer"),
        ({"bottom": "4-D2 2"}, "cannot read"),
        ({"bottom": "99999999-D22"}, "expected 1 to 1,000"),
        ({"stirrups": "D10@20"}, "write its unit"),
        ({"stirrups": "D10@100/200"}, "one spacing"),
        ({"bottom": "4-SHD22"}, "means 500 MPa, but `fy` is 400 MPa"),
        ({"size": "400x600"}, "either `size` or `b`"),
    ],
)
def test_doubtful_forms_are_refused(keys, message):
    assert message in refusal(beam(**keys))


def test_a_prefix_gives_the_grade():
    loads = [{"M": 100}]
    prefixed = checked(beam(fy=None, fyt=400, top="3-SHD22", bottom="4-SHD22", factored=loads))
    stated = checked(beam(fy=500, fyt=400, factored=loads))
    assert entry(prefixed, "beam.flexure").capacity == entry(stated, "beam.flexure").capacity


PIECES = [*"0123456789-+/,@#x. ()", "D22", "HD", "D10", "EA", "R", "mm", "ø", "THK", "200", "٣", "²", "\n"]


@settings(derandomize=True, max_examples=400, deadline=None, database=None)
@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join) | st.text(max_size=12))
def test_any_text_is_read_or_refused_in_our_own_words(text):
    parsers = [notation.parse_layers, notation.parse_column_bars, notation.parse_size, notation.parse_bar]
    parsers += [lambda t, f=f: f(t, "SI") for f in (notation.parse_stirrups, notation.parse_spaced)]
    for parse in parsers:
        try:
            assert parse(text)
        except ValueError as error:
            assert "'" in str(error) or "there is no bar" in str(error)
            assert "invalid literal" not in str(error)
