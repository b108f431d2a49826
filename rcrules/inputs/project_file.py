"""The keys of a project file itself."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from rcrules.errors import InputError, Problem
from rcrules.files.documents import read_document
from rcrules.files.sources import Sources
from rcrules.inputs.forces.keys import ForceEntry, Meaning, MinorFace
from rcrules.inputs.office import Office
from rcrules.inputs.raw import empty_keys
from rcrules.inputs.schedules import ScheduleEntry
from rcrules.inputs.settings import option_word
from rcrules.members.seismic import Seismic
from rcrules.validation import KeyPath, describe, dotted

FORMAT = 1
NO_PROJECT = "expected a project, with keys such as `edition` and `members`"


def _known_format(value: Any) -> Any:
    if str(value).removesuffix(".0") != str(FORMAT):
        raise ValueError(f"this release reads format {FORMAT}, not {value}; a later format needs a later rcrules")
    return value


OneOrMore = BeforeValidator(lambda value: value if isinstance(value, list) else [value])


class ProjectFile(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)

    format: Annotated[int, BeforeValidator(_known_format)] = FORMAT
    project: str = ""
    lang: Annotated[Literal["en", "ko"], BeforeValidator(lambda value: str(value).casefold())] = "en"
    office: Office = Field(default_factory=Office)
    edition: str | None = None
    packs: Annotated[list[str], OneOrMore] = Field(default_factory=list)
    units: Annotated[Literal["SI", "US", "MKS"], BeforeValidator(lambda value: str(value).upper())] = "SI"
    options: dict[str, Annotated[str, BeforeValidator(option_word)]] = Field(default_factory=dict)
    defaults: dict[str, Any] = Field(default_factory=dict)
    seismic: Seismic | None = None
    schedules: Annotated[list[ScheduleEntry], OneOrMore] = Field(default_factory=list)
    model: str | None = None
    forces: Annotated[list[ForceEntry], OneOrMore] = Field(default_factory=list)
    load_names: dict[str, Meaning] = Field(default_factory=dict)
    turned: Annotated[list[str], OneOrMore] = Field(default_factory=list)
    minor_face: dict[str, MinorFace] = Field(default_factory=dict)
    members: list[Any] = Field(default_factory=list)
    revised: list[Any] = Field(default_factory=list)


def read_header(path: Path, sources: Sources) -> ProjectFile:
    """A project file's own keys, without reading its members or tables."""
    document = read_document(sources.read(path), path.name)
    if not isinstance(document.data, Mapping):
        raise InputError(Problem(NO_PROJECT, path.name))
    header, faults = header_of(document.data)
    if faults:
        raise InputError(Problem(text, path.name, document.place(at), field=dotted(at)) for at, text in faults)
    return header


def header_of(data: Mapping[str, Any]) -> tuple[ProjectFile, list[tuple[KeyPath, str]]]:
    """The keys that are in order, and the faults of the others."""
    faults = list(empty_keys({key: value for key, value in data.items() if key not in ("members", "revised")}))
    try:
        return ProjectFile.model_validate({k: v for k, v in data.items() if v is not None}), faults
    except ValidationError as error:
        faults += describe(error, ProjectFile)
    broken = {path[0] for path, _ in faults}
    return ProjectFile.model_validate({k: v for k, v in data.items() if k not in broken and v is not None}), faults
