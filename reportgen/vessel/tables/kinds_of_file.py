"""Detects a table file's format from its content, and reads it."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager

from reportgen.messages import say
from reportgen.messages.problems import InputError, Place, input_error
from reportgen.vessel import limits
from reportgen.vessel.tables.delimited import csv_rows_by_separator
from reportgen.vessel.tables.grid import Row
from reportgen.vessel.tables.sheets import IsHeader, Tab, chosen_tab, rows_of

_ZIP_SIGNATURE, _XLS_SIGNATURE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

_MARKUP = re.compile(rb"(?i)\W*(<(\?xml|!doctype|html|table|meta|head|body)\b|MIME-Version:)")
Readings = dict[str, list[Row]]  # A CSV file's rows for each possible separator; a sheet's for "".


def read_rows(content: bytes, file: str, sheet: str, is_header: IsHeader) -> Readings:
    if not _is_workbook(content, file):
        return csv_rows_by_separator(content, file)
    with _opening(content, file):
        return {"": rows_of(chosen_tab(_tabs(content, file), sheet, file, is_header), file)}


def sheets_of(content: bytes, file: str) -> dict[str, bool]:
    """Return each sheet's name, and whether it is visible. A CSV file has one, with no name."""
    if not _is_workbook(content, file):
        return {"": True}
    with _opening(content, file):
        return {tab.name: tab.visible for tab in _tabs(content, file)}


def _is_workbook(content: bytes, file: str) -> bool:
    if _MARKUP.match(content[:200].replace(b"\0", b"")):
        raise input_error(Place(file), say.tables.web_page())
    return content.startswith((_ZIP_SIGNATURE, _XLS_SIGNATURE))


@contextmanager
def _opening(content: bytes, file: str) -> Iterator[None]:
    """Silence the libraries' warnings, and turn their exceptions into an `InputError`."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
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
