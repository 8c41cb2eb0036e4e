"""Reads Excel's XLSX files, with openpyxl."""

import io
import re
import zipfile
from functools import partial
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from reportgen.messages import say
from reportgen.messages.problems import Place, input_error
from reportgen.vessel import limits
from reportgen.vessel.tables.grid import TOO_LARGE
from reportgen.vessel.tables.rich_text import Run, joined_runs
from reportgen.vessel.tables.sheets import Sheet, Tab, cell_text

_MERGE = re.compile(rb'<(?:\w+:)?mergeCell\b[^>]*?\bref="([A-Z]+\d+:[A-Z]+\d+)"')
_ROW = re.compile(rb"<(?:\w+:)?row\b([^>]*)>")
_RUNS = re.compile(r"(?s)(?:<(?P<prefix>(?:\w+:)?)r>.*?</(?P=prefix)r>\s*)++")
_UNSEEN = re.compile(rb'\bhidden="(?:1|true)"|\bht="0(?:\.0*)?"')


def xlsx_tabs(content: bytes, file: str) -> list[Tab]:
    content = _with_plain_text(content)
    stored = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    typed = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=False)
    tabs = []
    for sheet in stored.worksheets:
        read = partial(_sheet, sheet, typed[sheet.title], file)
        tabs.append(Tab(sheet.title, sheet.sheet_state == "visible", read))
    return tabs


def _with_plain_text(content: bytes) -> bytes:
    """Rewrite a workbook's cells that have raised or struck text, which openpyxl would flatten."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    styled = [
        name
        for name, xml in members.items()
        if name.endswith(".xml") and b"rPr>" in xml and (b"superscript" in xml or b"strike" in xml)
    ]
    if not styled:
        return content
    rewritten = io.BytesIO()
    with zipfile.ZipFile(rewritten, "w") as archive:
        for name, xml in members.items():
            if name in styled:
                xml = _RUNS.sub(_as_one_run, xml.decode()).encode()
            archive.writestr(name, xml)
    return rewritten.getvalue()


def _as_one_run(found: re.Match[str]) -> str:
    runs = []
    for run in found[0].split(f"</{found['prefix']}r>")[:-1]:
        text = "".join(re.findall(r"<(?:\w+:)?t\b[^>]*>([^<]*)", run))
        struck = re.search(r'<(\w+:)?strike\b(?! val="(0|false)")', run)
        runs.append(Run(text, '"superscript"' in run, bool(struck)))
    return '<{0}t xml:space="preserve">{1}</{0}t>'.format(found["prefix"], joined_runs(runs))


def _sheet(stored: Any, typed: Any, file: str, last: int | None) -> Sheet:
    stored.reset_dimensions()  # Some programs state a wrong size.
    typed.reset_dimensions()
    sheet, cells = Sheet(), 0
    rows = zip(stored.iter_rows(max_row=last), typed.iter_rows(max_row=last), strict=True)
    for line, (values, formulas) in enumerate(rows, 1):
        cells += len(values)
        if cells > limits.TABLE_CELLS or line > limits.SHEET_ROWS:
            raise input_error(Place(file, line, 1), TOO_LARGE)
        for column, (value, formula) in enumerate(zip(values, formulas, strict=True), 1):
            no_result = value.value is None and value.data_type != "str"
            if formula.data_type == "f" and no_result and not last:
                raise input_error(Place(file, line, column), say.tables.no_stored_value())
            if value.value is not None:
                sheet.note_format((line, column), value.value, value.number_format)
                if value.font.strike:
                    sheet.unseen[line, column] = "struck"
        if values:
            sheet.texts[line] = [
                "" if c.value is None else cell_text(c.value, c.number_format) for c in values
            ]
    if not last:
        _read_layout(stored, sheet)
    return sheet


def _read_layout(stored: Any, sheet: Sheet) -> None:
    """Record in `sheet` which cells are merged and which rows hidden in an Excel worksheet."""
    # Read-only openpyxl omits them, and its full mode builds every cell of a merged range.
    with stored._get_source() as source:
        xml = source.read()
    for found in _MERGE.finditer(xml):
        left, top, _, bottom = (edge or 0 for edge in range_boundaries(found[1].decode()))
        sheet.merges.append((top, left, bottom))
    line = 0
    for found in _ROW.finditer(xml):
        numbered = re.search(rb'\br="(\d+)"', found[1])
        line = int(numbered[1]) if numbered else line + 1
        if _UNSEEN.search(found[1]):
            sheet.hidden.add(line)
