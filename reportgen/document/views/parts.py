"""Builds the table of an item's parts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from reportgen.document.ledger import Ledger
from reportgen.document.views.content import Entry, Flow, Row, Table, flow, indented, phrase, row
from reportgen.document.views.context import Context
from reportgen.document.views.forms import about
from reportgen.document.views.provenance import provenance
from reportgen.document.views.symbols import table_name
from reportgen.document.wording import by_frame
from reportgen.estimate.cells import MOMENT_OF, ItemWorking
from reportgen.estimate.keys import Holder, Key
from reportgen.vessel.model.items import AXES, Axis, Item
from reportgen.vessel.model.values import About, Given


@dataclass(frozen=True)
class Factors:
    """The optional columns that give a row's weight: an area, a volume or a count, and its rate."""

    q: Ledger
    areas: bool
    rates: bool
    volumes: bool
    counts: bool
    weight_decimals: int
    rate_decimals: int

    @classmethod
    def of(cls, context: Context, works: Sequence[ItemWorking]) -> "Factors":
        q, keys = context.q, [work.key for work in works]
        has = {field for work in works for field in work.item.figures}
        decimals = q.decimals(keys, ("weight", "each"), 2), q.decimals(keys, ("rate",), 0)
        return cls(q, "area" in has, "area" in has, "volume" in has, "count" in has, *decimals)

    @property
    def width(self) -> int:
        return self.areas + self.rates + 3 * self.volumes + 2 * self.counts

    def empty(self) -> list[Entry]:
        return [Entry()] * self.width

    def entries(self, work: ItemWorking) -> list[Entry]:
        key, entries = work.key, []
        if self.areas:
            entries.append(self._known(key["area"], 2))
        if self.rates:
            by_area = work.item.area and not work.item.weight
            entries.append(self._known(key["rate"], self.rate_decimals) if by_area else _BLANK)
        if self.volumes:
            entries += [self._known(key[field], decimals) for field, decimals in _OF_A_TANK]
        if self.counts:
            entries.append(self.q.figure(key["count"], 0))
            entries.append(self.q.figure(_unit_weight(work), self.weight_decimals))
        return entries

    def _known(self, key: Key, decimals: int) -> Entry:
        return _BLANK if self.q[key] is None else self.q.figure(key, decimals)


@dataclass(frozen=True)
class Parts:
    """The table of a weight item's components, with the optional columns that it has."""

    item: Item
    table: Table
    factors: Factors
    frames: bool

    # Templates written for earlier releases read these from the view itself.
    areas = property(lambda self: self.factors.areas)
    rates = property(lambda self: self.factors.rates)
    volumes = property(lambda self: self.factors.volumes)
    counts = property(lambda self: self.factors.counts)


_BLANK = Entry("", "n")
_OF_A_TANK = (("volume", 2), ("density", 3), ("fill", 0))
_MAX_ROWS = 25


def parts(context: Context, work: ItemWorking) -> Flow:
    """Return the table of a weight item's components, with the sentences that introduce it.

    A long table is moved to an annex of the report, leaving a summary or a link in its place.
    """
    total = _unit_weight(work)
    context.tabled.add(total)
    if not work.item.count:
        context.introduce([total])
    members, name = work.nested()[1:], table_name(total)
    axes = tuple(axis for axis in AXES if work.placing[axis] == "parts")
    named_rates = _named_rates(work)
    rates = phrase("parts.rates", named_rates, context.is_first("rates")) if named_rates else None
    if len(members) <= _MAX_ROWS:
        full = _TableBuilder(context, work, axes).build(name)
        return flow(phrase("parts.lead", full, None), rates, phrase("parts.table", full))
    if len(work.parts) > min(_MAX_ROWS, len(members) / 2):  # A summary would not be short.
        full = _TableBuilder(context, work, axes).build(name)
        context.annexed.append(phrase("parts.table", full))
        return flow(phrase("parts.annexed", name), rates)
    inner = [each for part in work.parts for each in part.nested()[1:]]
    inner_axes = [axis for axis in axes if any(each.placing[axis] != "parent" for each in inner)]
    full = _TableBuilder(context, work, inner_axes).build(f"{name} in full")
    context.annexed.append(phrase("parts.table", full))
    summary = _TableBuilder(context, work, axes, nested=False).build(name)
    return flow(phrase("parts.lead", summary, full), rates, phrase("parts.table", summary, True))


def _unit_weight(work: ItemWorking) -> Key:
    return work.key["each" if work.item.count else "weight"]


def _named_rates(work: ItemWorking) -> dict[str, float]:
    rates = [each.item.rate for each in work.nested()]
    named = {rate.option: rate.number for rate in rates if isinstance(rate, Given) and rate.option}
    return dict(sorted(named.items(), key=lambda pair: -pair[1]))


class _TableBuilder:
    """Builds the table of an item's parts. Unless `nested`, it leaves out the parts of parts."""

    def __init__(
        self, context: Context, work: ItemWorking, axes: Sequence[Axis], nested: bool = True
    ) -> None:
        self.context, self.q = context, context.q
        self.work, self.axes, self.nested = work, axes, nested
        self.members = work.nested()[1:]
        self.factors = Factors.of(context, self.members)
        if not nested:
            shown = Factors.of(context, work.parts)
            self.factors = replace(self.factors, rates=shown.rates, counts=shown.counts)
        uses_frames = "xg" in axes and any(part.item.by_frame for part in self.members)
        self.frames = context.vessel.frames if uses_frames else None
        # Not all would fit the page.
        self.moments = () if self.factors.volumes and self.frames else axes
        self.axis_decimals = self.q.decimals([part.key for part in self.members], axes, 2)

    def build(self, name: str) -> Parts:
        if len(self.axes) > 1 or len(self.members) > _MAX_ROWS:
            look = "dense"
        else:
            look = "" if self.axes else "narrow"
        columns = (*self.axes, *(MOMENT_OF[axis] for axis in self.moments))
        table = Table(name, (*self.part_rows(self.work, 0), self.total_row()), look, columns)
        return Parts(self.work.item, table, self.factors, bool(self.frames))

    def figure(self, key: Key, decimals: int = 2, shown: bool = True) -> Entry:
        return self.q.figure(key, decimals) if shown else _BLANK

    def frame_cells(self, key: Holder) -> list[Entry]:
        if not self.frames:
            return []
        x = self.q[key.xg]
        return [Entry("" if x is None else by_frame(self.frames, x), "n")]

    def part_rows(self, parent: ItemWorking, depth: int) -> Iterator[Row]:
        for part in parent.parts:
            yield self.part_row(part, depth)
            if self.nested:
                yield from self.part_rows(part, depth + 1)

    def part_row(self, part: ItemWorking, depth: int) -> Row:
        item, key = part.item, part.key
        weight = part.fields.get("weight")
        details = about(weight) if weight and weight.form == "given" else About()
        document = details.source or item.words.get("source", "")
        source = provenance(self.context, details.origin or item.origin, document)
        entries = [indented(flow(item.name, flow(" (", source, ")") if source else ""), depth)]
        entries += self.factors.entries(part)
        entries.append(self.figure(key.weight, self.factors.weight_decimals))
        entries += self.frame_cells(key)
        # A coordinate that a nested part takes from its parent is left blank.
        own = {axis: not depth or part.placing[axis] != "parent" for axis in self.axes}
        for axis in self.axes:
            if axis == "yg" and item.paired:
                offset = self.figure(key["offset"], self.axis_decimals)
                entries.append(Entry(flow("±", offset.content), "n"))
            else:
                entries.append(self.figure(key[axis], self.axis_decimals, own[axis]))
        entries += [self.figure(key[MOMENT_OF[axis]], shown=own[axis]) for axis in self.moments]
        return row(*entries, role="subtotal" if part.parts and self.nested else "")

    def total_row(self) -> Row:
        key, counted = self.work.key, self.work.item.count
        entries = [Entry(phrase("parts.one_set" if counted else "tables.total"))]
        if self.factors.areas:
            entries.append(self.figure(key["area_each" if counted else "area"]))
        if self.factors.rates:
            entries.append(Entry())
        if self.factors.volumes:
            entries += [self.figure(key["volume_each" if counted else "volume"]), Entry(), Entry()]
        if self.factors.counts:
            entries += [Entry(), Entry()]
        entries.append(self.figure(_unit_weight(self.work), self.factors.weight_decimals))
        entries += self.frame_cells(key)
        entries += [self.figure(key[axis], self.axis_decimals) for axis in self.axes]
        entries += [self.figure(key[MOMENT_OF[axis]].helper("parts")) for axis in self.moments]
        return row(*entries, role="total")
