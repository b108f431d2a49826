"""Every name that the first release offered still exists."""

import dataclasses
import inspect
from functools import cache
from pathlib import Path

import pytest
import typer
import yaml

import rcrules
from rcrules.cli import app
from rcrules.members import MEMBER_TYPES
from rcrules.members.catalogue import catalogue
from rcrules.rulebook.book import Book
from rcrules.rulebook.formula import FormulaError
from rcrules.rulebook.rule_files import built_in_files, former_layout
from rcrules.validation import nested_keys

FILES = Path(__file__).with_name("files")
RELEASED = yaml.safe_load(Path(__file__).with_name("names.yaml").read_text("utf-8"))
EDITIONS = sorted({name for group in RELEASED["checks"] for name in group["editions"].split()})


@cache
def edition(name):
    base, *packs = name.split("+")
    return rcrules.load_edition(base, packs=packs)


def groups(kind, name):
    return [group for group in RELEASED[kind] if name in group["editions"].split()]


def names(kind, name):
    return {each for group in groups(kind, name) for each in group["names"].split()}


def key_paths(value, above=""):
    if isinstance(value, dict):
        for key, item in value.items():
            yield from (above + key, *key_paths(item, f"{above}{key}."))
    elif isinstance(value, list):
        for item in value:
            yield from key_paths(item, above)


@pytest.mark.parametrize("name", EDITIONS)
def test_check_ids(name):
    assert names("checks", name) - edition(name).checks.keys() == set()


@pytest.mark.parametrize("name", EDITIONS)
def test_options_and_their_choices(name):
    offered = {f"{key}={choice}" for key, option in edition(name).options.items() for choice in option.choices}
    assert names("options", name) - offered == set()


@pytest.mark.parametrize("name", EDITIONS)
def test_names_in_formulas_resolve_where_they_did(name):
    scopes = catalogue().scopes
    check = next(iter(edition(name).checks.values()))
    users = dataclasses.replace(edition(name), checks={"own": dataclasses.replace(check, is_users=True)})
    books = {f"{kind}.{scope}": Book(users, kind, scopes[kind][scope]) for kind in scopes for scope in scopes[kind]}
    lost = []
    for group in groups("formulas", name):
        for scope in group["scopes"].split():
            for each in group["names"].split():
                try:
                    books[scope].closure([each])
                    lost += [f"{each} in {scope}"] * (each in books[scope].absent)
                except FormulaError as error:
                    lost.append(f"{each} in {scope}: {error}")
    assert lost == []


@pytest.mark.parametrize(("kind", "keys"), RELEASED["member_keys"].items(), ids=RELEASED["member_keys"])
def test_keys_of_members(kind, keys):
    assert set(keys.split()) - {".".join(path) for path in nested_keys(MEMBER_TYPES[kind].model)} == set()


def test_paths_of_built_in_rules():
    former = former_layout()["paths"]
    today = [each for path in RELEASED["rule_paths"].split() for each in former.get(path, [path])]
    assert [path for path in today if not built_in_files(path)] == []


def test_commands_and_their_flags():
    commands = typer.main.get_command(app).commands
    for name, flags in RELEASED["commands"].items():
        assert set(flags.split()) <= {flag for parameter in commands[name].params for flag in parameter.opts}


def test_the_python_api():
    assert set(RELEASED["api"].split()) <= set(rcrules.__all__)
    for name, arguments in RELEASED["arguments"].items():
        parameters = inspect.signature(getattr(rcrules, name)).parameters
        positional = [key for key, each in parameters.items() if each.kind is each.POSITIONAL_OR_KEYWORD]
        assert set(arguments.split()) <= set(parameters)
        assert arguments.split()[: len(positional)] == positional
    for name, attributes in RELEASED["attributes"].items():
        kind = getattr(rcrules, name)
        fields = [field.name for field in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
        assert set(attributes.split()) - {*dir(kind), *fields} == set()


def test_keys_of_results_and_comparisons():
    too_weak = {"id": "B1", "type": "beam", "size": "300x500", "fck": 24, "fy": 400, "cover": 40, "bottom": "2-D16"}
    failing = rcrules.check({"members": [too_weak | {"factored": [{"M": 90, "V": 20}]}]}, "kds-2022")
    failing.suggest()
    found = key_paths([failing.to_dict(), rcrules.check(FILES / "every-type.yaml").to_dict()])
    assert set(RELEASED["result_keys"].split()) - set(found) == set()
    comparison = rcrules.compare(FILES / "starter.yaml", ["kci-2012", "kds-2022"])
    assert set(RELEASED["comparison_keys"].split()) - set(key_paths(comparison.to_dict())) == set()
