"""Detects a table file's format from its content, and reads it."""

import io
import warnings
import zipfile

from reportgen.messages import say
from reportgen.messages.problems import InputError, Place, input_error
from reportgen.vessel import limits
from reportgen.vessel.tables.delimited import csv_rows_by_separator
from reportgen.vessel.tables.grid import Row
from reportgen.vessel.tables.sheets import IsHeader, Tab, chosen_rows

_ZIP_SIGNATURE, _XLS_SIGNATURE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def read_rows(content: bytes, file: str, sheet: str, is_header: IsHeader) -> dict[str, list[Row]]:
    """Return a CSV file's rows as {possible separator: rows}, or a spreadsheet's as {"": rows}."""
    if not content.startswith((_ZIP_SIGNATURE, _XLS_SIGNATURE)):
        return csv_rows_by_separator(content, file)
    try:
        with warnings.catch_warnings(action="ignore"):
            return {"": chosen_rows(_tabs(content, file), sheet, file, is_header)}
    except InputError:
        raise
    except Exception:  # A damaged file can fail in any way.
        fault = say.tables.unsound_workbook()
        if content.startswith(_XLS_SIGNATURE):
            fault = say.tables.old_excel()
        raise input_error(Place(file), fault) from None


def _tabs(content: bytes, file: str) -> list[Tab]:
    if content.startswith(_XLS_SIGNATURE):
        from reportgen.vessel.tables.xls import xls_tabs

        return xls_tabs(content)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
            most = limits.WORKBOOK_BYTES // limits.MEGABYTE
            raise input_error(Place(file), say.tables.unpacked_too_large(megabytes=most))
        if "content.xml" in archive.namelist():
            from reportgen.vessel.tables.ods import ods_tabs

            return ods_tabs(archive.read("content.xml"), file)
    from reportgen.vessel.tables.xlsx import xlsx_tabs

    return xlsx_tabs(content, file)
