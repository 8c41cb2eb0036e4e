"""Keeps track of the decimal mark of each file that a vessel is read from."""

from collections import defaultdict
from dataclasses import dataclass, field

from reportgen.formula.numerals import could_be_thousands, decimal_marks, mark_of

MARKS = {"comma": ",", "point": "."}


@dataclass
class Notation:
    """The decimal mark that each file `states`, and the `numerals` that were read in each."""

    states: dict[str, str] = field(default_factory=dict)
    numerals: defaultdict[str, set[str]] = field(default_factory=lambda: defaultdict(set))

    def marks_in(self, file: str) -> tuple[set[str], str]:
        """Return the decimal marks that a file's numbers use, and the one that they prove."""
        return decimal_marks(self.numerals[file])

    def implied_marks(self) -> dict[str, str]:
        """Return the decimal mark of each file that seems to group thousands with the other one.

        Decimal points alone imply nothing, as people who use commas type points inside `{ }`.
        """
        implied = {}
        for file, numerals in self.numerals.items():
            used, proved = decimal_marks(numerals)
            mark = proved or ("," if used == {","} else "")
            doubtful = {mark_of(each) for each in numerals if could_be_thousands(each)}
            if mark and doubtful - {mark} and file not in self.states:
                implied[file] = mark
        return implied
