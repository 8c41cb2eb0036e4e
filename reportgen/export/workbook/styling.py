"""Writing filled pages into an openpyxl workbook, ready to read and to print."""

import re
import textwrap
from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from reportgen.export.workbook.pages import FIRST_ROW, Address, Content, Entry, Look, Page, Row
from reportgen.vessel.model.vessel import Project

_ACCENT, _GREY, _INPUT_INK, _INPUT_FILL = "FF1F4E79", "FF595959", "FF0000FF", "FFFFF9DB"
# Look: ink, bold, background.
_LOOKS: dict[Look, tuple[str, bool, str]] = {
    "header": ("FFFFFFFF", True, _ACCENT),
    "chapter": (_ACCENT, True, "FFC9DAEA"),
    "heading": (_ACCENT, True, "FFEAF0F7"),
    "plain": ("FF000000", False, ""),
    "part": (_GREY, False, ""),
    "total": ("FF000000", True, "FFF2F2F2"),
    "verdict": (_ACCENT, True, "FFEAF0F7"),
}
_SPANNING = ("chapter", "heading", "verdict")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LINE_HEIGHT, _TALLEST_ROW = 13.5, 409
_WIDEST_UPRIGHT = 100


@dataclass(frozen=True, slots=True)
class _Style:
    look: Look
    right: bool
    indent: int
    decimals: int | None
    editable: bool
    quoted: bool


def styled(pages: Sequence[Page], names: Mapping[str, Address], project: Project) -> Workbook:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.title = _clean(project.title)[:255]
    book.properties.creator = _clean(project.details.get("author", "reportgen"))[:255]
    book.properties.language = "es-ES"
    styles: dict[_Style, Any] = {}
    for page in pages:
        sheet = book.create_sheet(page.name)
        _head(sheet, page, project)
        for number, row in enumerate(page.rows, FIRST_ROW):
            if row.entries:
                _write_row(sheet, page, number, row, styles)
        _set_up(sheet, page)
    for name, at in names.items():
        book.defined_names.add(DefinedName(name, attr_text=f"{at.sheet}!${at.column}${at.row}"))
    return book


def _clean(text: str) -> str:
    return " ".join(_NOT_IN_XML.sub(" ", text).split())


def _put_text(cell: Cell, text: str) -> None:
    cell.value = _clean(text)
    cell.data_type = "s"  # Or openpyxl takes =… for a formula and #N/A for an error.


def _head(sheet: Worksheet, page: Page, project: Project) -> None:
    lines = (
        (page.title, Font("Calibri", 14, bold=True, color=_ACCENT)),
        (project.title, Font("Calibri", 11, color=_ACCENT)),
        (page.note, Font("Calibri", 9, italic=True, color=_GREY)),
    )
    for number, (text, font) in enumerate(lines, 1):
        cell = sheet.cell(number, 1)
        assert isinstance(cell, Cell)
        _put_text(cell, text)
        cell.font, cell.alignment = font, Alignment(vertical="top")
        cell.quotePrefix = _looks_like_a_formula(text)
        sheet.row_dimensions[number].height = 20


def _looks_like_a_formula(entry: Entry) -> bool:
    return isinstance(entry, str) and entry.lstrip().startswith(("=", "+", "-", "@"))


def _write_row(
    sheet: Worksheet, page: Page, number: int, row: Row, styles: dict[_Style, Any]
) -> None:
    lines = 1
    for column, width in enumerate(page.widths):
        entry = row.entries[column] if column < len(row.entries) else ""
        cell = sheet.cell(number, column + 1)
        assert isinstance(cell, Cell)
        figure = entry if isinstance(entry, Content) else None
        right = column in page.figures and (figure is not None or row.look == "header")
        indent = min(row.depth, 8) if column == 0 else int(not right and column - 1 in page.figures)
        if figure:
            cell.value = f"={figure.formula}" if figure.formula else figure.value
        elif isinstance(entry, str) and entry:
            _put_text(cell, entry)
            room = width - 2 * indent
            lines = max(lines, len(textwrap.wrap(entry, room)) if len(entry) > room else 1)
        decimals, editable = (figure.decimals, figure.editable) if figure else (None, False)
        style = _Style(row.look, right, indent, decimals, editable, _looks_like_a_formula(entry))
        # Hashing openpyxl's style objects for every cell would take most of the time.
        if style not in styles:
            _apply(cell, style)
            styles[style] = cell._style  # type: ignore[attr-defined]
        cell._style = copy(styles[style])  # type: ignore[attr-defined]
    lines = 1 if row.look in _SPANNING else lines
    # Viewers that fit no row to its text still show all of it.
    sheet.row_dimensions[number].height = min(lines * _LINE_HEIGHT + 3, _TALLEST_ROW)
    if row.look == "verdict":
        red = DifferentialStyle(font=Font(color="FFC00000", bold=True))
        failed = f'ISNUMBER(SEARCH("no cumple",A{number}))'
        sheet.conditional_formatting.add(
            f"A{number}", Rule("expression", dxf=red, formula=[failed])
        )
        sheet.merge_cells(None, number, 1, number, len(page.widths))


def _apply(cell: Cell, style: _Style) -> None:
    ink, bold, background = _LOOKS[style.look]
    if style.editable:
        ink, background = _INPUT_INK, _INPUT_FILL
    cell.font = Font("Calibri", 10, bold=bold, color=ink)
    if background:
        cell.fill = PatternFill("solid", background)
    cell.border = Border(bottom=Side("thin", color="FFD9D9D9"))
    cell.alignment = Alignment(
        "right" if style.right else "left",
        "center",
        wrap_text=style.look not in _SPANNING,
        indent=style.indent,
    )
    if style.decimals is not None:
        cell.number_format = f"#,##0.{'0' * style.decimals}".rstrip(".")
    cell.quotePrefix = style.quoted  # It stays text even after being edited.


def _set_up(sheet: Worksheet, page: Page) -> None:
    for letter, width in zip("ABCDEFGHIJKLMNOPQRSTUVWXYZ", page.widths, strict=False):
        sheet.column_dimensions[letter].width = width
    sheet.freeze_panes = f"A{FIRST_ROW + 1}"
    sheet.sheet_view.showGridLines = False
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.print_title_rows = f"{FIRST_ROW}:{FIRST_ROW}"
    setup = sheet.page_setup
    setup.orientation = "landscape" if sum(page.widths) > _WIDEST_UPRIGHT else "portrait"
    setup.paperSize, setup.fitToHeight = int(sheet.PAPERSIZE_A4), 0
    margins = sheet.page_margins
    margins.left = margins.right = margins.top = 0.6
    margins.bottom, margins.footer = 0.8, 0.4
    if (footer := sheet.oddFooter) is not None:
        footer.left.text, footer.right.text = "&A", "Página &P de &N"
