import textwrap
from pathlib import Path

import pytest
from typer.testing import CliRunner

from rcrules.cli import app

SMALL = """
load_cases: {D: permanent}
options: {stress_block: {choices: [rectangular, parabolic]}}
quantities: {phi_shear: "0.75", Vd: {unit: kN, formula: phi_shear*kN}}
"""


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Run a command in an empty folder. A refusal is raised as its RcrulesError."""
    monkeypatch.chdir(tmp_path)
    return lambda *words: CliRunner().invoke(app, list(map(str, words)), catch_exceptions=False)


@pytest.fixture
def rule_file(tmp_path):
    """Write an edition on top of kds-2022; with `extends=None`, a pack."""

    def write(text, name="office", extends="kds-2022"):
        path = tmp_path / f"{name}.yaml"
        path.write_text((f"extends: {extends}\n" if extends else "") + textwrap.dedent(text), encoding="utf-8")
        return str(path)

    return write


@pytest.fixture
def small_edition(rule_file):
    """Write an edition on top of a small one, which loads at once."""
    base = rule_file(SMALL, "small", extends=None)
    return lambda text, name="office": rule_file(text, name, extends=Path(base).name)
