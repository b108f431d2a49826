"""Gather the messages of input errors from the source, as templates with {} for each value."""

import ast
import re
from functools import cache
from pathlib import Path

import rcrules

PACKAGE = Path(rcrules.__file__).parent
# These have no --lang, or words of their own.
ENGLISH_ONLY = ("authoring", "audit", "web", "cli/commands/eval", "cli/commands/lint", "cli/commands/serve")
REPORTERS = re.compile(
    r"(Input|Rule|Value|Field|Formula|Cell)Error|_?(default_)?[pP]roblem|_?(report|refuse|fault|fail)"
)


@cache
def _modules():
    return {path.relative_to(PACKAGE).as_posix(): ast.parse(path.read_text("utf-8")) for path in PACKAGE.rglob("*.py")}


def _template(node):
    if isinstance(node, ast.JoinedStr):
        return "".join(each.value if isinstance(each, ast.Constant) else "{}" for each in node.values)
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def _texts(node, assigned):
    if (text := _template(node)) is not None:
        yield text
    elif isinstance(node, ast.Name):
        for value in assigned.pop(node.id, ()):
            yield from _texts(value, assigned)
    elif isinstance(node, ast.IfExp | ast.BinOp | ast.BoolOp):
        for child in ast.iter_child_nodes(node):
            yield from _texts(child, assigned)


def raised_messages():
    """Each sentence that is handed to an error or a problem, directly or through a name, with its file."""
    for name, module in _modules().items():
        if name.startswith(ENGLISH_ONLY):
            continue
        assigned, arguments = {}, []
        for node in ast.walk(module):
            if isinstance(node, ast.Assign | ast.AugAssign):
                for target in getattr(node, "targets", None) or [node.target]:
                    assigned.setdefault(getattr(target, "id", ""), []).append(node.value)
            elif isinstance(node, ast.Call) and REPORTERS.fullmatch(ast.unparse(node.func).rpartition(".")[2]):
                arguments += node.args
        for argument in arguments:
            yield from ((name, text) for text in _texts(argument, assigned) if re.search(r"[a-z]+ [a-z]+", text))
