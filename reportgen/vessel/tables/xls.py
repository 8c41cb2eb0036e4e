"""Reads Excel's older XLS files, with xlrd."""

import io
from functools import partial
from itertools import pairwise
from typing import Any

import xlrd

from reportgen.vessel.tables.rich_text import Run, joined_runs
from reportgen.vessel.tables.sheets import Sheet, Tab, cell_text


def xls_tabs(content: bytes) -> list[Tab]:
    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    return [Tab(s.name, not s.visibility, partial(_sheet, book, s)) for s in book.sheets()]


def _sheet(book: Any, source: Any, last: int | None) -> Sheet:
    sheet = Sheet()
    for top, bottom, left, _ in source.merged_cells:
        sheet.merges.append((top + 1, left + 1, bottom))
    for line in range(1, min(source.nrows, last or source.nrows) + 1):
        cells = source.row(line - 1)
        sheet.texts[line] = [_text(book, cell) for cell in cells]
        for n, cell in enumerate(cells, 1):
            if cell.value == "":
                continue
            style = book.xf_list[cell.xf_index]
            if cell.ctype == xlrd.XL_CELL_NUMBER:
                sheet.note_format((line, n), cell.value, _number_format(book, cell))
            if changes := source.rich_text_runlist_map.get((line - 1, n - 1)):
                runs = _runs(book, cell.value, [(0, style.font_index), *changes])
                sheet.texts[line][n - 1] = cell_text(joined_runs(runs))
            elif book.font_list[style.font_index].struck_out:
                sheet.unseen[line, n] = "struck"
    sheet.hidden = {n + 1 for n, row in source.rowinfo_map.items() if row.hidden or not row.height}
    return sheet


def _text(book: Any, cell: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code[cell.value])
    if cell.ctype == xlrd.XL_CELL_DATE:
        return str(xlrd.xldate_as_datetime(cell.value, book.datemode))
    if cell.ctype != xlrd.XL_CELL_NUMBER:
        return cell_text(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)
    return cell_text(cell.value, _number_format(book, cell))


def _number_format(book: Any, cell: Any) -> str:
    return book.format_map[book.xf_list[cell.xf_index].format_key].format_str or ""


def _runs(book: Any, text: str, changes: list[tuple[int, int]]) -> list[Run]:
    """Split a cell's text at each change of font, given as (position, font number)."""
    runs = []
    for (start, number), (end, _) in pairwise([*changes, (len(text), 0)]):
        font = book.font_list[number]
        runs.append(Run(text[start:end], font.escapement == 1, bool(font.struck_out)))
    return runs
