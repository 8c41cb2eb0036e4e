"""The table of an item's parts."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from reportgen.document.ledger import Ledger
from reportgen.document.views.content import (
    Entry,
    Phrase,
    Row,
    Table,
    figure,
    flow,
    indented,
    phrase,
    row,
)
from reportgen.document.views.context import Context
from reportgen.document.views.symbols import table_of
from reportgen.document.wording import by_frame
from reportgen.estimate.cells import MOMENT_OF, ItemWorking
from reportgen.estimate.keys import Holder, Key
from reportgen.vessel.fields.values import ORIGINS
from reportgen.vessel.model.frames import Frames
from reportgen.vessel.model.items import AXES, Axis, Item
from reportgen.vessel.model.values import Given


@dataclass(frozen=True)
class Parts:
    """`rates` are the kinds of room whose tabulated rate is used, heaviest first."""

    item: Item
    table: Table
    areas: bool
    volumes: bool
    frames: bool
    counts: bool
    axes: tuple[Axis, ...]
    rates: Mapping[str, float]


def parts(context: Context, work: ItemWorking) -> Phrase:
    members = work.nested()[1:]
    axes = tuple(axis for axis in AXES if work.placing[axis] == "parts")
    areas, volumes, counts = (
        any(field in part.item.figures for part in members) for field in ("area", "volume", "count")
    )
    frames = context.vessel.frames if any(part.item.by_frame for part in members) else None
    whole = work.key["each" if work.item.count else "weight"]
    rows = _Rows(context.q, members, areas, volumes, counts, frames, axes)
    look = "dense" if len(axes) > 1 else "" if axes else "narrow"
    columns = (*axes, *(MOMENT_OF[axis] for axis in rows.moments))
    table = Table(
        table_of(whole), (*rows.of_parts(work, 0), rows.total(work, whole)), look, columns
    )
    context.tabled.add(whole)
    context.introduce([] if work.item.count else [whole])
    return phrase(
        "parts.breakdown",
        Parts(work.item, table, areas, volumes, bool(frames), counts, axes, _named_rates(work)),
    )


def _named_rates(work: ItemWorking) -> dict[str, float]:
    rates = [each.item.rate for each in work.nested()]
    named = {rate.option: rate.number for rate in rates if isinstance(rate, Given) and rate.option}
    return dict(sorted(named.items(), key=lambda pair: -pair[1]))


class _Rows:
    def __init__(
        self,
        q: Ledger,
        members: Sequence[ItemWorking],
        areas: bool,
        volumes: bool,
        counts: bool,
        frames: Frames | None,
        axes: Sequence[Axis],
    ) -> None:
        self.q, self.areas, self.counts, self.axes = q, areas, counts, axes
        self.volumes, self.frames = volumes, frames
        self.moments = () if volumes and frames else axes  # There is no room for all.
        keys = [part.key for part in members]
        self.weights = q.decimals(keys, ("weight", "each"), 2)
        self.rates, self.arms = q.decimals(keys, ("rate",), 0), q.decimals(keys, axes, 2)

    def figure(self, key: Key, decimals: int = 2, shown: bool = True) -> Entry:
        return figure(self.q[key], decimals) if shown else Entry("", "n")

    def frame(self, key: Holder) -> list[Entry]:
        x = self.q[key.xg]
        return [Entry("" if x is None else by_frame(self.frames, x), "n")] if self.frames else []

    def of_parts(self, parent: ItemWorking, depth: int) -> Iterator[Row]:
        for part in parent.parts:
            yield self.of_part(part, depth)
            yield from self.of_parts(part, depth + 1)

    def of_part(self, part: ItemWorking, depth: int) -> Row:
        item, key = part.item, part.key
        name = flow(item.name, item.origin and f" ({ORIGINS[item.origin].meaning})")
        entries = [indented(name, depth)]
        if self.areas:
            entries.append(self.figure(key["area"], shown=self.q[key["area"]] is not None))
            entries.append(
                self.figure(key["rate"], self.rates, bool(item.area and not item.weight))
            )
        if self.volumes:
            for field, decimals in (("volume", 2), ("density", 3), ("fill", 0)):
                entries.append(self.figure(key[field], decimals, self.q[key[field]] is not None))
        if self.counts:
            entries.append(self.figure(key["count"], 0))
            entries.append(self.figure(key["each" if item.count else "weight"], self.weights))
        entries.append(self.figure(key.weight, self.weights))
        own = {axis: not depth or part.placing[axis] != "parent" for axis in self.axes}
        entries += self.frame(key)
        for axis in self.axes:
            paired = axis == "yg" and item.paired
            entry = self.figure(key["offset" if paired else axis], self.arms, paired or own[axis])
            entries.append(replace(entry, content=f"±{entry.content}") if paired else entry)
        entries += [self.figure(key[MOMENT_OF[axis]], shown=own[axis]) for axis in self.moments]
        return row(*entries, role="subtotal" if part.parts else "")

    def total(self, work: ItemWorking, whole: Key) -> Row:
        counted = bool(work.item.count)
        area = [self.figure(work.key["area_each" if counted else "area"]), Entry()]
        return row(
            phrase("parts.one_set" if counted else "tables.total"),
            *area * self.areas,
            *(
                [self.figure(work.key["volume_each" if counted else "volume"]), Entry(), Entry()]
                * self.volumes
            ),
            *["", ""] * self.counts,
            self.figure(whole, self.weights),
            *self.frame(work.key),
            *(self.figure(work.key[axis], self.arms) for axis in self.axes),
            *(self.figure(work.key[MOMENT_OF[axis]].helper("parts")) for axis in self.moments),
            role="total",
        )
