"""Reads the rows of the hydrostatic table."""

from collections.abc import Sequence
from itertools import pairwise

from reportgen.messages import NOTHING, Message, say
from reportgen.vessel import limits
from reportgen.vessel.fields.hydrostatics import ABOUT_THE_TABLE, ALL_COLUMNS, SIZE_COLUMNS
from reportgen.vessel.model.given import GivenKeys
from reportgen.vessel.model.vessel import Hydrostatics
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.nodes import Scalar


def hydrostatics_of(
    reader: Reader, given: GivenKeys | tuple[GivenKeys, ...] | Scalar
) -> Hydrostatics | None:
    """Return the table that a list of rows, or a mapping with `rows`, gives."""
    if isinstance(given, Scalar):
        if not given.is_null:
            reader.complain(given.place, "hydrostatics", say.hydrostatics.table_needed())
        return None
    if isinstance(given, tuple):
        rows, statements = given, given
    else:
        rows = given.get("rows", ())
        statements = (*rows, given)  # What the file states overrules the table's headings.
        if not rows:
            reader.complain(given.place, "hydrostatics", say.hydrostatics.table_needed())
    if not rows or not _are_sound(reader, rows):
        return None
    about = {key: value for each in statements for key, value in each.only(ABOUT_THE_TABLE).items()}
    if _size(rows[0]) > _size(rows[-1]):
        rows = rows[::-1]
    for before, after in pairwise(rows):
        if _size(after) <= _size(before):
            reader.complain(after.place, "hydrostatics", say.hydrostatics.order())
            return None
    columns = {key: tuple(row[key] for row in rows) for key in rows[0].only(ALL_COLUMNS)}
    place = rows[0].place if isinstance(given, tuple) else given.place
    return Hydrostatics(columns, about.pop("origin", ""), place, **about)


def _size(row: GivenKeys) -> float:
    return next((row[key].number for key in SIZE_COLUMNS if key in row), 0)


def _are_sound(reader: Reader, rows: Sequence[GivenKeys]) -> bool:
    for number, row in enumerate(rows, 1):
        if fault := _row_fault(row, rows[0], number):
            reader.complain(row.place, row.path, fault)
            return False
    # A figure that could not be read has its own error.
    return all(key in row for row in rows for key in row.places.keys() & ALL_COLUMNS)


def _row_fault(row: GivenKeys, first: GivenKeys, number: int) -> Message:
    columns = row.places.keys() & ALL_COLUMNS
    if number > limits.HYDROSTATIC_ROWS:
        return say.sections.too_many_rows(limit=limits.HYDROSTATIC_ROWS)
    if columns <= set(SIZE_COLUMNS):
        return say.hydrostatics.row_empty()
    if number > 1 and columns.isdisjoint(SIZE_COLUMNS):
        return say.hydrostatics.rows_differ()
    return (
        NOTHING if columns == first.places.keys() & ALL_COLUMNS else say.hydrostatics.rows_differ()
    )
