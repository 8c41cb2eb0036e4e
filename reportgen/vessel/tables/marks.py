"""Reads a table's numbers, settling their decimal mark and adding their column's unit."""

import re
from collections.abc import Sequence
from dataclasses import replace

from reportgen.formula.numerals import NUMERAL, could_be_thousands, decimal_marks, mark_of
from reportgen.formula.units import base_unit, find_unit
from reportgen.messages import say
from reportgen.messages.problems import Problem
from reportgen.text.spelling import shortened
from reportgen.vessel.source.nodes import Scalar
from reportgen.vessel.tables.columns import Column
from reportgen.vessel.tables.grid import cell_fault
from reportgen.vessel.tables.rich_text import number_without_footnote

NUMBER = re.compile(rf"[-+−–±]?\ *(?P<numeral>{NUMERAL.pattern})", re.VERBOSE)
_USUAL_MARK = {",": ".", ";": ","}  # By separator, as spreadsheets save them.


def is_figure(text: str) -> bool:
    """Return whether a cell has a number, with or without a unit, or a formula's error."""
    found = NUMBER.match(text)
    return bool(found and find_unit(text[found.end() :].strip())) or bool(cell_fault(text))


class NumberReader:
    """Reads numeric cells, using the decimal mark that the table's own numbers reveal."""

    def __init__(self, texts: Sequence[str], stated: str, of_the_ship: str, separator: str) -> None:
        numerals = [found["numeral"] for text in texts if (found := NUMBER.match(text))]
        used, proved = decimal_marks(numerals)
        self.likely_marks = used or set(_USUAL_MARK.get(separator, ""))
        # The vessel file's mark holds unless the table seems to have been saved with the other.
        agreed = of_the_ship if self.likely_marks <= {of_the_ship} else ""
        self.certain_mark = stated or proved or agreed
        self.has_no_decimals = not used and any(map(str.isdecimal, numerals))

    def number(self, cell: Scalar, column: Column, problems: list[Problem]) -> Scalar:
        if fault := cell_fault(cell.text):
            problems.append(Problem(cell.place, column.heading.text, fault))
            return cell
        if not cell.text.isascii():
            cell = replace(cell, text=number_without_footnote(cell.text))
        found = NUMBER.match(cell.text)
        rest = cell.text[found.end() :].strip() if found else cell.text
        unit = find_unit(column.unit)
        converted = unit and base_unit(unit) != unit.symbol
        # 10-12 is a range or a date, and (500) an accountant's minus; a formula has a name in it.
        formula = any(map(str.isalpha, rest)) and not converted
        if rest and not formula and not (found and find_unit(rest)):
            message = say.tables.not_a_number(text=shortened(cell.text))
            problems.append(Problem(cell.place, column.heading.text, message))
        cell = self._resolve_thousands(cell, found, column, problems) if found else cell
        return cell if rest else replace(cell, text=f"{cell.text} {column.unit}".strip())

    def _resolve_thousands(
        self, cell: Scalar, found: re.Match[str], column: Column, problems: list[Problem]
    ) -> Scalar:
        numeral = found["numeral"]
        if not could_be_thousands(numeral):
            return cell
        mark = mark_of(numeral)
        if self.certain_mark and mark != self.certain_mark:
            return replace(cell, text=cell.text.replace(mark, "", 1))
        if not self.certain_mark and self.likely_marks and mark not in self.likely_marks:
            message = say.tables.ambiguous_mark(
                numeral=numeral,
                large=numeral.replace(mark, ""),
                small=numeral.replace(",", "."),
                mark=min(self.likely_marks),
            )
            problems.append(Problem(cell.place, column.heading.text, message))
        unit = find_unit(column.unit)
        # Among whole numbers, 4.375 kg is hardly weighed to the gram, whatever the separator.
        is_open = self.has_no_decimals and unit and unit.symbol in ("kg", "mm", "l")
        if self.certain_mark or (len(self.likely_marks) == 1 and not is_open):
            # A fourth decimal removes the doubt.
            return replace(cell, text=cell.text.replace(numeral, f"{numeral}0", 1))
        return cell
