"""Arrays change the speed, and nothing else."""

import random

import pytest
from building import beam, checked, entry, project

import rcrules

COMMON = {"fck": 27, "fy": 400, "cover": 40}
MEMBERS = {
    "beam": (beam(span=6000, support="simple"), {"M": 300, "V": 250, "T": 30, "P": 150}),
    "column": (
        COMMON | {"type": "column", "b": 450, "h": 500, "bars": "10-4-D25", "ties": "D10@200", "length": 4500},
        {"P": 2500, "Mx": 200, "My": 200, "Vx": 150, "Vy": 150},
    ),
    "footing": (
        COMMON | {"type": "footing", "lx": 3000, "ly": 2600, "h": 600, "column": "500x500", "bars_x": "D19@200"},
        {"P": 1500, "Mx": 300, "My": 300},
    ),
}


def loaded(kind, number):
    draw, (keys, most) = random.Random(number), MEMBERS[kind]
    rows = [{"name": f"U{i}"} | {key: draw.uniform(-0.3, 1) * most[key] for key in most} for i in range(8)]
    return keys | {"id": f"{kind}{number}", "h": keys["h"] + 10 * number, "factored": rows}


@pytest.mark.parametrize("kind", MEMBERS)
def test_the_governing_combination_is_the_worst_of_each_checked_alone(kind):
    member = loaded(kind, 1)
    alone = [checked(member | {"factored": [row]}) for row in member["factored"]]
    strengths = [c for c in checked(member).checks if c.rule.primary and c.ratio and c.status in ("pass", "fail")]
    assert strengths
    for check in strengths:
        rivals = [entry(each, check.id, check.part) for each in alone if any(c.id == check.id for c in each.checks)]
        worst = max(rivals, key=lambda rival: rival.ratio or 0)
        assert (check.combination, check.ratio) == (worst.combination, worst.ratio)


def test_a_member_is_the_same_alone_and_across_batches(monkeypatch):
    monkeypatch.setattr("rcrules.engine.run._ROWS_PER_BATCH", 70)
    members = [loaded(kind, number) for number in range(5) for kind in MEMBERS]
    for member, in_batch in zip(members, rcrules.check(project(*members)).members, strict=True):
        assert in_batch.to_dict() == checked(member).to_dict()
