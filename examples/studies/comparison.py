"""What the study scripts share: checking members, and setting a published value beside ours."""

from typing import Any, NamedTuple

import rcrules

Member = dict[str, Any]


class Row(NamedTuple):
    what: str
    published: float
    ours: float


def entries(members: list[Member], edition: str, check_id: str, units: str = "MKS", **more: Any) -> list[Any]:
    """For each member, the first entry of a check."""
    numbered = [member | {"id": i} for i, member in enumerate(members)]
    result = rcrules.check({"units": units, "members": numbered}, edition, **more)
    return [next(check for check in member.checks if check.id == check_id) for member in result.members]


def step(check: Any, name: str) -> Any:
    return next(each.value for each in check.steps if each.name == name)


def beam(b: float, d: float, area: float, fck: float, fy: float, **keys: Any) -> Member:
    """A sagging rectangle with one layer of tension steel."""
    sizes = {"b": b, "h": 1.15 * d, "cover": 0.05 * d, "bottom": {"area": area, "depth": d}}
    return {"type": "beam", "fck": fck, "fy": fy, "factored": [{"M": 1}], **sizes, **keys}


def show(rows: list[Row], first: str = "Published") -> None:
    print(f"| Value | {first} | rcrules | Difference |\n|---|---|---|---|")
    for what, published, ours in rows:
        print(f"| {what} | {published:.5g} | {ours:.5g} | {round(100 * (ours / published - 1), 2) + 0:+.2f}% |")
