"""The commands of the READMEs work as they are written."""

import re
import shlex
import shutil
from pathlib import Path

ROOT = Path(__file__).parents[2]
PROGRAM = ".venv/bin/rcrules"


def commands(page):
    blocks = re.findall(r"^```(?:sh|bat)\n(.*?)^```", (ROOT / page).read_text(encoding="utf-8"), re.M | re.S)
    written = "".join(blocks).replace("\\", "/").replace("/Scripts/", "/bin/")
    return [shlex.split(line) for line in re.split(r"&&|\n", written) if line.strip()]


def test_the_readme_runs_in_order_in_a_fresh_folder(run):
    shutil.copytree(ROOT / "examples", "examples")
    listed = commands("README.md")
    assert {words[0] for words in listed} == {"python3", ".venv/bin/pip", ".venv/bin/python", PROGRAM}
    for words in (words[1:] for words in listed if words[0] == PROGRAM):
        if words[0] == "serve":  # it would not return
            words.append("--help")
        assert run(*words).exit_code == 0, words
    assert Path("building.pdf").read_bytes().startswith(b"%PDF")


def test_the_korean_readme_has_the_same_commands():
    english, korean = (
        [words for words in commands(page) if words[0] == PROGRAM] for page in ("README.md", "README.ko.md")
    )
    assert korean == english
