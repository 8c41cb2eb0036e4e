"""Read numbers as people type them: `26,3`, `1.352,5`, `32 000`, `1e3`."""

import re
from decimal import Decimal

from reportgen.formula.tree import FormulaError
from reportgen.messages import say

LARGEST_EXPONENT = 100
_SPACE = "[ \u00a0\u2009\u202f]"
_FIRST_GROUP = "[1-9][0-9]{0,2}"
NUMERAL = re.compile(
    rf"""(?: {_FIRST_GROUP} (?:\.[0-9]{{3}})+ ,[0-9]+          # 1.352,5
           | {_FIRST_GROUP} (?:,[0-9]{{3}})+ \.[0-9]+          # 1,352.5
           | {_FIRST_GROUP} (?:\.[0-9]{{3}}){{2,}} (?![0-9])    # 1.234.567
           | {_FIRST_GROUP} (?:,[0-9]{{3}}){{2,}} (?![0-9])     # 1,234,567
           | {_FIRST_GROUP} (?:{_SPACE}[0-9]{{3}})+ (?![0-9]) (?:[.,][0-9]+)?
           | [0-9]+ (?:[.,][0-9]+ | \.(?![\w.]))?
           | \.[0-9]+
         ) (?:[eE][-+]?[0-9]+)?""",
    re.VERBOSE,
)
_AMBIGUOUS = re.compile(rf"{_FIRST_GROUP}[.,][0-9]{{3}}")


def read_numeral(text: str) -> Decimal:
    """Return the value of a typed number. A lone point or comma is the decimal mark."""
    digits, _, exponent = re.sub(_SPACE, "", text).lower().partition("e")
    marks = [character for character in digits if character in ".,"]
    for mark in set(marks):
        if mark != marks[-1] or marks.count(mark) > 1:  # It separates thousands.
            digits = digits.replace(mark, "")
    if len(digits) > LARGEST_EXPONENT or len(exponent) > 4:
        raise FormulaError(say.formula.too_many_digits(start=text[:20]))
    if abs(int(exponent or 0)) > LARGEST_EXPONENT:
        raise FormulaError(say.formula.exponent_out_of_range(text=text, limit=LARGEST_EXPONENT))
    return Decimal(f"{digits.replace(',', '.')}e{exponent or 0}")


def could_be_thousands(text: str) -> bool:
    """Return whether the only point or comma of a number, as in `32.000`, may group thousands."""
    return bool(_AMBIGUOUS.fullmatch(text))
