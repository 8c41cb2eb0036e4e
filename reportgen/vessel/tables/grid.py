"""A CSV or XLSX file as rows of cells."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable
from typing import Any

from reportgen.digits import all_digits
from reportgen.messages import say
from reportgen.problems import InputError, Place, input_error
from reportgen.spelling import fold
from reportgen.vessel import limits
from reportgen.vessel.source.decoding import decode, tidy
from reportgen.vessel.source.nodes import Scalar

Row = tuple[Scalar, ...]
IsHeader = Callable[[list[str]], bool]
_SEPARATORS = ";\t,|"
_TOO_LARGE = say.tables.too_large(rows=limits.TABLE_ROWS, columns=limits.TABLE_COLUMNS)


def readings(content: bytes, file: str, sheet: str, is_header: IsHeader) -> dict[str, list[Row]]:
    """The rows that are not empty, for each separator that the file may have."""
    if content.startswith(b"PK\x03\x04"):
        return {"": _workbook(content, file, sheet, is_header)}
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise input_error(Place(file), say.tables.old_excel())
    if len(content) > limits.FILE_BYTES:
        raise input_error(
            Place(file), say.tables.file_too_large(megabytes=limits.FILE_BYTES // limits.MEGABYTE)
        )
    text = decode(content, file)
    if declared := re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE):
        return {declared[1]: _split(text[declared.end() - 1 :], declared[1], file)}
    found, failure = {}, None
    for separator in [each for each in _SEPARATORS if each in text] or ";":
        try:
            found[separator] = _split(text, separator, file)
        except InputError as error:
            failure = failure or error
    if failure and not found:
        raise failure
    return found


def _split(text: str, separator: str, file: str) -> list[Row]:
    rows, line = [], 1
    try:
        reader = csv.reader(
            io.StringIO(text), delimiter=separator, skipinitialspace=separator != "\t"
        )
        for cells in reader:
            if any(cell.count("\n") > limits.CELL_LINES for cell in cells):
                raise csv.Error(say.tables.open_quote())
            rows.append(_row(cells, file, line))
            line = reader.line_num + 1
    except (csv.Error, ValueError, TypeError) as error:
        raise input_error(
            Place(file, line, 1), say.tables.invalid_csv(reason=error.args[0])
        ) from None
    return [row for row in rows if row]


def _row(texts: list[str], file: str, line: int) -> Row:
    """A cell's column is its number in the table."""
    texts = [" ".join(text.split()) for text in texts]
    while texts and not texts[-1]:
        texts.pop()
    if texts and (len(texts) > limits.TABLE_COLUMNS or line > limits.TABLE_ROWS):
        raise input_error(Place(file, line, 1), _TOO_LARGE)
    return tuple(Scalar(text, Place(file, line, n), True) for n, text in enumerate(texts, 1))


def _workbook(content: bytes, file: str, wanted: str, is_header: IsHeader) -> list[Row]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
                most = limits.WORKBOOK_BYTES // limits.MEGABYTE
                raise input_error(Place(file), say.tables.unpacked_too_large(megabytes=most))
        with warnings.catch_warnings(action="ignore"):
            stored, typed = (
                openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=values)
                for values in (True, False)
            )
            name = _sheet_name(typed, wanted, file, is_header)
            return _sheet_rows(stored[name], typed[name], file)
    except InputError:
        raise
    except Exception:  # A damaged archive or its XML can fail in any way.
        raise input_error(Place(file), say.tables.unsound_workbook()) from None


def _sheet_name(book: Any, wanted: str, file: str, is_header: IsHeader) -> str:
    """The sheet asked for, or else the only one that has a table."""
    if wanted:
        used = [name for name in book.sheetnames if fold(name) == fold(wanted)]
    else:
        shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        used = [sheet.title for sheet in shown if _has_table(sheet, is_header)] or [shown[0].title]
    if len(used) != 1:
        fault = (
            say.tables.no_such_sheet(sheet=wanted)
            if wanted
            else say.tables.several_sheets(count=len(used))
        )
        choices = ", ".join(book.sheetnames)
        message = say.tables.choose_a_sheet(fault=fault, choices=choices)
        raise input_error(Place(file), message)
    return str(used[0])


def _has_table(sheet: Any, is_header: IsHeader) -> bool:
    rows = sheet.iter_rows(max_row=100, max_col=limits.TABLE_COLUMNS, values_only=True)
    return any(is_header([value for value in row if isinstance(value, str)]) for row in rows)


def _sheet_rows(stored: Any, typed: Any, file: str) -> list[Row]:
    stored.reset_dimensions()  # Some programs state a wrong size.
    typed.reset_dimensions()
    rows, cells = [], 0
    for line, (values, formulas) in enumerate(zip(stored.rows, typed.rows, strict=True), 1):
        cells += len(values) + 1
        if cells > limits.TABLE_CELLS:
            raise input_error(Place(file, line, 1), _TOO_LARGE)
        for column, (value, formula) in enumerate(zip(values, formulas, strict=True), 1):
            if formula.data_type == "f" and value.value is None and value.data_type != "str":
                message = say.tables.no_stored_value()
                raise input_error(Place(file, line, column), message)
        rows.append(_row([_cell_text(cell.value) for cell in values], file, line))
    return [row for row in rows if row]


def _cell_text(value: object) -> str:
    if isinstance(value, float):
        digits = all_digits(value)
        # A stored number has one reading: a fourth decimal keeps 1.352 from looking like thousands.
        return digits + "0" if len(digits.partition(".")[2]) == 3 else digits
    return "" if value is None else tidy(str(value))
