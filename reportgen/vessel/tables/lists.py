"""Converts table rows into YAML nodes for weight items, their parts, curves and similar ships."""

from collections.abc import Sequence as Rows
from dataclasses import replace
from itertools import count

from reportgen.messages import say
from reportgen.messages.problems import Place, Problem
from reportgen.roles import BUILT_IN_GROUPS
from reportgen.roles.names import english_group_id
from reportgen.text.spelling import fold, plain_words
from reportgen.vessel.fields.items import ITEM_FIELDS
from reportgen.vessel.fields.spanish import english_for
from reportgen.vessel.fields.values import ORIGINS
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar, Sequence
from reportgen.vessel.tables.escapes import unescaped
from reportgen.vessel.tables.records import TEXT_FIELDS, Record
from reportgen.vessel.tables.weights import labels
from reportgen.vessel.tables.weights.figures import figure_in
from reportgen.vessel.tables.weights.lines import Line
from reportgen.vessel.tables.weights.products import exact_cell

TakenIds = dict[str, Place]  # The ids that tables have given, and the row that has each.


def _mapping(cells: dict[str, Node], place: Place) -> Mapping:
    return Mapping(tuple(Entry(key, node.place, node) for key, node in cells.items()), place)


def _item(line: Line, leave_out: Rows[str] = ()) -> Mapping:
    row = line.record
    typed = {
        field: replace(cell, text=unescaped(cell.text)) if field in TEXT_FIELDS else cell
        for field, cell in {"name": line.label, **row.cells}.items()
    }
    cells: dict[str, Node] = {
        k: c for k, c in typed.items() if k in ITEM_FIELDS and k not in leave_out
    }
    cells.pop("weight", None)
    if ends := tuple(typed[end] for end in ("aft", "forward") if end in typed):
        cells["extent"] = Sequence(ends, ends[0].place)
    origin = row.text("origin")
    if origin and fold(origin) not in ORIGINS and not english_for(origin, ORIGINS):
        cells.setdefault("source", cells.pop("origin"))  # It names a document, or a maker.
    stated = typed.get("whole") or typed.get("weight")
    calculable = {"area", "rate"} <= cells.keys() or {"volume", "density"} <= cells.keys()
    if "each" in typed and figure_in(row, "count").value % 1 > 0 and line.weight.is_known:
        cells["weight"] = exact_cell(
            line.weight.value, typed["each"], "t"
        )  # As of 12.5 m of chain.
        del cells["count"]
    elif "each" in typed:
        cells["weight"] = typed["each"]
    elif stated and not calculable:
        cells["weight"] = stated
        cells.pop("count", None)
    if "weight" in cells:
        cells = {k: cell for k, cell in cells.items() if k not in ("density", "fill", "rate")}
    if row.text("count") == "1":
        cells.pop("count", None)
    return _mapping(cells, row.place)


def _id(line: Line, taken: TakenIds) -> str:
    """Return a row's id or name, with its group or a number if another row already has that."""
    own = unescaped(line.record.text("id") or line.label.text)
    spellings = [own, f"{own} ({labels.as_a_name(line.group)})"] if line.group else [own]
    numbers = count(2)
    while True:
        spelling = spellings.pop(0) if spellings else f"{own} ({next(numbers)})"
        if taken.setdefault(fold(spelling), line.record.place) == line.record.place:
            return spelling


def items_of(lines: Rows[Line], taken: TakenIds) -> Mapping:
    entries = (Entry(_id(line, taken), line.record.place, _item(line)) for line in lines)
    return Mapping(tuple(entries), lines[0].record.place)


def by_group(lines: Rows[Line]) -> dict[str, list[Line]]:
    spellings: dict[str, str] = {}
    groups: dict[str, list[Line]] = {}
    for line in lines:
        name = spellings.setdefault(plain_words(line.group), unescaped(line.group))
        groups.setdefault(name, []).append(line)
    return groups


def groups_of(lines: Rows[Line], part: str, taken: TakenIds) -> Mapping:
    entries, groups = [], by_group(lines)
    for typed, members in groups.items():
        id, items = english_group_id(typed), items_of(members, taken)
        if not typed:
            id = "Partidas" if part == "lightship" else "Cargas"
            id = "Tanques" if all(each.has("volume") for each in members) else id
            id = f"Otras {id.lower()}" if len(groups) > 1 and id != "Tanques" else id
        elif fold(id) not in BUILT_IN_GROUPS:
            is_a_heading = not any(each.has("group", "deck") for each in members)
            if is_a_heading and not items.get("name"):
                name = Entry(
                    "name", items.place, Scalar(labels.as_a_name(typed), items.place, True)
                )
                items = replace(items, entries=(name, *items.entries))
        entries.append(Entry(id, items.place, items))
    return Mapping(tuple(entries), lines[0].record.place)


def parts_of(lines: Rows[Line]) -> Node:
    """Convert table rows into the YAML that lists a weight item's components, grouped by deck."""
    groups = by_group(lines)
    if list(groups) == [""]:
        has_ids = all(line.has("id") for line in lines)
        return items_of(lines, {}) if has_ids else _item_list(lines, ())
    entries = []
    for name, members in groups.items():
        first = members[0].record
        deck: dict[str, Node] = {}
        for axis in ("xg", "kg"):  # A position that all its rooms share moves to the deck.
            if axis in first.cells and len({line.record.text(axis) for line in members}) == 1:
                deck[axis] = first.cells[axis]
        deck["parts"] = _item_list(members, list(deck))
        entries.append(Entry(name or "Otros", first.place, _mapping(deck, first.place)))
    return Mapping(tuple(entries), lines[0].record.place)


def _item_list(lines: Rows[Line], leave_out: Rows[str]) -> Sequence:
    return Sequence(tuple(_item(line, leave_out) for line in lines), lines[0].record.place)


def curve_of(records: Rows[Record], problems: list[Problem]) -> Sequence:
    with_x = any("x" in record.cells for record in records)
    points: list[Node] = []
    for record in records:
        if "area" not in record.cells or (with_x and "x" not in record.cells):
            fault = say.tables.point_incomplete() if with_x else say.tables.area_missing()
            problems.append(Problem(record.place, "curve", fault))
        else:
            cells = tuple(record.cells[field] for field in ("x", "area") if field in record.cells)
            points.append(Sequence(cells, record.place))
    return Sequence(tuple(points), records[0].place)
