"""The Flask application: its addresses, its templates and its errors."""

from __future__ import annotations

import json
from typing import Any

import jinja2
from flask import Flask, Response, g, redirect, render_template, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from rcrules import limits, resources
from rcrules.errors import InputError, Problem, RcrulesError
from rcrules.inputs.starters.workbook import starting_sheets
from rcrules.members import MEMBER_TYPES
from rcrules.text import LANGUAGES
from rcrules.web import actions, pages
from rcrules.web.guards import guard
from rcrules.web.setup import Setup
from rcrules.web.state import PROJECT, State, speaker, state
from rcrules.web.wording import prose
from rcrules.web.workspace import Workspace

_MOST_PROBLEMS = 200


def create_app(port: int, setup: Setup | None = None, lang: str | None = None) -> Flask:
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = limits.FILE_BYTES
    app.extensions["rcrules"] = State({PROJECT: Workspace(setup)}, lang)
    app.jinja_options = {"undefined": jinja2.StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.filters |= {"prose": prose, "json": lambda value: json.dumps(value, ensure_ascii=False)}
    types = {name: MEMBER_TYPES[name] for name in starting_sheets()}
    app.jinja_env.globals |= {"token": guard(app, port), "types": types, "first_type": next(iter(types))}
    app.jinja_env.globals |= {"largest_file": limits.FILE_BYTES, "most_problems": _MOST_PROBLEMS}
    for blueprint in (pages.blueprint, actions.blueprint):
        app.register_blueprint(blueprint, url_prefix="/<space>")
    app.add_url_rule("/", "start", lambda: redirect(f"/{PROJECT}/"))
    app.add_url_rule("/report.css", view_func=_report_css)
    app.add_url_rule("/progress", "progress", lambda: list(state().progress or ()))
    app.url_value_preprocessor(_take_space)
    app.before_request(_settle_language)
    app.teardown_request(_end_progress)
    app.context_processor(_context)
    app.register_error_handler(RcrulesError, _refused)
    app.register_error_handler(Exception, lambda error: _failed(app, error))
    return app


def _report_css() -> Response:
    sheets = ((resources.REPORTS / name).read_text("utf-8") for name in ("report.css", "sheet.css"))
    return Response("\n".join(sheets), mimetype="text/css")


def _take_space(endpoint: str | None, values: dict[str, Any] | None) -> None:
    g.space = values.pop("space", PROJECT) if values else PROJECT


def _settle_language() -> None:
    state().lang = state().lang or request.accept_languages.best_match(LANGUAGES)


def _end_progress(error: BaseException | None) -> None:
    if g.get("shows_progress"):
        state().progress = None


def _context() -> dict[str, Any]:
    say = speaker()
    return {"say": say, "t": say.labels, "lang": say.lang, "space": g.space, "is_single": g.space != PROJECT}


def _refused(error: RcrulesError, status: int = 422) -> ResponseReturnValue:
    """The list of changes comes too, so that one which is at fault can be undone."""
    space = state().spaces.get(g.space)
    changes = pages.listed_changes(space.draft) if space and request.method == "GET" else []
    return render_template("refused.html", problems=error.problems, changes=changes), status


def _failed(app: Flask, error: Exception) -> ResponseReturnValue:
    if isinstance(error, RequestEntityTooLarge):
        message = f"the file is larger than {request.max_content_length:,} bytes"
        return _refused(InputError(Problem(message, request.args.get("name", ""))), 413)
    if isinstance(error, HTTPException):
        return error
    app.logger.error("rcrules stopped unexpectedly", exc_info=error)
    message = f"rcrules stopped unexpectedly, and gives no verdict: {type(error).__name__}: {error}"
    return _refused(InputError(message), 500)
