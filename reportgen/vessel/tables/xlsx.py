"""Reads Excel's XLSX files, with openpyxl."""

import io
import re
import zipfile
from functools import partial
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from reportgen.messages.problems import Place, input_error
from reportgen.vessel import limits
from reportgen.vessel.tables.cell_formulas import At, Calculator, direction_added
from reportgen.vessel.tables.grid import TOO_LARGE, UNCALCULATED
from reportgen.vessel.tables.rich_text import Run, joined_runs
from reportgen.vessel.tables.sheets import Sheet, Tab, cell_text

_MERGE = re.compile(rb'<(?:\w+:)?mergeCell\b[^>]*?\bref="([A-Z]+\d+:[A-Z]+\d+)"')
_ROW = re.compile(rb"<(?:\w+:)?row\b([^>]*)>")
_RUNS = re.compile(r"(?s)(?:<(?P<prefix>(?:\w+:)?)r>.*?</(?P=prefix)r>\s*)++")
_UNSEEN = re.compile(rb'\bhidden="(?:1|true)"|\bht="0(?:\.0*)?"')
_EMPTY_FILL = re.compile(rb"<((?:\w+:)?)fill\s*(?:/>|>\s*</\1fill>)")
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(\w+)/")


def xlsx_tabs(content: bytes, file: str) -> list[Tab]:
    content, asks_to_calculate = _repaired(content)
    stored = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    typed = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=False)
    tabs = []
    for sheet in stored.worksheets:
        read = partial(_sheet, sheet, typed[sheet.title], file, asks_to_calculate)
        tabs.append(Tab(sheet.title, sheet.sheet_state == "visible", read))
    return tabs


def _repaired(content: bytes) -> tuple[bytes, bool]:
    """Rewrite what openpyxl would refuse or flatten. Say too if the file asks to be calculated."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    asks = bool(re.search(rb'fullCalcOnLoad="(1|true)"', members.get("xl/workbook.xml", b"")))
    repaired = {
        n: _repaired_xml(xml) for n, xml in members.items() if n.endswith((".xml", ".rels"))
    }
    if all(xml == members[name] for name, xml in repaired.items()):
        return content, asks
    rewritten = io.BytesIO()
    with zipfile.ZipFile(rewritten, "w") as archive:
        for name, xml in (members | repaired).items():
            archive.writestr(name, xml)
    return rewritten.getvalue(), asks


def _repaired_xml(xml: bytes) -> bytes:
    xml = _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", xml)
    xml = _EMPTY_FILL.sub(rb"<\1fill><\1patternFill/></\1fill>", xml)
    if b"rPr>" in xml and (b"superscript" in xml or b"strike" in xml):
        xml = _RUNS.sub(_as_one_run, xml.decode()).encode()
    return xml


def _as_one_run(found: re.Match[str]) -> str:
    runs = []
    for run in found[0].split(f"</{found['prefix']}r>")[:-1]:
        text = "".join(re.findall(r"<(?:\w+:)?t\b[^>]*>([^<]*)", run))
        struck = re.search(r'<(\w+:)?strike\b(?! val="(0|false)")', run)
        runs.append(Run(text, '"superscript"' in run, bool(struck)))
    return '<{0}t xml:space="preserve">{1}</{0}t>'.format(found["prefix"], joined_runs(runs))


def _sheet(stored: Any, typed: Any, file: str, asks_to_calculate: bool, last: int | None) -> Sheet:
    cells, formulas = _cells(stored, typed, file, last)
    values = {at: cell.value for at, cell in cells.items()}
    # A program that writes formulas without calculating them stores nothing, or else 0.
    doubtful = {
        at: formula
        for at, formula in formulas.items()
        if values[at] == 0 or (values[at] is None and cells[at].data_type != "str")
    }
    has_results = any(values[at] for at in formulas)
    calculator = Calculator(values, doubtful, trusts_zeros=has_results or not asks_to_calculate)
    sheet = Sheet(adds={at: direction_added(formula, at) for at, formula in formulas.items()})
    for at, cell in cells.items():
        value = calculator.value(at)
        if value is None and at not in doubtful:
            continue
        texts = sheet.texts.setdefault(at[0], [])
        texts += [""] * (at[1] - len(texts))
        texts[-1] = UNCALCULATED if value is None else cell_text(value, cell.number_format)
        sheet.note_format(at, value, cell.number_format)
        if cell.font.strike:
            sheet.unseen[at] = "struck"
        if cell.font.bold:
            sheet.bold.add(at)
    if not last:
        _read_layout(stored, sheet)
    return sheet


def _cells(
    stored: Any, typed: Any, file: str, last: int | None
) -> tuple[dict[At, Any], dict[At, str]]:
    """Return a worksheet's cells that are not empty, and the formulas of those that have one."""
    stored.reset_dimensions()  # Some programs state a wrong size.
    typed.reset_dimensions()
    cells, formulas, count = {}, {}, 0
    rows = zip(stored.iter_rows(max_row=last), typed.iter_rows(max_row=last), strict=True)
    for line, (results, entries) in enumerate(rows, 1):
        count += len(results)
        if count > limits.TABLE_CELLS or line > limits.SHEET_ROWS:
            raise input_error(Place(file, line, 1), TOO_LARGE)
        for column, (result, entry) in enumerate(zip(results, entries, strict=True), 1):
            if entry.value is not None:
                cells[line, column] = result
            if entry.data_type == "f":
                formulas[line, column] = str(getattr(entry.value, "text", entry.value))
    return cells, formulas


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
