"""Turns the margin rows of a weight sheet into the lightship's margins."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from reportgen.vessel.model.doubts import Slip
from reportgen.vessel.source.nodes import Scalar
from reportgen.vessel.tables.records import Record
from reportgen.vessel.tables.weights import labels
from reportgen.vessel.tables.weights.figures import UNKNOWN, Figure, centre_of, figure_in
from reportgen.vessel.tables.weights.lines import Line
from reportgen.vessel.tables.weights.outline import weight_of
from reportgen.vessel.tables.weights.products import exact_cell

_LARGEST_SHIFT = 0.25  # Of the centre's own coordinate. A figure beyond it is a position.


@dataclass
class MarginRow:
    """A margin as we take it: in tonnes, and as a percentage if it is one of the whole ship."""

    line: Line
    weight: Figure
    percent: float | None
    moments: dict[str, Figure]  # What it adds to the lightship's, by axis.
    moves: dict[str, bool]  # Whether it moves the centre along each axis.
    slip: Slip | None = None
    group: Sequence[Line] = ()  # The items that it is a margin on, if they are only one group.


def _centre(items: Sequence[Line], axis: str) -> Figure:
    moment = sum((line.weight * line.centre[axis] for line in items), Figure(0))
    return centre_of(moment, weight_of(items))


def _percent(line: Line) -> float | None:
    cells = [line.label, *line.record.others, *line.record.cells.values()]
    stated = (labels.percent_in(cell.text) for cell in cells if cell.text)
    in_label = labels.percent_in(line.label.text)
    if in_label is not None or line.stated.is_known:
        return in_label  # A cell in per cent beside the tonnes may be only their share.
    return next((each for each in stated if each is not None), None)


def margin_rows(lines: Sequence[Line]) -> list[MarginRow]:
    """Return the lightship's margins. `lines` are its own."""
    items = [line for line in lines if line.kind == "item"]
    net = weight_of(items)
    found: list[MarginRow] = []
    for index, line in enumerate(lines):
        if line.kind != "margin":
            continue
        earlier = sum((each.weight for each in found), Figure(0))
        row = _weighed(line, net, earlier, lines[:index], lines[index + 1 :])
        for axis in ("xg", "kg"):
            _place(
                row, axis, _centre(items, axis), net + earlier, lines[:index], lines[index + 1 :]
            )
        found.append(row)
    return found


def _weighed(
    line: Line, net: Figure, earlier: Figure, above: Sequence[Line], below: Sequence[Line]
) -> MarginRow:
    percent, stated = _percent(line), line.stated
    if not line.has_weight and (line.has("xg", "kg") or labels.axis_named(line.label.text)):
        return MarginRow(line, Figure(0), None, {}, {})
    if percent is None:
        return MarginRow(line, stated, None, {}, {})
    share = Figure(percent / 100)
    items = [each for each in above if each.kind == "item"]
    group = [each for each in items if each.group == items[-1].group]
    in_group = weight_of(group)
    is_of_a_group = any(each.kind == "item" for each in below) or any(
        each.kind == "margin" for each in above[: above.index(items[-1])] if items
    )
    bases = [in_group, net] if is_of_a_group and items else [net, net + earlier, in_group]
    base = next((each for each in bases if stated.agrees_with(each * share)), bases[0])
    row = MarginRow(line, base * share, percent if base is net else None, {}, {})
    row.group = group if base is in_group and not in_group.agrees_with(net) else ()
    if stated.is_known and row.weight.is_known and not stated.agrees_with(row.weight):
        place = line.record.cells[line.weight_field].place
        row.slip = Slip(line.label.text, place, "margin", stated.value, row.weight.value)
    elif stated.is_known and row.percent is None:
        row.weight = stated
    return row


def _place(
    row: MarginRow,
    axis: str,
    centre: Figure,
    net: Figure,
    above: Sequence[Line],
    below: Sequence[Line],
) -> None:
    """Settle a margin's moment. Its cell may be the ship's centre, its own, or a shift."""
    cell = row.line.centre[axis]
    if row.group and (own := _centre(row.group, axis)).is_known and centre.is_known:
        is_its_own = not cell.is_known or cell.agrees_with(own)
        row.moves[axis], row.moments[axis] = True, row.weight * (own if is_its_own else cell)
        return
    text = row.line.record.text(axis)
    if labels.axis_named(row.line.label.text) == axis and not text:
        text = row.line.label.text
    if (percent := labels.percent_in(text)) is not None and axis == "kg":
        cell = centre * Figure(percent / 100)
    copied = next((e.centre[axis] for e in reversed(above) if e.kind == "total"), UNKNOWN)
    is_copied = cell.agrees_with(centre) or (cell.agrees_with(copied) and not _has_items(below))
    at_the_centre = row.weight * centre
    row.moves[axis] = centre.is_known and cell.is_known and bool(cell.value) and not is_copied
    row.moments[axis] = at_the_centre
    if not row.moves[axis]:
        return
    total = net + row.weight
    as_a_shift, as_a_position = at_the_centre + total * cell, row.weight * cell
    final = next((e.centre[axis] for e in below if e.kind == "total"), UNKNOWN)
    fits = [
        final.agrees_with(centre_of(net * centre + m, total)) for m in (as_a_shift, as_a_position)
    ]
    is_small = abs(cell.value) < _LARGEST_SHIFT * abs(centre.value) or not row.weight.value
    is_shift = fits[0] if fits[0] != fits[1] else is_small and not row.line.has("id")
    row.moments[axis] = as_a_shift if is_shift else as_a_position


def _has_items(lines: Sequence[Line]) -> bool:
    return any(line.kind == "item" for line in lines)


def with_implied_margin(lines: list[Line]) -> list[Line]:
    """Add a margin row before a total that is said to include one, if the sheet has none."""
    totals = [line for line in lines if line.kind == "total" and not line.opens]
    final = next((line for line in totals if labels.is_with_margins(line.label.text)), None)
    if not final or any(line.kind == "margin" or line.has("net") for line in lines):
        return lines
    cells, index = {"name": final.label}, lines.index(final)
    if labels.percent_in(final.label.text) is None:
        tonnes = final.stated.value - weight_of(lines[:index]).value
        if not tonnes > 0:
            return lines
        cells["weight"] = exact_cell(tonnes, final.label, "t")
    margin = Line(Record(cells, final.record.place), final.label, "margin", part=final.part)
    return [*lines[:index], margin, *lines[index:]]


def margins_of_each_item(lines: Sequence[Line]) -> list[MarginRow]:
    """Leave each item its net weight, and return what the sheet adds to it as a margin."""
    found = []
    for line in lines:
        net = figure_in(line.record, "net")
        if line.kind == "item" and net.is_known and line.weight.is_known:
            added = Figure(line.weight.value - net.value)
            moments = {axis: added * line.centre[axis] for axis in ("xg", "kg")}
            moves = {axis: moment.is_known for axis, moment in moments.items()}
            found.append(MarginRow(line, added, None, moments, moves))
            cells = {**line.record.cells, "weight": line.record.cells["net"]}
            line.record, line.weight = replace(line.record, cells=cells), net
    return found


def margin_cells(rows: Sequence[MarginRow], lines: Sequence[Line]) -> Iterator[tuple[str, Scalar]]:
    """Yield the keys of `margins` that a sheet's margin rows amount to, with their values."""
    items = [line for line in lines if line.kind == "item"]
    weighing = [row for row in rows if row.weight.value or row.percent]
    percents = [row.percent for row in weighing if row.percent is not None]
    weight = sum((row.weight for row in rows), Figure(0))
    if weighing and len(percents) == len(weighing):
        yield "weight", exact_cell(sum(percents), weighing[0].line.label, "%")
    elif weighing and weight.is_known:
        if weight.value:
            yield "weight", exact_cell(weight.value, weighing[0].line.label, "t")
    elif weighing:  # They are formulas.
        terms = (f"({row.line.record.text(row.line.weight_field)})" for row in weighing)
        yield "weight", Scalar(" + ".join(terms), weighing[0].line.label.place, True)
    for axis in ("xg", "kg"):
        if moving := [row for row in rows if row.moves[axis]]:
            centre, net = _centre(items, axis), weight_of(items)
            moment = sum((row.moments[axis] for row in rows), net * centre)
            shift = centre_of(moment, net + weight).value - centre.value
            if abs(shift) > 1e-9:
                yield axis, exact_cell(shift, moving[0].line.label, "m")
