"""rcrules coverage"""

from __future__ import annotations

from rcrules.cli import arguments
from rcrules.cli.console import emit
from rcrules.cli.tool_arguments import EditionName, Format, Language, TextOrJson


def command(
    edition: EditionName, packs: arguments.Packs = None, form: Format = TextOrJson.text, lang: Language = "en"
) -> None:
    """List each clause of an edition's standards as encoded, left out, or no member check."""
    from rcrules.tools.coverage import coverage, coverage_text
    from rcrules.tools.plain_text import as_json, page
    from rcrules.tools.shelf import open_rules

    found, is_text = coverage(open_rules(edition, packs or ()), lang), form == "text"
    emit(page(coverage_text(found)) if is_text else as_json(found), None, is_text=is_text)
