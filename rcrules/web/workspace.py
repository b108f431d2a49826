"""What the page is working on. It lives in the server, so a reload loses nothing."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable
from typing import NamedTuple

from rcrules.checking.request import Request
from rcrules.checking.result import ProjectResult
from rcrules.errors import InputError, Problem
from rcrules.inputs.project import Project
from rcrules.members.base import MemberType
from rcrules.web import messages
from rcrules.web.changes import Change, Edit, Written, edited
from rcrules.web.draft import Draft
from rcrules.web.preview import previewed
from rcrules.web.setup import Setup


class Checked(NamedTuple):
    """One member, checked alone."""

    draft: Draft
    written: Written
    result: ProjectResult
    is_preview: bool


class Workspace:
    """A draft never changes, so a slow request can go on with its own while an edit makes the next."""

    def __init__(self, setup: Setup | None = None) -> None:
        self.draft = Draft(setup or Setup())
        self._last_read: Draft | None = None
        self._lock = threading.Lock()

    def set_up(self, step: Callable[[Setup], Setup]) -> None:
        with self._lock:
            self.draft, self._last_read = Draft(step(self.draft.setup), self.draft.changes), None

    def start_again(self, setup: Setup) -> None:
        with self._lock:
            self.draft, self._last_read = Draft(setup), None

    def undo(self, number: int) -> None:
        with self._lock:
            if not 0 <= number < len(self.draft.changes) or not self.draft.is_last_of_member(number):
                raise InputError(messages.NOT_LAST.en)
            self.draft = self.draft.without_change(number)

    def edit(self, name: str, edits: Iterable[Edit]) -> Checked:
        """An edit that the project cannot be checked with is refused whole."""
        with self._lock:
            project, before = self.draft.setup.project, self.draft.member(name)
            after = edited(before, edits, _type_of(before, self.draft), project.settings)
            if not isinstance(after.get("id"), str):
                raise InputError(Problem("this key is required", field="id"))
            draft = self.draft.with_change(Change(before, after))
            checked = self._checked(draft, after, may_preview=True)
            self.draft = draft
            return checked

    def member(self, name: str, *, may_preview: bool) -> Checked:
        draft = self.draft
        return self._checked(draft, draft.member(name), may_preview)

    def _checked(self, draft: Draft, written: Written, may_preview: bool) -> Checked:
        preview = None
        if may_preview and draft.changes and draft.read.value is None:
            preview = previewed(self._latest_project(draft), written)
        result = draft.check(preview or draft.project, Request(members=[str(written["id"]).strip()]))
        if preview is None:
            self._last_read = draft
        return Checked(draft, written, result, preview is not None)

    def _latest_project(self, draft: Draft) -> Project:
        last = self._last_read
        return last.project if last and last.setup is draft.setup else draft.setup.project


def _type_of(written: Written, draft: Draft) -> MemberType:
    project = draft.setup.project
    return next(each.type for each in project.members if project.raw[each.id].data["type"] == written["type"])
