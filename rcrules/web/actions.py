"""The requests that change something. Each answers with nothing, with the member's page, or with its problems."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from flask import Blueprint, abort, g, request
from flask.typing import ResponseReturnValue

from rcrules import limits
from rcrules.errors import InputError
from rcrules.text import LANGUAGES
from rcrules.web.pages import member_page
from rcrules.web.plain import Keys, from_text
from rcrules.web.setup import CHOSEN_KEYS, Setup
from rcrules.web.starters import EXAMPLE, one_member, setup_of
from rcrules.web.state import PROJECT, speaker, state, workspace
from rcrules.web.uploads import safe_name

blueprint = Blueprint("actions", __name__)

_DONE = "", 204


@blueprint.post("/upload")
def upload() -> ResponseReturnValue:
    """The body is one file."""
    name, data = safe_name(request.args.get("name", "")), request.get_data(cache=False)
    workspace().set_up(lambda setup: setup.with_file(name, data))
    return _DONE


@blueprint.post("/remove")
def remove() -> ResponseReturnValue:
    name = _given("name", str)
    workspace().set_up(lambda setup: setup.without_file(name))
    return _DONE


@blueprint.post("/example")
def example() -> ResponseReturnValue:
    workspace().start_again(setup_of(EXAMPLE))
    return _DONE


@blueprint.post("/clear")
def clear() -> ResponseReturnValue:
    workspace().start_again(Setup() if g.space == PROJECT else one_member(g.space, speaker().lang))
    return _DONE


@blueprint.post("/choose")
def choose() -> ResponseReturnValue:
    path = _keys(_given("path", list))
    if path[0] not in CHOSEN_KEYS:
        abort(400)
    value = from_text(_given("value", str), path)
    workspace().set_up(lambda setup: setup.with_choice(path, value))
    return _DONE


@blueprint.post("/edit")
def edit() -> ResponseReturnValue:
    edits = _given("edits", list)
    if not all(isinstance(each, list) and len(each) == 2 and isinstance(each[1], str | list) for each in edits):
        abort(400)
    try:
        checked = workspace().edit(_given("id", str), [(_keys(path), value) for path, value in edits])
    except InputError as error:
        # The fault is in the form, wherever the member was written.
        raise InputError(replace(problem, file="", place="") for problem in error.problems) from None
    return member_page(checked, is_whole=False)


@blueprint.post("/undo")
def undo() -> ResponseReturnValue:
    if "choice" in _body():
        path = _keys(_given("choice", list))
        workspace().set_up(lambda setup: setup.without_choice(path))
    else:
        workspace().undo(_given("number", int))
    return _DONE


@blueprint.post("/language")
def language() -> ResponseReturnValue:
    if (lang := _given("lang", str)) not in LANGUAGES:
        abort(400)
    state().lang = lang
    return _DONE


def _body() -> dict[str, Any]:
    request.max_content_length = limits.DOCUMENT_BYTES
    try:
        body = request.get_json()
    except RecursionError:
        abort(400)
    return body if isinstance(body, dict) else abort(400)


def _given(key: str, kind: type) -> Any:
    value = _body().get(key)
    return value if isinstance(value, kind) else abort(400)


def _keys(path: Any) -> Keys:
    is_path = isinstance(path, list) and 0 < len(path) < limits.YAML_DEPTH and all(isinstance(k, str) for k in path)
    return tuple(path) if is_path else abort(400)
