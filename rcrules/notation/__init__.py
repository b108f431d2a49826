"""Bars, sizes and grades as engineers write them. Each parser raises ValueError with what it expects."""

from rcrules.notation.bars import Bar, bar_sizes, is_soft_metric, parse_bar
from rcrules.notation.dimensions import parse_size, parse_strength
from rcrules.notation.groups import (
    ColumnBars,
    Spaced,
    StirrupBars,
    parse_column_bars,
    parse_layers,
    parse_spaced,
    parse_stirrups,
)
from rcrules.notation.zones import zone_of

__all__ = [
    "Bar",
    "ColumnBars",
    "Spaced",
    "StirrupBars",
    "bar_sizes",
    "is_soft_metric",
    "parse_bar",
    "parse_column_bars",
    "parse_layers",
    "parse_size",
    "parse_spaced",
    "parse_stirrups",
    "parse_strength",
    "zone_of",
]
