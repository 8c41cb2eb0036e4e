"""Checking a table's own arithmetic: its TOTAL rows, and weights that are also worked out."""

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
from reportgen.vessel.model.values import Given
from reportgen.vessel.read.quantities import scalar_value
from reportgen.vessel.tables.escapes import says_total
from reportgen.vessel.tables.records import Record

_UNITS = {"weight": "t", "each": "t", "whole": "t", "area": "m²", "rate": "kg/m²", "count": ""} | {
    "volume": "m³",
    "density": "t/m³",
    "fill": "%",
}
_MOST_ROUNDING = 0.002
_WEIGHT_OF = re.compile(r"(pesos?|weight|rosca|lightship)\b", re.IGNORECASE)


@dataclass(frozen=True)
class _Figure:
    """A number, and how far off it may be for having been rounded."""

    value: float
    slack: float = 0


def is_total(record: Record) -> bool:
    return any(says_total(record.text(f)) for f in ("id", "name", "group", "part"))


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


def _worked(record: Record) -> _Figure | None:
    """The row's weight from its count and its unit weight, or its area and rate."""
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
    return _worked(record) or _figure(record, "whole") or _figure(record, "weight")


def _agrees(stated: _Figure, added: _Figure) -> bool:
    rounding = min(added.slack, _MOST_ROUNDING * abs(added.value))
    return abs(stated.value - added.value) <= stated.slack + rounding + 1e-9 * abs(added.value)


def check_sums(records: Sequence[Record], problems: list[Problem]) -> None:
    rows = [record for record in records if not is_total(record)]
    running = {
        "weight": _running_sums(map(_weight, rows)),
        **{
            field: _running_sums(_figure(r, field) or _Figure(0) for r in rows)
            for field in ("each", "area", "volume")
        },
    }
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
    """From no row to all; not a number from the first row that is none."""
    sums = [_Figure(0)]
    for figure in figures:
        figure = figure or _Figure(math.nan)
        sums.append(_Figure(sums[-1].value + figure.value, sums[-1].slack + figure.slack))
    return sums


def _check_row(record: Record, problems: list[Problem]) -> None:
    field = "whole" if "whole" in record.cells else "weight"
    stated, worked = _figure(record, field), _worked(record)
    if stated and worked and not _agrees(stated, worked):
        message = say.tables.row_disagrees(stated=stated.value, worked=worked.value)
        problems.append(Problem(record.cells[field].place, record.text("name"), message))


def _check_not_a_total(
    row: Record, sums: list[_Figure], starts: Iterable[int], end: int, problems: list[Problem]
) -> None:
    """`Peso de la maquinaria`, weighing as much as the rows above it, would count them twice."""
    stated = _weight(row)
    if not stated or "id" in row.cells or not _WEIGHT_OF.match(row.text("name")):
        return
    for start in starts:
        added = _Figure(sums[end].value - sums[start].value, sums[end].slack - sums[start].slack)
        if end - start > 1 and _agrees(stated, added):
            message = say.tables.unmarked_total()
            problems.append(Problem(row.place, row.text("name"), message))
            return


def _check_total(
    total: Record,
    spans: list[tuple[int, int]],
    running: Mapping[str, list[_Figure]],
    problems: list[Problem],
) -> None:
    weight = next((field for field in ("whole", "weight", "each") if field in total.cells), "")
    for field in (weight, "area"):
        stated = _figure(total, field)
        # A column of unit weights may be added up with the counts, or as it stands.
        columns = {"area": ["area"], "each": ["weight", "each"]}.get(field, ["weight"])
        sums = [
            _Figure(upto[b].value - upto[a].value, upto[b].slack - upto[a].slack)
            for upto in map(running.__getitem__, columns)
            for a, b in spans
        ]
        if not stated or not sums or any(_agrees(stated, added) for added in sums):
            continue
        unit = _UNITS[field]
        message = say.tables.total_disagrees(stated=stated.value, unit=unit, added=sums[0].value)
        if math.isnan(sums[0].value):
            message = say.tables.total_unchecked()
        problems.append(Problem(total.cells[field].place, "TOTAL", message))
