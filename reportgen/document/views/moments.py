"""Tables of weights and moments."""

from collections.abc import Sequence

from reportgen.document.views.content import (
    Content,
    Entry,
    Row,
    Table,
    figure,
    indented,
    phrase,
    row,
)
from reportgen.document.views.context import Context
from reportgen.estimate.cells import MOMENT_OF, GroupWorking
from reportgen.estimate.keys import LIGHTSHIP, Holder
from reportgen.estimate.ratios import difference
from reportgen.vessel.model.items import AXES

_ROOMY, _FULL_PAGE = 22, 44  # The rows that fit a page at ease, and in smaller letters.


def moments(
    context: Context,
    groups: Sequence[GroupWorking],
    total: Holder,
    title: Content,
    name: str,
    numbered: bool = False,
    margined: bool = False,
) -> Table:
    """`title` is that of the last row. Numbered items have their marker's number in the sketch."""
    keys = [work.key for group in groups for work in group.items]
    # A coordinate has its column if it is known for some item, and YG if it is not always 0.
    axes = [
        a
        for a in AXES
        if any(context.q[key[a]] not in (None, 0 if a == "yg" else None) for key in keys)
    ]
    columns = (*axes, *(MOMENT_OF[axis] for axis in axes))

    def line(number: Entry, name: Entry | Content, key: Holder, role: str = "") -> Row:
        figures = (context.q.figure(key[field]) for field in ("weight", *columns))
        return row(*[number] * numbered, name, *figures, role=role)

    rows, numbers = [], {key: str(n) for n, key in enumerate(keys, 1)}
    for group in groups:
        if len(groups) > 1 and len(group.items) == 1:  # Its one item is its subtotal.
            only = group.items[0]
            names = dict.fromkeys((group.group.name, only.item.name))
            rows.append(line(Entry(numbers[only.key], "n"), ": ".join(names), only.key, "subtotal"))
            continue
        if len(groups) > 1:
            rows.append(line(Entry(), group.group.name, group.key, "subtotal"))
        rows += (
            line(Entry(numbers[work.key], "n"), indented(work.item.name, len(groups) > 1), work.key)
            for work in group.items
        )
    rows.append(line(Entry(), title, total, "total"))
    if margined:
        changes = (
            difference(context.q[LIGHTSHIP[f]], context.q[total[f]]) for f in ("weight", *axes)
        )
        moved = (figure(each, 2, True) if each else Entry() for each in changes)
        rows.append(row("", phrase("tables.margins"), *moved, *[""] * len(axes)))
        final = (figure(context.q[LIGHTSHIP[field]]) for field in ("weight", *axes))
        rows.append(
            row("", phrase("tables.TOTALS", "lightship"), *final, *[""] * len(axes), role="total")
        )
    look = "narrow" if not axes else "dense" if len(axes) > 2 or len(rows) > _ROOMY else ""
    return Table(
        name, tuple(rows), f"{look} whole".strip() if len(rows) <= _FULL_PAGE else look, columns
    )
