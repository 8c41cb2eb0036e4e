"""The units that a number may carry, and their conversion."""

from dataclasses import dataclass
from decimal import Decimal

from reportgen.messages import UserError, say


@dataclass(frozen=True)
class Unit:
    """`symbol` is how the report prints it; `size` is in the first unit of its dimension."""

    symbol: str
    dimension: str
    size: Decimal


# Dimension: (size, printed symbol and other spellings)…
_TABLE = {
    "a weight": (
        ("1", "t tn tm ton tons tonne tonnes tonelada toneladas tpm"),
        ("0.001", "kg kgs kilo kilos"),
        ("0.000001", "g"),
    ),
    "a length": (
        ("1", "m metro metros metre metres meter meters"),
        ("0.01", "cm"),
        ("0.001", "mm"),
        ("0.3048", "ft pies"),
        ("1000", "km"),
        ("1852", "millas nm mn nmi milla"),
    ),
    "an area": (("1", "m²"), ("0.0001", "cm²")),
    "a volume": (("1", "m³"), ("0.001", "l litro litros litre litres dm³")),
    "a power": (
        ("1", "kW"),
        ("1000", "MW"),
        ("0.001", "W"),
        ("0.73549875", "CV ps"),
        ("0.745699872", "hp bhp shp"),
    ),
    "a speed": (
        ("1", "kn kt kts knot knots nudo nudos"),
        ("3600/1852", "m/s"),
        ("1000/1852", "km/h"),
    ),
    "a time": (
        ("1", "h hora horas hour hours"),
        ("1/60", "min"),
        ("24", "días d día dia dias day days"),
        ("8760", "años año year years"),
    ),
    "a pure number": (("0.01", "%"), ("1", "personas uds ud unidades")),
    "a density": (("1", "t/m³ kg/l"), ("0.001", "kg/m³")),
    "a weight per area": (("1", "t/m²"), ("0.001", "kg/m²")),
    "a weight per length": (("1", "t/m"), ("0.001", "kg/m")),
    "a specific consumption": (("1", "g/kWh"), ("1000", "kg/kWh"), ("1/0.73549875", "g/CVh")),
    "a flow": (("1", "l/h"), ("1000", "m³/h"), ("1/24", "l/día l/d l/dia l/day")),
    "a daily weight": (("1", "kg/día kg/d kg/dia kg/day"), ("1000", "t/día t/d t/dia t/day")),
    "a heat rate": (("1", "kJ/kWh"),),
    "a heating value": (("1", "kJ/g mj/kg"), ("0.001", "kJ/kg")),
    "a rate of turn": (("1", "rpm r/min"),),
    "an apparent power": (("1", "kVA"), ("1000", "MVA")),
    "a trimming moment": (("1", "t·m/cm tm/cm"), ("0.01", "t·m/m")),
}
# A free value typed in one of these is kept in t, m or kW, as formulas expect.
_BASE = {"a weight": "t", "a length": "m", "an area": "m²", "a volume": "m³", "a power": "kW"}
_BASE |= {"a speed": "kn", "a pure number": ""}
_KEPT_AS_TYPED = ("km", "millas")


class UnitError(UserError, ValueError):
    """The message goes on from the name of what has the wrong unit."""


def _spelling(text: str) -> str:
    plain = text.casefold().replace("²", "2").replace("³", "3")
    return "".join(character for character in plain if character not in " ^·.*")


def _units() -> dict[str, Unit]:
    units = {"": Unit("", "a pure number", Decimal(1))}
    for dimension, rows in _TABLE.items():
        for size, spellings in rows:
            above, _, below = size.partition("/")
            unit = Unit(spellings.split()[0], dimension, Decimal(above) / Decimal(below or 1))
            units |= dict.fromkeys(map(_spelling, spellings.split()), unit)
    return units


_UNITS = _units()


def find_unit(text: str) -> Unit | None:
    return _UNITS.get(_spelling(text)) if _spelling(text) or not text else None


def base_unit(unit: Unit) -> str:
    return unit.symbol if unit.symbol in _KEPT_AS_TYPED else _BASE.get(unit.dimension, unit.symbol)


def conversion(unit: str, wanted: str) -> Decimal:
    """The factor from one unit to another. Raises `UnitError` if none exists."""
    source, target = find_unit(unit), find_unit(wanted)
    if unit == wanted:
        return Decimal(1)
    if source and target and source.dimension == target.dimension:
        return source.size / target.size
    has, needs = _described(source, unit), _described(target, wanted)
    raise UnitError(say.units.mismatch(has=has, needs=needs))


def _described(known: Unit | None, typed: str) -> str:
    if known and typed:
        return say.units.described(dimension=known.dimension, unit=typed)
    return typed or say.units.pure_number()
