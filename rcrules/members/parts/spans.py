"""Members that span between supports: their keys, and the stations at which a uniform load is checked.

The moment and shear at a station come from the rules.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Literal, NamedTuple, Self

import numpy as np
from pydantic import Field, model_validator

from rcrules.members.base import Member, Section
from rcrules.members.fields import ANY_CASE, OR_COMMAS, Fraction, Size, Span, measure
from rcrules.members.loads import UNIFORM, LoadRows
from rcrules.members.model import MemberModel
from rcrules.notation import zone_of
from rcrules.rulebook.arithmetic import word_code
from rcrules.text import Text
from rcrules.validation import FieldError

Support = Literal["simple", "one_end_continuous", "both_ends_continuous", "cantilever"]
FACES = ("bottom", "top")

# The row columns that `rows_by_face` gives, each with its value in rows that come from an analysis.
SPAN_COLUMNS = {
    "Pu": 0.0,
    "M_analysis": 0.0,
    "V_analysis": 0.0,
    "wu": 0.0,
    "station": word_code("analysis"),
    "station_support": np.nan,
    "l_station": np.nan,
    "ln_station": np.nan,
}
_OUTER = ("outer_support", "quarter", "tip_quarter")
_INNER = ("first_support", "inner_support", "inner_quarter", "root")
# "quarter" is the quarter point by an outer support, and "inner_quarter" that by a continuous one.
_STATIONS_OF_ZONE = {
    "mid": ("midspan", "quarter", "inner_quarter", "root_quarter"),
    "exterior": _OUTER,
    "interior": _INNER,
    **dict.fromkeys(("end", "i", "j"), _OUTER + _INNER),
}
_QUARTERS = {"quarter", "inner_quarter", "root_quarter", "tip_quarter"}
NO_TENSION = Text("no load puts this face in tension", "이 면에 인장이 생기는 하중이 없습니다")
_AT_D = Text(
    "The uniform load acts on the top face and the supports bear from below, so shear is taken at d from the support.",
    "등분포하중은 윗면에 작용하고 받침부가 아래에서 지지한다고 보아, 받침부에서 d 떨어진 곳의 전단력을 씁니다.",
)
_FROM_CLEAR_SPAN = Text(
    "`span` is not given; the clear span plus the depth is used.",
    "`span` 입력이 없어 순경간에 부재 깊이를 더한 값을 씁니다.",
)
_LIKE_NEIGHBOURS = Text(
    "`spans` is not given; the neighbouring spans are assumed to be like this one in length, section and load.",
    "`spans` 입력이 없어 인접 경간의 길이, 단면, 하중이 이 경간과 같다고 가정합니다.",
)


class Bay(NamedTuple):
    name: str
    span: float | None
    ln: float | None
    support: str | None


class Station(NamedTuple):
    kind: str
    bay: Bay
    length: float  # for the moment
    hogs: bool


class SpanModel(MemberModel):
    h: Size
    span: Span | None = None
    clear_span: Span | None = None
    spans: Annotated[list[Span], Field(min_length=2, max_length=100), OR_COMMAS] | None = None
    support: Annotated[Support, ANY_CASE] | None = None
    end_support: Annotated[Literal["unrestrained", "spandrel", "column"], ANY_CASE] = "unrestrained"
    shear_at_face: bool = False
    deflection_limit: Annotated[Literal["floor", "roof", "sensitive", "tolerant"], ANY_CASE] = "floor"
    sustained_live: Fraction = 0.0
    load_months: Annotated[float, measure("", 1, 2400)] | None = None

    @model_validator(mode="after")
    def _spans_agree(self) -> Self:
        if self.spans and (self.span or self.clear_span):
            raise FieldError("spans", "give either `spans` or `span`, not both")
        if self.spans and self.support in ("simple", "cantilever"):
            raise FieldError("support", f"`spans` describes a continuous member, not a {self.support} one")
        if self.span and self.clear_span and self.clear_span > self.span * (1 + 1e-9):
            raise FieldError("clear_span", "the clear span cannot be longer than the span")
        return self

    @cached_property
    def bays(self) -> list[Bay]:
        if not self.spans:
            return [Bay("", self.design_span, self.clear_span or self.span, self.support)]
        ends = (1, len(self.spans))
        return [
            Bay(f"span {i}", span, span, "one_end_continuous" if i in ends else "both_ends_continuous")
            for i, span in enumerate(self.spans, start=1)
        ]

    @property
    def design_span(self) -> float | None:
        """A simple span that gives only its clear span bears half its depth behind each face."""
        if self.span or self.support != "simple" or not self.clear_span:
            return self.span
        return self.clear_span + self.h

    @property
    def outer_support(self) -> str:
        return self.end_support

    @property
    def end_support_assumed(self) -> bool:
        return self.outer_support == "unrestrained" and "end_support" not in self.model_fields_set

    @property
    def ln(self) -> float | None:
        return min(self.spans) if self.spans else self.clear_span or self.span

    @property
    def longest_span(self) -> float | None:
        return max(self.spans) if self.spans else self.design_span

    @property
    def span_count(self) -> int | None:
        return len(self.spans) if self.spans else None

    @property
    def span_mismatch(self) -> float:
        """The greatest difference between neighbouring spans, as a share of the shorter."""
        return max((abs(a - b) / min(a, b) for a, b in itertools.pairwise(self.spans or ())), default=0.0)

    def stations(self) -> Iterator[Station]:
        for number, bay in enumerate(self.bays):
            assert bay.span and bay.ln
            if bay.support == "cantilever":
                yield from (Station(kind, bay, bay.span, hogs=True) for kind in ("root", "root_quarter", "tip_quarter"))
                continue
            length = bay.span if bay.support == "simple" else bay.ln
            yield Station("midspan", bay, length, hogs=False)
            if bay.support != "both_ends_continuous":
                yield Station("quarter", bay, length, hogs=False)
            if bay.support != "simple":
                yield Station("inner_quarter", bay, length, hogs=False)
            if bay.support != "both_ends_continuous":
                is_restrained = bay.support != "simple" and self.outer_support != "unrestrained"
                yield Station("outer_support", bay, length, hogs=is_restrained)
            if bay.support != "simple":
                # Over a support the mean of the two spans counts, but never less than this one.
                beside = (self.spans or [length])[max(number - 1, 0) : number + 2]
                kind = "first_support" if bay.support == "one_end_continuous" else "inner_support"
                yield Station(kind, bay, (length + max(beside)) / 2, hogs=True)

    def check_loads(self, components: set[str]) -> None:
        if UNIFORM in components and not self.spans and not (self.design_span and self.support):
            raise FieldError("uniform", "a uniform load needs `span` and `support`, or `spans`")

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        if self.span and not self.clear_span:
            yield Text("`clear_span` is not given; the span is used.", "`clear_span` 입력이 없어 경간을 씁니다.")
        if self.design_span and not self.span:
            yield _FROM_CLEAR_SPAN
        if self.spans:
            yield Text("`spans` serve both as clear spans and as spans.", "`spans`를 순경간과 경간에 모두 씁니다.")
        if self.longest_span:
            keys = {"deflection_limit": ""}
            if self.deflection_limit in ("sensitive", "tolerant"):
                keys["sustained_live"] = ""
            yield from self.defaults_used(keys, system)

    def load_assumptions(self, components: set[str], system: str) -> Iterator[Text]:
        if UNIFORM not in components:
            return
        if not self.shear_at_face:
            yield _AT_D
        if self.support in ("one_end_continuous", "both_ends_continuous") and not self.spans:
            yield _LIKE_NEIGHBOURS
        if self.end_support_assumed and (self.spans or self.support == "one_end_continuous"):
            yield from self.defaults_used({"end_support": ""}, system)


def rows_by_face(member: Member, section: Section, rows: LoadRows, reinforced: list[str]) -> dict[str, LoadRows]:
    """Share rows between the faces that they put in tension.

    A row whose moment is zero or unknown goes to those with bars.
    """
    sense = rows.column("M")
    columns = {"Pu": rows.column("P"), "M_analysis": np.abs(sense), "V_analysis": np.abs(rows.column("V"))}
    rows = rows.having(**columns)
    if UNIFORM in rows.columns:
        is_uniform = rows.columns[UNIFORM] != 0
        placed = [_at_station(rows.take(is_uniform), station) for station in stations_for(member, section)]
        rows = LoadRows.join([rows.take(~is_uniform), *placed], SPAN_COLUMNS)
        sense = rows.column("M")
    level = reinforced or ["bottom"]
    sags, hogs = sense > 0, sense < 0
    return {
        "bottom": rows.take((~hogs if "bottom" in level else sags).nonzero()[0]),
        "top": rows.take((~sags if "top" in level else hogs).nonzero()[0]),
    }


def _at_station(rows: LoadRows, station: Station) -> LoadRows:
    load, bay = rows.columns[UNIFORM], station.bay
    assert bay.support and bay.ln
    return rows.at(f"{bay.name} {station.kind.replace('_', ' ')}".strip()).having(
        M=-load if station.hogs else load,  # only its sign is used, to find the face in tension
        wu=load,
        station=word_code(station.kind),
        station_support=word_code(bay.support),
        l_station=station.length,
        ln_station=bay.ln,
    )


def stations_for(member: Member, section: Section) -> list[Station]:
    """A section takes the stations of its zone, and those that no section's zone takes."""
    stations = list(section.model.stations())
    whole = {station.kind for station in stations} - _QUARTERS
    kinds = {each: set(_STATIONS_OF_ZONE.get(_zone_in_span(each), whole)) for each in member.sections}
    taken = set().union(*(kinds[each] for each in member.sections if len(each.loads.uniform)))
    return [station for station in stations if station.kind in kinds[section] | (whole - taken)] or stations


def _zone_in_span(section: Section) -> str:
    """Both ends of a symmetric span are alike, whatever they are called. Otherwise `end` is the one not named."""
    zone = zone_of(section.name) or ""
    is_symmetric = not section.model.spans and section.model.support in ("simple", "both_ends_continuous")
    if is_symmetric:
        return "end" if zone in ("exterior", "interior") else zone
    named = {zone_of(each.name) for each in section.siblings} & {"exterior", "interior"}
    if zone == "end" and len(named) == 1 and not section.model.spans:
        return "exterior" if "interior" in named else "interior"
    return zone
