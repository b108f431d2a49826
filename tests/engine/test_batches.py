"""Arrays change the speed, and nothing else."""

import random

import numpy as np
import pytest
from building import beam, checked, entry, project

import rcrules
from rcrules.engine.results import tidy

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


def test_rounding_many_numbers_gives_the_digits_of_printing_each():
    draw = np.random.default_rng(1)
    anywhere = draw.uniform(-1, 1, 5000) * 10.0 ** draw.integers(-25, 25, 5000)
    halfway = (draw.integers(10**9, 10**10, 2000) + 0.5) / 10.0 ** draw.integers(0, 15, 2000)
    by_powers = [10.0**power * (1 + gap) for power in range(-15, 15) for gap in (-1e-10, -5e-11, -1e-16, 0, 2e-16)]
    values = [*anywhere.tolist(), *halfway.tolist(), *by_powers, 5e-324, 1.7e308]
    assert tidy(np.array(values)) == [float(f"{value:.9e}") for value in values]
    assert repr(tidy(np.array([-0.0, np.nan, np.inf, -np.inf]))) == "[0.0, None, None, None]"


def test_the_size_of_the_solvers_chunks_changes_no_digit(monkeypatch):
    members = [loaded("column", number) | {"bars": f"{8 + 2 * number}-D25"} for number in range(4)]
    whole = rcrules.check(project(*members))
    monkeypatch.setattr("rcrules.mechanics.biaxial._ROWS_PER_CHUNK", 11)
    monkeypatch.setattr("rcrules.mechanics.biaxial_section._VALUES_PER_BUNDLE", 25)
    for pair in zip(whole.members, rcrules.check(project(*members)).members, strict=True):
        first, second = (entry(each, "column.interaction").trace.value("ray_scale") for each in pair)
        assert first == second
