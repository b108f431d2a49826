"""JSON Schema of project files and rule files, for editors.

The models read more forms than they hold, such as a bare formula for a quantity. Those are added here.
"""

from __future__ import annotations

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from rcrules.inputs.grades import GRADE_KEYS
from rcrules.inputs.project_file import ProjectFile
from rcrules.members import MEMBER_TYPES
from rcrules.members.base import MemberType
from rcrules.members.catalogue import catalogue
from rcrules.members.loads import DIRECTED_CASES, LOAD_CASES
from rcrules.rulebook.schema import EditionFile

Schema = dict[str, Any]

_VALUE: Schema = {"type": ["number", "string"]}
_OPTIONS: Schema = {"type": "object", "additionalProperties": {"type": ["string", "number", "boolean"]}}
_LOAD_CASE = {"pattern": f"^({'|'.join(LOAD_CASES)}|[{''.join(DIRECTED_CASES)}].+)$"}


class _Generator(GenerateJsonSchema):
    """Leaves out defaults, which the models hold in internal units."""

    def default_schema(self, schema: Any) -> Schema:
        return self.generate_inner(schema["schema"])

    def nullable_schema(self, schema: Any) -> Schema:
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def rules_schema() -> Schema:
    schema = EditionFile.model_json_schema(schema_generator=_Generator)
    for key in ("quantities", "options", "combinations"):
        group = schema["properties"][key]
        group["additionalProperties"] = {"anyOf": [_VALUE, group["additionalProperties"]]}
    return {"$schema": _Generator.schema_dialect, **schema, "title": "rcrules edition, pack or rule file"}


def project_schema() -> Schema:
    models: list[type[BaseModel]] = [ProjectFile, *(member_type.model for member_type in MEMBER_TYPES.values())]
    references, whole = models_json_schema([(model, "validation") for model in models], schema_generator=_Generator)
    definitions = whole["$defs"]
    project, *own = (definitions.pop(references[model, "validation"]["$ref"].rpartition("/")[2]) for model in models)
    defaults: Schema = {}
    for (name, member_type), model in zip(MEMBER_TYPES.items(), own, strict=True):
        keys = _model_keys(member_type, model["properties"])
        section = keys | _load_keys(member_type) | {"size": _VALUE, "options": _OPTIONS}
        definitions[f"{name}_section"] = _object(section)
        definitions[name] = _object(section | _member_keys(name))
        # A default may suit any type that has the key.
        defaults = {key: {} for key in keys} | defaults | {name: _object(keys)}
    member = {
        "type": "object",
        "required": ["id", "type"],
        "properties": {"type": {"enum": list(MEMBER_TYPES)}},
        "allOf": [
            {"if": {"required": ["type"], "properties": {"type": {"const": name}}}, "then": {"$ref": f"#/$defs/{name}"}}
            for name in MEMBER_TYPES
        ],
    }
    keys = project["properties"]
    for key, written in keys.items():
        if written.get("type") == "array" and key != "members":
            keys[key] = _one_or_more({"anyOf": [{"type": "string"}, written["items"]]})
    keys |= {"members": {"type": "array", "items": member}, "defaults": _object(defaults)}
    keys |= {"project": _VALUE, "options": _OPTIONS, "revised": keys["members"]}
    return {"$schema": _Generator.schema_dialect, **project, "title": "rcrules project", "$defs": definitions}


def _model_keys(member_type: MemberType, fields: Schema) -> Schema:
    """None is required, because a key can also come from the defaults or stand in a section."""
    terms = catalogue().terms[member_type.name]
    by_size = {"anyOf": [_VALUE, {"type": "object", "additionalProperties": _VALUE}]}
    keys = fields | dict.fromkeys(GRADE_KEYS, by_size)
    keys = {key: each | {"description": terms[key].title.en} if key in terms else each for key, each in keys.items()}
    return keys | {"fc": keys["fck"]}


def _load_keys(member_type: MemberType) -> Schema:
    forces = dict.fromkeys(member_type.components, _VALUE)
    ready = _one_or_more(_object(forces | {"name": _VALUE}))
    keys = {"loads": _by_case(_object(forces)), "factored": ready, "service": ready}
    return keys | ({"uniform": _by_case(_VALUE)} if member_type.uniform_unit else {})


def _member_keys(name: str) -> Schema:
    return {
        "id": _VALUE,
        "type": {"const": name},
        "sections": {"type": "object", "additionalProperties": {"$ref": f"#/$defs/{name}_section"}},
        "elements": _one_or_more(_VALUE),
        "waive": {"type": "object", "additionalProperties": {"type": "string"}},
        "note": _VALUE,
        "storey": _VALUE,
    }


def _object(keys: Schema) -> Schema:
    return {"type": "object", "properties": keys, "additionalProperties": False}


def _by_case(value: Schema) -> Schema:
    return {"type": "object", "propertyNames": _LOAD_CASE, "additionalProperties": value}


def _one_or_more(item: Schema) -> Schema:
    return {"anyOf": [item, {"type": "array", "items": item}]}
