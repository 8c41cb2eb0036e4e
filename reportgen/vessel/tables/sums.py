"""Checking a table's own arithmetic: its TOTAL rows, and weights that are also worked out."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.methods.accommodation import ROOM_RATES
from reportgen.problems import Problem
from reportgen.spelling import fold
from reportgen.vessel.files import Disk
from reportgen.vessel.quantities import read_scalar
from reportgen.vessel.reader import Reader
from reportgen.vessel.tables.escapes import says_total
from reportgen.vessel.tables.records import Record
from reportgen.vessel.value_forms import Given

_UNITS = {"weight": "t", "each": "t", "whole": "t", "area": "m²", "rate": "kg/m²", "count": ""}
_MOST_ROUNDING = 0.002


@dataclass(frozen=True)
class _Figure:
    """A number, and how far off it may be for having been rounded."""

    value: float
    slack: float = 0


def is_total(record: Record) -> bool:
    return any(says_total(record.text(f)) for f in ("id", "name", "description", "group", "part"))


def _figure(record: Record, field: str) -> _Figure | None:
    if field not in record.cells:
        return None
    if field == "rate" and (named := ROOM_RATES.get(fold(record.text(field)))):
        return _Figure(named.value)
    given = read_scalar(Reader(Disk("")), record.cells[field], _UNITS[field], "")
    if not isinstance(given, Given):
        return None
    digits = re.sub(r"\D", "", re.split(r"[^\W\d]", given.typed)[0])
    if re.search(r"[.,]\d{3}0\b", given.typed):  # The decimal that settles its mark.
        digits = digits[:-1]
    return _Figure(given.number, abs(given.number) / (2 * int(digits)) if int(digits or 0) else 0)


def _worked(record: Record) -> _Figure | None:
    """The row's weight from its count and its unit weight, or its area and rate."""
    count = _figure(record, "count") or _Figure(1)
    each, area, rate = (_figure(record, field) for field in ("each", "area", "rate"))
    if not each and area and rate:
        each = _Figure(area.value * rate.value / 1000, area.slack * rate.value / 1000)
    return _Figure(count.value * each.value, count.value * each.slack) if each else None


def _weight(record: Record) -> _Figure | None:
    return _worked(record) or _figure(record, "whole") or _figure(record, "weight")


def _agrees(stated: _Figure, terms: Sequence[_Figure]) -> bool:
    whole = sum(term.value for term in terms)
    rounding = min(sum(term.slack for term in terms), _MOST_ROUNDING * abs(whole))
    return abs(stated.value - whole) <= stated.slack + rounding + 1e-9 * abs(whole)


def check_sums(records: Sequence[Record], problems: list[Problem]) -> None:
    rows = [record for record in records if not is_total(record)]
    since_total: list[Record] = []
    for index, record in enumerate(records):
        if not is_total(record):
            _check_row(record, problems)
            since_total.append(record)
            continue
        # A total may close the rows since the last one, all rows above it, or the whole table.
        above = [each for each in records[:index] if not is_total(each)]
        _check_total(record, [span for span in (since_total, above, rows) if span], problems)
        since_total = []


def _check_row(record: Record, problems: list[Problem]) -> None:
    field = "whole" if "whole" in record.cells else "weight"
    stated, worked = _figure(record, field), _worked(record)
    if stated and worked and not _agrees(stated, [worked]):
        message = (
            f"the weight is {stated.value:g} t, but the row's other cells give {worked.value:g} t"
        )
        problems.append(Problem(record.cells[field].place, record.text("name"), message))


def _check_total(total: Record, spans: list[list[Record]], problems: list[Problem]) -> None:
    weight = next((field for field in ("whole", "weight", "each") if field in total.cells), "")
    for field in (weight, "area"):
        if not (stated := _figure(total, field)):
            continue
        sums = [
            [
                _figure(row, "area") or _Figure(0) if field == "area" else _weight(row)
                for row in span
            ]
            for span in spans
        ]
        if field == "each":  # The column may be added up as it stands.
            sums += [[_figure(row, field) or _Figure(0) for row in span] for span in spans]
        known = [[term for term in terms if term] for terms in sums if all(terms)]
        if len(known) < len(sums):
            message = (
                "this total cannot be checked, as not every weight above it is a number; remove it"
            )
        elif known and not any(_agrees(stated, terms) for terms in known):
            added, unit = sum(term.value for term in known[0]), _UNITS[field]
            message = (
                f"the total is {stated.value:.10g} {unit}, but its rows add up to "
                f"{added:.10g} {unit}"
            )
        else:
            continue
        problems.append(Problem(total.cells[field].place, "TOTAL", message))
