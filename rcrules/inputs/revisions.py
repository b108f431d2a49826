"""Members of a project file that take the place of a schedule's."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from rcrules.errors import Problem, suggestion
from rcrules.inputs.forces.messages import some
from rcrules.inputs.raw import RawMember
from rcrules.text import Text
from rcrules.validation import KeyPath, dotted

_REVISED = Text(
    "{ids}: checked as revised in the project file, which differs from the schedule.",
    "{ids}: 일람표의 값이 아니라 프로젝트 파일에서 수정한 값으로 검토했습니다.",
)


def with_revisions(
    members: Sequence[RawMember],
    revised: Sequence[Any],
    file: str,
    place: Callable[[KeyPath], str],
    problems: list[Problem],
    warnings: list[Text],
) -> list[RawMember]:
    """Each revised member stands where the one of its id did."""
    found, positions = list(members), {_id_of(each.data): i for i, each in enumerate(members)}
    done: list[str] = []
    for number, item in enumerate(revised):
        name, at = _id_of(item), ("revised", number)
        if not name:
            fault = "expected a member, with keys such as `id` and `type`"
        elif name in done:
            fault = f"the id '{name}' is repeated"
        elif name not in positions:
            fault = f"there is no member '{name}' to revise{suggestion(name, positions)}"
        else:
            found[positions[name]] = RawMember(item, file, lambda path, at=at: place((*at, *path)))  # type: ignore[misc]
            done.append(name)
            continue
        problems.append(Problem(fault, file, place(at), field=dotted(at)))
    if done:
        warnings.append(_REVISED.format(ids=some(done)))
    return found


def _id_of(item: Any) -> str:
    return str(item.get("id") or "").strip() if isinstance(item, Mapping) else ""
