"""Units and dimensions. Inside the program every value is in N, mm, kg, days and radians."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import cache


@dataclass(frozen=True)
class Dimension:
    """Exponents of force, length, mass and time."""

    powers: tuple[Fraction | int, ...] = (0, 0, 0, 0)

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, exponent: Fraction | int) -> Dimension:
        return Dimension(tuple(power * exponent for power in self.powers))

    def spell(self, force: str = "N", length: str = "mm") -> str:
        """Write the dimension as a unit, such as N*mm2."""

        def term(name: str, power: Fraction | int) -> str:
            return name if power == 1 else f"{name}{power}" if power == int(power) else f"{name}^{float(power):g}"

        pairs = list(zip((force, length, "kg", "day"), self.powers, strict=True))
        above = "*".join(term(name, power) for name, power in pairs if power > 0)
        below = "".join(f"/{term(name, -power)}" for name, power in pairs if power < 0)
        return (above or "1") + below if below else above

    def __str__(self) -> str:
        return self.spell() or "a pure number"


NUMBER = Dimension()
FORCE = Dimension((1, 0, 0, 0))
LENGTH = Dimension((0, 1, 0, 0))
STRESS = FORCE / LENGTH**2
_MASS = Dimension((0, 0, 1, 0))
_TIME = Dimension((0, 0, 0, 1))


@dataclass(frozen=True)
class Unit:
    factor: float
    dimension: Dimension


_KGF, _LBF, _INCH, _FOOT = 9.80665, 4.4482216152605, 25.4, 304.8

# The unit symbols that formulas can use.
SYMBOLS: dict[str, Unit] = {
    "mm": Unit(1.0, LENGTH),
    "cm": Unit(10.0, LENGTH),
    "m": Unit(1000.0, LENGTH),
    "inch": Unit(_INCH, LENGTH),
    "ft": Unit(_FOOT, LENGTH),
    "N": Unit(1.0, FORCE),
    "kN": Unit(1e3, FORCE),
    "MN": Unit(1e6, FORCE),
    "kgf": Unit(_KGF, FORCE),
    "tf": Unit(1e3 * _KGF, FORCE),
    "lbf": Unit(_LBF, FORCE),
    "kip": Unit(1e3 * _LBF, FORCE),
    "Pa": Unit(1e-6, STRESS),
    "kPa": Unit(1e-3, STRESS),
    "MPa": Unit(1.0, STRESS),
    "GPa": Unit(1e3, STRESS),
    "psi": Unit(_LBF / _INCH**2, STRESS),
    "ksi": Unit(1e3 * _LBF / _INCH**2, STRESS),
    "psf": Unit(_LBF / _FOOT**2, STRESS),
    "ksf": Unit(1e3 * _LBF / _FOOT**2, STRESS),
    "pcf": Unit(_LBF / _FOOT**3, FORCE / LENGTH**3),
    "kg": Unit(1.0, _MASS),
    "day": Unit(1.0, _TIME),
    "deg": Unit(math.pi / 180, NUMBER),
}

# "ton" is left out: it is metric in Korea and short in the United States.
_SPELLINGS = {name.casefold(): unit for name, unit in SYMBOLS.items()} | {
    spelling: SYMBOLS[name]
    for name, spellings in {
        "inch": ("in", "inches", '"'),
        "ft": ("feet", "foot", "'"),
        "tf": ("tonf",),
        "lbf": ("lb", "lbs"),
        "kip": ("kips",),
        "day": ("days",),
        "deg": ("°", "degrees"),
    }.items()
    for spelling in spellings
}
_SPELLINGS |= {"%": Unit(0.01, NUMBER), "1": Unit(1.0, NUMBER)}
_SPELLINGS |= {name: Unit(factor, FORCE * LENGTH) for name, factor in (("knm", 1e6), ("nmm", 1.0))}
_SPELLINGS |= {"plf": Unit(_LBF / _FOOT, FORCE / LENGTH), "klf": Unit(1e3 * _LBF / _FOOT, FORCE / LENGTH)}

_KINDS = ("length", "area", "strength", "force", "moment", "line_load", "pressure", "unit_weight", "angle")
SYSTEMS: dict[str, dict[str, str]] = {
    name: dict(zip(_KINDS, units, strict=True))
    for name, units in {
        "SI": ("mm", "mm2", "MPa", "kN", "kN*m", "kN/m", "kPa", "kN/m3", "deg"),
        "US": ("in", "in2", "psi", "kip", "kip*ft", "kip/ft", "psf", "pcf", "deg"),
        "MKS": ("cm", "cm2", "kgf/cm2", "tf", "tf*m", "tf/m", "tf/m2", "tf/m3", "deg"),
    }.items()
}
# Force and length units in which a formula's numbers can be multiplied out with no conversion.
COHERENT = {"SI": ("N", "mm"), "US": ("lbf", "in"), "MKS": ("kgf", "cm")}
# Slabs and other strips are checked per this width.
STRIP = {"SI": "m", "US": "ft", "MKS": "m"}

_TERM = re.compile(r"([a-z]+|[°%\"'1])\^?(\d(?:\.\d+)?)?")
_QUANTITY = re.compile(r"([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)\s*(.*)", re.DOTALL)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(?![\d,])")
_INCHES = r'(?:(\d+(?:\.\d+)?)|(?:(\d+)[ -]+)?(\d+)/([1-9]\d*)) *(?:"|in\.?|inch|inches)'
_FEET_AND_INCHES = re.compile(rf"(-)?(?:(\d+) *(?:'|ft\.?)[ -]*)?{_INCHES}", re.IGNORECASE)
_MARKS = str.maketrans({"−": "-", "′": "'", "’": "'", "”": '"', "⁄": "/"})


@cache
def parse_unit(text: str) -> Unit:
    """Read a unit as people write it: kN*m, kN·m, tonf-m, kgf/cm2, N/mm²."""
    plain = unicodedata.normalize("NFKC", text).casefold().replace("**", "^").strip()
    factor, dimension = 1.0, NUMBER
    for position, group in enumerate(plain.split("/") if plain else []):
        for term in re.split(r"[\s*·⋅∙•ㆍᆞ×-]+|\.(?!\d)", group.strip(" ()")):
            match = _TERM.fullmatch(term)
            if not match or match[1] not in _SPELLINGS:
                raise ValueError(f"'{text}' is not a known unit; write it like mm, MPa, kN*m, tf/m2 or kip*ft")
            unit, power = _SPELLINGS[match[1]], Fraction(match[2] or 1) * (-1 if position else 1)
            factor *= unit.factor ** float(power)
            dimension *= unit.dimension ** (int(power) if power == int(power) else power)
    return Unit(factor, dimension)


def split_quantity(value: object) -> tuple[float, str]:
    """Split '7.2 m' into its number and its unit, which may be empty."""
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        raise ValueError(f"expected a number, not {value!r}")
    text = str(value)
    if not text.isascii():  # 1½ must not become 11/2
        text = unicodedata.normalize("NFKC", re.sub("(?=[¼-¾⅐-⅞])", " ", text)).translate(_MARKS)
    text = text.replace("''", '"').strip()
    if len(text) < 40 and (imperial := _FEET_AND_INCHES.fullmatch(text)):
        feet, decimal, whole, above, below = (float(part or 0) for part in imperial.groups()[1:])
        if above and above >= below:
            raise ValueError(f"'{value}' is no proper fraction; write it like 1 1/2 in")
        return (-1 if imperial[1] else 1) * (12 * feet + decimal + whole + above / (below or 1)), "in"
    if grouped := _GROUPED.match(text):
        rest = text[grouped.end() :]
        if grouped[0].count(",") == 1 and not rest.startswith(".") and rest.strip() not in ("mm", "psi", "psf"):
            raise ValueError(f"the comma in '{value}' may mark thousands or decimals; write it without a comma")
        text = grouped[0].replace(",", "") + rest
    match = _QUANTITY.fullmatch(text)
    if match and match[2].startswith(","):
        raise ValueError(f"'{value}' has a comma; write decimals with a point")
    if not match or not math.isfinite(number := float(match[1])):
        raise ValueError(f"expected a number, not '{value}'")
    return number, match[2]


def to_base(value: object, bare_unit: str) -> float:
    """Convert a value to internal units; a bare number is in `bare_unit`."""
    number, text = split_quantity(value)
    expected = parse_unit(bare_unit)
    unit = parse_unit(text) if text else expected
    if unit.dimension != expected.dimension:
        wanted = f"a unit like {bare_unit}" if bare_unit else "no unit"
        raise ValueError(f"'{value}' has the wrong kind of unit; expected {wanted}")
    return number * unit.factor


@cache
def display_unit(unit: str, system: str) -> str:
    """The unit of a system that shows a value which a rule declares in `unit`."""
    dimension = parse_unit(unit).dimension
    if dimension == NUMBER or any(dimension.powers[2:]):
        return unit
    if dimension == STRESS:
        is_pressure = unit in {"ksf", "kN/m2", *(units["pressure"] for units in SYSTEMS.values())}
        return SYSTEMS[system]["pressure" if is_pressure else "strength"]
    matches = (text for text in SYSTEMS[system].values() if parse_unit(text).dimension == dimension)
    return next(matches, dimension.spell(*COHERENT[system]))


def per_width(unit: str, system: str) -> str:
    """The unit of a strip's force, moment or steel area."""
    is_total = unit in (SYSTEMS[system][kind] for kind in ("force", "moment", "area"))
    return f"{unit}/{STRIP[system]}" if is_total else unit


def show(value: float, unit: str, system: str) -> str:
    """Write an internal value with its unit, for a message."""
    shown = display_unit(unit, system)
    return f"{value / parse_unit(shown).factor:.6g} {shown}".strip()
