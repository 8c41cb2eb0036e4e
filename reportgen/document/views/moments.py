"""Builds the table of weights, centres and moments of the lightship or the deadweight."""

from collections import defaultdict
from collections.abc import Sequence

from reportgen.document.views.content import (
    Content,
    Entry,
    Row,
    Table,
    figure,
    indented,
    phrase,
    reference,
    row,
)
from reportgen.document.views.context import Context
from reportgen.document.views.symbols import table_name
from reportgen.estimate.cells import MOMENT_OF, ItemWorking
from reportgen.estimate.keys import DEADWEIGHT, LIGHTSHIP, NET, Holder
from reportgen.estimate.ratios import difference
from reportgen.estimate.shares import Load, loads_of
from reportgen.vessel.model.items import AXES, Part

_MAX_NORMAL_ROWS, _MAX_DENSE_ROWS = 22, 44  # What fits a page in normal and in small type.


def with_role(name: str, loads: Sequence[Load]) -> Content:
    """Return a deadweight item's name, followed by its role unless it is named after that."""
    if all(load.is_named_after_its_role for load in loads):
        return name
    roles = dict.fromkeys(load.role.family.name.lower() for load in loads)
    return phrase("conditions.taken_for", name, ", ".join(roles))


def moments_table(
    context: Context, part: Part, title: Content, numbered: bool, with_margins: bool = False
) -> Table:
    """Return a table of each item's weight, centre of gravity and moments (weight × position).

    `title` labels the total row. If `numbered`, items show their numbers in the ship's drawing.
    """
    q, groups = context.q, context.estimate.groups_of(part)
    total = NET if part == "lightship" else DEADWEIGHT
    keys = [work.key for group in groups for work in group.items]
    axes = [axis for axis in AXES if any(q[key[axis]] is not None for key in keys)]
    if not any(q[key.yg] for key in keys):  # A YG column of zeros would say nothing.
        axes = [axis for axis in axes if axis != "yg"]
    columns = (*axes, *(MOMENT_OF[axis] for axis in axes))

    # A group with a table of its own is one row, which has the group's tag in the sketch.
    tags = {
        group.key: f"G{n}"
        for n, group in enumerate(groups, 1)
        if part == "lightship" and any(work.key in context.listed for work in group.items)
    }

    def line(name: Entry | Content, key: Holder, role: str = "") -> Row:
        number = (
            [Entry(tags.get(key) or str(context.numbers.get(key, "")), "n")] if numbered else []
        )
        figures = (q.figure(key[field]) for field in ("weight", *columns))
        return row(*number, name, *figures, role=role)

    loads = defaultdict(list)
    for load in loads_of(context.vessel):
        loads[load.key.top].append(load)

    def named(work: ItemWorking, name: str = "") -> Content:
        return with_role(name or work.item.name, loads[work.key])

    rows = []
    for group in groups:
        if group.key in tags:
            name = phrase("groups.tabled_in", group.group.name, reference(table_name(group.key)))
            rows.append(line(name, group.key, "" if len(tags) == len(groups) else "subtotal"))
        elif len(groups) == 1:
            rows += [line(named(work), work.key) for work in group.items]
        elif len(group.items) == 1:  # The only item's row serves as the subtotal.
            names = dict.fromkeys((group.group.name, group.items[0].item.name))
            rows.append(
                line(named(group.items[0], ": ".join(names)), group.items[0].key, "subtotal")
            )
        else:
            rows.append(line(group.group.name, group.key, "subtotal"))
            rows += [line(indented(named(work), 1), work.key) for work in group.items]
    rows.append(line(title, total, "total"))
    if with_margins:
        fields, no_moments = ("weight", *axes), [""] * len(axes)
        changes = (difference(q[LIGHTSHIP[field]], q[total[field]]) for field in fields)
        added = (figure(each, 2, signed=True) if each else Entry() for each in changes)
        rows.append(row("", phrase("tables.margins"), *added, *no_moments))
        final = (figure(q[LIGHTSHIP[field]]) for field in fields)
        name = phrase("tables.TOTALS", "lightship")
        rows.append(row("", name, *final, *no_moments, role="total"))
    look = []
    if not axes:
        look.append("narrow")
    elif len(axes) > 2 or len(rows) > _MAX_NORMAL_ROWS:
        look.append("dense")
    if len(rows) <= _MAX_DENSE_ROWS:
        look.append("whole")
    return Table(f"{part} table", tuple(rows), " ".join(look), columns)
