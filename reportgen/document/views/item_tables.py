"""Lists in one table the items of a group whose figures are given, and need no section each."""

from collections.abc import Sequence
from dataclasses import dataclass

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
    users_prose,
)
from reportgen.document.views.context import Context
from reportgen.document.views.forms import about
from reportgen.document.views.items import item_section
from reportgen.document.views.parts import Factors
from reportgen.document.views.remarks import draft_notes
from reportgen.document.views.results import weight_source
from reportgen.document.views.symbols import table_name
from reportgen.document.wording import by_frame
from reportgen.estimate.cells import MOMENT_OF, GroupWorking, ItemWorking
from reportgen.estimate.keys import Holder
from reportgen.estimate.ratios import percent
from reportgen.vessel.model.items import AXES, Group

_GUESSES = ("assumed", "estimate")
_MOST_NAMED = 4


@dataclass(frozen=True)
class ItemTable:
    """A group's table, and what is said under it. `listed` are the items that have no section."""

    group: Group
    key: Holder
    table: Table | None  # The deadweight's summary may already say it all.
    factors: Factors
    listed: Sequence[Holder]
    notes: Sequence[tuple[str, Content]]  # By the item's name.
    guessed: Sequence[str]  # The heaviest of those that are assumed or estimated.
    guessed_share: float | None  # Of the group, in per cent.
    questioned: Sequence[str]  # Those that have an open warning.
    remarks: Content


def group_body(context: Context, work: GroupWorking) -> Flow:
    """Return a group's table, if it has one, and a section for each item that needs it."""
    listed = [each for each in work.items if each.key in context.listed]
    table = phrase("groups.listing", _item_table(context, work, listed)) if listed else None
    worked = (each for each in work.items if each.key not in context.listed)
    return flow(table, *(item_section(context, each) for each in worked))


def _item_table(context: Context, work: GroupWorking, listed: Sequence[ItemWorking]) -> ItemTable:
    q, is_lightship = context.q, work.group.part == "lightship"
    factors = Factors.of(context, listed)
    axes = [a for a in AXES if is_lightship and (a != "yg" or any(q[e.key.yg] for e in work.items))]
    moments = [MOMENT_OF[axis] for axis in axes] if factors.width + 2 * len(axes) < 7 else []
    columns = (*axes, *moments)

    def line(name: Content, key: Holder, own: list[Entry], role: str = "") -> Row:
        number = [Entry(str(context.numbers.get(key, "")), "n")] if is_lightship else []
        weight = q.figure(key.weight, factors.weight_decimals)
        return row(*number, name, *own, weight, *(q.figure(key[c]) for c in columns), role=role)

    rows = [
        line(
            _name(context, each),
            each.key,
            factors.entries(each) if each in listed else factors.empty(),
        )
        for each in work.items
    ]
    rows.append(line(phrase("tables.total"), work.key, factors.empty(), "total"))
    look = "dense" if len(columns) + factors.width > 3 else "narrow"
    table = Table(table_name(work.key), tuple(rows), look + " whole" * (len(rows) < 20), columns)
    guessed = sorted(filter(_is_a_guess, listed), key=lambda e: -context.estimate[e.key.weight])
    warned = {each.item for each in context.verdict.findings if not each.reason}
    return ItemTable(
        work.group,
        work.key,
        table
        if is_lightship or factors.width or any(_details(context, e) for e in listed)
        else None,
        factors,
        [each.key for each in listed],
        [(each.item.name, users_prose(each.item.note)) for each in listed if each.item.note],
        [each.item.name for each in guessed[:_MOST_NAMED]],
        percent(sum(context.estimate[each.key.weight] for each in guessed), q[work.key.weight]),
        [each.item.name for each in listed if each.item.id in warned],
        flow(*(draft_notes(context, each.item.id) for each in listed)),
    )


def _name(context: Context, work: ItemWorking) -> Content:
    """Return an item's name, with where it is on board and where its weight comes from."""
    if work.key not in context.listed:
        return phrase("groups.worked_in", work.item.name, reference(work.key))
    return phrase("groups.named", work.item.name, _details(context, work))


def _details(context: Context, work: ItemWorking) -> Flow:
    frames, x, frame = context.vessel.frames, context.q[work.key.xg], None
    if frames and x is not None and work.item.by_frame:
        frame = phrase("groups.at_frame", by_frame(frames, x))
    return flow(work.item.aboard.rstrip("."), frame, weight_source(context, work), gap="; ")


def _is_a_guess(work: ItemWorking) -> bool:
    weight = work.fields.get("weight")
    return ((about(weight).origin if weight else "") or work.item.origin) in _GUESSES
