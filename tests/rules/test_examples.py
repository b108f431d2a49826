"""Every built-in rule's examples hold in the edition or pack that wrote the rule."""

import pytest

import rcrules
from rcrules.engine.calculator import run_example
from rcrules.rulebook import loader


def faults(edition, author):
    rules = [rule for rule in (*edition.quantities.values(), *edition.checks.values()) if rule.edition == author]
    found = ((rule, run_example(edition, rule, example)) for rule in rules for example in rule.examples)
    return [f"{rule.file}, {rule.name}: {fault}" for rule, fault in found if fault]


@pytest.mark.parametrize("name", loader.built_in())
def test_examples_of_an_edition_hold(name):
    assert faults(rcrules.load_edition(name), name) == []


@pytest.mark.parametrize("name", loader.built_in(loader.PACKS))
def test_examples_of_a_pack_hold(name):
    assert faults(rcrules.load_edition("kds-2022", packs=name), name) == []
