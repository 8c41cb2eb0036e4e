"""Checks a weight sheet's own arithmetic: its products, moments, subtotals and totals."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from reportgen.vessel.model.doubts import Slip, SlipKind
from reportgen.vessel.model.items import AXES
from reportgen.vessel.tables.weights import labels
from reportgen.vessel.tables.weights.figures import (
    UNITS,
    UNKNOWN,
    Figure,
    RunningSum,
    centre_of,
    figure_in,
    product_in,
)
from reportgen.vessel.tables.weights.lines import Line
from reportgen.vessel.tables.weights.margins import MarginRow
from reportgen.vessel.tables.weights.products import Moment
from reportgen.vessel.tables.weights.runs import runs_of, subject_words

# In a table that is rounded for print, a moment comes from figures with more digits than it shows.
_ROUNDED_MOMENT, _MOST_FROM_ROUNDING = 0.049, 0.05
_ADDED_COLUMNS = ("area", "volume", "free_surface")


@dataclass
class _Found:
    slip: Slip
    axis: str  # Empty for a weight, which every other figure follows from.
    lines: set[int]  # Those that it is in, and the one that it leaves out.


@dataclass
class Audit:
    """Compares each figure that a sheet works out with ours, and keeps those that differ."""

    lines: Sequence[Line]
    moments: Sequence[Moment]
    margins: Sequence[MarginRow]
    checked: int = 0  # Cells.
    _found: list[_Found] = field(default_factory=list)
    _sums: dict[tuple[str, bool, str], RunningSum] = field(default_factory=dict)
    _group: str = ""  # The only one that counts, for a summary of rows that may be in any order.

    def slips(self) -> list[Slip]:
        sums = []
        for index, line in enumerate(self.lines):
            if line.kind == "item":
                self._check_item(index, line)
            if line.kind in ("total", "heading", "summary") or line.has("subtotal"):
                sums += [(runs, index) for runs in [runs_of(self.lines, index)] if runs]
        # Inner sums first, so that a slip is reported where it starts.
        sums.sort(key=lambda pair: (len(pair[0][0]), pair[1]))
        pending = list(self.margins)
        for runs, index in sums:
            while pending and self.lines.index(pending[0].line) in runs[0]:
                self._check_margin(pending.pop(0))
            self._check_sum(index, runs)
        for margin in pending:
            self._check_margin(margin)
        return [each.slip for each in self._found] + list(self._unchecked())

    def _check_item(self, index: int, line: Line) -> None:
        record, product = line.record, product_in(line.record)
        if product.is_known:
            for name in ("whole", "weight"):
                self._compare(index, name, figure_in(record, name), product, "product", "t")
        elif (
            line.has("whole") and line.has("weight") and not line.has("count") and not record.others
        ):
            self._compare(index, "weight", figure_in(record, "weight"), line.stated, "product", "t")
        for moment in self.moments:
            arm = line.centre[moment.axis]
            # Beside a weight that is wrong, or rounded, a moment follows that weight.
            stated = moment.of(record)
            is_rounded = stated.slack * moment.scale >= _ROUNDED_MOMENT
            if not stated.agrees_with(
                line.stated * arm, _MOST_FROM_ROUNDING if is_rounded else 0.002
            ):
                ours = line.weight * arm
                self._compare(
                    index, moment.field, moment.of(record), ours, "moment", "t·m", moment.axis
                )
            else:
                self.checked += 1

    def _check_margin(self, margin: MarginRow) -> None:
        index = self.lines.index(margin.line)
        if margin.slip:
            self._report(_Found(margin.slip, "", {index}), range(index))

    def _check_sum(self, index: int, runs: Sequence[range]) -> None:
        line = self.lines[index]
        self._group = subject_words(line.label.text) if line.kind == "summary" else ""
        name = "subtotal" if line.kind == "item" else line.weight_field
        stated = figure_in(line.record, name)
        # A column of unit weights may be added up with the counts, or as it stands.
        columns = ("weight", "each") if name == "each" else ("weight",)
        has_margins = not labels.is_before_margins(line.label.text)
        ways = [(c, run) for run in runs for c in columns]
        column, run = min(
            ways, key=lambda way: _gap(stated, self._sum(way[0], way[1], has_margins))
        )
        if (
            has_margins
            and stated.agrees_with(self._sum(column, run, False))
            and line.kind != "total"
        ):
            has_margins = False  # A heading's sum often leaves out the margin under it.
        weight = self._sum(column, run, has_margins)
        self._compare(index, name, stated, weight, "sum", "t", run=run, column=column)
        if line.kind == "item" or column == "each":
            return
        for moment in self.moments:
            ours = self._sum(moment.axis, run, has_margins)
            axis = moment.axis
            self._compare(
                index, moment.field, moment.of(line.record), ours, "sum", "t·m", axis, run, axis
            )
        for axis in AXES:
            ours = centre_of(self._sum(axis, run, has_margins), weight)
            if line.centre[axis].value:  # A zero is often only a cell that was not filled in.
                self._compare(index, axis, line.centre[axis], ours, "centre", "m", axis, run)
        for name in _ADDED_COLUMNS:
            stated, ours = figure_in(line.record, name), self._sum(name, run, False)
            counted = self._sum(f"{name} by count", run, False)
            ours = counted if stated.agrees_with(counted) else ours
            self._compare(index, name, stated, ours, "sum", UNITS[name], name, run, name)

    def _term(self, line: Line, column: str, has_margins: bool) -> Figure:
        """Return what a line adds to a column's sum. An axis stands for the moments about it."""
        if line.kind == "margin" and has_margins:
            margin = next((each for each in self.margins if each.line is line), None)
            if margin and column in AXES:
                return margin.moments.get(column, UNKNOWN)
            return margin.weight if margin else line.weight
        if line.kind == "left_out" and line.is_stated and line.has_weight:
            return UNKNOWN  # The sheet's sums may have it or not.
        if line.kind != "item" or (self._group and subject_words(line.group) != self._group):
            return Figure(0)
        if column == "weight":
            return line.weight
        if column in AXES:
            is_on_the_centreline = column == "yg" and not line.has("yg")
            return Figure(0) if is_on_the_centreline else line.weight * line.centre[column]
        name, _, by_count = column.partition(" ")
        if not line.has(name):
            return Figure(0)
        count = figure_in(line.record, "count").value if by_count and line.has("count") else 1
        return figure_in(line.record, name) * Figure(count)

    def _sum(self, column: str, run: range, has_margins: bool) -> Figure:
        key = column, has_margins, self._group
        if key not in self._sums:
            self._sums[key] = RunningSum(
                self._term(line, column, has_margins) for line in self.lines
            )
        return self._sums[key].of(run)

    def _compare(
        self,
        index: int,
        name: str,
        stated: Figure,
        ours: Figure,
        kind: SlipKind,
        unit: str,
        axis: str = "",
        run: range = range(0),
        column: str = "",
    ) -> None:
        """Check one cell. A sum gives the `run` of lines, and the `column`, that it adds up."""
        if not (stated.is_known and ours.is_known):
            return
        self.checked += 1
        line = self.lines[index]
        if abs(stated.value - ours.value) <= stated.slack + 1e-6:
            return
        missed = self._missed(column, run, ours.value - stated.value) if column else None
        if stated.agrees_with(ours) and missed is None:
            return
        place = line.record.cells[name].place
        row = "" if missed is None else self.lines[missed].label.text
        slip = Slip(
            line.label.text or str(place.line), place, kind, stated.value, ours.value, unit, row
        )
        self._report(_Found(slip, axis, {index} if missed is None else {index, missed}), run)

    def _missed(self, column: str, run: range, gap: float) -> int | None:
        """Return the line of the row or group whose figure is just what a sum is off by."""
        for index in reversed(run):
            line = self.lines[index]
            term = self._term(line, column, True)
            if line.kind in ("total", "heading") and column == "weight":
                term = line.stated
            if abs(abs(term.value) - abs(gap)) < 1e-6 * max(1, abs(gap)):
                return index
        return None

    def _report(self, found: _Found, run: range) -> None:
        """Keep a slip, or add its cell to the earlier one that it follows from."""
        for earlier in self._found if run else self._found[-1:]:
            follows = earlier.lines & found.lines or any(at in run for at in earlier.lines)
            if follows and earlier.axis in ("", found.axis):
                carried = (*earlier.slip.carried, found.slip.place)
                earlier.slip = replace(earlier.slip, carried=carried)
                earlier.lines |= found.lines
                return
        self._found.append(found)

    def _unchecked(self) -> Iterator[Slip]:
        """Yield one slip for each kind of error that the sheet's own results show."""
        by_error: dict[str, list[Slip]] = {}
        for line in self.lines:
            is_empty_group = line.stated.value == 0  # Its centre is 0 / 0.
            for fault in line.record.faults.values():
                has_no_value = fault.message.id in (
                    "tables.error_in_cell",
                    "tables.no_stored_value",
                )
                if has_no_value and line.kind != "left_out" and not is_empty_group:
                    error = str(fault.message.arguments.get("error", ""))
                    slip = Slip(line.label.text, fault.place, "unchecked", error=error)
                    by_error.setdefault(error, []).append(slip)
        for first, *others in by_error.values():
            yield replace(first, carried=tuple(each.place for each in others))


def _gap(stated: Figure, ours: Figure) -> float:
    """Return how far a sum is from ours: 0 if it agrees, or if we have none to compare."""
    if stated.agrees_with(ours) or not (stated.is_known and ours.is_known):
        return 0
    return abs(stated.value - ours.value)
