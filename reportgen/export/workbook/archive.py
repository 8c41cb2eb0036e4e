"""Saving a workbook with our values beside its formulas, and with no trace of the clock."""

import datetime
import io
import re
import zipfile
from collections.abc import Sequence
from xml.sax.saxutils import escape

from openpyxl import Workbook
from openpyxl.utils import column_index_from_string
from openpyxl.writer.excel import ExcelWriter

from reportgen.export.workbook.pages import FIRST_ROW, Content, Page

_DATE = (2000, 1, 1, 0, 0, 0)
_FORMULA_CELL = re.compile(r'(<c r="([A-Z]+)(\d+)"[^>]*)>(<f>[^<]*</f>)(?:<v ?/>|<v></v>)')


def saved(book: Workbook, pages: Sequence[Page]) -> bytes:
    book.calculation.fullCalcOnLoad = True
    book.properties.created = book.properties.modified = datetime.datetime(*_DATE)
    draft, final = io.BytesIO(), io.BytesIO()
    # Workbook.save would stamp the time.
    ExcelWriter(book, zipfile.ZipFile(draft, "w")).save()
    sheets = {f"xl/worksheets/sheet{n}.xml": page for n, page in enumerate(pages, 1)}
    with zipfile.ZipFile(draft) as source, zipfile.ZipFile(final, "w") as target:
        for name in source.namelist():
            content = source.read(name)
            if name in sheets:
                content = _with_values(content.decode(), sheets[name]).encode()
            member = zipfile.ZipInfo(name, _DATE)
            member.create_system = 0  # Else it tells Windows from the rest.
            target.writestr(member, content, zipfile.ZIP_DEFLATED)
    return final.getvalue()


def _with_values(xml: str, page: Page) -> str:
    """openpyxl leaves a formula's value empty, which is all that a preview would show."""

    def with_value(found: re.Match[str]) -> str:
        opening, column, row, formula = found.groups()
        entry = page.rows[int(row) - FIRST_ROW].entries[column_index_from_string(column) - 1]
        assert isinstance(entry, Content)
        if isinstance(entry.value, str):
            return f'{opening} t="str">{formula}<v>{escape(entry.value)}</v>'
        return f"{opening}>{formula}<v>{entry.value!r}</v>"

    return _FORMULA_CELL.sub(with_value, xml)
