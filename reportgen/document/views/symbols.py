"""Explains the symbols of the equations: their meaning, value and origin."""

import math
from collections.abc import Sequence

from reportgen.document.views.content import (
    Content,
    Entry,
    Flow,
    Row,
    Table,
    flow,
    phrase,
    reference,
    row,
)
from reportgen.document.views.context import Context
from reportgen.document.views.provenance import provenance
from reportgen.document.wording import symbol
from reportgen.estimate.cells import Cell, Label
from reportgen.estimate.keys import DEADWEIGHT, LEAST_GM, Holder, Key
from reportgen.estimate.symbols import is_local
from reportgen.formula import Binary, as_text
from reportgen.methods.declaration import Bands
from reportgen.methods.particulars import PARTICULARS
from reportgen.text.digits import spanish_digits


def glossary(context: Context, steps: Sequence[Key]) -> Table:
    """Return a table defining the symbols that appear for the first time in these equations."""
    known = {(symbol, meaning) for symbol, meaning, _ in context.introduced}
    rows = []
    for cell in context.introduce(key for step in steps for key in context.q.cell(step).needs):
        is_result = cell.kind == "equation" and cell.label.key in steps
        if not (is_result and (cell.label.symbol, cell.label.meaning) in known):
            rows.append(_glossary_row(context, cell))
    context.introduce(steps)
    return Table("", tuple(rows))


def _glossary_row(context: Context, cell: Cell) -> Row:
    label = cell.label
    plain = label.key.is_own("item", "count", "each", "rate", "area_each")
    return row(
        symbol(label.symbol),
        (label.what if plain else label.meaning) or phrase("symbols.unnamed"),
        Entry(context.q.amount(label.key), "n"),
        Entry(origin(context, cell), "origin"),
    )


def origin(context: Context, cell: Cell) -> Content:
    """Return a note on where a quantity comes from: a source, equation, table or section."""
    key = cell.label.key
    if key == LEAST_GM and not cell.given:
        return phrase("symbols.least_gm")
    if key.kind == "table" and not context.is_numbered(key):
        return phrase("symbols.table", reference(table_name(key.holder)))
    if cell.kind == "given" or cell.origin == "fit":
        return _origin_of_given(context, cell)
    document = cell.typed.about.source if cell.typed else ""
    if context.is_numbered(key):
        printed = context.printed.get(context.estimate.equations[key], key)
        return phrase("symbols.equation", reference(printed), cell.origin)
    if key in context.in_line and (key.details or key.kind != "item"):
        return flow(
            inline_expression(context, key), provenance(context, cell.origin, document), gap=", "
        )
    if cell.bands:
        return _band(context, cell, cell.bands)
    if key.kind in ("vessel", "erection"):
        listed = key.is_own("vessel", *PARTICULARS)
        return phrase("symbols.table", reference("particulars" if listed else "erections"))
    if key in context.tabled:
        return phrase("symbols.table", reference(table_name(key)))
    if key.kind == "condition":
        return _origin_in_a_condition(context, cell)
    if key.kind == "item":
        return phrase("symbols.section", reference(key.holder.top))
    if key.kind in ("group", "total"):
        part = "deadweight" if DEADWEIGHT in (key.holder, key.holder.parent) else "lightship"
        return phrase("symbols.table", reference(f"{part} table"))
    return phrase("symbols.adopted")


def _origin_in_a_condition(context: Context, cell: Cell) -> Content:
    if cell.alias:
        return origin(context, context.q.cell(cell.alias))
    if "conditions" not in context.vessel.studies.chapters:
        return phrase("symbols.table", reference("checks"))
    if cell.reading:
        return phrase("symbols.interpolated", reference("hydrostatics"))
    tables = {"surface_moment": "free surfaces", "GM_corrected": "stability"}
    return phrase("symbols.table", reference(tables.get(cell.label.key.field, "conditions table")))


def table_name(key: Key | Holder) -> str:
    return f"{key} table"


def _origin_of_given(context: Context, cell: Cell) -> Content:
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
    """Return text giving the range, such as 50 < L ≤ 100, for which a tabulated value applies."""
    argument = cell.needs[0]
    low, high = bands.limits(context.estimate[argument])
    upper = None if math.isinf(high) else high
    return phrase("symbols.band", context.q.cell(argument).label, low or None, upper, bands.up_to)


def nomenclature(context: Context) -> list[Label]:
    """Return the report's sorted list of symbols, omitting those specific to one weight item."""
    labels = (cell.label for cell in context.introduced.values())
    general = {
        label.symbol: label
        for label in labels
        if label.meaning and not (label.subject or label.qualifier or is_local(label))
    }
    return [general[key] for key in sorted(general, key=lambda key: (key.casefold(), key))]


def inline_expression(context: Context, key: Key) -> Content:
    """Return the short expression printed beside a quantity, such as `2 · 3,5`, or "" if none."""
    cell = context.q.cell(key)
    if key not in context.in_line:
        return ""
    if alias := cell.alias:
        label = context.q.cell(alias).label
        if alias.kind == "value":
            return symbol(label.symbol) if context.is_numbered(alias) else label.meaning
        return symbol(label.symbol) if alias.kind == "vessel" or not alias.details else ""
    equation = context.estimate.equations.get(key)
    if not equation or not isinstance(product := equation.substituted, Binary):
        return ""
    factors = [spanish_digits(as_text(each)) for each in (product.left, product.right)]
    if len(cell.needs) == 2:  # A count and a unit weight, rather than two plain numbers.
        factors = list(map(context.q.marked, cell.needs, factors))
    return Flow(tuple(factors), "\u00a0·\u00a0")
