"""Warns of numbers and formulas that can be read in two ways, where both suit the ship."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.estimate.cells import Cell
from reportgen.estimate.keys import VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.what_if import other_value, reserve_taken, with_values
from reportgen.formula.numerals import mark_of
from reportgen.formula.readings import OtherReading
from reportgen.review.findings import Depth, Figures, Observation, Rule, amount
from reportgen.review.limits import displacement_limits
from reportgen.review.rules.positions import outside_hull
from reportgen.review.rules.slips import deadweight_unused, unlikely_proportion
from reportgen.review.rules.totals import outside_fleet
from reportgen.review.rules.weights import unlikely_weight

_MOST_TRIED = 30  # Each takes a recalculation of the ship.
_HABIT = 3  # So many numbers with three decimals that cannot be thousands show a habit.
_LITTLE_OVERWEIGHT = 0.05  # Of the displacement: a design that does not quite close.
_SEA_WATER = ("1.025", "1,025")
_MESSAGES = {
    "thousands": '"{typed}" ({place}) is read as a decimal, giving {value}. If it is in thousands, '
    "it gives {other}. Settle it with decimal: comma or decimal: point at the top of the file",
    "by_key": '"{typed}" ({place}) is in thousands, by the key "decimal", and gives {value}; but '
    "{other} suits this ship. Write it with the file's decimal mark",
    "spreadsheet": '"{typed}" ({place}) gives {value}, but a spreadsheet gives {other}, as it does '
    "powers from left to right, and after a leading minus. Add brackets",
    "shown": "the cell at {place} stores {value}, which is what is read, but its format shows it "
    "as {other}. Remove the format, or have it show its unit",
}


@dataclass(frozen=True)
class _Doubt:
    cell: Cell
    reading: OtherReading
    other: float  # The cell's value by that reading.


def number_doubt(estimate: Estimate) -> Iterator[Observation]:
    doubts = list(_doubts(estimate))
    thousands = [each for each in doubts if each.reading.reason == "thousands"]
    by_key = [each for each in doubts if each.reading.reason == "by_key"]
    others = [each for each in doubts if each.reading.reason not in ("thousands", "by_key")]
    found = (*_still_doubtful(estimate, thousands), *_better_as_decimals(estimate, by_key), *others)
    # One warning serves a whole formula.
    for doubt in {each.cell.label.key: each for each in found}.values():
        label, reading = doubt.cell.label, doubt.reading
        value, correction = estimate[label.key], {label.key: doubt.other}
        message = _MESSAGES[reading.reason].format(
            typed=reading.typed,
            place=label.place,
            value=amount(value, label.unit),
            other=amount(doubt.other, label.unit),
        )
        figures: Figures = dict(
            reason=reading.reason,
            typed=reading.typed,
            name=label.meaning or label.symbol,
            value=value,
            other=doubt.other,
            unit=label.unit,
            quantity=str(label.key),
        )
        effect, details = reserve_taken(estimate, correction), {"place": str(label.place)}
        yield Observation(label.owner, message, figures, effect, details, correction, Depth.READING)


def _doubts(estimate: Estimate) -> Iterator[_Doubt]:
    for key, cell in estimate.cells.items():
        for reading in cell.readings:
            value, other = estimate.values[key], other_value(estimate, reading.tree)
            if value is None or other is None or reading.reason not in _MESSAGES:
                continue
            if not math.isclose(value, other):
                yield _Doubt(cell, reading, other)


def misfits(estimate: Estimate) -> set[tuple[str, str | None, object]]:
    """Return what identifies each figure that does not suit the ship."""
    checks = unlikely_proportion, unlikely_weight, outside_hull
    return {
        (check.__name__, each.item, each.figures.get("quantity"))
        for check in checks
        for each in check(estimate)
    }


def signs_of_a_slip(estimate: Estimate) -> int:
    return len([*misfits(estimate), *deadweight_unused(estimate), *outside_fleet(estimate)])


def _still_doubtful(estimate: Estimate, doubts: list[_Doubt]) -> Iterator[_Doubt]:
    """Yield the numbers that may be in thousands, given the rest of the file and of the ship."""
    doubts = [each for each in doubts if not _settled_by_the_file(estimate, each)]
    in_formula = Counter(
        each.cell.label.key for each in doubts if each.cell.needs and not _is_round(each)
    )
    possible = [
        each
        for each in doubts
        if in_formula[each.cell.label.key] < _HABIT and _is_possible(estimate, each)
    ]
    if not possible:
        return
    decimals = Counter(_habit_of(each) for each in doubts)
    decimals.subtract(_habit_of(each) for each in possible)
    unlikely, signs = misfits(estimate), signs_of_a_slip(estimate)
    possible.sort(key=lambda each: (not _is_round(each), -abs(each.other)))
    for doubt in possible[:_MOST_TRIED]:
        other = with_values(estimate, {doubt.cell.label.key: doubt.other})
        if other is None or _results(other) == _results(estimate) or misfits(other) - unlikely:
            continue
        is_a_habit = decimals[_habit_of(doubt)] >= _HABIT
        if signs_of_a_slip(other) < signs or _is_likely_too(estimate, other, doubt, is_a_habit):
            yield doubt


def _better_as_decimals(estimate: Estimate, doubts: list[_Doubt]) -> Iterator[_Doubt]:
    """Yield the numbers that the `decimal` key makes too large for the ship."""
    unlikely = misfits(estimate) if doubts else set()
    for doubt in doubts[:_MOST_TRIED] if unlikely else ():
        other = with_values(estimate, {doubt.cell.label.key: doubt.other})
        if other and misfits(other) < unlikely:
            yield doubt


def _is_likely_too(estimate: Estimate, other: Estimate, doubt: _Doubt, is_a_habit: bool) -> bool:
    """Return whether thousands are a real possibility, in a ship that does not need them."""
    spare = min(limit.spare for limit in displacement_limits(other))
    fits = spare > -_LITTLE_OVERWEIGHT * estimate[VESSEL["displacement"]]
    if _is_round(doubt):
        return fits or not is_a_habit
    is_divisor = abs(doubt.other) < abs(estimate[doubt.cell.label.key])
    is_coefficient = bool(doubt.cell.needs)
    return fits and not (is_a_habit or is_divisor or is_coefficient)


def _is_round(doubt: _Doubt) -> bool:
    """Return whether a number ends in a zero, which a decimal would not need."""
    return doubt.reading.typed.endswith("0")


def _habit_of(doubt: _Doubt) -> tuple[str, str]:
    return doubt.cell.label.place.file, mark_of(doubt.reading.typed)


def _settled_by_the_file(estimate: Estimate, doubt: _Doubt) -> bool:
    """Return whether the file's other numbers show this one's mark to be the decimal mark."""
    file, mark = _habit_of(doubt)
    used, proved = estimate.vessel.notation.marks_in(file)
    # Decimal points prove nothing: people who use commas type points inside { }.
    return mark == proved or (mark == "," and mark in used)


def _is_possible(estimate: Estimate, doubt: _Doubt) -> bool:
    """Return whether a figure could be as large as its reading in thousands makes it."""
    cell, label, size = doubt.cell, doubt.cell.label, abs(doubt.other)
    if doubt.reading.typed in _SEA_WATER and not (cell.given and label.unit in ("t", "m³", "kW")):
        return False
    if label.unit == "m" and label.key.kind != "value" and not label.key.step:
        return size < 2 * estimate[VESSEL["Lpp"]]
    if label.unit == "t" and (label.key.is_own("item") or label.key.step):
        return size < 1.5 * estimate[VESSEL["displacement"]]
    ranges = cell.given.field.possible if cell.given and cell.given.field else ()
    highest = [each.high for each in ranges if not isinstance(each.high, str)]
    return size <= min([*highest, cell.usual[1] if cell.usual else math.inf])


def _results(estimate: Estimate) -> list[float | None]:
    """Return the totals and the weights of the load conditions."""
    return [
        value
        for key, value in estimate.values.items()
        if key.kind == "total" or key.is_own("condition", "weight", "xg", "kg")
    ]


RULES = (Rule("number-doubt", number_doubt, topic="data"),)
