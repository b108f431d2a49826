"""What a member type gives to the evaluator.

A member is cut into cells (a face of a section, a direction of a footing), each with its rows of loads.
The attributes of a cell and the columns of its rows are the names that formulas use.
"""

from __future__ import annotations

import pkgutil
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol

from rcrules.members.loads import NO_ROWS, LoadRows, SectionLoads
from rcrules.members.model import MemberModel
from rcrules.members.offers import Offer
from rcrules.members.reading import Reading
from rcrules.notation import zone_of
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text


@dataclass(eq=False)
class Section:
    name: str  # empty when the member has no `sections`
    model: Any  # the member type's own MemberModel
    loads: SectionLoads
    units: str
    options: Mapping[str, str] = field(default_factory=dict)
    assumptions: list[Text] = field(default_factory=list)
    unknown_if_absent: tuple[str, ...] = ()  # the member type's optional components
    written: Mapping[str, Any] = field(default_factory=dict)  # its keys, with the member's and the defaults
    sized: tuple[str, ...] = ()  # the keys that `size` gave
    siblings: Sequence[Section] = ()  # all the sections of its member
    member_fractions: Mapping[str, float] = field(default_factory=dict)  # its member's `fraction_of_place`

    @property
    def at_joint(self) -> bool:
        return zone_of(self.name) != "mid"


@dataclass(eq=False)
class Member:
    id: str
    type: MemberType
    sections: list[Section]
    written: Mapping[str, Any]  # its keys as the user wrote them, without the project's defaults
    elements: tuple[str, ...] = ()
    waive: Mapping[str, str] = field(default_factory=dict)
    missing_forces: Text | None = None  # says which of its elements no table has
    others: Mapping[str, Member] = field(default_factory=dict, repr=False, kw_only=True)  # the project's, by id
    # By the place of a table's row: the element that it belongs to, and how far along that it lies, from 0 to 1.
    element_of_place: dict[str, str] = field(default_factory=dict)
    fraction_of_place: dict[str, float] = field(default_factory=dict)
    # By element: the fields in which it differs from the member's model, such as its span.
    own_values: dict[str, dict[str, Any]] = field(default_factory=dict)
    # By the label of a piece of an element: its length, negative if it runs against the element.
    piece_lengths: dict[str, float] = field(default_factory=dict)
    storey: str = ""
    model_doubts: list[Text] = field(default_factory=list)  # why the analysis model cannot be relied on for it

    def __post_init__(self) -> None:
        for section in self.sections:
            section.siblings, section.member_fractions = self.sections, self.fraction_of_place


@dataclass(eq=False)
class Cell:
    """A name that a cell does not have is read from its section's model. None means "not given"."""

    section: Section
    part: str = ""
    rows: LoadRows = NO_ROWS
    # Why it is in order for the cell to have no rows. Without it, checks that need loads are not checked.
    idle: Text | None = None

    @property
    def at_joint(self) -> bool:
        return self.section.at_joint

    @property
    def has_joint(self) -> bool:
        return any(section.at_joint for section in self.section.siblings)

    @property
    def has_earthquake(self) -> bool:
        """A ready combination may hold one."""
        return bool(len(self.section.loads.factored)) or self.section.loads.cases.has_earthquake()

    @property
    def has_quake_case(self) -> bool:
        return self._of_loads(SectionLoads.has_earthquake_case)

    @property
    def has_special_row(self) -> bool:
        return self._of_loads(SectionLoads.has_special_row)

    def _of_loads(self, holds: Callable[[SectionLoads], bool]) -> bool:
        """Load cases may leave out an earthquake that is zero at their section. Ready rows answer for themselves."""
        own = self.section
        return holds(own.loads) or (not len(own.loads.factored) and any(holds(each.loads) for each in own.siblings))

    @property
    def size_varies(self) -> bool:
        models = [section.model for section in self.section.siblings]
        return len({(getattr(model, "b", None), getattr(model, "h", None)) for model in models}) > 1


class Combine(Protocol):
    # For a member that names others: by their ids, what they offer it.
    offers: Mapping[Member, Mapping[str, Sequence[Any]]]

    def __call__(self, section: Section, kind: str = "strength", cases: LoadRows | None = None) -> LoadRows:
        """The section's load cases under the edition's combinations of a kind, then its ready combinations.

        With `cases`, only those are combined.
        """


@dataclass(frozen=True)
class WorkLine:
    """A step inside a solver. A sheet prints the first formula that gives its value, and nothing if none does."""

    name: str  # by which later lines read it
    symbol: str
    title: Text
    unit: str
    value: float
    formulas: tuple[str, ...]


@dataclass(frozen=True)
class WorkTable:
    """A solver's working, for a checker with a calculator. Numbers are in internal units."""

    title: Text
    columns: Sequence[tuple[Text, str]]  # heading and unit
    rows: Sequence[Sequence[Text | float | None]]
    # For the calculation sheet: steps before the table, a shorter table, and the solver's needs that add nothing.
    lines: Sequence[WorkLine] = ()
    brief: WorkTable | None = None
    unshown: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Solver:
    """Mechanics that a formula cannot hold. It gets every coefficient from the rules, through `needs`."""

    method: Text
    needs: Mapping[str, str]  # name to unit
    gives: tuple[str, ...]
    # Takes the cells, the cell of each entry, and the needed values. It returns NaN where it has no answer.
    solve: Callable[[Sequence[Any], Array, Mapping[str, Array]], Mapping[str, Array]]
    # Takes one cell, with the needed and the solved values.
    explain: Callable[[Any, Mapping[str, float]], WorkTable] | None = None
    failure: Text | None = None  # what it means to find no answer


@dataclass(frozen=True, eq=False)
class Layout:
    """One way to cut members into cells."""

    cell: type[Cell]
    cut: Callable[[Member, Combine], Iterable[Cell]]
    # The row columns that formulas can use, each with its value where a cell's rows lack it.
    columns: Mapping[str, float] = field(default_factory=dict)
    solvers: tuple[Solver, ...] = ()
    per_width: bool = False  # forces and areas are those of a strip


@dataclass(frozen=True)
class Scope:
    """What a check's `for` names: one result for each part, or one for the worst part of each section."""

    layout: Layout
    by_part: bool = True


@dataclass(frozen=True, eq=False)
class MemberType:
    name: str
    title: Text
    model: type[MemberModel]
    components: Mapping[str, str]  # the forces that it takes, each with its SI unit
    scopes: Mapping[str, Scope]  # the first is the default
    shared_names: tuple[str, ...]  # the files of parts/names that it takes, beside common.yaml and its own names.yaml
    reading: Reading = field(default_factory=Reading)
    uniform_unit: str | None = None  # of `uniform` loads, if it takes them
    per_width: bool = False  # its forces are those of a strip
    # The forces that it cannot be judged without: left out, they are unknown, except in these families of load cases.
    main_components: tuple[str, ...] = ()
    main_exceptions: tuple[str, ...] = ()
    # Further components that are unknown, not zero, where they are left out.
    optional_components: tuple[str, ...] = ()
    offer: Offer | None = None  # to the members that name it

    def __reduce__(self) -> tuple[Any, ...]:
        """Another process finds it by its name."""
        return pkgutil.resolve_name, (f"{__package__}.{self.name}:MEMBER_TYPE",)
