"""The record inside a JSON or HTML result: its input files and the request, compressed."""

from __future__ import annotations

import base64
import hashlib
import json
import re
import zlib
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rcrules import limits
from rcrules.rulebook import loader
from rcrules.version import __version__

if TYPE_CHECKING:
    from rcrules.checking.result import ProjectResult
    from rcrules.reporting import Style

RECORD_KEY = "record"
_OPENING, _CLOSING = '<script type="text/plain" id="rcrules-record">', "</script>\n"
_SEAL = re.compile(rf"{_OPENING}([A-Za-z0-9+/=\s]*){_CLOSING}?")


def record_of(result: ProjectResult, /, **more: Any) -> str:
    """No path leaves the project's folder, so that the record is the same from any folder."""
    project, request, files = result.source, result.request, result.source.sources.files
    edition, *packs = (_reference(each, files) for each in result.rules.references)
    head = {
        "files": [[path.name, len(data)] for path, data in files.items()],
        "places": [_place(path, project.path.parent) for path in files],
        "rcrules": __version__,
        "edition": edition,
        "packs": packs,
        "forces": [Path(path).name for path in project.arguments["forces"] if Path(path) not in project.listed_forces],
        "model": Path(model).name if (model := project.arguments.get("model")) else None,
        "force_units": project.arguments["force_units"],
        "options": dict(request.options),
        "members": list(request.members),
        **more,
    }
    packed = json.dumps(head, ensure_ascii=False).encode() + b"\n" + b"".join(files.values())
    return base64.b64encode(zlib.compress(packed, level=3)).decode()


def open_record(text: str) -> tuple[dict[str, Any], list[tuple[str, bytes]]]:
    """The request, and the files by name. Raise ValueError if the record is damaged."""
    unpacker = zlib.decompressobj()
    try:
        packed = unpacker.decompress(base64.b64decode(text), limits.RECORD_BYTES)
        if not unpacker.eof:
            raise ValueError("it is cut short, or too large")
        line, _, rest = packed.partition(b"\n")
        head, files, start = json.loads(line), [], 0
        for name, size in head["files"]:
            files.append((str(name), rest[start : start + size]))
            start += size
    except (zlib.error, KeyError, TypeError, RecursionError) as error:
        raise ValueError(str(error)) from None
    return head, files


def digest_of(visible: str) -> str:
    """Line ends do not count, because mail and Git change them."""
    return hashlib.sha256(visible.replace("\r\n", "\n").encode()).hexdigest()


def seal_html(visible: str, result: ProjectResult, style: Style) -> str:
    """HTML has no machine-readable numbers, so its record also holds the result without steps."""
    look = {"lang": style.lang, "detail": style.detail, "timestamp": style.timestamp}
    record = record_of(
        result, result=result.to_dict(steps=False), visible=digest_of(visible), style=None if style.templates else look
    )
    before, end, after = visible.rpartition("</body>")
    seal = f"{_OPENING}{record}{_CLOSING}"
    return f"{before}{seal}{end}{after}" if end else visible + seal


def unseal_html(html: str) -> tuple[str, str] | None:
    """The visible part and the record; None if there is no record."""
    html = html.replace("\r\n", "\n")
    found = _SEAL.match(html, max(html.rfind(_OPENING), 0))
    return (html[: found.start()] + html[found.end() :], found[1]) if found else None


def _place(path: Path, folder: Path) -> str:
    path, folder = path.resolve(), folder.resolve()
    return path.relative_to(folder).as_posix() if path.is_relative_to(folder) else path.name


def _reference(reference: str | Path, files: dict[Path, bytes]) -> str:
    path = Path(str(reference).replace("\\", "/"))
    if any(path.name == each.name for each in files):
        return f"./{path.name}"
    return (
        path.stem
        if path.suffix and path.stem in (*loader.built_in(), *loader.built_in(loader.PACKS))
        else str(reference)
    )
