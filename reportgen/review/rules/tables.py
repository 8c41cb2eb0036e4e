"""Warns of table rows that are counted though hidden, or that are left out."""

from collections.abc import Iterator

from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.model import Estimate
from reportgen.estimate.what_if import reserve_taken
from reportgen.review.findings import Observation, Rule
from reportgen.vessel.model.vessel import DoubtfulRow

_SKIPPED = {
    "comment": 'it starts with "# ", like a comment',
    "above_header": "it is above the table's headings",
    "other_part": "it belongs to the part of the ship that this table is not read for",
    "unused_columns": "it has text only in columns that are left out",
    "total": "its name looks like that of a total",
}


def _rows(estimate: Estimate, *kinds: str) -> Iterator[tuple[DoubtfulRow, ItemWorking | None]]:
    """Yield the doubtful rows of those kinds that are still in the ship, each with its item."""
    rows = [row for row in estimate.vessel.doubtful_rows if row.why in kinds]
    if not rows:
        return
    works = (each for top in estimate.works() for each in top.nested())
    by_line = {(each.item.place.file, each.item.place.line): each for each in works}
    for row in rows:
        work = by_line.get((row.place.file, row.place.line))
        if work or not row.is_item:  # Otherwise an iteration has taken it out.
            yield row, work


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
    for row, _ in _rows(estimate, "percentages"):
        message = (
            f'the column "{row.name}" ({row.place}) is not read. If it says how full each tank is, '
            'name it "Llenado"; otherwise apply it to the weights, or list it under ignore'
        )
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


RULES = (
    Rule("hidden-row", hidden_row, topic="data"),
    Rule("skipped-row", skipped_row, "lightship", topic="data"),
    Rule("shifted-row", shifted_row, topic="data"),
)
