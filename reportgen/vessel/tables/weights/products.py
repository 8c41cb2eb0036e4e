"""Settles how a weight sheet's columns multiply, by the figures that most of its rows agree on."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from reportgen.methods.accommodation import room_kind
from reportgen.methods.liquids import liquid_kind
from reportgen.vessel.model.items import AXES
from reportgen.vessel.source.nodes import Scalar
from reportgen.vessel.tables.columns import Column
from reportgen.vessel.tables.records import Record
from reportgen.vessel.tables.sheets import with_unit
from reportgen.vessel.tables.weights.figures import Figure, figure_in, first_known, product_in

_SCALES = (1, 1e3, 1e6, 1e-3)  # Of a moment in t·m, kg·m or t·mm, kg·mm, and thousands of t·m.
_LEAST_USUAL_FILL = 0.85


@dataclass(frozen=True)
class Moment:
    """A column of moments: the axis that it is about, and how many of its units make one t·m."""

    field: str
    axis: str
    scale: float

    def of(self, record: Record) -> Figure:
        return figure_in(record, self.field) * Figure(1 / self.scale)


def exact_cell(value: float, near: Scalar, unit: str) -> Scalar:
    """Return a cell with a figure that we worked out, at the place of the one that it is from."""
    return Scalar(with_unit(float(f"{value:.12g}"), unit), near.place, True)


def _with(record: Record, **cells: Scalar | None) -> Record:
    changed = {name: cell for name, cell in {**record.cells, **cells}.items() if cell}
    return replace(record, cells=changed)


def _weight(record: Record) -> Figure:
    product = product_in(record)
    return product if product.is_known else first_known(record, "whole", "weight", "subtotal")


def settled_products(records: Sequence[Record], columns: Sequence[Column]) -> list[Record]:
    records = [_with_named_rates(record) for record in records]
    for settle in (_group_sums_apart, _with_fills):
        records = settle(records)
    return _with_unit_weights(records, columns)


def _with_named_rates(record: Record) -> Record:
    cells = record.cells
    if rate := room_kind(record.text("rate")):
        record = _with(record, rate=replace(cells["rate"], text=rate))
    lacks_density = "volume" in cells and not {"density", "weight", "whole"} & cells.keys()
    if lacks_density and liquid_kind(record.text("content")):
        record = _with(record, density=cells["content"])
    return record


def _group_sums_apart(records: list[Record]) -> list[Record]:
    """Take a column of totals that most rows leave empty for the sums of the groups."""
    weighed = [record for record in records if "weight" in record.cells]
    both = [record for record in weighed if "whole" in record.cells]
    if not both or 2 * len(both) > len(weighed) or any("count" in r.cells for r in both):
        return records
    return [_with(record, whole=None, subtotal=record.cells.get("whole")) for record in records]


def _with_fills(records: list[Record]) -> list[Record]:
    """Give tanks the fill that their weights show: a fraction, or one share common to several."""
    tanks = [r for r in records if {"volume", "density"} <= r.cells.keys() and product_in(r).value]
    shares = {id(r): first_known(r, "whole", "weight").value / product_in(r).value for r in tanks}
    unfilled = Counter(round(shares[id(r)], 2) for r in tanks if "fill" not in r.cells)
    usual = [s for s, count in unfilled.items() if count > 1 and _LEAST_USUAL_FILL <= s < 1]

    def filled(record: Record) -> Record:
        stated, fill = first_known(record, "whole", "weight"), figure_in(record, "fill")
        if id(record) not in shares or stated.agrees_with(product_in(record)):
            return record
        near = record.cells.get("fill", record.cells["volume"])
        for share in [fill.value] if "fill" in record.cells else usual:
            changed = (
                _with(record, fill=exact_cell(100 * share, near, "%")) if share <= 1 else record
            )
            if stated.agrees_with(product_in(changed)):
                return changed
        return record

    return [filled(record) for record in records]


def _with_unit_weights(records: list[Record], columns: Sequence[Column]) -> list[Record]:
    """Settle whether a weight beside a count is of one unit, if the moments or a total tell."""
    counted = [r for r in records if r.text("count") not in ("", "1") and "weight" in r.cells]
    if not counted or any("each" in record.cells for record in records):
        return records
    as_units = [
        _with(r, each=r.cells["weight"], weight=None)
        if {"count", "weight"} <= r.cells.keys()
        else r
        for r in records
    ]
    as_wholes = [_with(r, whole=r.cells.get("whole", r.cells.get("weight"))) for r in records]
    if any("whole" in record.cells for record in counted):
        fitting = [r for r in as_units if figure_in(r, "whole").agrees_with(product_in(r))]
        return as_units if any(r.text("count") != "1" for r in fitting) else records
    by_units, by_wholes = (_agreements(each, columns) for each in (as_units, as_wholes))
    if by_units == by_wholes:
        return records
    return as_units if by_units > by_wholes else as_wholes


def _agreements(records: Sequence[Record], columns: Sequence[Column]) -> int:
    """Count the moments that agree with their rows, and the rows that add up those above them."""
    count = sum(sum(map(_fits(each), records)) for each in moments_of(records, columns))
    run = Figure(0)
    for record in records:
        if "count" in record.cells:
            run += _weight(record)
        elif _weight(record).agrees_with(run):
            count, run = count + 1, Figure(0)
    return count


def _fits(moment: Moment) -> Callable[[Record], bool]:
    def fits(record: Record) -> bool:
        ours = _weight(record) * figure_in(record, moment.axis)
        return bool(ours.value) and moment.of(record).agrees_with(ours)

    return fits


def moments_of(records: Sequence[Record], columns: Sequence[Column]) -> list[Moment]:
    """Return the columns of moments whose axis is told by their heading or by their figures."""
    found, sample = [], records[:60]
    weights = next((c for c in columns if c.field in ("weight", "whole")), None)
    for column in {c.field: c for c in columns if c.field.startswith("moment")}.values():
        named = column.field.removeprefix("moment_")
        axes = [named] if named in AXES else AXES
        ways = [Moment(column.field, axis, scale) for axis in axes for scale in _SCALES]
        fitting = {way: sum(map(_fits(way), sample)) for way in ways}
        best = max(ways, key=fitting.__getitem__)
        filled = sum(bool(figure_in(each, column.field).value > 0) for each in sample)
        if fitting[best] and (named in AXES or 2 * fitting[best] >= filled):
            found.append(best)
        elif named in AXES:
            heading = column.heading.text.lower()
            is_in_kg = "(kg" in heading or ("(" not in heading and weights and weights.unit == "kg")
            found.append(Moment(column.field, named, 1000 if is_in_kg else 1))
    return found


def with_centres(record: Record, moments: Sequence[Moment]) -> Record:
    """Give a row that has a moment, but no arm, the arm that they imply."""
    weight = _weight(record).value
    for moment in moments:
        is_missing = moment.axis not in record.cells and moment.axis not in record.faults
        if is_missing and weight and (arm := moment.of(record).value / weight) == arm:
            cell = exact_cell(arm, record.cells[moment.field], "m")
            record = _with(record, **{moment.axis: cell})
    return record
