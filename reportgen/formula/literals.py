"""Handle the numbers that are typed with a unit, such as `500 kg` and `3/4 kg`."""

import re
from dataclasses import replace
from decimal import Decimal

from reportgen.formula.evaluate import evaluate
from reportgen.formula.numerals import NUMERAL
from reportgen.formula.tree import Binary, Name, Node, Number, number, walk, with_children
from reportgen.formula.units import SPEED, Unit, base_unit, conversion, find_unit
from reportgen.text.digits import all_digits

_ARITHMETIC = r"[-+−–±=(\ ]*[.,]?\d(?:[\d\s.,*/^()×·+−–-]|[eE](?=[-+]?\d))*+"
_WITH_UNIT = re.compile(rf"(?P<figure>{_ARITHMETIC})(?P<unit>[^\W\d_].{{0,23}}|%)")
_LARGEST_DENOMINATOR = 16


def is_arithmetic(text: str) -> bool:
    """Return whether a text has only numbers and operators, and no name or unit."""
    return bool(re.fullmatch(_ARITHMETIC, text))


def split_unit(text: str) -> tuple[str, str]:
    """Split a text such as `2 * 7 días` into its arithmetic and its unit, which may be ""."""
    found = _WITH_UNIT.fullmatch(text)
    if found and find_unit(found["unit"]) and re.search(r"[\d.)] *$", found["figure"]):
        return found["figure"].rstrip(), found["unit"]
    return text, ""


def unit_of(text: str) -> str:
    """Return the unit of a whole value: días for `2 * 7 días`, but "" for `3000 / 12 kn`."""
    figure, unit = split_unit(text)
    known = find_unit(unit)
    return "" if "/" in figure and known and known.dimension == SPEED else unit


def is_one_number(text: str) -> bool:
    return bool(NUMERAL.fullmatch(text.lstrip("-+−–±= ")))


def is_a_fraction(top: float, bottom: float) -> bool:
    """Return whether two numbers make a fraction of the kind that people write, such as 3/16."""
    return top.is_integer() and bottom.is_integer() and top < bottom <= _LARGEST_DENOMINATOR


def is_bare(node: Node) -> bool:
    """Return whether a formula has no name and no unit in it."""
    return not any(isinstance(n, Name) or (isinstance(n, Number) and n.typed) for n in walk(node))


def with_unit(value: Decimal | float, typed_unit: str) -> Number:
    """Return a `Number` node for a value converted to its standard unit: 500 kg gives 0.5 t."""
    unit = find_unit(typed_unit)
    assert unit
    base = base_unit(unit)
    converted = float(f"{Decimal(str(value)) * conversion(unit.symbol, base):.15g}")
    return Number(all_digits(converted), base, typed_unit)


def as_typed(literal: Number) -> float:
    """Return the figure that was typed before a unit: 500 for the 0.5 t read from `500 kg`."""
    return float(f"{Decimal(literal.digits) / conversion(literal.typed, literal.unit):.14g}")


def with_fractions(node: Node, wanted: Unit | None, doubtful_too: bool = False) -> Node:
    """Rewrite each fraction before a unit, as `3/4 kg`, so that nothing is divided by the unit.

    `wanted` is the unit of the formula's result. A true division, as `3000 / 12 kn`, is left alone.
    """
    node = with_children(node, lambda child: with_fractions(child, wanted, doubtful_too))
    if not (isinstance(node, Binary) and node.operator == "/"):
        return node
    left, below = node.left, node.right
    is_product = isinstance(left, Binary) and left.operator == "*"
    above = left.right if isinstance(left, Binary) and is_product else left
    if not (isinstance(below, Number) and below.typed and is_bare(above)):
        return node
    unit, top, bottom = find_unit(below.typed), evaluate(above, {}), as_typed(below)
    assert unit
    whole = bottom.is_integer()
    if wanted:
        certain = unit.dimension == wanted.dimension and is_bare(left)
        certain |= whole and unit.dimension.mass > 0 and wanted.dimension.mass > 0
    else:
        certain = whole and unit.dimension.mass > 0
    certain |= is_a_fraction(top, bottom)
    doubtful = whole and not wanted and unit.dimension != SPEED
    if not (certain or (doubtful and doubtful_too)):
        return node
    numerator: Node = with_unit(top, below.typed)
    if isinstance(left, Binary) and is_product:
        numerator = replace(left, right=numerator)
    return Binary("/", numerator, number(bottom))
