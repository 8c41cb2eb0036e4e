"""A table's numbers: their decimal mark, and the unit of their column."""

import re
from collections.abc import Sequence
from dataclasses import replace

from reportgen.formula.numerals import NUMERAL, could_be_thousands
from reportgen.formula.units import base_unit, find_unit
from reportgen.messages import say
from reportgen.messages.problems import Problem
from reportgen.text.spelling import shortened
from reportgen.vessel.source.nodes import Scalar
from reportgen.vessel.tables.columns import Column

NUMBER = re.compile(rf"[-+−–±]?\ *(?P<numeral>{NUMERAL.pattern})", re.VERBOSE)
_USUAL_MARK = {",": ".", ";": ","}  # By separator, as spreadsheets save them.


class Marks:
    """Which mark is the decimal one, as far as the table's own numbers tell."""

    def __init__(self, texts: Sequence[str], stated: str, separator: str) -> None:
        numerals = [found["numeral"] for text in texts if (found := NUMBER.match(text))]
        plain = [each for each in numerals if not could_be_thousands(each)]
        last: set[str] = set()
        grouped: set[str] = set()
        for marks in (re.sub(r"[^.,]", "", each) for each in plain):
            if marks and marks.count(marks[-1]) == 1:
                (grouped if len(marks) > 1 else last).add(marks[-1])
        self.sure = stated or (min(grouped) if len(grouped | last) == 1 and grouped else "")
        self.seen = last | grouped or set(_USUAL_MARK.get(separator, ""))

    def number(self, cell: Scalar, column: Column, problems: list[Problem]) -> Scalar:
        found = NUMBER.match(cell.text)
        rest = cell.text[found.end() :].strip() if found else cell.text
        unit = find_unit(column.unit)
        converted = unit and base_unit(unit) != unit.symbol
        # 10-12 is a range or a date, and (500) an accountant's minus; a formula has a name in it.
        formula = any(map(str.isalpha, rest)) and not converted
        if rest and not formula and not (found and find_unit(rest)):
            message = say.tables.not_a_number(text=shortened(cell.text))
            problems.append(Problem(cell.place, column.heading.text, message))
        cell = self._grouping(cell, found, column, problems) if found else cell
        return cell if rest else replace(cell, text=f"{cell.text} {column.unit}".strip())

    def _grouping(
        self, cell: Scalar, found: re.Match[str], column: Column, problems: list[Problem]
    ) -> Scalar:
        numeral = found["numeral"]
        if not could_be_thousands(numeral):
            return cell
        mark = numeral[-4]
        if self.sure and mark != self.sure:
            return replace(cell, text=cell.text.replace(mark, "", 1))
        if not self.sure and self.seen and mark not in self.seen:
            message = say.tables.ambiguous_mark(
                numeral=numeral,
                large=numeral.replace(mark, ""),
                small=numeral.replace(",", "."),
                mark=min(self.seen),
            )
            problems.append(Problem(cell.place, column.heading.text, message))
        if self.sure or self.seen:  # The mark is settled, and a fourth decimal says so.
            return replace(cell, text=cell.text.replace(numeral, f"{numeral}0", 1))
        return cell
