"""What results say about a model."""

from __future__ import annotations

from rcrules.text import Text

BY_SECTION = Text(
    "`elements` is not given; the member takes those of the section {sections} in {file}: {labels}.",
    "`elements` 입력이 없어 {file}에서 단면이 {sections}인 요소를 씁니다: {labels}.",
)
JOINED = Text(
    "Elements with no support between them in {file} are checked as one: {labels}.",
    "{file}에서 사이에 지점이 없는 요소는 하나로 검토합니다: {labels}.",
)
TAKEN = {
    "span": Text(
        "`span` is taken from {file}, node to node: {values}.", "`span`은 {file}의 절점 간 거리입니다: {values}."
    ),
    "length": Text(
        "`length` is taken from {file}, node to node, which is cautious for slenderness: {values}.",
        "`length`는 {file}의 절점 간 거리이며, 장주 검토에는 안전측입니다: {values}.",
    ),
    "clear_span": Text(
        "`clear_span` runs between the faces of the supports in {file}, each centred on its node: {values}.",
        "`clear_span`은 {file}에서 받침 부재가 절점 중심에 있다고 본 면 사이 거리입니다: {values}.",
    ),
    "clear_length": Text(
        "`clear_length` runs to the underside of the deepest beam or slab in {file}: {values}.",
        "`clear_length`는 {file}에서 가장 깊은 보 또는 슬래브의 밑면까지의 거리입니다: {values}.",
    ),
}
SUPPORT = Text(
    "`support` is not given; {file} shows `{support}` for {labels}.",
    "`support` 입력이 없어 {file}에 따라 {labels}을(를) `{support}`(으)로 봅니다.",
)
JOINT = Text(
    "Each element takes {keys} from what meets its top in {file}. The beams are taken to lie on the column's axis.",
    "각 요소의 {keys}은(는) {file}에서 상단에 연결된 부재로 정하며, 보는 기둥 중심에 있다고 봅니다.",
)
EXTENDED = Text(
    "Nothing in {file} holds an end of {labels}, so the length runs on to the next support.",
    "{file}에서 {labels}의 단부를 지지하는 것이 없어 다음 지점까지의 길이를 씁니다.",
)
ONE_WAY = Text(
    "{file} shows no slab and no beams in both directions at an end of {labels}; a floor is assumed to hold it there.",
    "{file}에서 {labels}의 단부에 슬래브나 양방향 보가 없으나, 그 위치에서 바닥이 구속한다고 가정합니다.",
)
UNCERTAIN_CLEAR = Text(
    "{file} does not settle the size of every support, so `{key}` is an estimate; give `{key}`.",
    "{file}에서 모든 받침 부재의 크기를 확정할 수 없어 `{key}`은(는) 추정값입니다. `{key}`을(를) 입력하십시오.",
)
NO_LENGTH = Text(
    "{file} gives no length for {labels}; correct `elements`, or give `{key}`.",
    "{file}에서 {labels}의 길이를 얻을 수 없습니다. `elements`를 고치거나 `{key}`을(를) 입력하십시오.",
)
MISFIT = Text(
    "In {file}, {labels} is not a {kind}; correct `elements`.",
    "{file}에서 {labels}은(는) {kind} 요소가 아닙니다. `elements`를 고치십시오.",
)
CANTILEVER = Text(
    "In {file}, {labels} is carried at one end only, but `support` is not `cantilever`.",
    "{file}에서 {labels}은(는) 한쪽 끝만 지지되어 있으나 `support`가 `cantilever`가 아닙니다.",
)
UNMATCHED = Text(
    "{file} has no element or section for {ids}.",
    "{file}에 {ids}에 해당하는 요소나 단면이 없습니다.",
)
DIFFERS = Text(
    "{id}: `{key}` is {given}, but {modelled} in {file} (element {labels}). The checks use {given}.",
    "{id}: `{key}` 입력값은 {given}이나 {file}에서는 {modelled}입니다(요소 {labels}). 검토에는 {given}을(를) 씁니다.",
)
OTHER_FORM = Text(
    "{id}: `{key}` is {given}, but the section has another shape in {file} (element {labels}).",
    "{id}: `{key}` 입력값은 {given}이나 {file}의 단면은 형상이 다릅니다(요소 {labels}).",
)
SWAPPED = Text(
    "`b` and `h` are the reverse of the model's, so forces act about the wrong axes; swap them, or see `turned`.",
    "`b`와 `h`가 모델과 반대여서 부재력이 다른 축에 작용합니다. 서로 바꾸거나 `turned`를 확인하십시오.",
)
UNCOVERED = Text(
    "No member covers {count} of the concrete frame elements in {file}; they are not checked. Sections: {sections}.",
    "{file}의 콘크리트 보·기둥 요소 중 {count}개는 해당하는 부재가 없어 검토하지 않았습니다. 단면: {sections}.",
)

MEMBER, SECTION, ELEMENTS = Text("Member", "부재"), Text("Section", "단면"), Text("Elements", "요소")
MATCH_TABLE = Text("Members and their elements", "부재와 요소의 대응")
MATCH_HEADINGS = (MEMBER, SECTION, ELEMENTS, Text("Span or length", "경간 또는 길이"), Text("Clear", "순길이"))
DIFFERENCE_TABLE = Text("Differences from the model", "모델과 다른 값")
DIFFERENCE_HEADINGS = (MEMBER, Text("Key", "항목"), Text("Given", "입력값"), Text("Model", "모델"), ELEMENTS)
UNCOVERED_TABLE = Text("Concrete beams and columns that no member covers", "검토하지 않은 콘크리트 보·기둥 요소")
UNCOVERED_HEADINGS = (SECTION, Text("Type", "종류"), ELEMENTS)
