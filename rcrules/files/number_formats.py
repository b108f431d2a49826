"""Number formats of a workbook that show a unit, such as 0.0 "tf·m"."""

from __future__ import annotations

import re
from typing import NamedTuple
from xml.etree import ElementTree

from rcrules.files.stated_units import looks_like_unit

_BUILT_IN = {"9": "0%", "10": "0.00%"}
# Quoted text, an escaped letter, a currency's name, what shows nothing, and any other character.
_PIECE = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|General|[Ee][+-]|(.)', re.DOTALL)


class ShownUnit(NamedTuple):
    unit: str
    scale: float  # from the stored number to the one that is shown

    def text(self, number: float) -> str:
        return f"{number * self.scale:.15g} {self.unit}"


def units_by_style(styles: bytes) -> dict[int, ShownUnit]:
    root = ElementTree.fromstring(styles)
    codes = _BUILT_IN | {
        each.get("numFmtId", ""): each.get("formatCode", "") for each in root.iterfind("{*}numFmts/{*}numFmt")
    }
    shown = {key: shown_unit(code) for key, code in codes.items()}
    found = (shown.get(style.get("numFmtId", "")) for style in root.iterfind("{*}cellXfs/{*}xf"))
    return {position: unit for position, unit in enumerate(found) if unit}


def shown_unit(code: str) -> ShownUnit | None:
    """Of a format's parts for positive numbers, negative ones and zero, the first that has a unit."""
    words = digits = ""
    for quoted, escaped, currency, bare in _PIECE.findall(f"{code};"):
        if bare == ";":
            unit = words.strip(" ()[]+-△▲")
            if "%" in digits:
                return ShownUnit("%", 100.0)
            if looks_like_unit(unit):
                return ShownUnit(unit, 0.001 ** (len(digits) - len(digits.rstrip(","))))
            words = digits = ""
        elif bare and bare in "0#?.,%@":
            digits += bare
        else:
            words += quoted or escaped or currency or bare
    return None
