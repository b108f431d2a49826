"""The keys that every member has."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import PrivateAttr, field_validator

from rcrules import units
from rcrules.members.exposure import ExposureClasses, severity
from rcrules.members.fields import (
    ANY_CASE,
    ConcreteStrength,
    Cover,
    Distance,
    Part,
    SteelStrength,
    measure,
)
from rcrules.members.loads import LoadRows
from rcrules.members.offers import Named
from rcrules.members.seismic import SPECIAL_LOAD_ROLES, Role, Seismic
from rcrules.members.seismic import FrameClass as FrameClass
from rcrules.notation import Bar
from rcrules.text import Text

Exposure = Annotated[Literal["interior", "weather", "earth", "underwater"], ANY_CASE]

_BarLength = Annotated[float, measure("mm", 50, 50_000)]

_CLASS_A = Text(
    "`lap_class: A` is taken as stated; its conditions on spare steel and staggering are not checked.",
    "`lap_class: A`는 입력대로 적용하며, 철근량 여유와 엇갈림 조건은 검토하지 않습니다.",
)
_NO_EXPOSURE_CLASS = Text(
    "`exposure_class` is not given; no chlorides, frost or sulphates are assumed. "
    "Where durability is checked, its entry names the class taken for this `exposure`.",
    "`exposure_class` 입력이 없어 염화물, 동결융해, 황산염의 영향이 없다고 가정합니다. "
    "내구성을 검토하는 경우, `exposure`에 따라 가정한 노출등급은 그 항목에 표시합니다.",
)
_DEFAULT = Text("`{key}` is not given; {value} is assumed.", "`{key}` 입력이 없어 {value}(으)로 가정합니다.")


def _density(value: Any, system: str) -> float:
    """US practice gives it as a weight, in pcf. No concrete has as few kg/m3 as any has pcf."""
    number, unit = units.split_quantity(value)
    written = units.parse_unit(unit or ("pcf" if system == "US" and number < 400 else "kg/m3"))
    weight, mass = units.parse_unit("kgf/m3"), units.parse_unit("kg/m3")
    if written.dimension == weight.dimension:
        return number * written.factor / weight.factor * mass.factor
    return units.to_base(value, "kg/m3")


class Available(Part):
    """The lengths that the detailing gives the main bars, and the cover of their hooks."""

    straight: _BarLength | None = None
    hook: _BarLength | None = None
    hook_side_cover: Distance | None = None
    hook_tail_cover: Distance | None = None
    compression: _BarLength | None = None
    lap: _BarLength | None = None
    compression_lap: _BarLength | None = None


class MemberModel(Part):
    """One section of a member, with the member's keys and the project's defaults filled in."""

    fck: ConcreteStrength
    # The lowest grade of the main and of the transverse bars, settled after the other keys are read.
    fy: SteelStrength | None = None
    fyt: SteelStrength | None = None
    cover: Cover
    exposure: Exposure = "interior"
    exposure_class: ExposureClasses | None = None
    aggregate: Annotated[float, measure("mm", 5, 150)] = 25.0
    concrete: Annotated[Literal["normal", "sand_lightweight", "lightweight"], ANY_CASE] = "normal"
    density: Annotated[float, measure("kg/m3", 800, 5_000, _density)] | None = None
    fsp: Annotated[float, measure("MPa", 0.3, 15)] | None = None
    fill_depth: Distance | None = None
    available: Available = Available.model_construct()
    lap_class: Literal["A", "B"] = "B"
    lapped: bool | None = None
    epoxy: bool = False
    role: Role = "none"

    roles: ClassVar[tuple[str, ...]] = SPECIAL_LOAD_ROLES

    # Keys whose defaults are reported as assumptions, each with its unit.
    assumed: ClassVar[dict[str, str]] = {"exposure": "", "aggregate": "mm", "concrete": ""}

    # Cached values that hold whatever the grades and the seismic keys, and so outlive their settling.
    geometry: ClassVar[tuple[str, ...]] = ()

    # The yield strength of each bar, and whether it is transverse. The reader fills it in.
    _grades: Mapping[tuple[Bar, bool], float] = PrivateAttr(default_factory=dict)
    _seismic: Seismic | None = PrivateAttr(None)

    @field_validator("role")
    @classmethod
    def _suits_the_type(cls, role: str) -> str:
        if role not in ("none", *cls.roles):
            raise ValueError(f"this type of member cannot have the role '{role}': expected {', '.join(cls.roles)}")
        return role

    @property
    def _private(self) -> Any:
        """Read as attributes, private values take pydantic's slow path, which shows in a whole building."""
        return self.__pydantic_private__

    @property
    def seismic(self) -> Seismic | None:
        return self._private["_seismic"]

    @property
    def has_seismic(self) -> bool:
        return self.seismic is not None

    @property
    def seismic_category(self) -> str | None:
        return self.seismic.category if self.seismic else None

    @property
    def SDS(self) -> float | None:
        return self.seismic.SDS if self.seismic else None

    @property
    def omega_x(self) -> float | None:
        return self.seismic.omega.x if self.seismic and self.seismic.omega else None

    @property
    def omega_y(self) -> float | None:
        return self.seismic.omega.y if self.seismic and self.seismic.omega else None

    @property
    def is_orthogonal(self) -> bool:
        return bool(self.seismic and self.seismic.is_orthogonal)

    @property
    def has_special_load(self) -> bool:
        return self.role in SPECIAL_LOAD_ROLES

    @property
    def overhangs(self) -> bool:
        return self.__dict__.get("support") == "cantilever"

    def with_seismic(self, seismic: Seismic) -> Self:
        copy = self.changed({}, self.geometry)
        copy._private["_seismic"] = seismic
        return copy

    def named_members(self) -> Iterable[Named]:
        """The other members that its checks look at."""
        return ()

    @property
    def class_EC(self) -> int | None:
        return severity(self.exposure_class, "EC")

    @property
    def class_ES(self) -> int | None:
        return severity(self.exposure_class, "ES")

    @property
    def class_EF(self) -> int | None:
        return severity(self.exposure_class, "EF")

    @property
    def class_EA(self) -> int | None:
        return severity(self.exposure_class, "EA")

    @property
    def class_F(self) -> int | None:
        return severity(self.exposure_class, "F")

    @property
    def class_S(self) -> int | None:
        return severity(self.exposure_class, "S")

    @property
    def class_W(self) -> int | None:
        return severity(self.exposure_class, "W")

    @property
    def class_C(self) -> int | None:
        return severity(self.exposure_class, "C")

    def yield_of(self, bar: Bar | None, *, transverse: bool = False) -> float | None:
        """A bar's own grade. Steel that is given by its area has that of `fy` or `fyt`."""
        lowest = self.fyt if transverse else self.fy
        return self._private["_grades"].get((bar, transverse), lowest) if bar else lowest

    @property
    def fy_highest(self) -> float | None:
        return max((fy for (_, transverse), fy in self._private["_grades"].items() if not transverse), default=self.fy)

    def with_grades(self, fy: float | None, fyt: float | None, grades: Mapping[tuple[Bar, bool], float]) -> Self:
        graded = self.changed({"fy": fy, "fyt": fyt}, self.geometry)
        graded._private["_grades"] = grades
        return graded

    def changed(self, fields: Mapping[str, Any], kept: Iterable[str] = ()) -> Self:
        """A copy with other values, and without what was cached from the old ones, except `kept`."""
        copy = self.model_copy(update=fields)
        for name in (copy.__dict__.keys() - type(self).model_fields).difference(kept):
            del copy.__dict__[name]
        return copy

    def main_bars(self) -> Iterable[Bar]:
        """The bars whose yield strength is `fy`."""
        return ()

    def other_bars(self) -> Iterable[Bar]:
        """Bars that are graded like the main ones, but do not count in the section's strength."""
        return ()

    def transverse_bars(self) -> Iterable[Bar]:
        """The bars whose yield strength is `fyt`."""
        return ()

    def needs_fy(self) -> bool:
        return True

    def assumptions(self, system: str) -> Iterator[Text]:
        """Every default and reading that the checks rest on."""
        yield from self.defaults_used(self.assumed, system)
        if self.exposure_class is None:
            yield _NO_EXPOSURE_CLASS
        if self.available.model_fields_set:
            yield from self.defaults_used({"epoxy": ""} | ({"lap_class": ""} if self.available.lap else {}), system)
        if self.available.lap and self.lap_class == "A":
            yield _CLASS_A

    def with_shares(self, cases: LoadRows) -> LoadRows:
        """Add columns that follow some load cases through the combinations, such as the sustained axial force."""
        return cases

    def check_loads(self, components: set[str]) -> None:
        """Raise a FieldError if the model lacks what it needs to take these load components."""

    def load_assumptions(self, components: set[str], system: str) -> Iterator[Text]:
        """The assumptions that matter only under these load components."""
        yield from ()

    def defaults_used(self, keys: dict[str, str], system: str) -> Iterator[Text]:
        for key, unit in keys.items():
            if key not in self.model_fields_set:
                yield _default_used(key, getattr(self, key), unit, system)


@lru_cache(maxsize=1000, typed=True)
def _default_used(key: str, value: float | bool | str, unit: str, system: str) -> Text:
    if isinstance(value, float):
        value = units.show(value, unit, system)
    return _DEFAULT.format(key=key, value=str(value).lower() if isinstance(value, bool) else value)
