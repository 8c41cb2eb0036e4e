"""Reads the user's own tables, and the values that are a column's sum, integral or centre."""

from collections.abc import Iterator
from collections.abc import Sequence as Rows
from dataclasses import replace

from reportgen.formula import FormulaError
from reportgen.formula.units import LENGTH, base_unit, find_unit, name_of
from reportgen.messages import say
from reportgen.messages.hints import did_you_mean
from reportgen.text.spelling import fold
from reportgen.vessel import limits
from reportgen.vessel.fields.own_tables import COLUMN_FIELDS, OWN_TABLE_FIELDS
from reportgen.vessel.fields.same_names import NAME
from reportgen.vessel.model.items import AXES
from reportgen.vessel.model.own_tables import OwnColumn, OwnTable
from reportgen.vessel.model.values import ColumnTotal, Given, Value
from reportgen.vessel.read.prose import read_prose
from reportgen.vessel.read.quantities import read_formula, read_number, scalar_value
from reportgen.vessel.read.reader import NodesByKey, Reader
from reportgen.vessel.source.nodes import Entry, Node, Scalar, is_null, joined, value_identity


def read_own_tables(reader: Reader, node: Node | None) -> None:
    for entry in reader.entries(node, "tables"):
        reader.tables[fold(entry.key)] = _table(reader, entry, joined("tables", entry.key))


def _table(reader: Reader, entry: Entry, path: str) -> OwnTable:
    fields = reader.fields(entry.value, OWN_TABLE_FIELDS, path)
    rows = list(reader.list(fields.get("rows"), joined(path, "rows")))
    if not 0 < len(rows) <= limits.OWN_TABLE_ROWS:
        reader.complain(entry.place, path, say.own_tables.rows_needed(most=limits.OWN_TABLE_ROWS))
        rows = []
    cells: dict[str, list[Node | None]] = {}
    for index, row in enumerate(rows):
        for cell in reader.entries(row, joined(path, "rows"), value_identity):
            if not is_null(cell.value):
                cells.setdefault(cell.key, [None] * len(rows))[index] = cell.value
    typed = {key: OwnColumn(key, entry.place) for key in cells}
    table = OwnTable(entry.key, "", tuple(row.place for row in rows), typed)
    columns = dict(typed)
    for each in reader.entries(fields.get("columns"), joined(path, "columns"), value_identity):
        known = table.column(each.key)
        column = _described(reader, each, joined(path, f"columns.{each.key}"))
        if not (known or column.formula) and rows:
            hint = did_you_mean(each.key, typed)
            reader.complain(each.place, path, say.own_tables.no_column(name=each.key, hint=hint))
        key = known.id if known else each.key
        columns[key] = replace(column, id=key)
    for key in (key for key in cells if not columns[key].formula):
        columns[key] = _with_cells(reader, columns[key], cells[key], joined(path, key))
    name = reader.text(fields.get("name"), path) or entry.key.replace("_", " ").capitalize()
    note = read_prose(reader, fields.get("note"), joined(path, "note"))
    source = reader.text(fields.get("source"), path)
    return replace(table, name=name, columns=columns, note=note, source=source)


def _described(reader: Reader, entry: Entry, path: str) -> OwnColumn:
    """Read what `columns` says of one column: its formula, unit and name."""
    fields: NodesByKey = {"formula": entry.value}
    if not isinstance(entry.value, Scalar):
        fields = reader.fields(entry.value, COLUMN_FIELDS, path)
    if not NAME.fullmatch(entry.key):
        reader.complain(entry.place, path, say.sections.bad_value_name())
    typed = reader.text(fields.get("unit"), path)
    unit = find_unit(typed) if typed else None
    if typed and not unit:
        reader.complain(fields["unit"].place, path, say.tables.unknown_unit(unit=typed))
    name = reader.text(fields.get("name"), path)
    column = OwnColumn(entry.key, entry.place, unit.symbol if unit else None, name)
    if text := reader.text(fields.get("formula"), path):
        try:
            node = Scalar(text.removeprefix("=").strip(), fields["formula"].place)
            return replace(column, formula=read_formula(reader, node, column.unit, path))
        except FormulaError as error:
            reader.complain(fields["formula"].place, path, error.message)
    return column


def _figure(cell: Node | None) -> Given | None:
    try:
        value = scalar_value(cell, None, "") if isinstance(cell, Scalar) else None
    except FormulaError:
        return None
    return value if isinstance(value, Given) else None


def _with_cells(
    reader: Reader, column: OwnColumn, cells: Rows[Node | None], path: str
) -> OwnColumn:
    """Give a column its figures, in its stated unit or its first cell's, or else its texts."""
    figures = [figure for cell in cells if (figure := _figure(cell))]
    if 2 * len(figures) <= sum(cell is not None for cell in cells) and column.unit is None:
        return replace(column, texts=tuple(reader.text(cell, path) for cell in cells))
    unit = column.unit or next((each.typed_unit for each in figures if each.typed_unit), None)
    read = tuple(read_number(reader, cell, unit, path) if cell else None for cell in cells)
    return replace(column, unit=unit, figures=read)


def read_total(reader: Reader, fields: NodesByKey, unit: str | None, path: str) -> Value:
    """Read `{sum: table.column}` or `{integral: table.column}`, or the centre of either."""
    is_integral = "integral" in fields
    node = fields["integral" if is_integral else "sum"]
    table_id, dot, typed = reader.text(node, path).rpartition(".")
    table = reader.tables.get(fold(table_id))
    if not table:
        hint = did_you_mean(table_id, [each.id for each in reader.tables.values()]) if dot else ""
        return reader.invalid(node.place, path, say.own_tables.no_table(hint=hint))
    column, arm = table.column(typed.strip()), reader.text(fields.get("centre"), path)
    lever = table.column(arm)
    is_along = is_integral and arm.lower() == "x"  # It need not be a column of the file's.
    for name, found in ((typed, column), (arm, lever)):
        if name and not (found and not found.texts) and not (name is arm and is_along):
            hint = did_you_mean(name, [key for key, c in table.columns.items() if not c.texts])
            return reader.invalid(node.place, path, say.own_tables.no_column(name=name, hint=hint))
    if not column:
        return reader.invalid(node.place, path, say.own_tables.no_table(hint=""))
    total = ColumnTotal(table.id, column.id, is_integral, place=node.place, path=path, unit=unit)
    if arm:
        return replace(total, arm=lever.id if lever else "x", unit="m" if unit is None else unit)
    own = _own_unit(column, is_integral) if unit is None else unit
    return replace(total, unit=own, centre=dict(_centre(table, total)))


def _own_unit(column: OwnColumn, is_integral: bool) -> str | None:
    """Return the unit in which formulas get a column's total, or `None` if it is not known."""
    unit = find_unit(column.unit) if column.unit else None
    if not unit:
        return None
    return (name_of(unit.dimension * LENGTH, 1) or None) if is_integral else base_unit(unit)


def _centre(table: OwnTable, total: ColumnTotal) -> Iterator[tuple[str, Value]]:
    """Yield the coordinates of a total's centre, for each axis that the table has a column for."""
    for axis in AXES:
        column = table.column_of(axis)
        if column or (axis == "xg" and total.is_integral):
            path = f"{total.path.rpartition('.')[0]}.{axis}"
            yield axis, replace(total, arm=column.id if column else "x", path=path, unit="m")
