"""The line with numbers, read as a checker would read it, gives the printed result."""

import math
import re
from fractions import Fraction
from pathlib import Path

import pytest

import rcrules
from rcrules.engine.calculator import calculate, open_book
from rcrules.reporting.labels import labels
from rcrules.reporting.numbers import ratio_text
from rcrules.reporting.sheets.equations import Equations
from rcrules.reporting.sheets.steps import Step, StepWriter
from rcrules.reporting.typesetting import PLAIN
from rcrules.rulebook import loader

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.yaml"))
SPELLING = {"×": "*", "−": "-", "^": "**", "√": "sqrt", "∛": "cbrt", "[": "(", "]": ")", "≤": "<=", "≥": ">="}
SPELLING |= {" = ": " == ", "≠": "!=", "°": "*pi/180", "π": "pi", "∞": "inf", "?": "nan", "true": "1", "false": "0"}
FUNCTIONS = vars(math) | {"ln": math.log, "cot": lambda x: 1 / math.tan(x), "given": lambda x: x == x}
FUNCTIONS["Fraction"] = Fraction


class Words(dict):
    def __missing__(self, name):
        return {"abs": abs, "min": min, "max": max}.get(name, name)


def calculator(line):
    line = re.sub(r"([\d.]+)°", r"(\1°)", line)
    for printed, python in SPELLING.items():
        line = line.replace(printed, python)
    return eval(line, {}, Words(FUNCTIONS))


def holds(line):
    """In exact decimals, so that a value on its limit is not moved across it by binary round-off."""
    return bool(calculator(re.sub(r"(?<![\w.])\d+(\.\d+)?(?![\w.°])", r"Fraction('\g<0>')", line)))


def tolerance_of_zero(line):
    """Rounded terms that cancel leave a little of their own size."""
    return 1e-9 + (7e-5 * abs(calculator(line.replace("(−", "("))) if " + " in line else 0)


def printed_value(text):
    first = re.match(r"[-\d.]+(×10[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)?", text)[0]
    value = float(first.replace("×10", "e").translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")))
    return math.radians(value) if text.endswith("°") else value


def mismatches(traces, edition):
    """What goes wrong, and how many steps were tried."""
    writer = StepWriter(Equations(PLAIN, edition.units, labels("en")), "", edition.units, "en")
    wrong, tried = [], 0
    for step in (step for trace in traces for step in writer.write(trace).steps if isinstance(step, Step)):
        for condition in (each for each in step.conditions if each.numeric and "?" not in each.numeric):
            wrong += [condition] * (holds(condition.numeric) != condition.holds)
        if step.numbers and step.value.text != "unknown" and "∞" not in step.numbers + step.value.text:
            tried += 1
            if step.value.text in ("yes", "no"):
                agrees = "?" in step.numbers or holds(step.numbers) == (step.value.text == "yes")
            else:
                printed = printed_value(step.value.text)
                least = 1e-9 if printed else tolerance_of_zero(step.numbers)
                agrees = calculator(step.numbers) == pytest.approx(printed, rel=7e-4, abs=least)
            wrong += [(step.value, step.numbers)] * (not agrees)
    return wrong, tried


@pytest.mark.parametrize("name", loader.built_in())
def test_the_examples_of_every_rule(name):
    edition = rcrules.load_edition(name, packs=list(loader.built_in(loader.PACKS)) if name == "kds-2022" else ())
    own = [rule for rule in edition.quantities.values() if rule.edition in (name, *edition.packs)]
    books = {kind: open_book(edition, f"{kind}.any") for kind in {rule.member_type for rule in own}}
    traces = [
        calculate(edition, rule.name, example.given, edition.units, books[rule.member_type])
        for rule in own
        for example in rule.examples
    ]
    wrong, tried = mismatches(traces, edition)
    assert (wrong, tried > 0) == ([], True)


@pytest.mark.parametrize("name", ["kds-2022", "aci-318-19", "kci-1999"])
def test_every_step_of_the_example_projects(name):
    edition = rcrules.load_edition(name)
    members = [member for path in EXAMPLES for member in rcrules.check(path, edition).members]
    wrong, tried = mismatches([check.trace for m in members for check in m.checks if check.trace], edition)
    assert (wrong, tried > 500) == ([], True)


def test_a_failure_never_reads_as_one():
    assert (ratio_text(1.0004, failed=True), ratio_text(0.9996, failed=False)) == ("1.01", "1.00")
