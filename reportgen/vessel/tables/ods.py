"""Reads LibreOffice's ODS files, which store each cell's value beside its displayed text."""

import re
from collections.abc import Iterator, Mapping
from functools import partial
from xml.etree.ElementTree import Element, fromstring

from reportgen.messages.problems import Place, input_error
from reportgen.vessel import limits
from reportgen.vessel.tables.cell_formulas import direction_added
from reportgen.vessel.tables.grid import TOO_LARGE, UNCALCULATED, cell_fault
from reportgen.vessel.tables.rich_text import Run, joined_runs
from reportgen.vessel.tables.sheets import Sheet, Tab, cell_text, with_unit

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style")
)
_Styles = Mapping[str | None, Mapping[str, str]]  # The attributes of each style, by its name.
_FIGURE = re.compile(r"[^\d]*?(?P<digits>\d[\d.,\s]*)(?:E[-+]?\d+)?\s*(?P<unit>[^\W\d].*|%)?")


def ods_tabs(xml: bytes, file: str) -> list[Tab]:
    if b"<!DOCTYPE" in xml or b"\0" in xml:
        raise ValueError("no office suite declares entities")
    root = fromstring(xml)
    styles = {
        style.get(f"{_STYLE}name"): {k: v for each in style for k, v in each.items()}
        for style in root.iter(f"{_STYLE}style")
    }
    tabs = []
    for table in root.iter(f"{_TABLE}table"):
        style = styles.get(table.get(f"{_TABLE}style-name"), {})
        visible = style.get(f"{_TABLE}display") != "false"
        read = partial(_sheet, table, styles, file)
        tabs.append(Tab(table.get(f"{_TABLE}name", ""), visible, read))
    return tabs


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", "1"))


def _sheet(table: Element, styles: _Styles, file: str, last: int | None) -> Sheet:
    sheet, line = Sheet(), 1
    for row in table.iter(f"{_TABLE}table-row"):
        cells, repeated = list(_filled_cells(row, styles, file, line)), _count(row, "rows-repeated")
        if cells:
            width = cells[-1][0]
            too_long = line + repeated > limits.TABLE_ROWS + 1
            if too_long or len(sheet.texts) * width > limits.TABLE_CELLS:
                raise input_error(Place(file, line, 1), TOO_LARGE)
            for each in range(line, line + repeated):
                sheet.texts[each] = [""] * width
                for column, cell, text in cells:
                    sheet.texts[each][column - 1] = text
                    if (span := _count(cell, "rows-spanned")) > 1:
                        sheet.merges.append((each, column, each + span - 1))
                    _note_appearance(sheet, (each, column), cell, styles)
                if row.get(f"{_TABLE}visibility", "visible") != "visible":
                    sheet.hidden.add(each)
        line += repeated
        if last and line > last:
            break
    return sheet


def _note_appearance(sheet: Sheet, at: tuple[int, int], cell: Element, styles: _Styles) -> None:
    """Record a cell that is bold, struck out or a sum, or does not show the number it stores."""
    style = styles.get(cell.get(f"{_TABLE}style-name"), {})
    if _styled(Run(""), style).struck:
        sheet.unseen[at] = "struck"
    if any(key.endswith("}font-weight") and style[key] == "bold" for key in style):
        sheet.bold.add(at)
    if formula := cell.get(f"{_TABLE}formula"):  # As in of:=SUM([.B2:.B9])
        sheet.adds[at] = direction_added(re.sub(r"^\w+:|\[\.|\]|(?<=:)\.", "", formula), at)
    if cell.get(f"{_OFFICE}value-type") not in ("float", "currency"):
        return
    value, text = float(cell.get(f"{_OFFICE}value", 0)), _displayed(cell, styles)
    found = _FIGURE.fullmatch(text)
    if value and cell.findall(f"{_TEXT}p") and not text.strip():
        sheet.unseen[at] = "hidden"
    is_plain = found and not found["unit"] and "E" not in text
    if found and is_plain and (shown := _as_displayed(value, found["digits"])) != value:
        sheet.shown[at] = shown


def _filled_cells(
    row: Element, styles: _Styles, file: str, line: int
) -> Iterator[tuple[int, Element, str]]:
    column = 1
    for cell in row:
        repeated = _count(cell, "columns-repeated")
        if cell.tag == f"{_TABLE}table-cell" and (text := _text(cell, styles)):
            if column + repeated > limits.TABLE_COLUMNS + 1:
                raise input_error(Place(file, line, 1), TOO_LARGE)
            yield from ((each, cell, text) for each in range(column, column + repeated))
        column += repeated


def _displayed(cell: Element, styles: _Styles) -> str:
    paragraphs = cell.findall(f"{_TEXT}p")
    look = _styled(Run(""), styles.get(cell.get(f"{_TABLE}style-name"), {}))
    look = look._replace(raised=False)  # A whole cell that is raised is no footnote.
    return " ".join(joined_runs(list(_runs(each, look, styles))) for each in paragraphs)


def _text(cell: Element, styles: _Styles) -> str:
    text = _displayed(cell, styles)
    kind, value = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    if cell.get(f"{_TABLE}formula") and kind is None and not cell.findall(f"{_TEXT}p"):
        return UNCALCULATED
    if cell_fault(text) and text.strip("#"):  # Excel stores an error as the number 0.
        return text
    if kind in ("date", "time"):
        return cell.get(f"{_OFFICE}{kind}-value", text)
    if value is None or kind == "string":
        return cell_text(text)
    if kind == "percentage":
        return with_unit(100 * float(value), "%")
    found = _FIGURE.fullmatch(text)
    if not found or not found["unit"]:
        return with_unit(float(value), "")
    return with_unit(_as_displayed(float(value), found["digits"]), found["unit"].strip(" )"))


def _as_displayed(value: float, digits: str) -> float:
    """Scale a spreadsheet cell's value to match its displayed `digits`: 12000 shown as 12 → 12."""
    whole = float(re.sub(r"\D", "", digits))
    marks = re.search(r"[.,](\d+)\s*$", digits)
    readings = {whole, whole / 10 ** len(marks[1]) if marks else whole}
    for scale in (1, 1e3, 1e6):  # A format may show kilograms as tonnes.
        if any(abs(abs(value) / scale - each) <= 0.5 for each in readings):
            return value / scale
    return value


def _styled(run: Run, style: Mapping[str, str]) -> Run:
    position = style.get(f"{_STYLE}text-position", "0%")
    raised = position.startswith(("super", *"123456789"))
    through = f"{_STYLE}text-line-through"
    line = style.get(f"{through}-style", style.get(f"{through}-type"))
    return Run(run.text, run.raised or raised, run.struck if line is None else line != "none")


def _runs(element: Element, outer: Run, styles: _Styles) -> Iterator[Run]:
    look = _styled(outer, styles.get(element.get(f"{_TEXT}style-name"), {}))
    gap = " " if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break") else ""
    yield look._replace(text=gap + (element.text or ""))
    for child in element:
        yield from _runs(child, look, styles)
        yield look._replace(text=child.tail or "")
