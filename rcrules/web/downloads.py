"""Reports, and the revised project with the files that it needs."""

from __future__ import annotations

import io
import zipfile
from pathlib import PurePath

from rcrules import reporting
from rcrules.checking.request import Request
from rcrules.engine.run import Progress
from rcrules.web.draft import Draft

PROJECT = "project"
REPORTS = ("pdf", "html", "xlsx")


def report(draft: Draft, format_name: str, lang: str, member: str, progress: Progress) -> tuple[str, bytes]:
    """The result is its own: a report adds suggestions to it, while other requests read the page's."""
    result = draft.check(draft.project, Request(members=[member] if member else []), progress)
    data = reporting.render(result, format_name, reporting.Style(lang, progress=progress))
    return f"{member or draft.setup.stem}-report.{format_name}", data


def revised_project(draft: Draft) -> tuple[str, bytes]:
    """One project file, or an archive if it names others."""
    # A result knows the edition's files too.
    files = draft.check(draft.project, Request(members=[draft.project.members[0].id])).source.sources.files
    name = draft.project.path.name
    if len(files) == 1:
        return name, files[draft.project.path]
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, data in files.items():
            archive.writestr(path.as_posix(), data)
    return f"{PurePath(name).stem}.zip", packed.getvalue()
