"""Numbers as people type them: `26,3`, `1.352,5`, `32 000`, `1e3`."""

import re
from decimal import Decimal

from reportgen.formula.tree import FormulaError
from reportgen.messages import say

LARGEST_EXPONENT = 100
_SPACE = "[ \u00a0\u2009\u202f]"
_LEAD = "[1-9][0-9]{0,2}"
NUMERAL = re.compile(
    rf"""(?: {_LEAD} (?:\.[0-9]{{3}})+ ,[0-9]+          # 1.352,5
           | {_LEAD} (?:,[0-9]{{3}})+ \.[0-9]+          # 1,352.5
           | {_LEAD} (?:\.[0-9]{{3}}){{2,}} (?![0-9])    # 1.234.567
           | {_LEAD} (?:,[0-9]{{3}}){{2,}} (?![0-9])     # 1,234,567
           | {_LEAD} (?:{_SPACE}[0-9]{{3}})+ (?![0-9]) (?:[.,][0-9]+)?
           | [0-9]+ (?:[.,][0-9]+ | \.(?![\w.]))?
           | \.[0-9]+
         ) (?:[eE][-+]?[0-9]+)?""",
    re.VERBOSE,
)
_TWO_READINGS = re.compile(rf"{_LEAD}[.,][0-9]{{3}}")


def read_numeral(text: str) -> Decimal:
    """The value of a match of `NUMERAL`. A lone point or comma is the decimal mark."""
    digits, _, exponent = re.sub(_SPACE, "", text).lower().partition("e")
    marks = [character for character in digits if character in ".,"]
    decimal_mark = marks[-1] if marks and marks.count(marks[-1]) == 1 else None
    for mark in {*marks} - {decimal_mark}:
        digits = digits.replace(str(mark), "")
    if len(digits) > LARGEST_EXPONENT or len(exponent) > 4:
        raise FormulaError(say.formula.too_many_digits(start=text[:20]))
    if abs(int(exponent or 0)) > LARGEST_EXPONENT:
        raise FormulaError(say.formula.exponent_out_of_range(text=text, limit=LARGEST_EXPONENT))
    return Decimal(f"{digits.replace(',', '.')}e{exponent or 0}")


def could_be_thousands(text: str) -> bool:
    """Whether the lone mark in a numeral such as `32.000` may be meant to group thousands."""
    return bool(_TWO_READINGS.fullmatch(text))
