"""Turn pydantic's errors into messages for people."""

from __future__ import annotations

import typing
from collections.abc import Iterator

from pydantic import BaseModel, ValidationError

from rcrules.errors import suggestion

KeyPath = tuple[str | int, ...]

_PLAIN_WORDS = {
    "missing": "this key is required",
    "model_type": "expected keys with values, like {key: value}",
    "dict_type": "expected keys with values, like {key: value}",
    "list_type": "expected a list",
    "tuple_type": "expected a list",
    "string_type": "expected text",
    "bool_parsing": "expected true or false",
    "int_parsing": "expected a whole number",
    "float_parsing": "expected a number",
}


class FieldError(ValueError):
    """A fault that a check across several keys lays at one of them."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


def describe(
    error: ValidationError, model: type[BaseModel], also: tuple[str, ...] = ()
) -> Iterator[tuple[KeyPath, str]]:
    """Yield the key path and the message of each fault. `also` names keys that are read beside the model."""
    for fault in error.errors(include_url=False):
        path, context = tuple(fault["loc"]), fault.get("ctx", {})
        if fault["type"] == "extra_forbidden":
            known = (*_keys_at(model, path[:-1]), *(also if len(path) == 1 else ()))
            yield path, f"unknown key '{path[-1]}'{suggestion(str(path[-1]), known)}"
        elif fault["type"] == "literal_error":
            yield path, f"expected {context['expected']}, not {fault['input']!r}"
        elif isinstance(cause := context.get("error"), ValueError):
            yield (*path, cause.key) if isinstance(cause, FieldError) else path, str(cause)
        else:
            yield path, _PLAIN_WORDS.get(fault["type"], fault["msg"][:1].lower() + fault["msg"][1:])


def dotted(path: KeyPath) -> str:
    return "".join(f"[{key + 1}]" if isinstance(key, int) else f".{key}" for key in path).lstrip(".")


def nested_keys(model: type[BaseModel]) -> Iterator[tuple[str, ...]]:
    """The path of each key of a model, and of each key in its groups."""
    for name, info in model.model_fields.items():
        key = info.alias or name
        yield (key,)
        for group in _models_in(info.annotation):
            yield from ((key, *path) for path in nested_keys(group))


def _keys_at(model: type[BaseModel], path: KeyPath) -> list[str]:
    for key in path:
        by_key = {info.alias or name: info for name, info in model.model_fields.items()}
        if key in by_key:
            model = next(_models_in(by_key[str(key)].annotation), model)
    return [info.alias or name for name, info in model.model_fields.items()]


def _models_in(annotation: object) -> Iterator[type[BaseModel]]:
    if typing.get_origin(annotation) is None and isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in typing.get_args(annotation):
        yield from _models_in(argument)
