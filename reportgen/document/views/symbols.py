"""The symbols that an equation brings in: meaning, value and origin."""

import math
from collections.abc import Sequence

from reportgen.document.views.content import (
    Content,
    Entry,
    Flow,
    Row,
    Table,
    phrase,
    reference,
    row,
)
from reportgen.document.views.context import Context
from reportgen.document.views.provenance import provenance
from reportgen.document.wording import symbol
from reportgen.estimate.cells import Cell, Label
from reportgen.estimate.keys import DEADWEIGHT, Holder, Key
from reportgen.estimate.symbols import is_local
from reportgen.formula import Binary, as_text
from reportgen.methods.declaration import Bands
from reportgen.methods.particulars import PARTICULARS
from reportgen.text.digits import spanish_digits


def glossary(context: Context, steps: Sequence[Key]) -> Table:
    """What these equations use and the reader has not met; their results need no gloss."""
    known = {(symbol, meaning) for symbol, meaning, _ in context.introduced}
    new = [
        cell
        for cell in context.introduce(key for step in steps for key in context.q.cell(step).needs)
        if not (
            cell.kind == "equation"
            and cell.label.key in steps
            and (cell.label.symbol, cell.label.meaning) in known
        )
    ]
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
    if cell.kind == "given" or cell.origin == "fit":
        return _of_a_figure(context, cell)
    document = cell.typed.about.source if cell.typed else ""
    if context.is_numbered(key):
        return phrase(
            "symbols.equation",
            reference(context.printed.get(context.estimate.equations[key], key)),
            cell.origin,
        )
    if key in context.in_line and (key.details or key.kind != "item"):
        said = shorthand(context, key), provenance(context, cell.origin, document)
        return Flow(tuple(filter(None, said)), ", ")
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
    if cell.document:
        return cell.document
    if cell.origin == "type":
        return phrase("symbols.by_type", context.vessel.ship_type.name)

    if cell.origin == "default" and cell.number == 0:
        return phrase("symbols.left_out")
    return provenance(context, cell.origin, cell.given.about.source if cell.given else "")


def _band(context: Context, cell: Cell, bands: Bands) -> Content:
    """The limits of the row that a figure was read from."""
    entered = cell.needs[0]
    low, high = bands.limits(context.estimate[entered])
    label = context.q.cell(entered).label
    return phrase(
        "symbols.band", label, low or None, None if math.isinf(high) else high, bands.up_to
    )


def nomenclature(context: Context) -> list[Label]:
    """Symbols with a meaning of their own, unlike those of one item or one candidate."""
    labels = (cell.label for cell in context.introduced.values())
    general = {
        label.symbol: label
        for label in labels
        if label.meaning and not (label.subject or label.qualifier or is_local(label))
    }
    return [general[key] for key in sorted(general, key=lambda key: (key.casefold(), key))]


def shorthand(context: Context, key: Key) -> Content:
    """The working of an equation that is set within a line."""
    equation, alias = context.estimate.equations.get(key), context.q.cell(key).alias
    if key not in context.in_line:
        return ""
    if alias:
        known = alias.kind == "vessel" or (alias.kind != "value" and not alias.details)
        label = context.q.cell(alias).label
        return (
            symbol(label.symbol)
            if known or (alias.kind == "value" and context.is_numbered(alias))
            else label.meaning * (alias.kind == "value")
        )
    tree = equation.substituted if equation else None
    factors = (tree.left, tree.right) if isinstance(tree, Binary) else ()
    cells = context.q.cell(
        key
    ).needs  # A count and a unit weight; a product of two numbers has none.
    texts = [spanish_digits(as_text(each)) for each in factors]
    marked = (
        [context.q.marked(*each) for each in zip(cells, texts, strict=True)]
        if len(cells) == len(texts)
        else texts
    )
    return Flow(tuple(marked), "\u00a0·\u00a0") if marked else ""
