"""rcrules editions"""

from __future__ import annotations

from rcrules.cli.console import emit
from rcrules.cli.edition_arguments import Format, Language, TextOrJson


def command(form: Format = TextOrJson.text, lang: Language = "en") -> None:
    """List the built-in editions and packs."""
    from rcrules.authoring.coverage import editions_text, list_editions
    from rcrules.text.plain import as_json, page

    is_text = form == "text"
    emit(page(editions_text(lang)) if is_text else as_json(list_editions(lang)), None, is_text=is_text)
