"""Write a project to start from."""

from __future__ import annotations

from pathlib import Path

from rcrules.errors import InputError, Problem
from rcrules.files.documents import read_document
from rcrules.files.writing import write_atomically
from rcrules.text import LANGUAGES, Text

DEFAULT_NAME, DEFAULT_SCHEDULE = "project.yaml", "schedule.xlsx"

_ADVICE = Text(
    "For a building in Korea, use the edition {edition}. `rcrules editions` lists the others.",
    "건축물에는 {edition} 기준을 적용하십시오. 그 밖의 기준은 `rcrules editions`로 확인합니다.",
)


def starter_edition() -> str:
    path = _project_file(LANGUAGES[0])
    return str(read_document(path.read_bytes(), path.name).data["edition"])


def edition_advice(lang: str) -> str:
    return _ADVICE.get(lang).format(edition=starter_edition())


def write_starter(path: Path, lang: str, model: Path | None = None) -> None:
    """A commented project file, or a workbook of schedules. An existing file is never replaced."""
    if path.exists() or path.is_symlink():
        raise InputError(Problem("this file exists already; give another name", str(path)))
    if path.suffix.casefold() == ".xlsx":
        from rcrules.inputs.starters.from_model import schedule_of
        from rcrules.inputs.starters.workbook import examples, workbook

        data = workbook(schedule_of(model) if model else examples(), lang, edition_advice(lang))
    elif model:
        raise InputError(Problem("a model starts a workbook of schedules; end the name in .xlsx", str(path)))
    elif path.suffix.casefold() in (".yaml", ".yml"):
        text = _project_file(lang).read_text(encoding="utf-8")
        data = text.replace(DEFAULT_NAME, " ".join(path.name.split())).encode()
    else:
        raise InputError(Problem("end the name in .yaml for a project file, or in .xlsx for a workbook", str(path)))
    write_atomically(path, data)


def _project_file(lang: str) -> Path:
    return Path(__file__).with_name(f"project.{lang}.yaml")
