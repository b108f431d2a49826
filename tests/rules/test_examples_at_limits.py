"""Every built-in check has an example on each side of its limit, close enough to hold the limit in place."""

import pytest

import rcrules
from rcrules.engine.calculator import open_book, under_given_method, values_from
from rcrules.engine.verdicts import sides
from rcrules.rulebook import loader
from rcrules.rulebook.formula import walk

CLOSE = 0.055
LARGEST_COUNT = 20
# These have an entry only where their requirement is not met, so their limit lies in their conditions.
NEVER_MET = ("closed_at_support", "cross_moment")


def is_close(check, values):
    """Whether a comparison of the requirement is near its limit: within about 5%, or one apart if it counts."""
    pairs = [pair for node in walk(check.require.tree) if (pair := sides(node))]
    for pair in pairs:
        low, high = sorted(float(values.evaluate(side, False)[0]) for side in pair)
        counts = low.is_integer() and high.is_integer() and high <= LARGEST_COUNT and high - low == 1
        if counts or high - low <= CLOSE * abs(high):
            return True
    return not pairs


def is_compared(check, example, values):
    exempt = any(values.evaluate(proviso.when.tree, False)[0] == 1 for proviso in check.exempt)
    return exempt or example.expect != "not_applicable"


def has_limit(check):
    return any(formula and formula.names for formula in (check.require, check.only_if, check.when))


def sides_shown(edition, check, book):
    """True for an example that just meets the check, and False for one that just does not."""
    for example in check.examples:
        values = values_from(book, example.given, edition.units)
        read = under_given_method(check, values)
        if not read.require or check.short_name in NEVER_MET:
            yield example.expect == "not_applicable"
        elif is_compared(read, example, values) and is_close(read, values):
            # Some checks give no verdict on one side of their limit, so the requirement tells the side.
            met = values.evaluate(read.require.tree, False)[0]
            if met in (0, 1):
                yield bool(met)


@pytest.fixture(scope="module")
def shown():
    """The sides that each check's examples show. Its copies for other member types and editions are one check."""
    found = {}
    for name in loader.built_in():
        edition, books = rcrules.load_edition(name), {}
        for check in edition.checks.values():
            if check.foreign or not has_limit(check):
                continue
            key = check.taken_from or check.file, check.short_name, check.require.text if check.require else ""
            if len(found.setdefault(key, set())) < 2:
                if check.member_type not in books:
                    books[check.member_type] = open_book(edition, check.name)
                found[key].update(sides_shown(edition, check, books[check.member_type]))
    return found


def test_every_check_has_an_example_on_each_side_of_its_limit(shown):
    assert len(shown) > 300
    assert sorted(key for key, found in shown.items() if len(found) < 2) == []
