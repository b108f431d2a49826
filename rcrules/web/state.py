"""What the server holds for its one user, and how a request reaches it."""

from __future__ import annotations

from dataclasses import dataclass

from flask import abort, current_app, g

from rcrules.members import MEMBER_TYPES
from rcrules.text import LANGUAGES
from rcrules.web.starters import one_member
from rcrules.web.wording import Speaker
from rcrules.web.workspace import Workspace

# The first part of each address is this, for the user's files, or a member type, for its form.
PROJECT = "project"


@dataclass
class State:
    spaces: dict[str, Workspace]
    lang: str | None = None  # until the first request tells the browser's
    progress: tuple[int, int] | None = None  # how many of how many members the longest work has done


def state() -> State:
    return current_app.extensions["rcrules"]


def workspace() -> Workspace:
    spaces = state().spaces
    if g.space not in spaces:
        if g.space not in MEMBER_TYPES:
            abort(404)
        spaces.setdefault(g.space, Workspace(one_member(g.space, speaker().lang)))
    return spaces[g.space]


def speaker() -> Speaker:
    return Speaker(state().lang or LANGUAGES[0])


def report_progress(done: int, total: int) -> None:
    state().progress, g.shows_progress = (done, total), True
