"""rcrules coverage"""

from __future__ import annotations

from rcrules.cli import arguments
from rcrules.cli.console import emit
from rcrules.cli.edition_arguments import EditionName, Format, Language, TextOrJson


def command(
    edition: EditionName, packs: arguments.Packs = None, form: Format = TextOrJson.text, lang: Language = "en"
) -> None:
    """List each clause of an edition's standards as encoded, left out, or no member check."""
    from rcrules.authoring.coverage import coverage, coverage_text
    from rcrules.authoring.edition_lookup import open_rules
    from rcrules.text.plain import as_json, page

    found, is_text = coverage(open_rules(edition, packs or ()), lang), form == "text"
    emit(page(coverage_text(found)) if is_text else as_json(found), None, is_text=is_text)
