"""The warnings and assumptions that come of force tables."""

from __future__ import annotations

from collections.abc import Sequence

from rcrules.text import Text

_MOST_NAMES = 8

UNREAD_SHEETS = Text(
    "{file}: these sheets are hidden or hold no known force table, and are not read: {sheets}.",
    "{file}: 숨겨져 있거나 부재력 표가 없어 읽지 않은 시트: {sheets}.",
)
REMARK = Text(
    "{file}, {place}: '{text}' stands alone in its row, and is taken as a remark.",
    "{file}, {place}: '{text}'만 있는 행은 주석으로 보고 읽지 않았습니다.",
)
LACKING_COLUMNS = Text(
    "{file}, {place}: the table has no column for {names}; these forces are not checked.",
    "{file}, {place}: 표에 {names} 열이 없어 이 부재력은 검토하지 않았습니다.",
)
UNREAD_COLUMNS = Text(
    "{file}: these columns are not known, and are not read: {names}.", "{file}: 알 수 없어 읽지 않은 열: {names}."
)
UNREACHED = Text(
    "{count:,} of {total:,} rows of forces reach no member. No member lists these under `elements`: {labels}.",
    "부재력 {total:,}행 중 {count:,}행이 어느 부재에도 연결되지 않았습니다. `elements`에 없는 요소: {labels}.",
)
LEFT_OUT = Text(
    "{count:,} rows of forces are left out, as mode shapes or by `load_names`: {names}.",
    "모드 형상이거나 `load_names`에서 제외한 부재력 {count:,}행을 쓰지 않았습니다: {names}.",
)
IDLE_NAMES = Text(
    "`load_names` has names that no force table has: {names}.",
    "부재력 표에 없는 이름이 `load_names`에 있습니다: {names}.",
)
CASES = Text(
    "Loads of the force tables are read as these unfactored cases: {pairs}.",
    "부재력 표의 하중을 다음의 비계수 하중으로 읽었습니다: {pairs}.",
)
CASE_AS_ZERO = Text(
    "{place} has no row for the load case {load}, which the member has elsewhere; it is taken as zero there.",
    "{place}에는 같은 부재의 다른 위치에 있는 하중 {load}의 행이 없어 0으로 보았습니다.",
)
CUT_OFF = Text(
    "{file}: {place} has no row for {load}, which other stations have. The table may be cut off or filtered.",
    "{file}: {place}에는 다른 위치에 있는 {load}의 행이 없습니다. 표가 잘렸거나 필터가 적용되었을 수 있습니다.",
)
HALF_ENVELOPE = Text(
    "{names}: the table does not have both Max and Min, so the forces of the other sign are not checked.",
    "{names}: 표에 Max와 Min이 모두 있지 않아 반대 부호의 부재력은 검토하지 않았습니다.",
)
MISSING_ELEMENTS = Text("no force table has the elements {labels}", "요소 {labels}이(가) 부재력 표에 없습니다")
NOT_TAKEN = Text(
    "The table gives {names}, but this type of member takes only {taken}.",
    "표에 {names}이(가) 있으나 이 부재 종류가 받는 부재력은 {taken}뿐입니다.",
)
ENDS_ONLY = Text(
    "The force table has no station between the ends, so the moment within the span is not checked.",
    "부재력 표에 양 끝 사이의 위치가 없어 경간 내부의 휨모멘트는 검토하지 않았습니다.",
)
PIECES_OF_SPAN = Text(
    "An element sags most at its end, which is therefore checked as both end and middle. "
    "If elements are pieces of one span, join them as 101+102.",
    "정모멘트가 끝에서 가장 큰 요소가 있어 그 위치를 단부와 중앙부 모두로 검토했습니다. "
    "한 경간을 나눈 요소는 101+102처럼 이어 쓰십시오.",
)
AXES = Text(
    "The table ({form}) does not say how the section is turned: its depth (y) is taken along the local axis {depth}, "
    "and its width (x) along {width}. `turned` swaps them.",
    "부재력 표({form})에는 단면의 방향이 없어 춤(y)은 부재축 {depth}, 폭(x)은 부재축 {width} 방향으로 보았습니다. "
    "`turned`로 바꿀 수 있습니다.",
)
WALL_AXES = Text(
    "The wall's length is taken along the local axis {depth} of the table ({form}).",
    "벽체의 길이 방향은 부재력 표({form})의 부재축 {depth} 방향으로 보았습니다.",
)
COLUMN_FOOT = Text(
    "The foundation takes the forces at the foot of each element, which is the station in the greatest compression.",
    "기초에는 각 요소의 하단, 즉 압축력이 가장 큰 위치의 부재력을 씁니다.",
)
PER_WIDTH = Text(
    "The forces of the table are taken as those of a strip of unit width.",
    "부재력 표의 값은 단위 폭에 대한 것으로 보았습니다.",
)
ZONES = Text(
    "Stations in the outer quarters of a span are checked at the end sections, and those in its middle half at the "
    "middle section. Each element is a span, unless elements are joined with +.",
    "경간 양쪽 1/4 구간의 부재력은 단부 단면으로, 가운데 1/2 구간은 중앙부 단면으로 검토합니다. "
    "+로 잇지 않은 요소는 각각 한 경간으로 봅니다.",
)
BOTH_WAYS = Text(
    "The table does not say which end is the exterior one, so each end section takes the forces of both ends. "
    "Name the sections I and J to tell them apart.",
    "어느 끝이 외단부인지 표로는 알 수 없어 각 단부 단면을 양 끝의 부재력으로 검토합니다. "
    "구분하려면 단면 이름을 I와 J로 하십시오.",
)
EXTREMES = Text(
    "The forces of an envelope or a response spectrum do not act at one time; their extremes are taken together, "
    "in each sense.",
    "포락 또는 응답스펙트럼의 부재력은 동시에 생기는 값이 아니므로 각 성분의 극값을 부호별로 조합하여 검토합니다.",
)


def some(names: Sequence[str]) -> str:
    """The first few of a list."""
    more = len(names) - _MOST_NAMES
    return ", ".join(names[:_MOST_NAMES]) + (f", ... (+{more:,})" if more > 0 else "")
