"""A sheet's lines, read from their text as a checker would read them."""

import itertools
import math
import operator
import re
from pathlib import Path

import pytest

import rcrules
from rcrules import units
from rcrules.reporting.calculation.sheet import Sheets
from rcrules.reporting.typesetting.inline import INLINE_PLAIN

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.yaml"))
SPELLING = {"×": "*", "−": "-", "^": "**", "√": "sqrt", "∛": "cbrt", "°": "*pi/180", "π": "pi", "∞": "inf"}
FUNCTIONS = vars(math) | {"ln": math.log, "cot": lambda x: 1 / math.tan(x), "abs": abs, "min": min, "max": max}
RELATIONS = {"≤": operator.le, "≥": operator.ge, "<": operator.lt, ">": operator.gt}
AMOUNT = re.compile(r"(−?[\d.]+|−?∞)(?:×10([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+))?(?: ?([^\s\d(×+−][^\s(]*|1/\S+))?(?: \(.*\))?")
PLAIN_DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻·", "0123456789-*")
SYMBOL = re.compile(r"[A-Za-zα-ωΔΣ]+′?_[\w,+]*\w")


def amount(text):
    """Its number and its unit, if it is one."""
    if found := AMOUNT.fullmatch(text):
        digits, power, unit = (each and each.translate(PLAIN_DIGITS) for each in found.groups())
        if not (unit or "").startswith(("/", "^", "*")):
            return float(digits.replace("−", "-").replace("∞", "inf")) * 10.0 ** int(power or 0), unit or ""
    return None


def calculated(text):
    """None if it has symbols."""
    if amount(text) or re.search(r"[^\W\d]|\?", re.sub(r"min|max|abs|floor|ceil|a?tan|sin|cos|cot|exp|ln|π", "", text)):
        return None
    text = re.sub(r"([\d.]+)°", r"(\1°)", text)
    for printed, python in SPELLING.items():
        text = text.replace(printed, python)
    return eval(text, {}, FUNCTIONS)


def readings(number, unit, system):
    """A result as it is printed, and in the one force and length of the edition's formulas."""
    if unit == "°":
        return [math.radians(number)]
    parsed, (force, length) = units.parse_unit(unit), units.COHERENT[system]
    return [number, number * parsed.factor / units.parse_unit(parsed.dimension.spell(force, length)).factor]


def faults(text, system):
    """Yield what is wrong with a line, or None for each calculation that is right."""
    for statement in re.split(r"  ⇒  |;  ", text):
        pieces = re.split(r" ([≤≥<>]) ", statement)
        chains = [chain.split(" = ") for chain in pieces[::2]]
        for chain in chains:
            for numbers, result in itertools.pairwise(chain):
                if (value := calculated(numbers)) is not None and (printed := amount(result)):
                    agrees = any(
                        value == pytest.approx(each, rel=1.2e-3, abs=1e-9) for each in readings(*printed, system)
                    )
                    yield None if agrees else statement
        sides = [amount(chain[-1]) for chain in chains]
        if len(sides) == 2 and all(sides):
            yield None if RELATIONS[pieces[1]](sides[0][0], sides[1][0]) and sides[0][1] == sides[1][1] else statement


def texts_of(blocks):
    for block in blocks:
        yield from (line.math for line in (*block.working.given, *block.working.lines))
        yield block.working.comparison


@pytest.fixture(scope="module", params=["kds-2022", "aci-318-19"])
def checked(request):
    edition = rcrules.load_edition(request.param)
    paths = EXAMPLES if edition.units == "SI" else [path for path in EXAMPLES if path.stem in ("office", "columns")]
    makers = [Sheets(rcrules.check(path, edition), INLINE_PLAIN, "en", with_figures=False) for path in paths]
    return edition.units, [maker.of(i) for maker in makers for i in range(len(maker.result.members))]


def test_a_wrong_line_is_noticed():
    assert list(faults("V = a·b = 2 × 3000 = 6 kN", "SI")) == [None]
    assert all(faults("V = a·b = 2 × 3000 = 6.1 kN", "SI")) and all(faults("V = 7 kN ≤ 6 kN", "SI"))


def test_each_line_evaluates_to_its_printed_result(checked):
    system, sheets = checked
    texts = [text for sheet in sheets for text in texts_of([*sheet.workings, *sheet.findings])]
    found = [
        fault for text in (*texts, *(row.math for s in sheets for row in s.details)) for fault in faults(text, system)
    ]
    assert ([fault for fault in found if fault], len(found) > 200) == ([], True)


def test_each_symbol_of_a_working_has_its_value_on_the_sheet_before_it_is_used(checked):
    strays = []
    for sheet in checked[1]:
        known = set()
        for text in texts_of([*sheet.workings, *sheet.findings]):
            for chain in re.split(r"  ⇒  |;  | [≤≥<>] ", text):
                first, *rest = chain.split(" = ")
                if "?" not in chain and len(rest) > 1:
                    formula = rest[0] if calculated(rest[0]) is None else first
                    strays += [(sheet.line.id, each, chain) for each in SYMBOL.findall(formula) if each not in known]
                known |= set(SYMBOL.findall(first))
    assert strays == []


def test_a_comparison_shows_the_sides_of_the_verdict(checked):
    system, sheets = checked
    for block in (block for sheet in sheets for block in sheet.workings if block.row.check.ratio):
        sides = [amount(chain.split(" = ")[-1])[0] for chain in re.split(r" [≤≥<>] ", block.working.comparison)]
        ratio = block.row.check.ratio
        assert min(sides) / max(sides) == pytest.approx(min(ratio, 1 / ratio), rel=2e-3), (system, block.row.entry)
