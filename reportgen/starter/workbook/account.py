"""Tells the user what was taken from each sheet of a workbook, what was left, and why."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from reportgen.messages import say
from reportgen.messages.lists import comma_separated
from reportgen.starter.workbook.choice import USES, Choice
from reportgen.starter.workbook.contents import Contents, tonnes_of
from reportgen.vessel.fields.items import ITEM_FIELDS
from reportgen.vessel.fields.sections import MARGIN_FIELDS, VESSEL_FIELDS
from reportgen.vessel.fields.spanish import bilingual_key
from reportgen.vessel.model.items import AXES
from reportgen.vessel.tables.columns import Column
from reportgen.vessel.tables.lists import by_group
from reportgen.vessel.tables.weights.lines import Line
from reportgen.vessel.tables.weights.sheet import WeightSheet

_MOST_LISTED = 14
_WEIGHTS = ("weight", "each", "whole")


@dataclass(frozen=True)
class Account:
    """What became of one sheet: a headline, and the lines under it."""

    headline: str
    details: Sequence[str] = ()
    is_taken: bool = True


def accounts_of(sheets: Sequence[Contents], choice: Choice, book: str) -> Iterator[Account]:
    for sheet in sheets:
        name = sheet.name or book
        for use in (use for use, taken in choice.taken.items() if sheet in taken):
            first, *details = _taken(sheet, use, choice)
            headline = say.workbook.taken(sheet=name, use=bilingual_key(use, USES), what=first)
            yield Account(headline, details)
        if sheet.name in choice.left:
            yield Account(say.workbook.left(sheet=name, why=choice.left[sheet.name]), (), False)


def _listed(texts: Iterable[str]) -> str:
    texts = list(texts)
    return comma_separated(texts[:_MOST_LISTED] + (["…"] if len(texts) > _MOST_LISTED else []))


def _taken(sheet: Contents, use: str, choice: Choice) -> Iterator[str]:
    if use == "particulars" and sheet.particulars:
        yield _listed(
            say.workbook.figure(
                name=bilingual_key(e.key, VESSEL_FIELDS),
                text=_as_typed(getattr(e.value, "text", "")),
                cell=e.place.cell.rpartition("!")[2],
            )
            for e in sheet.particulars
        )
    elif use == "references" and sheet.ships:
        yield _listed(sheet.ships)
    elif use == "hydrostatics" and sheet.draughts:
        yield say.workbook.draughts(count=sheet.draughts)
    elif use == "margins" and sheet.weights:
        own = sheet.weights["lightship"]
        yield _margins(own) if own.margins else say.workbook.no_margin()
        yield say.workbook.a_summary()
    elif sheet.items(use):
        repeated = choice.repeated.get(sheet.name, []) if use == "deadweight" else []
        yield from _weights(sheet.weights[use], repeated)
    else:
        yield say.workbook.nothing_found()


def _as_typed(text: str) -> str:
    """Remove the zero that was added to a figure to settle its decimal mark."""
    figure, space, unit = text.partition(" ")
    is_padded = figure[-5:-4] in (".", ",") and figure.endswith("0")
    return f"{figure[:-1]}{space}{unit}" if is_padded else text


def _margins(sheet: WeightSheet) -> str:
    return _listed(
        say.workbook.figure(
            name=bilingual_key(key, MARGIN_FIELDS),
            text=_as_typed(cell.text),
            cell=cell.place.cell.rpartition("!")[2],
        )
        for key, cell in sheet.margins.items()
    )


def _weights(sheet: WeightSheet, repeated: Sequence[Line]) -> Iterator[str]:
    items = [line for line in sheet.items if line not in repeated]
    if all(line.weight.is_known for line in items):
        yield say.workbook.items(count=len(items), tonnes=tonnes_of(items))
    else:
        yield say.workbook.items_unweighed(count=len(items))
    if sheet.conditions > 1:
        yield say.workbook.heaviest(count=sheet.conditions, row=sheet.lines[0].record.place.line)
    read = {column.heading.text: column for column in sheet.table.columns if column.heading.text}
    yield say.workbook.columns(columns=_listed(map(_reading, read.values())))
    if unused := dict.fromkeys(column.heading.text for column in sheet.table.unused):
        yield say.workbook.unused_columns(columns=_listed(unused))
    if len(groups := by_group(items)) > 1:
        yield say.workbook.groups(groups=_listed(f"{g or '—'} ({len(groups[g])})" for g in groups))
    sums = [
        line
        for line in sheet.lines
        if line.kind in ("total", "summary", "heading") and line.has_weight
    ]
    if sums:
        yield say.workbook.sums(rows=_listed(str(line.record.place.line) for line in sums))
    if sheet.margins:
        yield say.workbook.margins(margins=_margins(sheet))
    if repeated:
        yield say.workbook.repeated(rows=_listed(line.label.text for line in repeated))
    if sheet.zero:
        yield (
            say.workbook.from_midships() if sheet.zero == "midship" else say.workbook.from_the_bow()
        )
    if sheet.checked:
        wrong = sum(1 + len(slip.carried) for slip in sheet.slips)
        yield say.workbook.checked(count=sheet.checked, wrong=wrong)


def _reading(column: Column) -> str:
    """Return a column's heading with what it is read as, and any unit that is assumed."""
    field, heading = column.field, column.heading.text
    if field.startswith("moment"):
        meant: str = say.workbook.a_moment()
    elif field in ("each", "whole", "subtotal"):
        meant = say.workbook.a_unit_weight() if field == "each" else say.workbook.a_total_weight()
    elif field in ITEM_FIELDS:
        meant = field.upper() if field in AXES else bilingual_key(field, ITEM_FIELDS)
    else:
        return heading
    if not column.unit and field in (*_WEIGHTS, *AXES):
        unit = "m" if field in AXES else "t"
        return say.workbook.read_in(heading=heading, meant=meant, unit=unit)
    return say.lists.chained(first=heading, last=meant)
