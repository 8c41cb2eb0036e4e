"""Prepare the report's equations, choosing how many digits each number is printed with."""

from collections.abc import Mapping

from reportgen.estimate.cells import Cell, replace_keys
from reportgen.estimate.keys import Key
from reportgen.formula import Equation, Name, Operand, substitute
from reportgen.text.digits import all_digits, decimals_for

_MEASURED = ("t", "m", "t·m", "%")
_LONGEST_ALIAS = 8


def operand(cells: Mapping[Key, Cell], key: Key, value: float) -> Operand:
    """Return a quantity's value with the number of decimals to print it with in an equation."""
    cell = source = cells[key]
    for _ in range(_LONGEST_ALIAS):
        if source.alias:
            source = cells[source.alias]
    if source.given and source.given.converted and float(f"{value:.6g}") != value:
        return Operand(value, decimals_for(value, 2, 5))  # The digits of a factor, not the user's.
    if source.kind in ("given", "lookup"):
        return Operand(value)
    unit = cell.label.unit or source.label.unit
    coefficient = unit in ("", "t/m³") and abs(value) < 10
    decimals = decimals_for(value, 4 if coefficient else 2)
    if unit not in _MEASURED:  # 36 h and 0.95 are exact, and want no trailing zeros.
        decimals = min(decimals, len(all_digits(float(f"{value:.13g}")).partition(".")[2]))
    return Operand(value, decimals)


def worked_equations(
    cells: Mapping[Key, Cell], values: Mapping[Key, float | None]
) -> dict[Key, Equation]:
    """Return, by key, each printed formula in symbols and in numbers, except plain `a = b` ones."""
    equations = {}
    for key, cell in cells.items():
        value = values[key]
        if cell.kind != "equation" or not cell.formula or cell.alias or value is None:
            continue
        operands: dict[str, Operand] = {
            name: operand(cells, name, values[name] or 0) for name in cell.needs
        }
        result = operand(cells, key, value).digits()
        equations[key] = Equation(
            cell.label.symbol,
            replace_keys(cell.formula, lambda name: Name(cells[name].label.symbol)),
            substitute(cell.formula, operands, result),
            result,
            cell.label.unit,
        )
    return equations
