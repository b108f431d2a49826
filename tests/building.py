"""Short ways for tests to build a project and pick results."""

import pytest

import rcrules

BEAM = {
    "id": "B1",
    "type": "beam",
    "b": 400,
    "h": 600,
    "fck": 27,
    "fy": 400,
    "cover": 40,
    "top": "3-D22",
    "bottom": "4-D22",
    "stirrups": "2-D10@200",
}


def changed(member, **keys):
    """A member with these keys replaced; None leaves a key out."""
    return {key: value for key, value in (member | keys).items() if value is not None}


def beam(**keys):
    return changed(BEAM, **keys)


def project(*members, edition="kds-2022", **keys):
    return {"format": 1, "edition": edition, "members": list(members), **keys}


def checked(member, **keys):
    """The result of one member."""
    return rcrules.check(project(member, **keys)).members[0]


def entry(result, check_id, part=None, section=None):
    """The worst entry of a check in a member's result."""
    found = [c for c in result.checks if c.id == check_id and part in (None, c.part) and section in (None, c.section)]
    assert found, f"{check_id} is not in the result"
    return max(found, key=lambda check: (check.status == "fail", check.ratio or 0))


def step(check, name):
    return next(each.value for each in check.steps if each.name == name)


def refusal(*members, **keys):
    """The message with which a project is refused."""
    with pytest.raises(rcrules.RcrulesError) as caught:
        rcrules.check(project(*members, **keys))
    return str(caught.value)
