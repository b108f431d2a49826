"""Render the templates in reports/, or a user's own of the same names."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup, escape

from rcrules import resources
from rcrules.errors import InputError, Problem
from rcrules.reporting.typesetting.markup import typst_string

_SPACES = re.compile(r"\s+")
_INCLUDED = re.compile(r"""\b(?:include|extends|import|from)\s+["']([^"'\0\n]{1,200})["']""")
_CODE = re.compile(r"`([^`]+)`")
_MARKDOWN_SPECIAL = re.compile(r"[\\`*_\[\]<>|#$~&!@:{}]|(?:^|(?<=^ ))[-+=]|(?<=^\d)\.(?!\d)|(?<=www)\.")


class Raw(str):
    """Typst or Markdown that is written out as it is. All other text is escaped."""


def _typst(value: Any) -> str:
    return value if isinstance(value, Raw) else f"#{typst_string(str(value))};"


def _markdown(value: Any) -> str:
    return value if isinstance(value, Raw) else _MARKDOWN_SPECIAL.sub(r"\\\g<0>", _SPACES.sub(" ", str(value)))


def _code_span(text: str) -> Raw:
    return Raw("`" + " ".join(text.replace("`", "'").split()) + "`")


def _prose(text: str, suffix: str) -> Any:
    """Our own messages, in which backticks mark the names of keys."""
    parts = _CODE.split(text)
    if suffix == ".html":
        return Markup("").join(
            Markup("<code>%s</code>") % part if i % 2 else escape(part) for i, part in enumerate(parts)
        )
    if suffix == ".md":
        spaced = (re.sub(r"\S.*\S|\S", lambda words: _markdown(words[0]), part, flags=re.DOTALL) for part in parts)
        return Raw("".join(_code_span(parts[i]) if i % 2 else part for i, part in enumerate(spaced)))
    return Raw("".join(f"#raw({typst_string(part)});" if i % 2 else _typst(part) for i, part in enumerate(parts)))


def template_files(folder: Path) -> list[Path]:
    """A user's templates, and the files that they or ours include. A report may lie in the same folder."""
    found = [*folder.glob("*.j2"), *(folder / path.name for path in resources.REPORTS.iterdir())]
    for path in found:
        if path.is_file():
            named = (folder / name for name in _INCLUDED.findall(path.read_text("utf-8", "replace")))
            found += [each for each in dict.fromkeys(named) if ".." not in each.parts and each not in found]
    return [path for path in found if path.is_file()]


def lacks_sheets(folder: Path, name: str) -> bool:
    """Whether a user's templates lay out the members themselves, and do so without the sheets."""
    main = folder / f"{name}.j2"
    text = main.read_text("utf-8", "replace") if main.is_file() else "is_sheet"
    has_own_member = name.endswith(".html") and (folder / "member.html.j2").is_file()
    return has_own_member or not re.search(r"\bis_sheet\b|\bextends\b.*built-in/", text)


def _environment(suffix: str, folder: Path | None) -> jinja2.Environment:
    own = jinja2.FileSystemLoader(resources.REPORTS)
    loaders = [*([jinja2.FileSystemLoader(folder, encoding="utf-8-sig")] if folder else []), own]
    environment = (SandboxedEnvironment if folder else jinja2.Environment)(
        loader=jinja2.ChoiceLoader([*loaders, jinja2.PrefixLoader({"built-in": own})]),
        autoescape=suffix == ".html",
        finalize={".typ": _typst, ".md": _markdown}.get(suffix),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {
        "raw": Markup if suffix == ".html" else Raw,
        "prose": lambda text: _prose(text, suffix),
        "string_literal": lambda text: Raw(typst_string(text)),
        "unbroken": lambda text: Raw(typst_string(text).replace(" ", "\u00a0")),
        "code": _code_span,
    }
    return environment


_built_in_environment = cache(_environment)


def render_template(name: str, content: Mapping[str, Any], folder: Path | None = None) -> str:
    """A user's template can extend ours as `built-in/NAME.j2`. It runs in Jinja's sandbox."""
    if folder and not folder.is_dir():
        raise InputError(Problem("there is no such folder of templates", str(folder)))
    environment = (_environment if folder else _built_in_environment)(Path(name).suffix, folder)
    try:
        return environment.get_template(f"{name}.j2").render(content)
    except (jinja2.TemplateError, UnicodeError, TypeError, ArithmeticError, RecursionError) as error:
        if folder is None:
            raise
        line = getattr(error, "lineno", None)
        raise InputError(
            Problem(
                f"the template fails: {error}", getattr(error, "name", None) or name, f"line {line}" if line else ""
            )
        ) from None
