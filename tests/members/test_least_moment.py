"""The least moment about one axis at a time, which an edition may choose."""

import math

import pytest
from building import checked, entry, step
from pytest import approx

EDITION = """
id: apart
title: One axis at a time
extends: kds-2022
standard: Test
evidence: mechanics
quantities:
  column.Mcx: {formula: Mcx_apart, examples: [{given: {Mcx_apart: 1}, expect: 1}]}
  column.Mcy: {formula: Mcy_apart, examples: [{given: {Mcy_apart: 1}, expect: 1}]}
"""
COLUMN = {"id": "C", "type": "column", "fck": 30, "fy": 400, "cover": 40, "bars": "8-3-D25", "ties": "3-D10@200"}
COLUMN |= {"length": 4000, "braced": True, "k": 1.0, "sustained_share": 0.5, "factored": [{"P": 2000}]}


@pytest.mark.parametrize(("b", "h", "weak", "strong"), [(400, 500, "Mcy", "Mcx"), (500, 400, "Mcx", "Mcy")])
def test_only_the_weaker_axis_takes_the_least_moment(tmp_path, b, h, weak, strong):
    path = tmp_path / "apart.yaml"
    path.write_text(EDITION, encoding="utf-8")
    check = entry(checked(COLUMN | {"b": b, "h": h}, edition=str(path)), "column.interaction")
    critical = math.pi**2 * 0.4 * 8500 * 34 ** (1 / 3) * 500 * 400**3 / 12 / 1.5 / 4000**2 / 1e3
    assert step(check, weak) == approx(2000 * (0.015 + 0.03 * 0.4) / (1 - 2000 / 0.75 / critical))
    assert step(check, strong) == 0
