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

# Why a member is incomplete.
CASE_MISSING = Text(
    "{place} has no row for the load case {load}, which the member has elsewhere; write 0 if it is zero",
    "{place}에는 같은 부재의 다른 위치에 있는 하중 {load}의 행이 없습니다. 0이면 0을 입력하십시오",
)
CUT_OFF = Text(
    "rows of {load} are missing, which other stations have; the force table may be cut off or filtered",
    "다른 위치에는 있는 {load}의 행이 없습니다. 부재력 표가 잘렸거나 필터가 적용되었을 수 있습니다",
)
HALF_ENVELOPE = Text(
    "the force table does not have both Max and Min of {load}, so the forces of the other sign are not known",
    "부재력 표에 {load}의 Max와 Min이 모두 있지 않아 반대 부호의 부재력을 알 수 없습니다",
)
NO_SIGNS = Text(
    "{load}(all) holds magnitudes without their signs; export its (max) and (min)",
    "{load}(all)은 부호가 없는 절댓값입니다. (max)와 (min)을 내보내십시오",
)
UNFACTORED = Text(
    "the only combinations have names of unfactored loads, such as {load}; say what they are under `load_names`",
    "하중조합이 {load}처럼 비계수 하중의 이름뿐입니다. `load_names`에 종류를 지정하십시오",
)
NO_DEAD_LOAD = Text(
    "the force table has load cases, but neither a dead load nor a factored combination",
    "부재력 표에 하중 케이스는 있으나 고정하중도 계수 하중조합도 없습니다",
)
NO_ROWS_LEFT = Text(
    "all its rows of forces are left out, as mode shapes or by `load_names`",
    "부재력 행이 모두 모드 형상이거나 `load_names`에서 제외되었습니다",
)
MISSING_ELEMENTS = Text("no force table has the elements {labels}", "요소 {labels}이(가) 부재력 표에 없습니다")
MISSPELT = Text(
    "the rows of '{label}' reach no member, and may be meant for this one",
    "'{label}'의 행이 어느 부재에도 연결되지 않았으며, 이 부재의 것일 수 있습니다",
)
NO_SUCH_SUPPORT = Text(
    "no table of reactions has the nodes {labels}, so the elements with those numbers are taken",
    "반력 표에 절점 {labels}이(가) 없어 같은 번호의 요소 부재력을 썼습니다",
)
LOCAL_REACTIONS = Text(
    "the headers Fx to Mz mark reactions in the nodes' local axes; export the global ones, FX to MZ",
    "머리글 Fx~Mz는 절점 좌표계의 반력입니다. 전체 좌표계의 반력(FX~MZ)을 내보내십시오",
)
FORCES_DELETED = Text(
    "the force table has no column for {names}; export it with all its columns",
    "부재력 표에 {names} 열이 없습니다. 모든 열을 내보내십시오",
)
END_MISSING = Text(
    "the force table does not have the forces at both ends", "부재력 표에 양 끝의 부재력이 모두 있지 않습니다"
)
ENDS_ONLY = Text(
    "the force table has no station between the ends, so the moment within the span is not known; "
    "export the middle too, or join the pieces of one span as 101+102",
    "부재력 표에 양 끝 사이의 위치가 없어 경간 내부의 휨모멘트를 알 수 없습니다. "
    "중앙도 내보내거나, 한 경간을 나눈 요소는 101+102처럼 이어 쓰십시오",
)
PEAK_BETWEEN = Text(
    "the shears show that the greatest moment lies between two stations; export more stations",
    "전단력으로 보아 최대 휨모멘트가 두 위치 사이에 있습니다. 더 많은 위치를 내보내십시오",
)
STATIONS_SHORT = Text(
    "the stations of the force table cover only part of the member's length; "
    "export them all, or join the pieces of one span as 101+102",
    "부재력 표의 위치가 부재 길이의 일부에만 있습니다. "
    "모두 내보내거나, 한 경간을 나눈 요소는 101+102처럼 이어 쓰십시오",
)
STATIONS_LONG = Text(
    "the stations of the force table run well past the member's length; correct its length or its `elements`",
    "부재력 표의 위치가 부재 길이를 크게 넘습니다. 길이 또는 `elements`를 고치십시오",
)

NOT_TAKEN = Text(
    "The table gives {names}, but this type of member takes only {taken}.",
    "표에 {names}이(가) 있으나 이 부재 종류가 받는 부재력은 {taken}뿐입니다.",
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
BOTH_SENSES = Text(
    "The member may be unsymmetric, and the table does not fix the sense of its minor moment, so both are checked. "
    "`minor_face` states the sense.",
    "비대칭일 수 있는 부재이고 표로는 약축 모멘트의 방향을 알 수 없어 양방향을 모두 검토합니다. "
    "`minor_face`로 방향을 지정할 수 있습니다.",
)
MINOR_FACE = Text(
    "The table's positive minor moment compresses the {face} face, as `minor_face` states.",
    "`minor_face`에 따라 표의 양(+)의 약축 모멘트가 {face} 면을 압축하는 것으로 봅니다.",
)
GLOBAL_AXES = Text(
    "The foundation's x and y are taken along the global {x} and {y} of the table ({form}). `turned` swaps them.",
    "기초의 x, y축은 표({form})의 전체 좌표 {x}, {y} 방향으로 보았습니다. `turned`로 바꿀 수 있습니다.",
)
SMALL_TWIST = Text(
    "The reactions' twist about the vertical is no more than the greatest load at an arm of {arm}, and is left out.",
    "반력의 연직축 비틀림은 최대 연직하중에 팔길이 {arm}를 곱한 값 이하여서 고려하지 않았습니다.",
)
SPAN_FROM_STATIONS = Text(
    "`span` is not given, and comes from the table's stations: the last, plus as much as the first lies off its node. "
    "The clear span lies between the two.",
    "`span` 입력이 없어 표의 마지막 위치에 첫 위치의 거리를 더한 값으로 합니다. 순경간은 두 위치 사이의 거리입니다.",
)
LENGTH_FROM_STATIONS = Text(
    "`length` is not given, and is the table's last station. The column is taken as held at both ends of its element.",
    "`length` 입력이 없어 표의 마지막 위치까지의 거리로 하며, 요소의 양 끝에서 지지된 것으로 봅니다.",
)
WALL_AXES = Text(
    "The wall's length is taken along the local axis {depth} of the table ({form}).",
    "벽체의 길이 방향은 부재력 표({form})의 부재축 {depth} 방향으로 보았습니다.",
)
LEG_AXES = Text(
    "The +y axis of the `legs` is taken along the local axis {depth} of the table ({form}).",
    "`legs`의 +y축은 부재력 표({form})의 부재축 {depth} 방향으로 보았습니다.",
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
