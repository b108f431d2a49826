"""Text in the report languages."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

LANGUAGES = ("en", "ko")


class Text(NamedTuple):
    en: str
    ko: str = ""

    def get(self, lang: str) -> str:
        return self.ko if lang == "ko" and self.ko else self.en

    @classmethod
    def join(cls, separator: str, texts: Sequence[Text]) -> Text:
        return cls(*(separator.join(text.get(lang) for text in texts) for lang in LANGUAGES))

    def format(self, **values: object) -> Text:
        """A value that is a Text goes in in the same language."""
        en, ko = dict(values), values
        for key, value in en.items():
            if isinstance(value, Text):
                en[key], ko[key] = value.en, value.get("ko")
        return Text(self.en.format_map(en), self.ko.format_map(ko))
