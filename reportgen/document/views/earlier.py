"""The lightship against earlier estimates of it."""

from collections.abc import Iterator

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
from reportgen.estimate.keys import LIGHTSHIP, numbered
from reportgen.estimate.other_ships import Breakdown, breakdown
from reportgen.estimate.ratios import difference, percent_off

# Per cent. Within it, the dimensions that an earlier estimate led to still stand.
CLOSE = 5


def earlier_estimates(context: Context) -> Content:
    estimates, q = context.vessel.earlier_estimates, context.q
    if not estimates:
        return ""
    axes = tuple(axis for axis in ("xg", "kg") if any(axis in each.figures for each in estimates))
    holders = [(each.name, numbered("earlier", n)) for n, each in enumerate(estimates, 1)]
    rows = [row(name, *(q.figure(key[f]) for f in ("weight", *axes))) for name, key in holders]
    own = (figure(q[LIGHTSHIP[field]]) for field in ("weight", *axes))
    rows.append(row(phrase("yardsticks.this_report"), *own, role="total"))
    # A single weight needs no table, and a breakdown has its own.
    table = Table("earlier", tuple(rows), "narrow", axes) if axes or len(estimates) > 1 else None
    body = (_one(context, index) for index in range(1, len(estimates) + 1))
    return phrase("yardsticks.earlier", flow(*body), table)


def _one(context: Context, index: int) -> Flow:
    earlier, key = context.vessel.earlier_estimates[index - 1], numbered("earlier", index)
    then, now = context.estimate[key.weight], context.estimate[LIGHTSHIP.weight]
    change, groups = percent_off(now, then), breakdown(context.estimate, index)
    said: list[Content] = [phrase("yardsticks.gave", earlier.name, then)]
    if change is not None:
        same = num(change, 1) == num(0, 1)
        said.append(
            phrase("yardsticks.unchanged") if same else phrase("yardsticks.changed", change)
        )
    if change is not None and index == len(context.vessel.earlier_estimates):
        said.append(phrase("yardsticks.follows", abs(change) <= CLOSE, now - then))
    height = difference(context.q[LIGHTSHIP.kg], context.q[key.kg])
    if height and abs(percent_off(context.q[LIGHTSHIP.kg], context.q[key.kg]) or 0) > CLOSE:
        said.append(phrase("yardsticks.height", height))
    workings = [w for w in context.estimate.earlier[index - 1] if w.form != "given"]
    leads: list[Content] = [phrase("yardsticks.then_taken"), *[""] * len(workings)]
    return flow(
        paragraph(*said),
        *(worked(context, each, lead) for each, lead in zip(workings, leads, strict=False)),
        users_prose(earlier.note),
        phrase("yardsticks.by_group", earlier.name, groups, _table(groups, then, now, index))
        if groups
        else None,
    )


def _table(groups: Breakdown, then: float, now: float, index: int) -> Table:
    def line(name: Content, old: float, new: float, role: str = "") -> Row:
        told = role or not groups.unplaced
        changes = figure(new - old, 2, True), figure(percent_off(new, old), 1, True)
        return row(name, figure(old), figure(new), *(changes if told else ("", "")), role=role)

    def rows() -> Iterator[Row]:
        for each in groups.shifts:
            yield line(each.name or phrase("tables.TOTALS", "margin"), each.then, each.now)
            for name, weight in each.lines if len(each.lines) > 1 else ():
                yield row(indented(name, 1), figure(weight), Entry(span=3))
        yield from (row(name, figure(weight), Entry(span=3)) for name, weight in groups.unplaced)
        yield line(phrase("tables.TOTALS", "lightship"), then, now, "total")

    return Table(f"earlier {index} groups", tuple(rows()))
