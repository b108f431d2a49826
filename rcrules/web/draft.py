"""The project with the changes that the user has made to its members."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from rcrules.checking import check_project
from rcrules.checking.request import Request
from rcrules.checking.result import ProjectResult
from rcrules.engine.run import Progress
from rcrules.errors import InputError, RcrulesError
from rcrules.inputs.project import Project
from rcrules.web.changes import Change, Written
from rcrules.web.once import Once
from rcrules.web.plain import plain
from rcrules.web.setup import Setup


@dataclass(frozen=True, eq=False)
class Draft:
    setup: Setup = field(default_factory=Setup)
    changes: tuple[Change, ...] = ()
    read: Once[Project] = field(default_factory=Once, init=False)
    _result: Once[ProjectResult] = field(default_factory=Once, init=False)

    def with_change(self, change: Change) -> Draft:
        """Typing goes through several values, so a change to the same keys as the last takes its place."""
        changes = list(self.changes)
        if changes and changes[-1].after == change.before and _paths(changes[-1]) == _paths(change):
            change = Change(changes.pop().before, change.after)
        return Draft(self.setup, (*changes, change) if change.before != change.after else tuple(changes))

    def without_change(self, number: int) -> Draft:
        return Draft(self.setup, self.changes[:number] + self.changes[number + 1 :])

    def is_last_of_member(self, number: int) -> bool:
        return not any(later.before == self.changes[number].after for later in self.changes[number + 1 :])

    def replayed(self) -> tuple[dict[str, Written], list[bool]]:
        """The changed members, by the id that they had at first, and whether each change applies."""
        members: dict[str, Written] = {}
        first_ids: dict[str, str] = {}
        applies = []
        for change in self.changes:
            name = str(change.before["id"]).strip()
            name = first_ids.get(name, name)
            raw = self.setup.project.raw.get(name)
            applies.append(raw is not None and (members.get(name) or plain(raw.data)) == change.before)
            if applies[-1]:
                members[name], first_ids[change.id] = change.after, name
        return members, applies

    def member(self, name: str) -> Written:
        """As it is written, with its changes. Without a name, the first."""
        changed, raw = self.replayed()[0], self.setup.project.raw
        for first_id in raw:
            member = changed.get(first_id) or raw[first_id].data
            if name in ("", str(member["id"]).strip()):
                return plain(member)
        raise InputError(f"the project has no member '{name}'")

    @property
    def keys(self) -> dict[str, Any]:
        """A member of the project file is changed where it stands, and one of a schedule under `revised`."""
        keys, (changed, _) = dict(self.setup.keys), self.replayed()
        for key in ("revised", "members"):
            if key in keys and changed:
                keys[key] = [changed.pop(str(each["id"]).strip(), each) for each in keys[key]]
        return keys | ({"revised": [*keys.get("revised", ()), *changed.values()]} if changed else {})

    @property
    def project(self) -> Project:
        return self.read.get(lambda: self.setup.read(self.keys) if self.changes else self.setup.project)

    def result(self, progress: Progress | None = None) -> ProjectResult:
        return self._result.get(lambda: self.check(self.project, Request(), progress))

    def check(self, project: Project, request: Request, progress: Progress | None = None) -> ProjectResult:
        try:
            return check_project(project, request, progress)
        except RcrulesError as error:
            raise self.setup.placed(error) from None


def _paths(change: Change) -> set[tuple[str, ...]]:
    return {path for path, _, _ in change.differences()}
