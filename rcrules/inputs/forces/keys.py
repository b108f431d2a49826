"""The keys of a project file that concern force tables."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, model_validator

from rcrules.inputs.forces.files import ForceFile
from rcrules.inputs.forces.headers import TableUnits
from rcrules.inputs.forces.load_names import checked_meaning


def _checked_units(value: Any) -> Any:
    text = ",".join(map(str, value)) if isinstance(value, list) else str(value)
    TableUnits.parse(text)
    return text


Meaning = Annotated[str, AfterValidator(checked_meaning)]
# The face of a section that a positive M2 or Moment-z compresses.
MinorFace = Literal["+x", "-x", "+y", "-y"]


class ForceEntry(BaseModel):
    """A force table as a project file names it."""

    model_config = ConfigDict(extra="forbid", defer_build=True, coerce_numbers_to_str=True)

    file: str
    units: Annotated[str | None, BeforeValidator(_checked_units)] = None
    sheet: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_path(cls, value: Any) -> Any:
        return {"file": value} if isinstance(value, str) else value

    def located(self, folder: Path, fallback: TableUnits | None) -> ForceFile:
        stated = TableUnits.parse(self.units) if self.units else fallback
        return ForceFile(folder / self.file.replace("\\", "/"), stated, self.sheet)
