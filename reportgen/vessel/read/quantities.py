"""Parses one typed value: a number, a number with a unit, or a formula."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial

from reportgen.formula import FormulaError, Name, Number, evaluate, number, parse, replace_names
from reportgen.formula import Node as Tree
from reportgen.formula.literals import is_one_number, split_unit, with_fractions
from reportgen.formula.numerals import NUMERAL, could_be_thousands, mark_of, read_numeral
from reportgen.formula.readings import OtherReading
from reportgen.formula.tree import walk
from reportgen.formula.units import (
    Dimension,
    UnitError,
    base_unit,
    case_is_doubtful,
    conversion,
    find_unit,
    find_unit_for,
    is_ship_symbol,
)
from reportgen.messages import NOTHING, say
from reportgen.text.digits import all_digits
from reportgen.text.spelling import shortened
from reportgen.vessel.model.values import Formula, Given, Invalid
from reportgen.vessel.read.frames import frames_to_metres
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.nodes import Node, Scalar

_QUANTITY = re.compile(
    rf"(?P<sign>[-+−–]?)\ *(?P<numeral>{NUMERAL.pattern})\ *(?P<unit>[^\W\d_].{{0,15}}|%)?",
    re.VERBOSE,
)
_PERCENT_ADDED = re.compile(r"[\w)%] *[-+−–] *[\d.,]+ *%$")
_RANGE = re.compile(r"(\d{1,9}(?:[.,]\d{1,9})?)[-–](\d{1,9}(?:[.,]\d{1,9})?)")
_NOT_A_NUMBER = re.compile(r"[-+]?\.?(nan|inf|infinity)", re.IGNORECASE)
_MOST_READINGS = 6  # Of the numbers in one formula.
_FAR = 10  # A figure this many times another may well be in another unit.


@dataclass(frozen=True)
class _Style:
    """The choices that decide how a doubtful text is read."""

    thousands: tuple[str, ...] = ()  # The numbers whose mark groups thousands.
    as_spreadsheet: bool = False
    doubtful_fractions: bool = False


def read_scalar(
    reader: Reader, node: Scalar, unit: str | None, path: str
) -> Given | Formula | Invalid:
    try:
        if node.replaces:
            return _override(reader, node, unit, path)
        return _with_readings(reader, node, partial(_value, reader, node, unit, path))
    except FormulaError as error:
        return reader.invalid(node.place, path, error.message)


def read_formula(reader: Reader, node: Scalar, unit: str | None, path: str) -> Formula:
    """Parse YAML text as a formula, even if it is just a number, or raise `FormulaError`."""
    formula = _with_readings(reader, node, partial(_formula, node, unit, path))
    assert isinstance(formula, Formula)
    return formula


def read_number(reader: Reader, node: Node, unit: str | None, path: str) -> Given | None:
    """Return a YAML node's number in `unit`, or else record an error and return `None`."""
    if not isinstance(node, Scalar):
        reader.complain(node.place, path, say.values.number_needed())
        return None
    value = read_scalar(reader, node, unit, path)
    if isinstance(value, Formula):
        reader.complain(node.place, path, say.values.number_needed_not(text=shortened(node.text)))
    return value if isinstance(value, Given) else None


def scalar_value(
    node: Scalar, unit: str | None, path: str, style: _Style = _Style()
) -> Given | Formula:
    """Parse YAML text as a formula or a number in `unit` (`None`: any), or raise `FormulaError`."""
    node = replace(node, text=node.text.removeprefix("=").strip())
    if node.is_null or not node.text:
        raise FormulaError(say.values.missing())
    if _NOT_A_NUMBER.fullmatch(node.text):
        raise FormulaError(say.values.not_finite(text=node.text))
    if found := _RANGE.fullmatch(split_unit(node.text)[0]):
        low, high = (read_numeral(end) for end in found.groups())
        if low < high:
            raise FormulaError(say.values.range(text=node.text))
    if given := _parse_number(node, unit, path, style):
        return given
    try:
        _check_percent_signs(node.text, unit)
        return _formula(node, unit, path, style)
    except FormulaError as error:
        raise FormulaError(say.values.in_formula(error=error, text=shortened(node.text))) from None


def _value(
    reader: Reader, node: Scalar, unit: str | None, path: str, style: _Style
) -> Given | Formula:
    """Parse a value that may name a frame, or a variable defined under `where`."""
    value_names = reader.value_names | set(reader.local_names)
    text = node.text.removeprefix("=").strip()
    text = frames_to_metres(text, reader.frames, value_names, style.thousands)
    value = scalar_value(replace(node, text=text), unit, path, style)
    if isinstance(value, Formula) and reader.local_names:
        tree = replace_names(value.tree, lambda name: Name(reader.local_names.get(name, name)))
        return replace(value, tree=tree)
    return value


def _formula(node: Scalar, unit: str | None, path: str, style: _Style) -> Formula:
    tree = parse(node.text, style.thousands, style.as_spreadsheet)
    literals = [each.typed for each in walk(tree) if isinstance(each, Number) and each.typed]
    if literals:
        wanted = None if unit is None else find_unit(unit)
        tree = with_fractions(tree, wanted, style.doubtful_fractions)
    cases = tuple(OtherReading("case", each) for each in literals if case_is_doubtful(each, None))
    return Formula(tree, node.text, place=node.place, path=path, unit=unit, readings=cases)


def _parse_number(node: Scalar, wanted: str | None, path: str, style: _Style) -> Given | None:
    found = _QUANTITY.fullmatch(node.text)
    if not found:
        return None
    size, typed_unit, numeral, typed = Decimal(1), "", found["numeral"], found["unit"]
    cases = (OtherReading("case", typed),) if case_is_doubtful(typed, wanted) else ()
    if typed:
        unit = find_unit_for(typed, wanted)
        if unit and wanted and is_ship_symbol(typed) and unit.dimension != _dimension_of(wanted):
            raise FormulaError(say.values.product(numeral=numeral, name=typed))
        if unit is None:
            if not typed.isalpha():
                return None
            own = say.values.own_unit(unit=wanted) if wanted else NOTHING
            raise FormulaError(say.values.unknown_unit(typed=typed, own=own, numeral=numeral))
        wanted = base_unit(unit) if wanted is None else wanted
        try:
            size, typed_unit = conversion(unit.symbol, wanted), unit.symbol
        except UnitError as error:
            raise FormulaError(say.values.wrong_unit(what=node.text, error=error)) from None
    sign = 1 if found["sign"] in ("", "+") else -1
    exact = read_numeral(numeral, style.thousands) * size * sign
    figure = float(f"{exact:.15g}") + 0.0  # Adding zero turns -0.0 into 0.0.
    given = Given(figure, node.text, size != 1, typed_unit, place=node.place, path=path)
    return replace(given, unit=wanted, readings=cases)


def _dimension_of(symbol: str) -> Dimension | None:
    unit = find_unit(symbol)
    return unit.dimension if unit else None


def _check_percent_signs(text: str, unit: str | None) -> None:
    """Raise `FormulaError` if a formula misuses %: in `100 + 5 %`, or when `unit` is already %."""
    if unit == "%" and "%" in text:
        raise FormulaError(say.values.per_cent_twice())
    if unit and _PERCENT_ADDED.search(text):
        raise FormulaError(say.values.percentage_added())


def _with_readings(
    reader: Reader, node: Scalar, read: Callable[[_Style], Given | Formula]
) -> Given | Formula:
    """Read a value in its file's notation, and attach the other ways in which it could be read."""
    numerals = NUMERAL.findall(node.text)
    reader.notation.numerals[node.place.file].update(numerals)
    doubtful = tuple(dict.fromkeys(filter(could_be_thousands, numerals)))
    style = _Style()
    if mark := reader.notation.states.get(node.place.file):
        style, doubtful = _Style(tuple(each for each in doubtful if mark_of(each) != mark)), ()
    value = read(style)
    if isinstance(value, Given) and node.shown is not None:
        shown = number(value.number * abs(node.shown) / float(read_numeral(numerals[0])))
        return replace(value, readings=(OtherReading("shown", f"{node.shown:g}", shown),))
    if isinstance(value, Given) and not (doubtful or style.thousands):
        return value
    readings = list(value.readings)
    for reading, other_style in _other_styles(node.text, style, doubtful):
        with suppress(FormulaError):
            if (tree := _tree(read(other_style))) != _tree(value):
                readings.append(replace(reading, tree=tree))
    return replace(value, readings=tuple(readings))


def _other_styles(
    text: str, style: _Style, doubtful: tuple[str, ...]
) -> Iterator[tuple[OtherReading, _Style]]:
    for numeral in doubtful[:_MOST_READINGS]:
        yield OtherReading("thousands", numeral), _Style((numeral,))
    if style.thousands:
        yield OtherReading("by_key", style.thousands[0]), _Style()
    if "^" in text and ("-" in text or text.count("^") > 1):
        yield OtherReading("spreadsheet", text), replace(style, as_spreadsheet=True)
    if re.search(r"/ *\d+ *[^\W\d]", text):
        yield OtherReading("fraction", text), replace(style, doubtful_fractions=True)


def _tree(value: Given | Formula) -> Tree:
    return number(value.number) if isinstance(value, Given) else value.tree


def is_far_from(text: str, replaced: str) -> bool:
    """Return whether a figure with no unit is much larger or smaller than the one it replaces."""
    with suppress(FormulaError):
        new, old = _size(text), _size(split_unit(replaced)[0])
        return bool(new and old) and max(new / old, old / new) >= _FAR
    return False


def _size(arithmetic: str) -> float:
    return abs(evaluate(parse(arithmetic.lstrip("=±")), {}))


def with_old_unit(text: str, unit: str) -> str:
    """Return the text of a number or a sum with a unit written after it."""
    if is_one_number(text):
        return f"{text} {unit}"
    if unit == "%":  # Only a number can take that sign.
        return f"{all_digits(evaluate(parse(text.lstrip('=')), {}))} %"
    return f"({text.lstrip('=')}) {unit}"


def _override(reader: Reader, node: Scalar, unit: str | None, path: str) -> Given | Formula:
    """Read a figure with no unit that replaces one with a unit, as 25 replaces `15 días`.

    It keeps that unit. If it is far from the old figure, it may be in the standard unit instead.
    The reading nearer the old figure is taken, and the other is attached to it.
    """

    def read(text: str) -> Given | Formula:
        typed = replace(node, text=text)
        return _with_readings(reader, typed, partial(_value, reader, typed, unit, path))

    figure, old_unit = split_unit(node.replaces)
    bare = read(node.text)
    try:
        kept = read(with_old_unit(node.text, old_unit))
    except FormulaError:  # It was the unit of one factor, or of a margin that is now in t or m.
        doubts = (OtherReading("old_unit", node.replaces),) if old_unit == "%" else ()
        return replace(bare, readings=bare.readings + doubts)
    if not (is_far_from(node.text, node.replaces) and isinstance(kept, Given)):
        return kept
    new, old = _size(node.text), _size(figure)
    if kept.converted:
        old_converted = old * abs(kept.number) / new
        if max(new / old_converted, old_converted / new) < max(new / old, old / new):
            kept, bare = replace(bare, unit=kept.unit), kept
        doubt = OtherReading("old_unit", node.replaces, _tree(bare))
    elif kept.unit == "%" and new <= 1:
        return bare  # The check for a fraction in place of a percentage applies to it.
    elif unit is None and kept.unit not in ("t", "m", "m²", "m³", "kW", "kn"):
        doubt = OtherReading("old_unit", node.replaces)
    else:
        return kept
    return replace(kept, readings=(*kept.readings, doubt))
