"""The table of an item's parts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from reportgen.document.views.content import (
    Entry,
    Flow,
    Row,
    Table,
    flow,
    indented,
    phrase,
    row,
)
from reportgen.document.views.context import Context
from reportgen.document.views.forms import about
from reportgen.document.views.provenance import provenance
from reportgen.document.views.symbols import table_of
from reportgen.document.wording import by_frame
from reportgen.estimate.cells import MOMENT_OF, ItemWorking
from reportgen.estimate.keys import Holder, Key
from reportgen.vessel.model.frames import Frames
from reportgen.vessel.model.items import AXES, Axis, Item
from reportgen.vessel.model.values import About, Given


@dataclass(frozen=True)
class Parts:
    """A table of an item's parts, and the columns that it has."""

    item: Item
    table: Table
    areas: bool
    rates: bool
    volumes: bool
    frames: bool
    counts: bool


_MOST_ROWS = 25


def parts(context: Context, work: ItemWorking) -> Flow:
    """A long list goes to an annex, and leaves here only its decks or zones, if it has them."""
    whole = work.key["each" if work.item.count else "weight"]
    context.tabled.add(whole)
    context.introduce([] if work.item.count else [whole])
    members, name = work.nested()[1:], table_of(whole)
    axes = tuple(axis for axis in AXES if work.placing[axis] == "parts")
    rates = _named_rates(work)
    told = rates and phrase("parts.rates", rates, context.is_first("rates"))
    if len(members) <= _MOST_ROWS:
        here = _table(context, work, name, axes, nested=True)
        return flow(phrase("parts.lead", here, None), told or None, phrase("parts.table", here))
    if not len(work.parts) <= min(_MOST_ROWS, len(members) / 2):
        context.annexed.append(
            phrase("parts.table", _table(context, work, name, axes, nested=True))
        )
        return flow(phrase("parts.annexed", name), told or None)
    inner = [each for part in work.parts for each in part.nested()[1:]]
    own = tuple(axis for axis in axes if any(each.placing[axis] != "parent" for each in inner))
    full = _table(context, work, f"{name} in full", own, nested=True)
    context.annexed.append(phrase("parts.table", full))
    here = _table(context, work, name, axes, nested=False)
    return flow(phrase("parts.lead", here, full), told or None, phrase("parts.table", here, True))


def _table(
    context: Context, work: ItemWorking, name: str, axes: Sequence[Axis], nested: bool
) -> Parts:
    members = work.nested()[1:]
    areas, volumes, counts = (
        any(field in part.item.figures for part in members) for field in ("area", "volume", "count")
    )
    counts = counts and (nested or any(part.item.count for part in work.parts))
    by_frame = "xg" in axes and any(part.item.by_frame for part in members)
    frames = context.vessel.frames if by_frame else None
    rates = areas and (nested or any(part.item.area for part in work.parts))
    rows = _Rows(context, members, areas, rates, volumes, counts, frames, axes)
    body = (
        rows.of_parts(work, 0)
        if nested
        else (replace(rows.of_part(p, 0), role="") for p in work.parts)
    )
    total = rows.total(work, work.key["each" if work.item.count else "weight"])
    look = "dense" if len(axes) > 1 or len(members) > _MOST_ROWS else "" if axes else "narrow"
    columns = (*axes, *(MOMENT_OF[axis] for axis in rows.moments))
    return Parts(
        work.item,
        Table(name, (*body, total), look, columns),
        areas,
        rates,
        volumes,
        bool(frames),
        counts,
    )


def _named_rates(work: ItemWorking) -> dict[str, float]:
    rates = [each.item.rate for each in work.nested()]
    named = {rate.option: rate.number for rate in rates if isinstance(rate, Given) and rate.option}
    return dict(sorted(named.items(), key=lambda pair: -pair[1]))


class _Rows:
    def __init__(
        self,
        context: Context,
        members: Sequence[ItemWorking],
        areas: bool,
        rated: bool,
        volumes: bool,
        counts: bool,
        frames: Frames | None,
        axes: Sequence[Axis],
    ) -> None:
        self.context, self.q = context, context.q
        self.areas, self.counts, self.axes = areas, counts, axes
        self.rated, self.volumes, self.frames = rated, volumes, frames
        self.moments = () if volumes and frames else axes  # There is no room for all.
        keys = [part.key for part in members]
        self.weights = self.q.decimals(keys, ("weight", "each"), 2)
        self.rates, self.arms = self.q.decimals(keys, ("rate",), 0), self.q.decimals(keys, axes, 2)

    def figure(self, key: Key, decimals: int = 2, shown: bool = True) -> Entry:
        return self.q.figure(key, decimals) if shown else Entry("", "n")

    def frame(self, key: Holder) -> list[Entry]:
        x = self.q[key.xg]
        return [Entry("" if x is None else by_frame(self.frames, x), "n")] if self.frames else []

    def of_parts(self, parent: ItemWorking, depth: int) -> Iterator[Row]:
        for part in parent.parts:
            yield self.of_part(part, depth)
            yield from self.of_parts(part, depth + 1)

    def of_part(self, part: ItemWorking, depth: int) -> Row:
        item, key = part.item, part.key
        weight = part.fields.get("weight")
        said = about(weight) if weight and weight.form == "given" else About()
        document = said.source or item.words.get("source", "")
        told = provenance(self.context, said.origin or item.origin, document)
        name = flow(item.name, told and flow(" (", told, ")"))
        entries = [indented(name, depth)]
        if self.areas:
            entries.append(self.figure(key["area"], shown=self.q[key["area"]] is not None))
        if self.rated:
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
            entries.append(replace(entry, content=flow("±", entry.content)) if paired else entry)
        entries += [self.figure(key[MOMENT_OF[axis]], shown=own[axis]) for axis in self.moments]
        return row(*entries, role="subtotal" if part.parts else "")

    def total(self, work: ItemWorking, whole: Key) -> Row:
        counted = bool(work.item.count)
        area = [self.figure(work.key["area_each" if counted else "area"]), *[Entry()] * self.rated]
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
