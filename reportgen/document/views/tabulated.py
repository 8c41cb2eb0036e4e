"""Builds the tables and plots of a value that is worked out row by row."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from reportgen.document.views.content import Content, Entry, Row, Table, figure, phrase, row
from reportgen.document.views.context import Context
from reportgen.document.views.symbols import table_name
from reportgen.estimate.cells import Label, Working
from reportgen.estimate.curves import points_of
from reportgen.estimate.keys import Key, table_key
from reportgen.figures.geometry import Point
from reportgen.formula import Number
from reportgen.text.spelling import fold
from reportgen.vessel.model.own_tables import OwnTable
from reportgen.vessel.model.values import ColumnTotal

LONGEST_CURVE = 30  # Rows. A longer one is plotted, and only some of its rows are listed.
_LONGEST_LIST = 45  # A longer one goes to the annex.
_SAMPLES = 10


@dataclass(frozen=True)
class Plot:
    name: str
    points: Sequence[Point]
    of: Label


@dataclass(frozen=True)
class Tabulation:
    """One of the user's tables, with the products and sums that every value takes from it."""

    source: OwnTable
    table: Table
    texts: Sequence[str]  # The headings of the columns of text, which come first.
    headings: Sequence[Label]
    is_integrated: bool
    is_sampled: bool
    is_annexed: bool


def tabulation(context: Context, value: ColumnTotal) -> Tabulation:
    source, key = context.vessel.tables[fold(value.table)], table_key(value.table)
    uses = [w for w in context.estimate.workings() if w.columns and w.terms["S"].holder == key]
    sums = {column[0]: column for use in uses for column in use.columns}
    is_integrated, count = any("h" in use.terms for use in uses), len(source.rows)
    ids = [column.id for column in source.columns.values() if not column.texts]
    if "x" not in ids and key["x"].helper("1") in context.estimate.cells:
        ids.insert(1 if source.column_of("station") else 0, "x")
    ids += ["#multiplier"] * is_integrated
    columns = {
        key[id].helper("1"): [key[id].helper(str(n + 1)) for n in range(count)] for id in ids
    }
    is_sampled = is_integrated and count > LONGEST_CURVE
    if is_sampled:  # A few rows' products would not add up to the sums.
        del columns[key["#multiplier"].helper("1")]
    else:
        columns |= {first: list(column) for first, column in sums.items()}
    texts = [column for column in source.columns.values() if column.texts]
    decimals = [_decimals(context, keys[:count]) for keys in columns.values()]

    def figures(n: int) -> list[Entry]:
        keys = (each[n] if n < len(each) else None for each in columns.values())
        return [
            context.q.figure(k, d) if k and k in context.estimate.cells else Entry()
            for k, d in zip(keys, decimals, strict=True)
        ]

    listed = _sampled(count) if is_sampled else range(count)
    rows = [row(*(column.texts[n] for column in texts), *figures(n)) for n in listed]
    if not is_sampled:
        entries = [*[Entry()] * len(texts), *figures(count)]
        entries[0] = entries[0] if entries[0].content else Entry(phrase("tables.total"))
        rows.append(row(*entries, role="total"))
    look = "dense" if len(columns) + len(texts) > 5 or len(rows) > 20 else "narrow"
    look += " whole" * (len(rows) <= LONGEST_CURVE)
    return Tabulation(
        source,
        Table(table_name(key), tuple(rows), look),
        [column.name or column.id.replace("_", " ") for column in texts],
        [_heading(context, keys) for keys in columns.values()],
        is_integrated,
        is_sampled,
        len(rows) > _LONGEST_LIST,
    )


def _heading(context: Context, keys: Sequence[Key]) -> Label:
    return next(context.q.cell(key).label for key in keys if key in context.estimate.cells)


def _sampled(count: int) -> list[int]:
    return [*range(0, count - 1, math.ceil((count - 1) / _SAMPLES)), count - 1]


def _decimals(context: Context, keys: Sequence[Key]) -> int:
    """Return the decimals that typed figures have, or those that give a result four digits."""
    known = [key for key in keys if key in context.estimate.cells]
    values, cell = [context.estimate[key] for key in known], context.q.cell(known[0])
    exact = next((n for n in range(5) if all(round(v, n) == round(v, 9) for v in values)), 4)
    if not cell.formula or isinstance(cell.formula, Number):
        return exact
    largest = max(map(abs, values)) or 1
    return min(max(3 - math.floor(math.log10(largest)), 1), 5)


def plot_of(context: Context, value: ColumnTotal) -> Plot:
    column = table_key(value.table)[value.column]
    first = context.q.cell(column.helper("1")).label
    return Plot(f"{column} plot", points_of(context.estimate, value), first)


def area_curve(context: Context, working: Working) -> tuple[Table, Content]:
    """Return the table that integrates a curve of areas. A long one has few rows, and a plot."""
    q, rows = context.q, working.rows
    ends = [n for n, keys in enumerate(rows) if len(keys) > 2]  # Where a panel ends.
    is_long = len(rows) > LONGEST_CURVE
    listed = (
        [0, *(ends[n - 1] for n in _sampled(len(ends) + 1)[1:])] if is_long else range(len(rows))
    )
    lines: list[Row] = []
    for before, n in pairwise([-1, *listed]):
        panels = [keys for keys in rows[before + 1 : n + 1] if len(keys) > 2]
        sums = [figure(sum(context.estimate[keys[c]] for keys in panels)) for c in (2, 3)]
        lines.append(
            row(*(figure(q[key], 3) for key in rows[n][:2]), *(sums if panels else ("", "")))
        )
    totals = (figure(q[working.terms[name]]) for name in ("volume", "moment"))
    lines.append(row(Entry(phrase("tables.total"), span=2), *totals, role="total"))
    table = Table(f"{working.key} curve", tuple(lines), "narrow")
    if not is_long:
        return table, ""
    points = [(context.estimate[keys[0]], context.estimate[keys[1]]) for keys in rows]
    return table, phrase(
        "tabulated.areas", Plot(f"{working.key} plot", points, q.cell(rows[0][1]).label)
    )
