"""Adds a value that is the sum of a table's column, its integral along the ship, or its centre."""

from dataclasses import replace

from reportgen.estimate.cells import Cell, Label, Working
from reportgen.estimate.keys import Key
from reportgen.estimate.layout.calculation import Calculation, link_formula
from reportgen.estimate.layout.own_tables import TableCells
from reportgen.estimate.units.terms import converted
from reportgen.formula import Binary, Name, Node, total
from reportgen.formula.units import LENGTH, PURE, UnitError, conversion, find_unit, name_of
from reportgen.messages import say
from reportgen.text.spelling import fold
from reportgen.vessel.model.values import ColumnTotal


def add_column_total(calc: Calculation, value: ColumnTotal, label: Label, origin: str) -> Working:
    """Add the value, with the columns of products and moments that its table needs for it."""
    table = calc.vessel.tables[fold(value.table)]
    if len(table.rows) < 1 + value.is_integral:
        return Working("given", calc.fail(label, say.own_tables.too_few_rows()))
    if table.id not in calc.tables:
        calc.tables[table.id] = TableCells(calc, table)
    cells: TableCells = calc.tables[table.id]
    cells.require_figures(table.columns[value.column])
    terms = {"h": cells.add_multipliers()} if value.is_integral else {}
    amounts = _amounts(cells, value)
    terms["S"], columns = amounts[-1], [amounts]
    if value.arm:
        arm = cells.abscissas()[0] if value.arm not in table.columns else value.arm
        if arm in table.columns:
            cells.require_figures(table.columns[arm])
        columns.append(_moments(cells, amounts, arm))
        terms["M"] = columns[-1][-1]
        tree, unit = link_formula("M / S", **terms), cells.units[arm]
    elif value.is_integral:
        tree, unit = link_formula("h / 3 * S", **terms), cells.units[value.column]
    else:
        tree, unit = Name(terms["S"]), cells.units[value.column]
    try:
        tree, label = _in_its_unit(tree, unit, value, label)
    except UnitError as error:
        what = f"{table.id}.{value.arm or value.column}"
        return Working("given", calc.fail(label, say.values.wrong_unit(what=what, error=error)))
    calc.put(Cell(label, "equation", tree, origin=origin))
    steps = (*cells.examples, label.key)
    return Working("tabulated", label.key, steps=steps, terms=terms, columns=tuple(columns))


def _with_sum(cells: TableCells, keys: list[Key], symbol: str, what: str) -> tuple[Key, ...]:
    first = cells.calc.cells.get(keys[0])
    key = Key(keys[0].holder, keys[0].field, (*keys[0].details[:-1], "sum"))
    label = cells.label(key, f"Σ{symbol}", what, first.label.unit if first else "")
    return *keys, cells.calc.derive(label, total(map(Name, keys)))


def _amounts(cells: TableCells, value: ColumnTotal) -> tuple[Key, ...]:
    """Return the column that is added up: as it is, or each ordinate times its multiplier."""
    keys = [cells.cell(value.column, row) for row in cells.rows]
    own = cells.calc.cells[keys[0]].label
    if not value.is_integral:
        return _with_sum(cells, keys, own.symbol, "suma de la columna")
    products = []
    for row, key in zip(cells.rows, keys, strict=True):
        product = cells.key[value.column].helper("product", str(row))
        label = cells.label(product, f"FS·{own.symbol}", "producto", own.unit, row)
        factor = cells.key["#multiplier"].helper(str(row))
        products.append(cells.calc.derive(label, "f * y", f=factor, y=key))
    return _with_sum(cells, products, "P" if own.symbol != "P" else "F", "suma de los productos")


def _moments(cells: TableCells, amounts: tuple[Key, ...], arm: str) -> tuple[Key, ...]:
    moments, lever = [], cells.calc.cells[cells.cell(arm, 1)].label.symbol
    for row, key in zip(cells.rows, amounts, strict=False):
        own = cells.calc.cells[key].label
        moment = Key(key.holder, key.field, (*key.details[:-1], "by", arm, str(row)))
        label = cells.label(moment, f"{own.symbol}·{lever}", "momento", "", row)
        moments.append(cells.calc.derive(label, Binary("*", Name(key), Name(cells.cell(arm, row)))))
    return _with_sum(cells, moments, f"M_{lever}", "suma de los momentos")


def _in_its_unit(
    tree: Node, typed: str | None, value: ColumnTotal, label: Label
) -> tuple[Node, Label]:
    """Convert a result from its column's unit to the one wanted, or raise `UnitError`."""
    unit = find_unit(typed) if typed else None
    if unit is None:
        return tree, label
    dimension = unit.dimension * (LENGTH if value.is_integral and not value.arm else PURE)
    coherent = name_of(dimension, 1)
    wanted = coherent if value.unit is None else value.unit
    factor = float(unit.size * conversion(coherent, wanted))
    return converted(tree, factor) if factor != 1 else tree, replace(
        label, unit=label.unit or wanted
    )
