"""Write a project to start from."""

from __future__ import annotations

from pathlib import Path

from rcrules.errors import InputError, Problem
from rcrules.files.writing import write_atomically

DEFAULT_NAME, DEFAULT_SCHEDULE = "project.yaml", "schedule.xlsx"


def write_starter(path: Path, lang: str, model: Path | None = None) -> None:
    """A commented project file, or a workbook of schedules. An existing file is never replaced."""
    if path.exists() or path.is_symlink():
        raise InputError(Problem("this file exists already; give another name", str(path)))
    if path.suffix.casefold() == ".xlsx":
        from rcrules.inputs.starters.from_model import schedule_of
        from rcrules.inputs.starters.workbook import examples, workbook

        data = workbook(schedule_of(model) if model else examples(), lang)
    elif model:
        raise InputError(Problem("a model starts a workbook of schedules; end the name in .xlsx", str(path)))
    elif path.suffix.casefold() in (".yaml", ".yml"):
        text = Path(__file__).with_name(f"project.{lang}.yaml").read_text(encoding="utf-8")
        data = text.replace(DEFAULT_NAME, " ".join(path.name.split())).encode()
    else:
        raise InputError(Problem("end the name in .yaml for a project file, or in .xlsx for a workbook", str(path)))
    write_atomically(path, data)
