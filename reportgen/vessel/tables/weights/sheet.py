"""Reads a weight sheet: its items by group, its margins, and what is wrong or doubtful in it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise

from reportgen.messages import NOTHING, Message, say
from reportgen.messages.problems import Problem
from reportgen.text.spelling import plain_words
from reportgen.vessel.model.doubts import DoubtfulRow, Slip
from reportgen.vessel.model.items import AXES
from reportgen.vessel.source.nodes import Scalar
from reportgen.vessel.tables.header import WEIGHT_FIELDS
from reportgen.vessel.tables.hydrostatic_axis import stated_axis
from reportgen.vessel.tables.particular_names import ANOTHER_SHIP
from reportgen.vessel.tables.records import Table
from reportgen.vessel.tables.sheets import with_unit
from reportgen.vessel.tables.weights import labels
from reportgen.vessel.tables.weights.audit import Audit
from reportgen.vessel.tables.weights.figures import product_in
from reportgen.vessel.tables.weights.lines import Line, lines_of
from reportgen.vessel.tables.weights.margins import (
    margin_cells,
    margin_rows,
    margins_of_each_item,
    with_implied_margin,
)
from reportgen.vessel.tables.weights.outline import settle_outline, weight_of
from reportgen.vessel.tables.weights.products import moments_of, settled_products, with_centres

_ZEROS = {"midship": "Lpp / 2", "forward": "Lpp"}


@dataclass
class WeightSheet:
    """What a weight sheet gives for one part of the ship."""

    table: Table
    lines: list[Line]  # All of them, of either part.
    items: list[Line] = field(default_factory=list)
    margins: dict[str, Scalar] = field(default_factory=dict)
    doubts: list[DoubtfulRow] = field(default_factory=list)
    slips: list[Slip] = field(default_factory=list)
    checked: int = 0  # How many of its cells were compared with our figures.
    zero: str = ""  # Where its XG is measured from, if not from the aft perpendicular.
    conditions: int = 1  # How many loading conditions it has. The heaviest is read.

    def summed_groups(self) -> list[Slip]:
        """Return each item as a sum to be checked against the ship's group of that name."""
        stated = (line for line in self.items if line.stated.is_known)
        return [
            Slip(e.label.text, e.record.cells[e.weight_field].place, "group", e.stated.value)
            for e in stated
        ]


def read_sheet(
    table: Table, part: str, is_whole: bool, read_as: Mapping[str, str], problems: list[Problem]
) -> WeightSheet:
    """Read a table for the lightship or the deadweight. `is_whole` says that it has the groups."""
    records = settled_products(table.records, table.columns)
    moments = moments_of(records, table.columns)
    lines = lines_of((with_centres(record, moments) for record in records), read_as)
    conditions = _conditions(lines)
    lines = max(conditions, key=lambda each: weight_of(each).value)
    sheet = WeightSheet(table, lines, doubts=list(table.doubts), conditions=len(conditions))
    if not any(line.has(*WEIGHT_FIELDS) for line in lines):
        problems.append(Problem(records[0].place, "", say.tables.no_weights()))
        return sheet
    settle_outline(lines, part, has_margins=is_whole)
    if is_whole:
        lines = sheet.lines = with_implied_margin(lines)
    _leave_out_the_footer(sheet)
    for line in lines:
        if line.kind == "margin" and (line.part or part) != "lightship":
            line.kind, line.group = "item", line.group or "Márgenes"
        if line.kind in ("item", "margin"):
            problems += _faults(line)
    lightship = [line for line in lines if (line.part or part) == "lightship"]
    margins = margin_rows(lightship)
    audit = Audit(lines, moments, margins)
    sheet.slips, sheet.checked = audit.slips(), audit.checked
    if part == "lightship" and is_whole and not problems:
        sheet.margins = dict(margin_cells([*margins, *margins_of_each_item(lightship)], lightship))
    sheet.items = [line for line in lines if line.kind == "item" and line.part in (part, "")]
    sheet.doubts += _doubts(sheet)
    _measure_from_aft(sheet)
    return sheet


def _conditions(lines: list[Line]) -> list[list[Line]]:
    """Split a sheet that has several loading conditions, each starting with the same lightship."""
    weighed = [n for n, line in enumerate(lines) if line.has_weight]
    starts = [n for n in weighed if labels.part_named(lines[n].label.text) == "lightship"]
    if not starts or starts[0] != weighed[0]:
        return [lines]
    blocks = [lines[start:end] for start, end in pairwise([*starts, len(lines)])]
    are_loads = all(any(line.kind == "item" and line.is_a_load for line in b) for b in blocks)
    is_one_ship = len({lines[n].stated.value for n in starts}) == 1
    return blocks if len(blocks) > 1 and are_loads and is_one_ship else [lines]


def _leave_out_the_footer(sheet: WeightSheet) -> None:
    """Leave out the figures under the last total that have no centre, where all items have one."""
    lines = sheet.lines
    is_closed = False
    for line in lines:  # Another ship's lightship may be quoted under ours.
        if is_closed and ANOTHER_SHIP.search(plain_words(line.label.text)) and line.has_weight:
            line.kind = "left_out"
        is_closed |= (
            line.kind == "total" and bool(labels.part_named(line.label.text)) and not line.opens
        )
    last = max((n for n, e in enumerate(lines) if e.kind == "total" and not e.opens), default=0)
    named = [n for n, e in enumerate(lines) if labels.part_named(e.label.text) == "lightship"]
    totals = [n for n in named if lines[n].kind != "left_out"]
    last = (
        min(last, totals[-1]) if totals and not any(e.part == "deadweight" for e in lines) else last
    )
    if not last or not all(e.has("xg", "frame") for e in lines[:last] if e.kind == "item"):
        return
    for line in lines[last + 1 :]:
        is_load = line.part == "deadweight"
        if line.kind == "item" and not (line.has(*AXES, "frame") or line.is_stated or is_load):
            line.kind = "left_out"
            if not labels.axis_named(line.label.text):
                sheet.doubts.append(DoubtfulRow(line.label.text, line.record.place, "after_total"))


def _faults(line: Line) -> Iterator[Problem]:
    """Yield the errors of a row that is counted. A cell that is only checked gives none."""
    record = line.record
    spare = {"subtotal", *(("whole", "weight") if product_in(record).is_known else ())}
    if line.kind == "margin" and labels.percent_in(line.label.text) is not None:
        spare |= {"whole", "weight", *AXES}
    needed = {
        name: fault
        for name, fault in record.faults.items()
        if name not in spare
        and not (name.startswith("moment") and line.has("xg") and line.has("kg"))
    }
    yield from needed.values()
    if line.part == "unknown" and line.has("part"):
        yield Problem(record.cells["part"].place, "", say.tables.unknown_part())
    if not needed and line.kind == "item" and (fault := _row_fault(line)):
        yield Problem(record.place, record.text("name"), fault)


def _row_fault(line: Line) -> Message:
    if not line.label.text or (labels.is_code(line.label.text) and not line.is_named):
        return say.tables.row_without_name()
    weights = line.record.cells.keys() & WEIGHT_FIELDS
    if not weights:
        return say.tables.row_without_weight()
    if weights == {"weight"} and line.record.text("count") not in ("", "1"):
        return say.tables.unit_or_total()
    return NOTHING


def _doubts(sheet: WeightSheet) -> Iterator[DoubtfulRow]:
    counted, seen = set(sheet.items), set()
    weighed = [n for n, line in enumerate(sheet.lines) if line.has_weight]
    has_a_total = sheet.lines[weighed[-1]].kind == "total"
    for index, line in enumerate(sheet.lines):
        record, name = line.record, line.label.text
        if line in counted:
            figures = tuple((key, cell.text) for key, cell in record.cells.items())
            if line.may_be_total:
                yield DoubtfulRow(name, record.place, "maybe_total", is_item=True)
            if (line.group, figures) in seen and line.has("xg"):
                yield DoubtfulRow(name, record.place, "repeated", is_item=True)
            seen.add((line.group, figures))
        elif line.kind == "item" and not (line.is_stated and labels.part_named(name)):
            yield DoubtfulRow(name, record.place, "other_part")  # Unless another key counts it.
        elif line.kind == "left_out" and line.is_named and not (line.has_weight or line.is_stated):
            is_outside = index < weighed[0] or (index > weighed[-1] and has_a_total)
            following = sheet.lines[index + 1 : index + 2]
            heads_a_summary = any(each.kind in ("summary", "margin") for each in following)
            if not (is_outside or labels.is_note(name) or heads_a_summary):
                yield DoubtfulRow(name, record.place, "no_weight")


def _measure_from_aft(sheet: WeightSheet) -> None:
    """Convert each XG, if its heading or a title says that it is not from the aft perpendicular."""
    headings = [column.heading.text for column in sheet.table.columns if column.field == "xg"]
    titles = [
        cell.text.replace("XG", "LCB").replace("LCG", "LCB")
        for row in sheet.table.titles
        for cell in row
    ]
    axis = stated_axis(headings, titles)
    sheet.zero = axis.get("zero", "") if axis.get("zero") in _ZEROS else ""
    if not sheet.zero:
        return
    is_aft = axis.get("positive", "aft" if sheet.zero == "forward" else "forward") == "aft"
    for line in (each for each in sheet.items if each.centre["xg"].is_known):
        distance = -line.centre["xg"].value if is_aft else line.centre["xg"].value
        text = (
            f"{_ZEROS[sheet.zero]} {'-' if distance < 0 else '+'} {with_unit(abs(distance), 'm')}"
        )
        cell = replace(line.record.cells["xg"], text=text)
        line.record = replace(line.record, cells={**line.record.cells, "xg": cell})
    if is_aft and "xg" in sheet.margins:
        shift = sheet.margins["xg"]
        sheet.margins["xg"] = replace(shift, text=f"-{shift.text}".removeprefix("--"))
