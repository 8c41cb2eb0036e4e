"""The symbols that an equation brings in: meaning, value and origin."""

import math
from collections.abc import Sequence

from reportgen.document.views.content import Content, Entry, Row, Table, phrase, reference, row
from reportgen.document.views.context import Context
from reportgen.document.wording import symbol
from reportgen.estimate.cells import Cell, Label
from reportgen.estimate.keys import DEADWEIGHT, Holder, Key
from reportgen.methods.declaration import Bands
from reportgen.methods.particulars import PARTICULARS
from reportgen.methods.sources import SOURCES
from reportgen.spelling import fold
from reportgen.vessel.fields.values import ORIGINS


def source(context: Context, text: str, brackets: bool = True) -> Content:
    """A work in the bibliography is cited by its number; any other source is printed as typed."""
    key, _, rest = text.partition(",")
    if fold(key) in SOURCES or fold(key) in context.vessel.bibliography:
        return phrase("text.citation", [fold(key)], rest.strip())
    return f"({text})" if brackets and text else text


def origin_name(origin: str) -> Content:
    if origin in ORIGINS:
        return ORIGINS[origin].meaning
    return phrase("origins.OTHERS", origin if origin in ("default", "fit") else "")


def glossary(context: Context, steps: Sequence[Key]) -> Table:
    """What these equations use and the reader has not met; their results need no gloss."""
    new = context.introduce(key for step in steps for key in context.q.cell(step).needs)
    context.introduce(steps)
    return Table("", tuple(_line(context, cell) for cell in new))


def _line(context: Context, cell: Cell) -> Row:
    label = cell.label
    plain = label.key.is_own("item", "count", "each", "rate", "area_each")
    return row(
        symbol(label.symbol),
        (label.what if plain else label.meaning) or phrase("symbols.unnamed"),
        Entry(context.q.amount(label.key), "n"),
        Entry(origin(context, cell), "origin"),
    )


def origin(context: Context, cell: Cell) -> Content:
    """Where the figure comes from, or where in the report it was found."""
    key = cell.label.key
    if cell.role == "given" or cell.origin == "fit":
        return _of_a_figure(context, cell)
    if key in context.estimate.equations:
        return phrase("symbols.equation", reference(key), cell.origin)
    if cell.bands:
        return _band(context, cell, cell.bands)
    if key.kind in ("vessel", "erection"):
        listed = key.is_own("vessel", *PARTICULARS)
        return phrase("symbols.table", reference("particulars" if listed else "erections"))
    if key in context.tabled:
        return phrase("symbols.table", reference(table_of(key)))
    if key.kind == "condition":
        return phrase("symbols.table", reference("checks"))
    if key.kind == "item":
        return phrase("symbols.section", reference(key.holder.top))
    if key.kind in ("group", "total"):
        dead = DEADWEIGHT in (key.holder, key.holder.parent)
        return phrase("symbols.table", reference("deadweight table" if dead else "lightship table"))
    return phrase("symbols.adopted")


def table_of(key: Key | Holder) -> str:
    return f"{key} table"


def _of_a_figure(context: Context, cell: Cell) -> Content:
    if cell.given and cell.given.option:
        return cell.given.option
    if cell.origin == "type":
        return phrase("symbols.by_type", context.vessel.ship_type.name)
    if cell.given and cell.given.about.source:
        return source(context, cell.given.about.source, brackets=False)
    if cell.origin == "default" and cell.number == 0:
        return phrase("symbols.left_out")
    return origin_name(cell.origin)


def _band(context: Context, cell: Cell, bands: Bands) -> Content:
    """The limits of the row that a figure was read from."""
    entered = cell.needs[0]
    low, high = bands.limits(context.estimate[entered])
    unit = context.q.cell(entered).label.unit
    if math.isinf(high):
        return phrase("symbols.band_from", low, unit)
    return phrase("symbols.band", low, high, unit) if low else phrase("symbols.band_to", high, unit)


def nomenclature(context: Context) -> list[Label]:
    """Symbols with a meaning of their own, unlike those of one item or one candidate."""
    labels = (cell.label for cell in context.introduced.values())
    general = {
        (label.symbol, label.meaning.casefold()): label
        for label in labels
        if label.meaning
        and not label.subject
        and not "".join(label.key.details[-1:]).isdigit()
        and label.symbol != "x_e"
    }
    return [general[key] for key in sorted(general, key=lambda key: (key[0].casefold(), key))]


def unchecked_works(context: Context) -> list[str]:
    """The works credited with a formula that was used and not confirmed."""
    methods = (context.vessel.catalogue[each] for each in context.explained)
    return [work.key for method in methods if not method.check.confirmed for work in method.sources]
