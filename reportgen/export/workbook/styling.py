"""Writing filled pages with XlsxWriter, ready to read and to print."""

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

from reportgen.export.workbook.pages import FIRST_ROW, Address, Content, Entry, Look, Page, Row
from reportgen.vessel.model.vessel import Project

_ACCENT, _GREY, _INPUT_INK, _INPUT_FILL = "#1F4E79", "#595959", "#0000FF", "#FFF9DB"
# Look: ink, bold, background.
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
_WIDEST_UPRIGHT = 100
_A4 = 9
_DATE = datetime.datetime(2000, 1, 1)  # A real one would make every build differ.


def written(pages: Sequence[Page], names: Mapping[str, Address], project: Project) -> bytes:
    content = io.BytesIO()
    book = Workbook(content, {"in_memory": True})
    author = project.details.get("author", "reportgen")
    book.set_properties(
        {"title": _clean(project.title)[:255], "author": _clean(author)[:255], "created": _DATE}
    )
    style = cache(lambda **settings: book.add_format(settings))
    for page in pages:
        sheet = book.add_worksheet(page.name)
        _head(sheet, page, project, style)
        for number, row in enumerate(page.rows, FIRST_ROW - 1):
            if row.entries:
                _write_row(sheet, page, number, row, style)
        _set_up(sheet, page)
    for name, at in names.items():
        book.define_name(name, f"={at.sheet}!${at.column}${at.row}")
    book.close()
    return content.getvalue()


def _clean(text: str) -> str:
    return " ".join(_NOT_IN_XML.sub(" ", text).split())


def _looks_like_a_formula(entry: Entry) -> bool:
    """Such a text gets a quote prefix, so that it stays text even after being edited."""
    return isinstance(entry, str) and entry.lstrip().startswith(("=", "+", "-", "@"))


def _head(sheet: Worksheet, page: Page, project: Project, style: Callable[..., Format]) -> None:
    lines: tuple[tuple[str, dict[str, Any]], ...] = (
        (page.title, {"font_size": 14, "bold": True, "font_color": _ACCENT}),
        (project.title, {"font_size": 11, "font_color": _ACCENT}),
        (page.note, {"font_size": 9, "italic": True, "font_color": _GREY}),
    )
    for number, (text, font) in enumerate(lines):
        look = style(valign="top", quote_prefix=_looks_like_a_formula(text), **font)
        _put(sheet, number, 0, text, look)
        sheet.set_row(number, 20)


def _put(sheet: Worksheet, row: int, column: int, entry: Entry, look: Format) -> None:
    if isinstance(entry, Content) and entry.formula:
        sheet.write_formula(row, column, f"={entry.formula}", look, entry.value)
        return
    value = entry.value if isinstance(entry, Content) else entry
    if not isinstance(value, str):
        sheet.write_number(row, column, value, look)
    elif text := _clean(value):
        # XlsxWriter takes a text in <r>…</r> for its own markup, and would not escape it.
        sheet.write_string(row, column, text + " " * text.endswith("</r>"), look)
    else:
        sheet.write_blank(row, column, None, look)


def _write_row(
    sheet: Worksheet, page: Page, number: int, row: Row, style: Callable[..., Format]
) -> None:
    merged = row.look in ("verdict", "note")
    if merged:
        sheet.merge_range(number, 0, number, len(page.widths) - 1, "")
    if row.look == "verdict":
        failed = f'=ISNUMBER(SEARCH("no cumple",A{number + 1}))'
        red = style(font_color="#C00000", bold=True)
        sheet.conditional_format(
            number, 0, number, 0, {"type": "formula", "criteria": failed, "format": red}
        )
    lines = 1
    for column, width in enumerate(page.widths):
        entry = row.entries[column] if column < len(row.entries) else ""
        right = column in page.figures and (isinstance(entry, Content) or row.look == "header")
        indent = min(row.depth, 8) if column == 0 else int(not right and column - 1 in page.figures)
        _put(sheet, number, column, entry, style(**_settings(row.look, entry, right, indent)))
        width = sum(page.widths) if merged else width
        if isinstance(entry, str) and len(entry) > width - 2 * indent and row.look not in _SPANNING:
            lines = max(lines, len(textwrap.wrap(entry, width - 2 * indent)))
    # Viewers that fit no row to its text still show all of it.
    sheet.set_row(number, min(lines * _LINE_HEIGHT + 3, _TALLEST_ROW))


def _settings(look: Look, entry: Entry, right: bool, indent: int) -> dict[str, Any]:
    ink, bold, background = _LOOKS[look]
    settings: dict[str, Any] = {}
    if isinstance(entry, Content):
        settings["num_format"] = f"#,##0.{'0' * entry.decimals}".rstrip(".")
        ink, background = (_INPUT_INK, _INPUT_FILL) if entry.editable else (ink, background)
    return (
        settings
        | ({"bg_color": background} if background else {})
        | {
            "font_size": 10,
            "font_color": ink,
            "bold": bold,
            "bottom": 1,
            "bottom_color": "#D9D9D9",
            "align": "right" if right else "left",
            "valign": "vcenter",
            "text_wrap": look not in _SPANNING,
            "indent": indent,
            "quote_prefix": _looks_like_a_formula(entry),
        }
    )


def _set_up(sheet: Worksheet, page: Page) -> None:
    for column, width in enumerate(page.widths):
        sheet.set_column(column, column, width)
    sheet.freeze_panes(FIRST_ROW, 0)
    sheet.hide_gridlines(2)
    sheet.repeat_rows(FIRST_ROW - 1)
    if sum(page.widths) > _WIDEST_UPRIGHT:
        sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.fit_to_pages(1, 0)
    sheet.set_margins(0.6, 0.6, 0.6, 0.8)
    sheet.set_footer("&L&A&RPágina &P de &N", {"margin": 0.4})
