"""What must hold for any beam."""

import json
import math

from building import beam, project
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import rcrules
from rcrules.reporting.figures import figures_of

QUICK = settings(derandomize=True, max_examples=25, deadline=None, database=None)
# One unit of length, strength, force and moment of each system, in SI.
SCALES = {"US": (25.4, 0.00689475729317, 4.4482216152605, 1.3558179483314), "MKS": (10, 0.0980665, 9.80665, 9.80665)}

faces = st.none() | st.builds("{}-D{}".format, st.sampled_from([2, 4, "4+2"]), st.sampled_from([16, 22, 29]))
force = st.just(0) | st.integers(-500, 500)
beams = st.builds(
    beam,
    b=st.integers(300, 700),
    h=st.integers(400, 1100),
    fck=st.sampled_from([21, 40, 55, 90, 95]),
    fy=st.sampled_from([300, 400, 600]),
    top=faces,
    bottom=faces,
    stirrups=st.sampled_from([None, "D10@200mm", "4-D13@100mm"]),
    span=st.sampled_from([None, "3 m", "9 m"]),
    support=st.sampled_from(["simple", "cantilever", "both_ends_continuous"]),
    flange=st.sampled_from([None, {"thickness": "150 mm", "width": "1.2 m"}]),
    options=st.sampled_from([None, {"stress_block": "parabolic", "shear_method": "detailed"}]),
    loads=st.dictionaries(st.sampled_from(["D", "L", "Wx"]), st.fixed_dictionaries(dict.fromkeys("PMVT", force))),
)


def outcome(member):
    return [(c.id, c.part, c.status, c.ratio and approx(c.ratio, rel=1e-6, abs=1e-9)) for c in member.checks]


@QUICK
@given(beams, st.sampled_from(list(SCALES)))
def test_units_do_not_change_the_result(member, system):
    length, strength, force, moment = SCALES[system]
    other = member | {key: member[key] / length for key in ("b", "h", "cover")}
    other |= {key: member[key] / strength for key in ("fck", "fy")}
    other["loads"] = {
        case: {key: value / (force if key in "PV" else moment) for key, value in forces.items()}
        for case, forces in member["loads"].items()
    }
    converted = rcrules.check(project(other, units=system)).members[0]
    assert [(c.id, c.part, c.status, c.ratio) for c in converted.checks] == outcome(
        rcrules.check(project(member)).members[0]
    )


@settings(QUICK, max_examples=10)
@given(st.lists(beams, min_size=2, max_size=5))
def test_a_member_gives_the_same_bytes_alone_and_in_any_batch(members):
    members = [member | {"id": f"B{i}"} for i, member in enumerate(members)]
    forward, backward = (rcrules.check(project(*order)).members for order in (members, members[::-1]))
    alone = [rcrules.check(project(member)).members[0] for member in members]
    assert [m.to_dict() for m in forward] == [m.to_dict() for m in backward[::-1]] == [m.to_dict() for m in alone]


@QUICK
@given(beams)
def test_every_verdict_agrees_with_its_numbers(member):
    result = rcrules.check(project(member))
    json.dumps(result.to_dict(), allow_nan=False)
    for check in result.members[0].checks:
        if check.status == "pass":
            assert check.ratio is not None and check.ratio <= 1 + 1e-8
        elif check.status == "fail":
            assert check.ratio is None or check.ratio > 1
        else:
            assert check.reason
    assert not any("nan" in figure.svg for figure in figures_of(result.members[0], "ko"))


@QUICK
@given(beams)
def test_the_forces_at_failure_are_in_equilibrium(member):
    for check in rcrules.check(project(member)).members[0].checks:
        pure = check.trace and check.trace.derivations.get("Mn0")
        if pure and not math.isnan(pure.value) and check.trace.cell.tension:
            *parts, _ = check.trace.working(pure.solver).rows
            assert sum(row[5] for row in parts) == approx(0, abs=1e-6 * parts[0][5])
            assert sum(row[7] for row in parts) == approx(pure.value, rel=1e-6)
