"""Tables of weights and moments."""

from collections.abc import Sequence

from reportgen.document.views.content import Content, Entry, Row, Table, figure, indented, row
from reportgen.document.views.context import Context
from reportgen.estimate.cells import MOMENT_OF, GroupWorking
from reportgen.estimate.keys import Holder
from reportgen.vessel.model.items import AXES


def moments(
    context: Context,
    groups: Sequence[GroupWorking],
    total: Holder,
    title: Content,
    name: str,
    numbered: bool = False,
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
        figures = (figure(context.q[key[field]]) for field in ("weight", *columns))
        return row(*[number] * numbered, name, *figures, role=role)

    rows, numbers = [], {key: str(n) for n, key in enumerate(keys, 1)}
    for group in groups:
        if len(groups) > 1:
            rows.append(line(Entry(), group.group.name, group.key, "subtotal"))
        rows += (
            line(Entry(numbers[work.key], "n"), indented(work.item.name, len(groups) > 1), work.key)
            for work in group.items
        )
    rows.append(line(Entry(), title, total, "total"))
    return Table(
        name, tuple(rows), "narrow" if not axes else "dense" if len(axes) > 2 else "", columns
    )
