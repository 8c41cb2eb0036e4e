"""Read numbers as people type them: `26,3`, `1.352,5`, `32 000`, `1e3`."""

import re
from collections.abc import Container, Iterable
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


def read_numeral(text: str, thousands: Container[str] = ()) -> Decimal:
    """Return the value of a typed number.

    A lone point or comma is the decimal mark, except in the numbers listed in `thousands`.
    """
    if text in thousands:
        return Decimal(text[:-4] + text[-3:])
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


def mark_of(numeral: str) -> str:
    """Return the point or comma of a number such as `32.000`."""
    return numeral[-4]


def decimal_marks(numerals: Iterable[str]) -> tuple[set[str], str]:
    """Return the decimal marks that some numbers clearly use, and the mark that they prove.

    A mark is proved if no other is used, and a number has it beside a thousands mark: `1.352,5`.
    """
    used, beside_thousands = set(), False
    for numeral in numerals:
        marks = re.sub(r"[^.,]", "", numeral)
        if marks and marks.count(marks[-1]) == 1 and not could_be_thousands(numeral):
            used.add(marks[-1])
            beside_thousands |= len(marks) > 1
    return used, min(used) if beside_thousands and len(used) == 1 else ""
