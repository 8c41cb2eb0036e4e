"""Checks a table's own arithmetic: its TOTAL rows, and weights that can also be calculated."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from reportgen.formula import FormulaError
from reportgen.messages import say
from reportgen.messages.problems import Problem
from reportgen.methods.accommodation import ROOM_RATES
from reportgen.methods.liquids import LIQUIDS, liquid_kind
from reportgen.text.spelling import fold
from reportgen.vessel.fields.items import ITEM_QUANTITIES
from reportgen.vessel.model.values import Given
from reportgen.vessel.read.quantities import scalar_value
from reportgen.vessel.tables.escapes import is_total_label
from reportgen.vessel.tables.records import NAMING_FIELDS, Record

_UNITS = {key: each.unit for key, each in ITEM_QUANTITIES.items()} | {"whole": "t"}
_MOST_ROUNDING = 0.002
_WEIGHT_OF = re.compile(r"(pesos?|weight|rosca|lightship|.*\btotal)\b", re.IGNORECASE)


@dataclass(frozen=True)
class _Figure:
    """A number from a table, with the largest error (`slack`) that its rounding may have caused."""

    value: float
    slack: float = 0

    def __sub__(self, other: "_Figure") -> "_Figure":
        return _Figure(self.value - other.value, self.slack - other.slack)


def is_total(record: Record) -> bool:
    return any(is_total_label(record.text(f)) for f in NAMING_FIELDS)


def _figure(record: Record, field: str) -> _Figure | None:
    if field not in record.cells:
        return None
    if field == "rate" and (named := ROOM_RATES.get(fold(record.text(field)))):
        return _Figure(named.value)
    if field == "density" and (named := LIQUIDS.get(liquid_kind(record.text(field)))):
        return _Figure(named.value)
    try:
        given = scalar_value(record.cells[field], _UNITS[field], "")
    except FormulaError:  # It is reported when the item is read.
        return None
    if not isinstance(given, Given):
        return None
    digits = re.sub(r"\D", "", re.split(r"[^\W\d]", given.typed)[0])
    if re.search(r"[.,]\d{3}0\b", given.typed):  # The decimal that settles its mark.
        digits = digits[:-1]
    return _Figure(given.number, abs(given.number) / (2 * int(digits)) if int(digits or 0) else 0)


def _calculated_weight(record: Record) -> _Figure | None:
    """Return a table row's count × unit weight (given, or from area or volume), or else `None`."""
    count = _figure(record, "count") or _Figure(1)
    each, area, rate = (_figure(record, field) for field in ("each", "area", "rate"))
    if not each and area and rate:
        each = _Figure(area.value * rate.value / 1000, area.slack * rate.value / 1000)
    volume, density, fill = (_figure(record, field) for field in ("volume", "density", "fill"))
    if not each and volume and density:
        per_volume = density.value * (fill.value / 100 if fill else 1)
        each = _Figure(volume.value * per_volume, volume.slack * per_volume)
    return _Figure(count.value * each.value, count.value * each.slack) if each else None


def _weight(record: Record) -> _Figure | None:
    return _calculated_weight(record) or _figure(record, "whole") or _figure(record, "weight")


def _agrees(stated: _Figure, added: _Figure) -> bool:
    rounding = min(added.slack, _MOST_ROUNDING * abs(added.value))
    return abs(stated.value - added.value) <= stated.slack + rounding + 1e-9 * abs(added.value)


def check_sums(records: Sequence[Record], problems: list[Problem]) -> None:
    rows = [record for record in records if not is_total(record)]
    running = {"weight": _running_sums(map(_weight, rows))}
    for field in ("each", "area", "volume"):
        running[field] = _running_sums(_figure(row, field) or _Figure(0) for row in rows)
    start = end = 0
    for record in records:
        if is_total(record):
            # A total may close the rows since the last one, all rows above it, or the whole table.
            spans = [(a, b) for a, b in ((start, end), (0, end), (0, len(rows))) if a < b]
            _check_total(record, spans, running, problems)
            start = end
        else:
            _check_row(record, problems)
            _check_not_a_total(record, running["weight"], (start, 0), end, problems)
            end += 1


def _running_sums(figures: Iterable[_Figure | None]) -> list[_Figure]:
    """Return the cumulative sums, starting at 0. They are NaN from the first missing figure."""
    sums = [_Figure(0)]
    for figure in figures:
        figure = figure or _Figure(math.nan)
        sums.append(_Figure(sums[-1].value + figure.value, sums[-1].slack + figure.slack))
    return sums


def _check_row(record: Record, problems: list[Problem]) -> None:
    field = "whole" if "whole" in record.cells else "weight"
    stated, worked = _figure(record, field), _calculated_weight(record)
    if stated and worked and not _agrees(stated, worked):
        message = say.tables.row_disagrees(stated=stated.value, worked=worked.value)
        problems.append(Problem(record.cells[field].place, record.text("name"), message))


def _check_not_a_total(
    row: Record, sums: list[_Figure], starts: Iterable[int], end: int, problems: list[Problem]
) -> None:
    """Report a row that looks like an unlabelled total of the rows above it."""
    stated = _weight(row)
    if not stated or "id" in row.cells or not _WEIGHT_OF.match(row.text("name")):
        return
    if any(end - start > 1 and _agrees(stated, sums[end] - sums[start]) for start in starts):
        problems.append(Problem(row.place, row.text("name"), say.tables.unmarked_total()))


def _check_total(
    total: Record,
    spans: list[tuple[int, int]],
    running: Mapping[str, list[_Figure]],
    problems: list[Problem],
) -> None:
    weight = next((field for field in ("whole", "weight", "each") if field in total.cells), "")
    for field in (weight, "area") if weight or "area" in total.cells else ("volume",):
        if not (stated := _figure(total, field)):
            continue
        # A column of unit weights may be added up with the counts, or as it stands.
        columns = {"whole": ["weight"], "each": ["weight", "each"]}.get(field, [field])
        sums = [running[key][end] - running[key][start] for key in columns for start, end in spans]
        if not sums or any(_agrees(stated, added) for added in sums):
            continue
        unit = _UNITS[field]
        message = say.tables.total_disagrees(stated=stated.value, unit=unit, added=sums[0].value)
        if math.isnan(sums[0].value):
            message = say.tables.total_unchecked()
        problems.append(Problem(total.cells[field].place, "TOTAL", message))
