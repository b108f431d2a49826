import json
import math

import pytest

import rcrules

PSI = 0.006894757  # MPa


@pytest.fixture
def compared(run, small_edition):
    """How the second way of writing a quantity differs from the first: its kind and size."""

    def compare(first, second, unit=""):
        bodies = (body if ":" in body else f"formula: '{body}'" for body in (first, second))
        files = [
            small_edition(f"quantities:\n  x: {{unit: '{unit}', {body}}}", name)
            for body, name in zip(bodies, "ab", strict=True)
        ]
        found = json.loads(run("diff", *files, "--format", "json").stdout)
        ((kind, (entry,)),) = [
            (kind, entries) for kind, entries in found.items() if isinstance(entries, list) and entries
        ]
        return kind, entry.get("size")

    return compare


@pytest.mark.parametrize(
    ("first", "second", "unit"),
    [
        ("0.5*(b + h)", "h/2 + b/2", "mm"),
        ("min(d/2, 600*mm)", "min(0.6*m, 0.5*d)", "mm"),
        ("min(d, 1200*mm)/2", "min(d/2, 60*cm)", "mm"),
        ("min(b, min(h, d))", "min(d, h, b)", "mm"),
        ("12*inch", "304.8*mm", "mm"),
        ("sqrt(fck*MPa)/6", "sqrt(fck/MPa)*MPa/6", "MPa"),
        ("1/(1/b + 1/h)", "b*h/(b + h)", "mm"),
        ("b <= h and fck > 30*MPa", "not (fck <= 0.03*GPa or h < b)", ""),
        ("phi_shear*b", "0.75*b", "mm"),
        ("cases: [{when: b > h, formula: b}, {formula: h}]", "cases: [{when: h >= b, formula: h}, {formula: b}]", "mm"),
    ],
)
def test_a_formula_written_differently_is_the_same(compared, first, second, unit):
    assert compared(first, second, unit) == ("same", None)


@pytest.mark.parametrize(
    ("first", "second", "unit", "size"),
    [
        ("2*sqrt(fck*psi)", "0.17*sqrt(fck*MPa)", "MPa", 0.17 / (2 * math.sqrt(PSI)) - 1),
        ("min(d/2, 24*inch)", "min(d/2, 600*mm)", "mm", 1 - 600 / 609.6),
        ("fy <= 4000*kgf/cm**2", "fy <= 400*MPa", "", 400 / 392.266 - 1),
    ],
)
def test_a_rounded_conversion_is_shown_with_its_size(compared, first, second, unit, size):
    assert compared(first, second, unit) == ("rounded", pytest.approx(size, rel=1e-3))


@pytest.mark.parametrize(
    ("first", "second", "unit"),
    [
        ("0.85", "0.84", ""),
        ("300*mm", "0.31*m", "mm"),
        ("12*inch", "400*mm", "mm"),
        ("min(b, h)", "max(b, h)", "mm"),
        ("-min(b, h)", "min(-b, -h)", "mm"),
        ("b <= h", "b < h", ""),
        ("b <= h", "h <= b", ""),
        ("abs(Pu)", "Pu", "kN"),
        ("sqrt(Pu**2)", "Pu", "kN"),
        ("b/0", "b", "mm"),
        ("((b/h + d/h + 1)**50)**50", "((b/h + d/h + 2)**50)**50", ""),
    ],
)
def test_a_different_rule_is_changed(compared, first, second, unit):
    assert compared(first, second, unit) == ("changed", None)


def test_added_removed_and_changed_rules_in_every_format(run, rule_file):
    office = rule_file("""
        remove: [beam.lateral_support]
        quantities:
          phi_shear: {formula: "0.70", clause: "3.2"}
        checks:
          beam.min_width: {title: <b>Width</b>, require: b >= 300*mm}
    """)
    found = json.loads(run("diff", "kds-2022", office, "--format", "json").stdout)
    names = {kind: [each["name"] for each in found[kind]] for kind in ("added", "removed", "changed")}
    assert names == {"added": ["beam.min_width"], "removed": ["beam.lateral_support"], "changed": ["phi_shear"]}
    assert (found["changed"][0]["from"]["rule"], found["changed"][0]["to"]["rule"]) == (["0.75"], ["0.70"])
    assert "0.70" in run("diff", "kds-2022", office, "--lang", "ko").stdout
    page = run("diff", "kds-2022", office, "--format", "html").stdout
    assert "&lt;b&gt;Width" in page
    assert "<mi>φ</mi>" in page and "<mn>0.70</mn>" in page
    with pytest.raises(rcrules.InputError, match="input file"):
        run("diff", "kds-2022", office, "--format", "text", "-o", office)


def test_the_inch_pound_and_si_codes_differ_by_rounding(run):
    found = json.loads(run("diff", "aci-318-19", "aci-318m-19", "--format", "json").stdout)
    sizes = {each["name"]: each["size"] for each in (*found["rounded"], *found["rescaled"])}
    assert sizes["fr"] == pytest.approx(1 - 0.62 / (7.5 * math.sqrt(PSI)), rel=1e-3)
    assert sizes["root_fck"] == pytest.approx(1 / math.sqrt(PSI), rel=1e-3)
    assert 0 < sizes["Vc"] < 0.03


def test_a_rule_that_one_code_does_not_know_is_not_called_the_same(run, rule_file):
    found = json.loads(run("diff", "kds-2022", rule_file("new_code: true"), "--format", "json").stdout)
    assert {"beam.shear", "beta1"} <= {each["name"] for each in found["unknown"]}
