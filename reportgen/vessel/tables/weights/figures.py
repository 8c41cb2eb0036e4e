"""Reads a weight sheet's figures with their rounding, so that sums can be told from slips."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import accumulate

from reportgen.formula import FormulaError
from reportgen.methods.accommodation import ROOM_RATES
from reportgen.methods.liquids import LIQUIDS, liquid_kind
from reportgen.text.spelling import fold
from reportgen.vessel.fields.items import ITEM_QUANTITIES
from reportgen.vessel.model.values import Given
from reportgen.vessel.read.quantities import scalar_value
from reportgen.vessel.tables.records import Record

UNITS = {key: each.unit for key, each in ITEM_QUANTITIES.items()} | dict.fromkeys(
    ("whole", "subtotal", "net"), "t"
)
_MOST_ROUNDING = 0.002  # Of a sum or a product, from the rounding of its terms.


@dataclass(frozen=True)
class Figure:
    """A number from a table, with the largest error (`slack`) that its rounding may have caused."""

    value: float
    slack: float = 0

    def __add__(self, other: "Figure") -> "Figure":
        return Figure(self.value + other.value, self.slack + other.slack)

    def __mul__(self, other: "Figure") -> "Figure":
        slack = abs(self.value) * other.slack + abs(other.value) * self.slack
        return Figure(self.value * other.value, slack)

    @property
    def is_known(self) -> bool:
        return not math.isnan(self.value)

    def agrees_with(self, ours: "Figure", most_rounding: float = _MOST_ROUNDING) -> bool:
        """Return whether this figure of the sheet's is ours, apart from rounding."""
        rounding = min(ours.slack, most_rounding * abs(ours.value))
        return abs(self.value - ours.value) <= self.slack + rounding + 1e-9 * (abs(ours.value) + 1)


UNKNOWN = Figure(math.nan)  # A formula, or an empty cell. Nothing agrees with it.


def figure_in(record: Record, field: str) -> Figure:
    if field not in record.cells:
        return UNKNOWN
    if field == "rate" and (named := ROOM_RATES.get(fold(record.text(field)))):
        return Figure(named.value)
    if field == "density" and (named := LIQUIDS.get(liquid_kind(record.text(field)))):
        return Figure(named.value)
    try:
        given = scalar_value(record.cells[field], UNITS.get(field), "")
    except FormulaError:  # It is reported when the item is read.
        return UNKNOWN
    if not isinstance(given, Given):
        return UNKNOWN
    digits = re.sub(r"\D", "", re.split(r"[^\W\d]", given.typed)[0])
    if re.search(r"[.,]\d{3}0\b", given.typed):  # The decimal that settles its mark.
        digits = digits[:-1]
    is_exact = getattr(record.cells[field], "adds", "") or not int(digits or 0)
    return Figure(given.number, 0 if is_exact else abs(given.number) / (2 * int(digits)))


def first_known(record: Record, *fields: str) -> Figure:
    return next((each for name in fields if (each := figure_in(record, name)).is_known), UNKNOWN)


def product_in(record: Record) -> Figure:
    """Return a row's count × unit weight, which is given or comes from its area or volume."""

    def exact(field: str, otherwise: float = math.nan) -> Figure:
        return Figure(figure_in(record, field).value if field in record.cells else otherwise)

    by_area = figure_in(record, "area") * exact("rate") * Figure(0.001)
    by_volume = figure_in(record, "volume") * exact("density") * exact("fill", 100) * Figure(0.01)
    ways = (figure_in(record, "each"), by_area, by_volume)
    return next((each for each in ways if each.is_known), UNKNOWN) * exact("count", 1)


class RunningSum:
    """Gives the sum of any run of figures at once. A run with an unknown figure has no sum."""

    def __init__(self, figures: Iterable[Figure]) -> None:
        figures = list(figures)
        known = [each if each.is_known else Figure(0) for each in figures]
        self._sums = list(accumulate(known, initial=Figure(0)))
        self._unknown = list(accumulate((not each.is_known for each in figures), initial=0))

    def of(self, run: range) -> Figure:
        if self._unknown[run.stop] > self._unknown[run.start]:
            return UNKNOWN
        first, last = self._sums[run.start], self._sums[run.stop]
        return Figure(last.value - first.value, last.slack - first.slack)


def centre_of(moment: Figure, weight: Figure) -> Figure:
    if not weight.value:
        return UNKNOWN
    return Figure(moment.value / weight.value, abs(moment.slack / weight.value))
