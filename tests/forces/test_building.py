from pathlib import Path

import pytest
from building import entry

import rcrules

PROJECT = Path(__file__).parents[2] / "examples" / "building" / "project.yaml"


def test_the_example_building_passes_and_names_what_governs():
    result = rcrules.check(PROJECT)
    assert result.status == "pass"
    assert not any("reach no member" in warning or "model.mgt" in warning for warning in result.warnings)
    assert result.source.coverage.to_dict()["members"][0]["clear_lengths"] == [7200 - 500] * 4
    top = entry(result.member("2G1"), "beam.flexure", "top", "단부")
    assert (top.combination, top.location) == ("1.2D + 1.0Ex + 1.0L", "element 111, J")
    assert top.demand == pytest.approx(1.2 * 102.09 + 43.41 + 20.66)
