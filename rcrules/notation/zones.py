"""The part of a span that a section's name stands for."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

_NAMES = {
    "all": "all whole typical 전단면 전구간 전체",
    "end": "end ends both bothend bothends support supports 단부 양단부 양단 지점 지점부 받침부",
    "mid": "mid middle midspan center centre cen cent span m c 중앙 중앙부",
    "i": "i endi iend start left leftend endleft 좌단 좌단부 좌측 좌측단부 시점 i단 i단부 단부i",
    "j": "j endj jend right rightend endright 우단 우단부 우측 우측단부 종점 j단 j단부 단부j",
    "exterior": "exterior ext endext extend exteriorend outer discontinuous 외단 외단부 불연속단 tip 자유단 외측단부",
    "interior": "interior int endint intend interiorend inner continuous 내단 내단부 연속단 root 고정단 내측단부",
}
_ZONES = {name: zone for zone, names in _NAMES.items() for name in names.split()}


@cache
def zone_of(name: str) -> str | None:
    """One of all, end, mid, i, j, exterior and interior; None for a name that says nothing of its place."""
    plain = re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", name).casefold())
    return _ZONES.get(plain) if name else "all"
