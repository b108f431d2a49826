"""The input errors that only the page raises. A problem holds the English, and `Speaker.problem` finds the Korean."""

from rcrules import limits
from rcrules.text import Text

BAD_NAME = Text("this cannot be the name of a file", "파일 이름으로 쓸 수 없습니다")
NO_ROOM = Text(
    "the page holds at most {count} files, of {size:,} bytes in all",
    "파일은 {count}개, 모두 합해 {size:,}바이트까지 올릴 수 있습니다",
).format(count=limits.UPLOADS, size=limits.RECORD_BYTES)
NOT_DROPPED = Text(
    "this file is not among those on the page; drop it too", "올린 파일 중에 없습니다. 이 파일도 끌어다 놓으십시오"
)
SAME_NAMES = Text(
    "the page cannot tell these files apart; rename one of them",
    "이름이 같아 구별할 수 없습니다. 한 파일의 이름을 바꾸십시오",
)
TWO_MODELS = Text(
    "a project has one model; remove the other", "해석 모델은 하나만 쓸 수 있습니다. 나머지를 제거하십시오"
)
NOT_EDITABLE = Text("this key cannot be changed here", "이 항목은 여기서 바꿀 수 없습니다")
NOT_LAST = Text(
    "this change cannot be undone before the later ones of its member", "이 부재의 나중 변경부터 되돌려야 합니다"
)

BY_ENGLISH = {
    each.en: each for each in (BAD_NAME, NO_ROOM, NOT_DROPPED, SAME_NAMES, TWO_MODELS, NOT_EDITABLE, NOT_LAST)
}
