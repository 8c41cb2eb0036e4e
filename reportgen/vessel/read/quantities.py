"""Parses one typed value: a number, a number with a unit, or a formula."""

import re
from dataclasses import replace
from decimal import Decimal

from reportgen.formula import FormulaError, Name, parse, replace_names
from reportgen.formula.numerals import NUMERAL, could_be_thousands, read_numeral
from reportgen.formula.units import UnitError, base_unit, conversion, find_unit
from reportgen.messages import NOTHING, say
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


def read_scalar(
    reader: Reader, node: Scalar, unit: str | None, path: str
) -> Given | Formula | Invalid:
    try:
        value_names = reader.value_names | set(reader.local_names)
        text = frames_to_metres(node.text.removeprefix("=").strip(), reader.frames, value_names)
        value = scalar_value(replace(node, text=text), unit, path)
        if isinstance(value, Formula) and reader.local_names:
            tree = replace_names(value.tree, lambda name: Name(reader.local_names.get(name, name)))
            return replace(value, tree=tree)
        return value
    except FormulaError as error:
        return reader.invalid(node.place, path, error.message)


def scalar_value(node: Scalar, unit: str | None, path: str) -> Given | Formula:
    """Parse YAML text as a formula or a number in `unit` (`None`: any), or raise `FormulaError`."""
    node = replace(node, text=node.text.removeprefix("=").strip())
    if node.is_null or not node.text:
        raise FormulaError(say.values.missing())
    if _NOT_A_NUMBER.fullmatch(node.text):
        raise FormulaError(say.values.not_finite(text=node.text))
    if found := _RANGE.fullmatch(node.text):
        low, high = (read_numeral(end) for end in found.groups())
        if low < high:
            raise FormulaError(say.values.range(text=node.text))
    if given := _parse_number(node, unit, path):
        return given
    try:
        _check_percent_signs(node.text, unit)
        tree = parse(node.text)
    except FormulaError as error:
        raise FormulaError(say.values.in_formula(error=error, text=shortened(node.text))) from None
    return Formula(tree, _ambiguous_numeral(node.text), place=node.place, path=path, unit=unit)


def read_number(reader: Reader, node: Node, unit: str | None, path: str) -> Given | None:
    """Return a YAML node's number in `unit`, or else record an error and return `None`."""
    if not isinstance(node, Scalar):
        reader.complain(node.place, path, say.values.number_needed())
        return None
    value = read_scalar(reader, node, unit, path)
    if isinstance(value, Formula):
        reader.complain(node.place, path, say.values.number_needed_not(text=shortened(node.text)))
    return value if isinstance(value, Given) else None


def _parse_number(node: Scalar, wanted: str | None, path: str) -> Given | None:
    found = _QUANTITY.fullmatch(node.text)
    if not found:
        return None
    size, converted, typed_unit = Decimal(1), False, ""
    if found["unit"]:
        unit = find_unit(found["unit"])
        if unit is None:
            if not found["unit"].isalpha():
                return None
            numeral, typed = found["numeral"], found["unit"]
            own = say.values.own_unit(unit=wanted) if wanted else NOTHING
            raise FormulaError(say.values.unknown_unit(typed=typed, own=own, numeral=numeral))
        wanted = base_unit(unit) if wanted is None else wanted
        try:
            size = conversion(unit.symbol, wanted)
        except UnitError as error:
            raise FormulaError(say.values.wrong_unit(what=node.text, error=error)) from None
        converted, typed_unit = size != 1, unit.symbol
    sign = 1 if found["sign"] in ("", "+") else -1
    exact = read_numeral(found["numeral"]) * size * sign
    number = float(f"{exact:.15g}") + 0.0  # Adding zero turns -0.0 into 0.0.
    thousands = _ambiguous_numeral(found["numeral"])
    text, place = node.text, node.place
    return Given(
        number, text, converted, thousands, typed_unit, place=place, path=path, unit=wanted
    )


def _check_percent_signs(text: str, unit: str | None) -> None:
    """Raise `FormulaError` if a formula misuses %: in `100 + 5 %`, or when `unit` is already %."""
    if unit == "%" and "%" in text:
        raise FormulaError(say.values.per_cent_twice())
    if unit and _PERCENT_ADDED.search(text):
        raise FormulaError(say.values.percentage_added())


def _ambiguous_numeral(text: str) -> str:
    return next(filter(could_be_thousands, NUMERAL.findall(text)), "")
