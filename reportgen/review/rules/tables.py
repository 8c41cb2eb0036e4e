"""Warns of table rows that are left out or counted in doubt, and of a sheet's wrong arithmetic."""

import math
from collections.abc import Iterator
from dataclasses import replace

from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.model import Estimate
from reportgen.estimate.other_ships import group_of
from reportgen.estimate.what_if import reserve_taken
from reportgen.review.findings import Observation, Rule
from reportgen.roles.declaration import UNKNOWN
from reportgen.vessel.model.doubts import DoubtfulRow, Slip

_MOST_CELLS = 12
_ROUNDED_SUMMARY = 0.005
_SKIPPED = {
    "comment": 'it starts with "# ", like a comment',
    "above_header": "it is above the table's headings",
    "other_part": "it belongs to the part of the ship that this table is not read for",
    "unused_columns": "it has text only in columns that are left out",
    "total": "its name looks like that of a total",
    "no_weight": "it has no weight, and is not the heading of a group",
    "after_total": "it is under the total, and has no centre",
    "other_table": "it heads a table of another kind, which is left out whole",
}
_UNREAD_COLUMNS = {
    "percentages": 'If it says how full each tank is, name it "Llenado"; if it is a margin, add a '
    'column "Peso con margen"; otherwise list it under ignore',
    "figures": "If it bears on the weights, say what it is under read_as; otherwise list it under "
    "ignore",
}
_COUNTED = {
    "maybe_total": "its weight is near the sum of the rows beside it, so it may be their total. "
    "Under read_as, say that it is a total, a group or an item",
    "repeated": "an earlier row has the same name and figures. Delete it, or give it its own name",
}
_SOURCES = {
    "sum": "its rows add up to",
    "product": "the row's other cells give",
    "moment": "its weight times its arm is",
    "centre": "the centre of its rows is at",
    "margin": "its percentage gives",
}


def _rows(estimate: Estimate, *kinds: str) -> Iterator[tuple[DoubtfulRow, ItemWorking | None]]:
    """Yield the doubtful rows of those kinds that are still in the ship, each with its item."""
    rows = [row for row in estimate.vessel.doubtful_rows if row.why in kinds]
    if not rows:
        return
    by_row = _items_by_row(estimate)
    for row in rows:
        work = by_row.get(row.place.row)
        if work or not row.is_item:  # Otherwise an iteration has taken it out.
            yield row, work


def _items_by_row(estimate: Estimate) -> dict[tuple[str, str, int], ItemWorking]:
    return {each.item.place.row: each for top in estimate.works() for each in top.nested()}


def _owner(estimate: Estimate, work: ItemWorking | None) -> str | None:
    return estimate.cells[work.key.weight].label.owner if work else None


def hidden_row(estimate: Estimate) -> Iterator[Observation]:
    for row, work in _rows(estimate, "hidden", "struck"):
        how = "hidden or filtered out" if row.why == "hidden" else "struck through"
        yield Observation(
            _owner(estimate, work),
            f'the row "{row.name}" ({row.place}) is {how} in its spreadsheet, but it is counted. '
            "If it no longer belongs, delete it",
            dict(name=row.name, why=row.why),
            reserve_taken(estimate, {work.key.weight: 0}) if work else None,
            {"place": str(row.place)},
        )


def skipped_row(estimate: Estimate) -> Iterator[Observation]:
    for row, _ in _rows(estimate, *_UNREAD_COLUMNS):
        message = f'the column "{row.name}" ({row.place}) is not read. {_UNREAD_COLUMNS[row.why]}'
        figures = dict(name=row.name, why=row.why)
        yield Observation(None, message, figures, details={"place": str(row.place)})
    for row, _ in _rows(estimate, *_SKIPPED):
        yield Observation(
            None,
            f'the row "{row.name}" ({row.place}) is not counted, because {_SKIPPED[row.why]}. '
            "Correct it if it should count, or else delete it",
            dict(name=row.name, why=row.why),
            details={"place": str(row.place)},
        )


def shifted_row(estimate: Estimate) -> Iterator[Observation]:
    for row, work in _rows(estimate, "shifted"):
        message = f'the values of the row "{row.name}" ({row.place}) seem out of place'
        figures: dict[str, float | str] = {"name": row.name}
        if row.meant:
            figures["meant"] = float(row.meant)
            message += f": a decimal comma may have split {row.meant} in two"
        message += ". Check that it has one field for each heading"
        yield Observation(_owner(estimate, work), message, figures, None, {"place": str(row.place)})


def counted_twice(estimate: Estimate) -> Iterator[Observation]:
    for row, work in _rows(estimate, *_COUNTED):
        yield Observation(
            _owner(estimate, work),
            f'the row "{row.name}" ({row.place}, cell {row.place.cell}) is counted, but '
            f"{_COUNTED[row.why]}",
            dict(name=row.name, why=row.why, cell=row.place.cell),
            reserve_taken(estimate, {work.key.weight: 0}) if work else None,
            {"place": str(row.place)},
        )


def two_margins(estimate: Estimate) -> Iterator[Observation]:
    for row, _ in _rows(estimate, "margin_twice"):
        yield Observation(
            None,
            f"margins.{row.name} is given in the file, and also by the margin row of the sheet "
            f"({row.place}, cell {row.place.cell}). Only the file's is applied. Delete one of them",
            dict(of=row.name, cell=row.place.cell),
            details={"place": str(row.place)},
        )


def sheet_arithmetic(estimate: Estimate) -> Iterator[Observation]:
    by_row = _items_by_row(estimate) if estimate.vessel.slips else {}
    for slip in filter(None, (_settled(estimate, each) for each in estimate.vessel.slips)):
        work = by_row.get(slip.place.row)
        figures: dict[str, float | str] = dict(name=slip.name, cell=slip.place.cell, kind=slip.kind)
        figures |= dict(row=slip.row, error=slip.error, carried=_cells(slip))
        if slip.kind != "unchecked":
            figures |= dict(stated=slip.stated, ours=slip.ours, unit=slip.unit)
        effect = None
        if work and slip.kind == "product":  # Any of its cells may be the wrong one.
            effect = reserve_taken(estimate, {work.key.weight: slip.stated})
        place = {"place": str(slip.place)}
        yield Observation(_owner(estimate, work), _slip_message(slip), figures, effect, place)


def _settled(estimate: Estimate, slip: Slip) -> Slip | None:
    """Return a slip. A summary's row is one only if it differs from the group that it names."""
    if slip.kind != "group":
        return slip
    group = group_of(estimate, slip.name, UNKNOWN)
    ours = estimate[group.key.weight] if group else slip.stated
    is_same = math.isclose(slip.stated, ours, rel_tol=_ROUNDED_SUMMARY)
    return None if is_same else replace(slip, kind="sum", ours=ours)


def _cells(slip: Slip) -> str:
    cells = [replace(place, sheet="").cell for place in slip.carried]
    return ", ".join(cells[:_MOST_CELLS]) + ("…" if len(cells) > _MOST_CELLS else "")


def _slip_message(slip: Slip) -> str:
    cell = f'cell {slip.place.cell} ("{slip.name}", {slip.place})'
    if slip.kind == "unchecked":
        fault = f"shows {slip.error}" if slip.error else "has a formula that was never calculated"
        others = f", nor can {_cells(slip)}" if slip.carried else ""
        return f"{cell} {fault}, so it cannot be checked{others}. Recalculate or mend the sheet"
    message = f"{cell} has {slip.stated:.7g} {slip.unit}, but {_SOURCES[slip.kind]} "
    message += f"{slip.ours:.7g} {slip.unit}, which is what counts. "
    if slip.row:
        fault = "leaves out" if abs(slip.stated) < abs(slip.ours) else "counts twice"
        message += f'It {fault} the row "{slip.row}". '
    if slip.carried:
        message += f"Cells that follow from it differ too: {_cells(slip)}. "
    return f"{message}Mend the sheet"


RULES = (
    Rule("sheet-arithmetic", sheet_arithmetic, "lightship", topic="data"),
    Rule("counted-twice", counted_twice, topic="data"),
    Rule("two-margins", two_margins, "lightship", topic="data"),
    Rule("hidden-row", hidden_row, topic="data"),
    Rule("skipped-row", skipped_row, "lightship", topic="data"),
    Rule("shifted-row", shifted_row, topic="data"),
)
