"""A CSV file as rows of cells."""

import csv
import io
import re
from collections.abc import Sequence

from reportgen.messages import say
from reportgen.messages.problems import InputError, Place, input_error
from reportgen.vessel import limits
from reportgen.vessel.source.decoding import decode
from reportgen.vessel.tables.grid import Row, grid_row

DITTO = "〃"
_SEPARATORS = ";\t,|"


def delimited_readings(content: bytes, file: str) -> dict[str, list[Row]]:
    """The rows that are not empty, for each separator that the file may have."""
    if len(content) > limits.FILE_BYTES:
        raise input_error(
            Place(file), say.tables.file_too_large(megabytes=limits.FILE_BYTES // limits.MEGABYTE)
        )
    text = decode(content, file)
    if declared := re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE):
        return {declared[1]: _split(text[declared.end() - 1 :], declared[1], file)}
    found, failure = {}, None
    separators = [each for each in _SEPARATORS if each in text] or [";"]
    for separator in separators:
        try:
            found[separator] = _split(text, separator, file)
        except InputError as error:
            failure = failure or error
    # A fault is the file's if the other separators make no table of it.
    if failure and not any(
        len(rows[0]) > 1 or len(rows[-1]) > 2 for rows in found.values() if rows
    ):
        raise failure
    return found


def _with_dittos(text: str, separator: str) -> str:
    """A quote that is alone in its cell repeats the cell above, and opens nothing."""
    gap, end = re.escape(separator), f"(?= *(?:{re.escape(separator)}|$))"
    cell = re.compile(
        rf'(?:^|(?<={gap})) *"(?:(?P<lone>{end})|(?:[^"]++|"")*+"{end})', re.MULTILINE
    )
    return cell.sub(lambda found: found[0] if found["lone"] is None else DITTO, text)


def _split(text: str, separator: str, file: str) -> list[Row]:
    rows: list[Row] = []
    line = 1
    try:
        reader = csv.reader(
            io.StringIO(_with_dittos(text, separator)),
            delimiter=separator,
            skipinitialspace=separator != "\t",
        )
        for cells in reader:
            if any(_swallows_rows(cell, separator, rows) for cell in cells):
                raise csv.Error(say.tables.open_quote())
            rows += filter(None, [grid_row(cells, file, line)])
            line = reader.line_num + 1
    except (csv.Error, ValueError, TypeError) as error:
        raise input_error(
            Place(file, line, 1), say.tables.invalid_csv(reason=error.args[0])
        ) from None
    return rows


def _swallows_rows(cell: str, separator: str, above: Sequence[Row]) -> bool:
    """A cell of several lines with a row's worth of separators, one of them before a figure."""
    if "\n" not in cell:
        return False
    width = len(above[-1]) if above else limits.TABLE_COLUMNS
    tabular = cell.count(separator) >= max(width - 2, 1) and re.search(
        rf"\D{re.escape(separator)}-?\d", cell
    )
    return cell.count("\n") > limits.CELL_LINES or bool(tabular)
