"""The shape of rule files and edition files, as they are written."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema

from rcrules.rulebook.formula import parse
from rcrules.text import Text
from rcrules.units import parse_unit


def _valid_formula(text: str) -> str:
    parse(text)
    return text


def _valid_unit(text: str) -> str:
    parse_unit(text)
    return text


def _as_text(value: Any) -> Text:
    if isinstance(value, str):
        return Text(value)
    if isinstance(value, dict) and "en" in value and set(value) <= set(Text._fields):
        return Text(**value)
    raise ValueError("expected text, or {en: ..., ko: ...}; inside braces, put text with a comma in quotes")


def _keyed(key: str) -> BeforeValidator:
    """Let a bare value stand for {key: value}."""
    return BeforeValidator(lambda value: {key: value} if isinstance(value, str) else value)


_TEXT_SCHEMA = {"type": ["string", "object"], "properties": {name: {"type": "string"} for name in Text._fields}}
Scalar = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Words = Annotated[Text, BeforeValidator(_as_text), WithJsonSchema(_TEXT_SCHEMA)]
FormulaText = Annotated[Scalar, AfterValidator(_valid_formula)]
UnitText = Annotated[str, AfterValidator(_valid_unit)]
Keys = Annotated[
    list[str],
    BeforeValidator(lambda value: [value] if isinstance(value, str) else value, json_schema_input_type=str | list[str]),
]
Evidence = Literal["text", "secondary", "unconfirmed", "mechanics"]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Cited(Strict):
    standard: str | None = None
    version: Scalar | None = None
    evidence: Evidence | None = None
    source: str | None = None


class ExampleEntry(Strict):
    given: dict[str, Scalar] = Field(default_factory=dict)
    expect: Scalar
    tolerance: float = Field(0.001, gt=0, le=0.05)


class RuleEntry(Cited):
    title: Words | None = None
    clause: Scalar | None = None
    note: Words | None = None
    also: list[str] = Field(default_factory=list)
    replaces: bool = False
    examples: list[ExampleEntry] = Field(default_factory=list)


class CaseEntry(Cited):
    when: FormulaText | None = None
    formula: FormulaText | None = None
    unknown: Words | None = None
    give: Keys = Field(default_factory=list)
    at_best: FormulaText | None = None
    clause: Scalar | None = None
    note: Words | None = None


class ValueEntry(RuleEntry):
    unit: UnitText | None = None
    symbol: str | None = None


class QuantityEntry(ValueEntry):
    formula: FormulaText | None = None
    unknown: Words | None = None
    give: Keys = Field(default_factory=list)
    at_best: FormulaText | None = None
    cases: list[CaseEntry] = Field(default_factory=list)
    add_cases: list[CaseEntry] = Field(default_factory=list)


class TableEntry(ValueEntry):
    by: FormulaText
    by_unit: UnitText = ""
    rows: list[tuple[float, float]] = Field(min_length=2)
    below: Literal["hold", "unknown"] = "unknown"
    above: Literal["hold", "unknown"] = "unknown"


class ProvisoEntry(Strict):
    when: FormulaText = "true"
    reason: Words
    unless_failed: bool = False
    give: Keys = Field(default_factory=list)


class Comparing(Strict):
    """The keys of a check that a method can restate."""

    when: FormulaText | None = None
    otherwise: Words | None = None
    require: FormulaText | None = None
    exempt: list[ProvisoEntry] | None = None
    not_checked: list[ProvisoEntry] | None = None
    show: list[str] | None = None


class MethodEntry(Cited, Comparing):
    clause: Scalar | None = None
    note: Words | None = None


class CheckEntry(RuleEntry, Comparing):
    scope: str | None = Field(None, alias="for")
    only_if: FormulaText | None = None
    always_listed: bool | None = None
    by_method: dict[str, MethodEntry] | None = None
    advisory: bool | None = None
    advisory_if_open: FormulaText | None = None
    primary: bool | None = None
    entry_of: str | None = None
    part: str | None = None


class OptionEntry(RuleEntry):
    methods: dict[str, Words] = Field(default_factory=dict)
    choices: list[str] = Field(default_factory=list)
    add_choices: list[str] = Field(default_factory=list)
    default: str | None = None


class SubjectEntry(Strict):
    title: Words | None = None
    checks: list[str] = Field(default_factory=list)
    if_input_missing: list[str] = Field(default_factory=list)


class CombinationEntry(RuleEntry):
    formula: FormulaText
    kind: Literal["strength", "service", "dead", "live"] = "strength"
    stands_for: str = ""


class TermEntry(Strict):
    en: str
    ko: str = ""
    unit: UnitText = ""
    symbol: str = ""
    choices: list[str] = Field(default_factory=list)
    condition: bool = False
    key: str | None = None
    missing: Words | None = None
    loads: list[str] = Field(default_factory=list)


class OmissionEntry(Cited):
    clause: Scalar = ""
    title: Words
    members: list[str] = Field(default_factory=list)


class TakenCase(Cited):
    clause: Scalar | None = None
    note: Words | None = None


class TakenEntry(RuleEntry):
    """How a code cites a rule that is written elsewhere. `cases` cite its cases, in their order."""

    cases: list[Annotated[TakenCase, _keyed("clause")]] = Field(default_factory=list)
    by_method: dict[str, Annotated[TakenCase, _keyed("clause")]] = Field(default_factory=dict)


def _by_name(value: Any) -> Any:
    """A list holds names, or names with their clauses."""
    if not isinstance(value, list):
        return value
    return {name: cited for item in value for name, cited in (item if isinstance(item, dict) else {item: {}}).items()}


class TakingEntry(Cited):
    origin: str = Field(alias="from")
    unknown: bool = False  # only the names are taken, and the rules stay open
    rules: Annotated[
        dict[str, Annotated[TakenEntry, _keyed("clause")]],
        BeforeValidator(_by_name, json_schema_input_type=list[str | dict[str, Any]] | dict[str, Any]),
    ]


class RuleFile(Cited):
    format: Annotated[int, Field(ge=1, le=1)] = 1
    takes: list[TakingEntry] = Field(default_factory=list)
    quantities: dict[str, Annotated[QuantityEntry, _keyed("formula")]] = Field(default_factory=dict)
    tables: dict[str, TableEntry] = Field(default_factory=dict)
    checks: dict[str, CheckEntry] = Field(default_factory=dict)
    options: dict[str, Annotated[OptionEntry, _keyed("default")]] = Field(default_factory=dict)
    combinations: dict[str, Annotated[CombinationEntry, _keyed("formula")]] = Field(default_factory=dict)
    load_cases: dict[str, Literal["permanent", "variable", "reversible"]] = Field(default_factory=dict)
    case_names: dict[str, str] = Field(default_factory=dict)  # the code's own name, to the load case that it stands for
    symbols: dict[str, str] = Field(default_factory=dict)  # a name, to the code's own symbol for it
    # A bar's name that is in doubt under this code, to the advice.
    refused_bars: dict[str, str] = Field(default_factory=dict)
    inputs: dict[str, TermEntry] = Field(default_factory=dict)
    left_out: list[OmissionEntry] = Field(default_factory=list)
    subjects: dict[str, SubjectEntry] = Field(default_factory=dict)


class AdoptionEntry(Cited):
    """Inherited rules that the new code shares, each with its clause there if that is known."""

    rules: list[str | dict[str, Scalar]]


class EditionFile(RuleFile):
    id: str | None = None
    title: Words | None = None
    scope: Words | None = None
    caveat: Words | None = None
    extends: str | None = None
    units: Literal["SI", "US", "MKS"] | None = None
    rules: list[str] = Field(default_factory=list)
    remove: list[str] = Field(default_factory=list)
    new_code: bool = False
    adopts: list[AdoptionEntry] = Field(default_factory=list)
    unknown: list[str] = Field(default_factory=list)
