"""Define the units that a number may carry, and convert between them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from reportgen.messages import Message, UserError, say


@dataclass(frozen=True)
class Dimension:
    """Holds the exponent of each base quantity in a unit: mass, length, time and so on."""

    powers: tuple[float, ...] = (0, 0, 0, 0, 0, 0, 0)

    def __mul__(self, other: Dimension) -> Dimension:
        pairs = zip(self.powers, other.powers, strict=True)
        return Dimension(tuple(round(a + b, 6) for a, b in pairs))

    def __pow__(self, exponent: float) -> Dimension:
        return Dimension(tuple(round(each * exponent, 6) for each in self.powers))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    @property
    def mass(self) -> float:
        return self.powers[0]


PURE = Dimension()
# Power and force are base quantities, because no weight formula derives them from the others.
BASES = tuple(Dimension(tuple(1 if n == base else 0 for n in range(7))) for base in range(7))
MASS, LENGTH, TIME, POWER, APPARENT_POWER, ROTATION_SPEED, FORCE = BASES
SPEED = LENGTH / TIME
AREA, VOLUME, ENERGY = LENGTH**2, LENGTH**3, POWER * TIME


@dataclass(frozen=True)
class Unit:
    """Describes a unit of measure: its printed symbol, and its size in terms of t, m, h and kW."""

    symbol: str
    dimension: Dimension
    size: Decimal
    kind: Message | None = None


class UnitError(UserError, ValueError):
    """Raised when a unit cannot be converted. The caller puts the value's name before the text."""


# What it measures, its dimension, and each unit's size with its printed symbol and other spellings.
_TABLE: tuple[tuple[Message, Dimension, dict[str, str]], ...] = (
    (
        say.units.weight(),
        MASS,
        {
            "1": "t tn tm ton tons tonne tonnes tonelada toneladas tpm",
            "0.001": "kg kgs kilo kilos",
            "0.000001": "g",
        },
    ),
    (
        say.units.length(),
        LENGTH,
        {
            "1": "m metro metros metre metres meter meters",
            "0.01": "cm",
            "0.001": "mm",
            "0.3048": "ft pies",
            "1000": "km",
            "1852": "millas nm mn nmi milla",
        },
    ),
    (say.units.area(), AREA, {"1": "m²", "0.0001": "cm²", "0.000001": "mm²"}),
    (say.units.volume(), VOLUME, {"1": "m³", "0.001": "l litro litros litre litres dm³"}),
    (
        say.units.power(),
        POWER,
        {"1": "kW", "1000": "MW", "0.001": "W", "0.73549875": "CV ps", "0.745699872": "hp bhp shp"},
    ),
    (
        say.units.speed(),
        SPEED,
        {"1852": "kn kt kts knot knots nudo nudos", "3600": "m/s", "1000": "km/h"},
    ),
    (
        say.units.time(),
        TIME,
        {
            "1": "h hora horas hour hours",
            "1/60": "min",
            "24": "días d día dia dias day days",
            "8760": "años año year years",
        },
    ),
    (say.units.pure_number(), PURE, {"0.01": "%", "1": "personas persona uds ud unidades unidad"}),
    (say.units.density(), MASS / VOLUME, {"1": "t/m³", "0.001/0.001": "kg/l", "0.001": "kg/m³"}),
    (say.units.force(), FORCE, {"1": "kN"}),
    (say.units.weight_per_area(), MASS / AREA, {"1": "t/m²", "0.001": "kg/m²"}),
    (say.units.weight_per_length(), MASS / LENGTH, {"1": "t/m", "0.001": "kg/m", "100": "t/cm"}),
    (
        say.units.consumption(),
        MASS / ENERGY,
        {"0.000001": "g/kWh", "0.001": "kg/kWh", "0.000001/0.73549875": "g/CVh"},
    ),
    (
        say.units.flow(),
        VOLUME / TIME,
        {"0.001": "l/h", "1": "m³/h", "0.001/24": "l/día l/d l/dia l/day"},
    ),
    (
        say.units.daily_weight(),
        MASS / TIME,
        {"0.001/24": "kg/día kg/d kg/dia kg/day", "1/24": "t/día t/d t/dia t/day"},
    ),
    (say.units.energy(), ENERGY, {"1": "kWh", "1000": "MWh", "1/3600": "kJ", "1000/3600": "MJ"}),
    (say.units.heat_rate(), PURE, {"1/3600": "kJ/kWh"}),
    (
        say.units.heating_value(),
        ENERGY / MASS,
        {"1000000/3600": "kJ/g mj/kg", "1000/3600": "kJ/kg"},
    ),
    (say.units.rate_of_turn(), ROTATION_SPEED, {"1": "rpm r/min"}),
    (say.units.apparent_power(), APPARENT_POWER, {"1": "kVA", "1000": "MVA"}),
    (say.units.trimming_moment(), MASS, {"100": "t·m/cm tm/cm", "1": "t·m/m"}),
    (say.units.moment(), MASS * LENGTH, {"1": "t·m", "0.001": "kg·m"}),
)
# Formulas expect these units, so a value typed in another of the same kind is converted.
_BASE_UNITS = ("t", "m", "m²", "m³", "kW", "kn", "")
_KEPT_AS_TYPED = ("km", "millas")
# These are read as MW, mm and so on, but strictly they are other units of the same kind.
_OTHER_SIZE = ("mW", "mWh", "mJ", "mVA", "Mm")
# These are read as knots or miles, but may be a force or a torque.
_OTHER_KIND = ("KN", "Kn", "MN", "Nm")


def _lookup_key(text: str) -> str:
    if text in ("kN", "t·m"):  # Otherwise they would be knots and metric tonnes.
        return text
    plain = text.casefold().replace("²", "2").replace("³", "3")
    return "".join(character for character in plain if character not in " ^·.*")


def _units() -> dict[str, Unit]:
    units = {"": Unit("", PURE, Decimal(1), say.units.pure_number())}
    for kind, dimension, rows in _TABLE:
        for size, spellings in rows.items():
            above, _, below = size.partition("/")
            unit = Unit(spellings.split()[0], dimension, Decimal(above) / Decimal(below or 1), kind)
            units |= dict.fromkeys(map(_lookup_key, spellings.split()), unit)
    return units


_UNITS = _units()
_SINGULARS = {"días": "día", "años": "año", "millas": "milla"}


@lru_cache(maxsize=1024)
def find_unit(text: str) -> Unit | None:
    """Return the unit that the text names, or None. It may be a quotient, as `l/persona/día`."""
    key = _lookup_key(text)
    if text and not key:
        return None
    if key in _UNITS:
        return _UNITS[key]
    return _quotient(text) if "/" in text else None


def find_unit_for(text: str, wanted: str | None) -> Unit | None:
    """Return the unit that the text names, where the `wanted` unit settles what it means."""
    if wanted == "kn":  # A speed is never in kN.
        return find_unit(text.lower())
    return find_unit("t·m" if wanted == "t·m" and is_moment_unit(text) else text)


def is_moment_unit(text: str) -> bool:
    """Return whether the text is a way to write t·m, though `tm` may also be metric tonnes."""
    return bool(re.fullmatch(r"(?i)(t|tn|ton|tonne)s? ?[·.*x×-]? ?m\.?", text))


def case_is_doubtful(typed: str, wanted: str | None) -> bool:
    """Return whether a unit's capital letters leave it open which unit is meant, as in `mW`."""
    return typed in _OTHER_SIZE or (typed in _OTHER_KIND and not wanted)


def is_ship_symbol(piece: str) -> bool:
    """Return whether the text is a capital like L, D or T: a ship's dimension, and not a unit."""
    return bool(re.fullmatch(r"[A-VX-Z](\^?\(?[23]\)?)?", piece))


def _quotient(text: str) -> Unit | None:
    pieces = [piece.strip() for piece in re.split("[/·]", re.sub("[()]", "", text))]
    if "·" in text.partition("/")[0]:
        return None
    if any(not p or is_ship_symbol(p) or _lookup_key(p) not in _UNITS for p in pieces):
        return None
    first, *divisors = (_UNITS[_lookup_key(piece)] for piece in pieces)
    symbol, dimension, size = first.symbol, first.dimension, first.size
    for divisor in divisors:
        dimension, size = dimension / divisor.dimension, size / divisor.size
        if divisor.symbol != "personas":
            symbol += "/" + _SINGULARS.get(divisor.symbol, divisor.symbol)
    return _UNITS.get(_lookup_key(symbol)) or Unit(symbol, dimension, size)


def base_unit(unit: Unit) -> str:
    alike = (base for base in _BASE_UNITS if _UNITS[_lookup_key(base)].kind == unit.kind)
    return unit.symbol if unit.symbol in _KEPT_AS_TYPED else next(alike, unit.symbol)


def name_of(dimension: Dimension, size: float) -> str:
    """Return the symbol of the unit with that dimension and size, or "" if there is none."""
    for unit in _UNITS.values():
        if unit.dimension == dimension and abs(float(unit.size) / size - 1) < 1e-9:
            return unit.symbol
    return ""


def conversion(unit: str, wanted: str) -> Decimal:
    """Return the factor that converts `unit` to `wanted`, or raise `UnitError`."""
    source, target = find_unit(unit), find_unit(wanted)
    if unit == wanted:
        return Decimal(1)
    if source and target and source.dimension == target.dimension:
        kinds = {source.kind, target.kind} - {None}
        if len(kinds) < 2:
            return source.size / target.size
    has, needs = _described(source, unit), _described(target, wanted)
    raise UnitError(say.units.mismatch(has=has, needs=needs))


def _described(known: Unit | None, typed: str) -> str:
    if known and known.kind and typed:
        return say.units.described(dimension=known.kind, unit=typed)
    return typed or say.units.pure_number()
