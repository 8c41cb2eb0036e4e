"""Writes the filled sheets with XlsxWriter, formatted for reading and printing."""

import datetime
import io
import re
import textwrap
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from reportgen.export.workbook.model import FIRST_ROW, Address, Content, Entry, Look, Row, Sheet
from reportgen.vessel.model.vessel import Project

_ACCENT, _GREY, _INPUT_COLOUR, _INPUT_FILL = "#1F4E79", "#595959", "#0000FF", "#FFF9DB"
# For each look: text colour, bold, background colour.
_LOOKS: dict[Look, tuple[str, bool, str]] = {
    "header": ("#FFFFFF", True, _ACCENT),
    "chapter": (_ACCENT, True, "#C9DAEA"),
    "heading": (_ACCENT, True, "#EAF0F7"),
    "plain": ("#000000", False, ""),
    "part": (_GREY, False, ""),
    "note": ("#000000", False, ""),
    "total": ("#000000", True, "#F2F2F2"),
    "verdict": (_ACCENT, True, "#EAF0F7"),
}
_SPANNING = ("chapter", "heading", "verdict")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LINE_HEIGHT, _TALLEST_ROW = 13.5, 409
_WIDEST_PORTRAIT = 100
_A4 = 9
_DATE = datetime.datetime(2000, 1, 1)  # A real one would make every build differ.


def write_xlsx(sheets: Sequence[Sheet], names: Mapping[str, Address], project: Project) -> bytes:
    content = io.BytesIO()
    book = Workbook(content, {"in_memory": True})
    title, author = _clean(project.title), _clean(project.details.get("author", "reportgen"))
    book.set_properties({"title": title[:255], "author": author[:255], "created": _DATE})
    style = cache(lambda **settings: book.add_format(settings))
    for sheet in sheets:
        worksheet = book.add_worksheet(sheet.name)
        _write_titles(worksheet, sheet, project, style)
        for number, row in enumerate(sheet.rows, FIRST_ROW - 1):
            if row.entries:
                _write_row(worksheet, sheet, number, row, style)
        _set_up_page(worksheet, sheet)
    for name, at in names.items():
        book.define_name(name, f"={at.sheet}!${at.column}${at.row}")
    book.close()
    return content.getvalue()


def _clean(text: str) -> str:
    return " ".join(_NOT_IN_XML.sub(" ", text).split())


def _looks_like_a_formula(entry: Entry) -> bool:
    """Return whether Excel would read a text as a formula if the user edited its cell."""
    return isinstance(entry, str) and entry.lstrip().startswith(("=", "+", "-", "@"))


def _write_titles(
    worksheet: Worksheet, sheet: Sheet, project: Project, style: Callable[..., Format]
) -> None:
    lines: tuple[tuple[str, dict[str, Any]], ...] = (
        (sheet.title, {"font_size": 14, "bold": True, "font_color": _ACCENT}),
        (project.title, {"font_size": 11, "font_color": _ACCENT}),
        (sheet.note, {"font_size": 9, "italic": True, "font_color": _GREY}),
    )
    for number, (text, font) in enumerate(lines):
        look = style(valign="top", quote_prefix=_looks_like_a_formula(text), **font)
        _write_cell(worksheet, number, 0, text, look)
        worksheet.set_row(number, 20)


def _write_cell(worksheet: Worksheet, row: int, column: int, entry: Entry, look: Format) -> None:
    if isinstance(entry, Content) and entry.formula:
        worksheet.write_formula(row, column, f"={entry.formula}", look, entry.value)
        return
    value = entry.value if isinstance(entry, Content) else entry
    if not isinstance(value, str):
        worksheet.write_number(row, column, value, look)
    elif text := _clean(value):
        # XlsxWriter takes a text in <r>…</r> for its own markup, and would not escape it.
        worksheet.write_string(row, column, f"{text} " if text.endswith("</r>") else text, look)
    else:
        worksheet.write_blank(row, column, None, look)


def _write_row(
    worksheet: Worksheet, sheet: Sheet, number: int, row: Row, style: Callable[..., Format]
) -> None:
    merged = row.look in ("verdict", "note")
    if merged:
        worksheet.merge_range(number, 0, number, len(sheet.widths) - 1, "")
    if row.look == "verdict":
        failed = f'=ISNUMBER(SEARCH("no cumple",A{number + 1}))'
        red = style(font_color="#C00000", bold=True)
        rule = {"type": "formula", "criteria": failed, "format": red}
        worksheet.conditional_format(number, 0, number, 0, rule)
    lines = 1
    for column, width in enumerate(sheet.widths):
        entry = row.entries[column] if column < len(row.entries) else ""
        right = column in sheet.figures and (isinstance(entry, Content) or row.look == "header")
        indent = min(row.depth, 8) if column == 0 else 0
        if not right and column - 1 in sheet.figures:  # Keep text clear of the number before it.
            indent = 1
        cell_format = style(**_settings(row.look, entry, right, indent))
        _write_cell(worksheet, number, column, entry, cell_format)
        width = sum(sheet.widths) if merged else width
        if isinstance(entry, str) and len(entry) > width - 2 * indent and row.look not in _SPANNING:
            lines = max(lines, len(textwrap.wrap(entry, width - 2 * indent)))
    # Some viewers do not fit a row's height to its text.
    worksheet.set_row(number, min(lines * _LINE_HEIGHT + 3, _TALLEST_ROW))


def _settings(look: Look, entry: Entry, right: bool, indent: int) -> dict[str, Any]:
    colour, bold, background = _LOOKS[look]
    settings: dict[str, Any] = {
        "font_size": 10,
        "font_color": colour,
        "bold": bold,
        "bottom": 1,
        "bottom_color": "#D9D9D9",
        "align": "right" if right else "left",
        "valign": "vcenter",
        "text_wrap": look not in _SPANNING,
        "indent": indent,
        "quote_prefix": _looks_like_a_formula(entry),
    }
    if background:
        settings["bg_color"] = background
    if isinstance(entry, Content):
        settings["num_format"] = f"#,##0.{'0' * entry.decimals}".rstrip(".")
        if entry.editable:
            settings.update(font_color=_INPUT_COLOUR, bg_color=_INPUT_FILL)
    return settings


def _set_up_page(worksheet: Worksheet, sheet: Sheet) -> None:
    for column, width in enumerate(sheet.widths):
        worksheet.set_column(column, column, width)
    worksheet.freeze_panes(FIRST_ROW, 0)
    worksheet.hide_gridlines(2)
    worksheet.repeat_rows(FIRST_ROW - 1)
    if sum(sheet.widths) > _WIDEST_PORTRAIT:
        worksheet.set_landscape()
    worksheet.set_paper(_A4)
    worksheet.fit_to_pages(1, 0)
    worksheet.set_margins(0.6, 0.6, 0.6, 0.8)
    worksheet.set_footer("&L&A&RPágina &P de &N", {"margin": 0.4})
