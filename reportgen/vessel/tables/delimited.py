"""Reads a CSV file into rows of cells."""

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


def csv_rows_by_separator(content: bytes, file: str) -> dict[str, list[Row]]:
    """Split a CSV file into its non-empty rows, once for each separator that it may use."""
    if len(content) > limits.FILE_BYTES:
        megabytes = limits.FILE_BYTES // limits.MEGABYTE
        raise input_error(Place(file), say.tables.file_too_large(megabytes=megabytes))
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
    # An error with one separator matters only if no other separator gives a table.
    has_table = any(len(rows[0]) > 1 or len(rows[-1]) > 2 for rows in found.values() if rows)
    if failure and not has_table:
        raise failure
    return found


def rows_by_spaces(content: bytes, file: str) -> dict[str, list[Row]]:
    """Split a text into rows of cells: once at each run of spaces, and once at every space."""
    wide, narrow = [], []
    for number, line in enumerate(decode(content, file).split("\n"), 1):
        wide.append(grid_row(re.split(r"\s{2,}|\t", line.strip()), file, number))
        narrow.append(grid_row(_words_and_figures(line), file, number))
    return {"  ": list(filter(None, wide)), " ": list(filter(None, narrow))}


def _words_and_figures(line: str) -> list[str]:
    cells = line.split()
    words = [n for n, cell in enumerate(cells) if not re.fullmatch(r"[-+−]?[\d.,]+", cell)]
    if words and words[-1] < len(cells) - 1:  # The words before a row's figures are its label.
        return [" ".join(cells[words[0] : words[-1] + 1]), *cells[words[-1] + 1 :]]
    is_units = line.lstrip().startswith(("(", "[")) or "[-]" in cells
    # In a row of headings, a unit in brackets stays with its heading.
    return cells if is_units else re.split(r"\s+(?![\s(\[])", line.strip())


def _with_dittos(text: str, separator: str) -> str:
    """Replace each CSV cell that is only `"` ("same as above") with 〃, which opens no quote."""
    gap, end = re.escape(separator), f"(?= *(?:{re.escape(separator)}|$))"
    cell = re.compile(rf'(?m)(?:^|(?<={gap})) *"(?:(?P<lone>{end})|(?:[^"]++|"")*+"{end})')
    return cell.sub(lambda found: found[0] if found["lone"] is None else DITTO, text)


def _split(text: str, separator: str, file: str) -> list[Row]:
    rows: list[Row] = []
    line = 1
    try:
        stream = io.StringIO(_with_dittos(text, separator))
        reader = csv.reader(stream, delimiter=separator, skipinitialspace=separator != "\t")
        for cells in reader:
            if any(_has_unclosed_quote(cell, separator, rows) for cell in cells):
                raise csv.Error(say.tables.open_quote())
            if row := grid_row(cells, file, line):
                rows.append(row)
            line = reader.line_num + 1
    except (csv.Error, ValueError, TypeError) as error:
        message = say.tables.invalid_csv(reason=error.args[0])
        raise input_error(Place(file, line, 1), message) from None
    return rows


def _has_unclosed_quote(cell: str, separator: str, above: Sequence[Row]) -> bool:
    """Guess whether a multi-line cell is really several rows, joined by an unclosed quote."""
    if "\n" not in cell:
        return False
    width = len(above[-1]) if above else limits.TABLE_COLUMNS
    as_wide_as_a_row = cell.count(separator) >= max(width - 2, 1)
    has_number = re.search(rf"\D{re.escape(separator)}-?\d", cell) is not None
    return cell.count("\n") > limits.CELL_LINES or (as_wide_as_a_row and has_number)
