"""The files, commands, output and links in the docs are real."""

import re
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.parametrize("page", ["tutorial.md", "comparing.md"])
def test_the_commands_print_what_the_page_shows(run, page):
    shutil.copy(ROOT / "examples" / "office.yaml", "example.yaml")
    for text in blocks(page, "yaml"):
        Path(text.splitlines()[0].removeprefix("# ")).write_text(text, encoding="utf-8")
    sessions = "".join(blocks(page, "console")).replace("examples/office.yaml", "example.yaml").split("> rcrules ")[1:]
    assert sessions
    for command, *shown in map(str.splitlines, sessions):
        outcome = run(*command.split())
        assert outcome.exit_code == 0, command
        assert [line for line in shown if line not in outcome.stdout.splitlines()] == []


def test_the_samples_of_the_reference_lint_clean(run, rule_file):
    replacing, quantities, checks, *others, another_code, new_code = blocks("rule-files.md", "yaml")
    files = [rule_file(text, f"a{number}") for number, text in enumerate((replacing, quantities + checks, *others))]
    files += [rule_file(another_code, "b", extends=None), rule_file(new_code, "c", extends=None)]
    outcome = run("lint", "--strict", *files)
    assert outcome.exit_code == 0, outcome.stdout


def test_the_page_of_names_is_current(run):
    written = (ROOT / "docs" / "names.md").read_text(encoding="utf-8")
    is_current = run("names", "kds-2022").stdout.splitlines() == written.splitlines()
    assert is_current, "run: rcrules names kds-2022 -o docs/names.md"


def test_the_files_that_the_architecture_names_exist():
    paths = re.findall(r"`(\w+/[\w/.]+)`", (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8"))
    folders = (ROOT, ROOT / "rcrules", ROOT / "rcrules" / "members")
    assert paths
    assert [path for path in paths if not any((folder / path).exists() for folder in folders)] == []


def test_every_link_leads_to_a_file_and_a_heading():
    for page in (*ROOT.glob("*.md"), *(ROOT / "docs").rglob("*.md")):
        for path, anchor in re.findall(r"\]\((?!http)([^)#\s]*)#?([^)\s]*)\)", page.read_text(encoding="utf-8")):
            target = page.parent / path if path else page
            assert target.exists(), (page.name, path)
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
                assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings], anchor
