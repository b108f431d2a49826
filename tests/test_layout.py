"""A member type is one folder: no other code knows it by name. import-linter holds the layers."""

import ast
import re
from pathlib import Path

import pytest

import rcrules
from rcrules.members import MEMBER_TYPES

PACKAGE = Path(rcrules.__file__).parent
# The same words in other senses: how a frame element lies, a foundation's key, and what holds the end of a span.
HOMONYMS = {
    "inputs/models/structure.py": {"beam", "column"},
    "inputs/schedules/values.py": {"column"},
    "members/beam/model.py": {"column"},
    "members/flat_slab/__init__.py": {"column"},
    "members/flat_slab/perimeter.py": {"column"},
    "members/combined_footing/model.py": {"column"},
    "members/footing/model.py": {"column"},
    "members/parts/foundation.py": {"column"},
    "members/parts/spans.py": {"column"},
}


def types_named(source):
    """In a string, in a check's id, or in an import."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Constant) and isinstance(node.value, str):
            words = re.findall(r"\A(\w+)(?:\.\w*)?\Z", node.value)
        elif isinstance(node, ast.Import | ast.ImportFrom):
            paths = (f"{getattr(node, 'module', '')}.{alias.name}" for alias in node.names)
            words = re.findall(r"\bmembers\.(\w+)", " ".join(paths))
        else:
            continue
        yield from (word for word in words if word in MEMBER_TYPES)


@pytest.mark.parametrize(
    "source",
    ['kind in ("wall",)', 'id == "wall.shear"', "from rcrules.members import wall", "import rcrules.members.wall"],
)
def test_a_named_type_is_noticed(source):
    assert list(types_named(source)) == ["wall"]


def test_no_code_outside_its_folder_and_its_figure_names_a_type():
    found = {}
    for path in PACKAGE.rglob("*.py"):
        place = path.relative_to(PACKAGE).as_posix()
        own = re.findall(r"^(?:reporting/figures/)?members/(\w+)", place)
        if strays := set(types_named(path.read_text("utf-8"))) - {*own, *HOMONYMS.get(place, ())}:
            found[place] = strays
    assert found == {}


@pytest.mark.parametrize("name", MEMBER_TYPES)
def test_a_type_declares_keys_that_it_has(name):
    member_type = MEMBER_TYPES[name]
    reading = member_type.reading
    keys = {*reading.size_keys.values(), *(reading.line.length_keys if reading.line else ())}
    assert member_type.name == name
    assert keys <= member_type.model.model_fields.keys()


@pytest.mark.parametrize("name", MEMBER_TYPES)
def test_a_type_has_its_files_and_its_figure(name):
    files = {path.name for path in (PACKAGE / "members" / name).glob("*.yaml")}
    assert files >= {"names.yaml", "schedule.yaml", "suggestions.yaml"}
    assert (PACKAGE / "reporting/figures/members" / f"{name}.py").is_file()
