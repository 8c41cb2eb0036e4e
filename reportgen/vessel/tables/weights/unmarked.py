"""Finds the rows that add up others without saying so, such as a heading with its group's sum."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from reportgen.vessel.tables.weights.figures import UNKNOWN, Figure, centre_of, product_in
from reportgen.vessel.tables.weights.lines import Line

_CLOSE = 0.005
_NEAR = 0.1  # A row this near to the sum of others may be their total, wrongly added.
_LONGEST_PLAIN_RUN = 100  # Of items, under a row that looks like any other.
_Style = tuple[tuple[int, ...], int]


def mark_sums(lines: Sequence[Line]) -> None:
    """Turn into headings or totals the items that are the sum of the rows under or above them."""
    searches = _Search(lines, downwards=True), _Search(lines, downwards=False)
    for search in searches:
        search.run()
    for search in searches:  # A wrong sum is known by its likeness to those that were right.
        search.run(last=True)


@dataclass
class _Search:
    """Looks for sums in one direction. `order` has the lines with each sum before its rows."""

    lines: Sequence[Line]
    downwards: bool
    styles: set[_Style] = field(default_factory=set)  # Of the sums found.
    explained: set[Line] = field(default_factory=set)  # Items that a sum of their own style has.

    def __post_init__(self) -> None:
        self.order = list(self.lines if self.downwards else reversed(self.lines))

    def run(self, last: bool = False) -> None:
        for index in reversed(range(len(self.order))):  # Inner sums first.
            line = self.order[index]
            if line.kind != "item" or line.is_stated or not line.weight.value > 0:
                continue
            if product_in(line.record).is_known and not line.has("each"):
                continue  # It has a density or a rate of its own.
            end = self._styled_end(index)
            items = self._items(index, end)
            if self._adds_up(line, items, last) or (
                not last and (end := self._plain_end(index, is_styled=bool(items)))
            ):
                self._mark(index, end)

    def _items(self, index: int, end: int) -> list[Line]:
        return [each for each in self.order[index + 1 : end] if each.kind == "item"]

    def _styled_end(self, index: int) -> int:
        """Return where the rows end that a line would head, going by its looks."""
        line, end = self.order[index], index + 1
        while end < len(self.order):
            other = self.order[end]
            is_passed = other.kind == "left_out" or (other.kind == "total" and self.downwards)
            if not is_passed and not (line.outranks(other) and self._may_hold(line, other)):
                break
            end += 1
        return end

    def _may_hold(self, line: Line, other: Line) -> bool:
        if not self.downwards:
            return other.kind == "item"
        groups = line.record.text("group"), other.record.text("group")
        is_other_group = all(groups) and groups[0] != groups[1] and not other.code
        return other.kind in ("item", "heading") and not is_other_group

    def _adds_up(self, line: Line, items: Sequence[Line], last: bool) -> bool:
        if not items:
            return False
        ours = _sum(items)
        has_peers = _style(line) in self.styles and line not in self.explained
        is_titled = not line.is_named or bool(line.code and items[0].code) or has_peers
        if _weighs(line, ours):
            return len(items) > 1 or is_titled or _has_their_centre(line, items) is not False
        gap = abs(ours.value - line.weight.value)
        misses_one = any(abs(abs(each.weight.value) - gap) < 1e-6 for each in items)
        if misses_one and (len(items) > 2 or not line.is_named) and gap < line.weight.value:
            return True
        if not last or not ours.value > 0:
            return False
        if (has_peers or not line.is_named) and 0.5 < line.weight.value / ours.value < 2:
            return True
        line.may_be_total |= has_peers or (len(items) > 1 and gap < _NEAR * ours.value)
        return False

    def _plain_end(self, index: int, is_styled: bool) -> int:
        """Return the end of a run of rows whose weight and centre are the line's, or else 0."""
        line, items, ours = self.order[index], [], Figure(0)
        for end in range(index + 1, min(len(self.order), index + _LONGEST_PLAIN_RUN)):
            other = self.order[end]
            if other.kind == "item":
                items.append(other)
                ours += other.weight
            elif other.kind in ("heading", "total") and not (other.rows or is_styled):
                break
            if not ours.value <= 1.01 * line.weight.value + line.weight.slack:
                break
            if len(items) < 2 or other.kind != "item" or not _weighs(line, ours):
                continue
            following = self.order[end + 1 : end + 2]
            ends_well = all(e.kind != "item" or not line.outranks(e) for e in following)
            if _has_their_centre(line, items) or (is_styled and ends_well):
                return end + 1
        return 0

    def _mark(self, index: int, end: int) -> None:
        line, count = self.order[index], len(self.order)
        line.kind = "heading" if self.downwards else "total"
        line.rows = (
            range(index + 1, end) if self.downwards else range(count - end, count - index - 1)
        )
        line.may_be_total = False
        items = self._items(index, end)
        if line.outranks(items[0]):
            self.styles.add(_style(line))
        self.explained.update(each for each in items if not line.outranks(each))


def _weighs(line: Line, ours: Figure) -> bool:
    """Return whether a line has that weight, too closely for a round figure to do so by chance."""
    gap = abs(line.weight.value - ours.value)
    return line.weight.agrees_with(ours) and gap <= _CLOSE * ours.value


def _style(line: Line) -> _Style:
    return line.prominence, len(line.code)


def _sum(items: Sequence[Line]) -> Figure:
    return sum((each.weight for each in items), Figure(0))


def _has_their_centre(line: Line, items: Sequence[Line]) -> bool | None:
    """Return whether a line is at the centre of some items, or None if that shows nothing."""
    agreements = []
    for axis in ("xg", "kg"):
        moment = sum((each.weight * each.centre[axis] for each in items), Figure(0))
        ours = centre_of(moment, _sum(items))
        if ours.is_known and line.centre.get(axis, UNKNOWN).is_known:
            agreements.append(line.centre[axis].agrees_with(ours))
    if not all(agreements):
        return False
    places = {(each.centre["xg"].value, each.centre["kg"].value) for each in items}
    # Round figures agree by chance, and so do those of items that are all in one place.
    is_telling = len(agreements) == 2 and len(places) > 1 and not _is_round(line)
    return True if is_telling else None


def _is_round(line: Line) -> bool:
    return all(line.centre[axis].slack >= 0.5 for axis in ("xg", "kg"))
