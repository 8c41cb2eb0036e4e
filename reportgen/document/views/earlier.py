"""Compares the lightship with the user's earlier estimates of it."""

from reportgen.document.views.content import (
    Content,
    Entry,
    Flow,
    Row,
    Table,
    figure,
    flow,
    indented,
    paragraph,
    phrase,
    row,
    users_prose,
)
from reportgen.document.views.context import Context
from reportgen.document.views.working import worked
from reportgen.document.wording import num
from reportgen.estimate.keys import LIGHTSHIP, numbered_key
from reportgen.estimate.other_ships import Breakdown, breakdown
from reportgen.estimate.ratios import difference, percent_off

# Per cent. After a smaller change, dimensions chosen from an earlier estimate remain valid.
CLOSE_PERCENT = 5


def earlier_estimates(context: Context) -> Content:
    estimates, q = context.vessel.earlier_estimates, context.q
    if not estimates:
        return ""
    axes = tuple(axis for axis in ("xg", "kg") if any(axis in each.figures for each in estimates))
    holders = [(each.name, numbered_key("earlier", n)) for n, each in enumerate(estimates, 1)]
    rows = [row(name, *(q.figure(key[f]) for f in ("weight", *axes))) for name, key in holders]
    own = (figure(q[LIGHTSHIP[field]]) for field in ("weight", *axes))
    rows.append(row(phrase("yardsticks.this_report"), *own, role="total"))
    # A single weight needs no table, and a breakdown has its own.
    table = Table("earlier", tuple(rows), "narrow", axes) if axes or len(estimates) > 1 else None
    body = (_compare_with(context, index) for index in range(1, len(estimates) + 1))
    return phrase("yardsticks.earlier", flow(*body), table)


def _compare_with(context: Context, number: int) -> Flow:
    """Return the text and table that compare the lightship with one earlier estimate."""
    earlier, key = context.vessel.earlier_estimates[number - 1], numbered_key("earlier", number)
    then, now = context.estimate[key.weight], context.estimate[LIGHTSHIP.weight]
    text = [phrase("yardsticks.gave", earlier.name, then)]
    if (change := percent_off(now, then)) is not None:
        same = num(change, 1) == num(0, 1)
        text.append(
            phrase("yardsticks.unchanged") if same else phrase("yardsticks.changed", change)
        )
        if number == len(context.vessel.earlier_estimates):
            text.append(phrase("yardsticks.follows", abs(change) <= CLOSE_PERCENT, now - then))
    kg_now, kg_then = context.q[LIGHTSHIP.kg], context.q[key.kg]
    if abs(percent_off(kg_now, kg_then) or 0) > CLOSE_PERCENT:
        text.append(phrase("yardsticks.height", difference(kg_now, kg_then)))
    body = [paragraph(*text)]
    workings = [w for w in context.estimate.earlier[number - 1] if w.form != "given"]
    for n, working in enumerate(workings):
        body.append(worked(context, working, phrase("yardsticks.then_taken") if n == 0 else ""))
    body.append(users_prose(earlier.note))
    if groups := breakdown(context.estimate, number):
        table = _groups_table(groups, then, now, number)
        body.append(phrase("yardsticks.by_group", earlier.name, groups, table))
    return flow(*body)


def _groups_table(groups: Breakdown, then: float, now: float, number: int) -> Table:
    def line(name: Content, old: float, new: float, role: str = "") -> Row:
        if groups.unplaced and role != "total":  # The groups are then not comparable.
            return row(name, figure(old), figure(new), "", "")
        changes = figure(new - old, 2, signed=True), figure(percent_off(new, old), 1, signed=True)
        return row(name, figure(old), figure(new), *changes, role=role)

    rows = []
    for each in groups.shifts:
        rows.append(line(each.name or phrase("tables.TOTALS", "margin"), each.then, each.now))
        if len(each.lines) > 1:
            rows += [row(indented(name, 1), figure(old), Entry(span=3)) for name, old in each.lines]
    rows += [row(name, figure(old), Entry(span=3)) for name, old in groups.unplaced]
    rows.append(line(phrase("tables.TOTALS", "lightship"), then, now, "total"))
    return Table(f"earlier {number} groups", tuple(rows))
