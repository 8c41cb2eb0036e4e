"""Converts table rows into YAML nodes for weight items, their parts, curves and similar ships."""

from collections.abc import Sequence as Rows
from dataclasses import replace

from reportgen.messages import NOTHING, Message, say
from reportgen.messages.problems import Place, Problem
from reportgen.methods.accommodation import room_kind
from reportgen.methods.liquids import liquid_kind
from reportgen.roles.names import english_group_id
from reportgen.text.spelling import plain_words
from reportgen.vessel.model.items import AXES
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar, Sequence
from reportgen.vessel.tables.escapes import unescaped
from reportgen.vessel.tables.records import TEXT_FIELDS, WEIGHT_FIELDS, Record
from reportgen.vessel.tables.sums import check_sums, is_total

_PARTS = {"lightship": "lightship", "peso en rosca": "lightship", "rosca": "lightship"}
_PARTS |= {"deadweight": "deadweight", "peso muerto": "deadweight"}
_FIGURES = (*WEIGHT_FIELDS, "count", *AXES)


def item_rows(records: Rows[Record], problems: list[Problem]) -> list[Record]:
    """Return the table rows that are weight items, names and groups filled in; check TOTAL rows."""
    rows: list[Record] = []
    above: dict[str, Scalar] = {}
    for record in records:
        cells = dict(record.cells)
        if "name" not in cells and (name := cells.pop("description", None) or cells.get("id")):
            cells["name"] = name
        if rate := room_kind(record.text("rate")):
            cells["rate"] = replace(cells["rate"], text=rate)
        lacks_density = "volume" in cells and not {"density", "weight", "whole"} & cells.keys()
        if lacks_density and liquid_kind(record.text("content")):
            cells["density"] = cells["content"]
        if not is_total(record):
            # These are often written once, over cells that are merged or left empty.
            above |= {field: cells[field] for field in ("part", "group") if field in cells}
            if cells.keys() <= above.keys():
                continue
            cells |= above
        rows.append(replace(record, cells=cells))
    if not any(field in row.cells for row in rows for field in WEIGHT_FIELDS):
        problems.append(Problem(records[0].place, "", say.tables.no_weights()))
        return []
    check_sums(rows, problems)
    items = []
    for row in rows:
        if is_total(row):
            continue
        if fault := _row_fault(row):
            problems.append(Problem(row.place, row.text("name"), fault))
        else:
            items.append(_unescaped_row(row))
    return items


def _unescaped_row(row: Record) -> Record:
    cells = {
        field: replace(cell, text=unescaped(cell.text)) if field in TEXT_FIELDS else cell
        for field, cell in row.cells.items()
    }
    return replace(row, cells=cells)


def _row_fault(row: Record) -> Message:
    if "name" not in row.cells:
        return say.tables.row_without_name()
    if row.cells.keys().isdisjoint(_FIGURES):
        return say.tables.heading_row()
    weights = row.cells.keys() & WEIGHT_FIELDS
    if not weights:
        return say.tables.row_without_weight()
    if weights == {"weight"} and row.text("count") not in ("", "1"):
        return say.tables.unit_or_total()
    return NOTHING


def _mapping(cells: dict[str, Node], place: Place) -> Mapping:
    return Mapping(tuple(Entry(key, node.place, node) for key, node in cells.items()), place)


def _item(row: Record, leave_out: Rows[str] = ()) -> Mapping:
    unwanted = ("id", "part", "group", *leave_out)
    cells: dict[str, Node] = {key: cell for key, cell in row.cells.items() if key not in unwanted}
    weight, each, whole = (cells.pop(field, None) for field in ("weight", "each", "whole"))
    if ends := tuple(cells.pop(end) for end in ("aft", "forward") if end in cells):
        cells["extent"] = Sequence(ends, ends[0].place)
    stated = whole or weight
    calculable = {"area", "rate"} <= cells.keys() or {"volume", "density"} <= cells.keys()
    if each:
        cells["weight"] = each
        cells.pop("rate", None)
    elif stated and not calculable:
        cells["weight"] = stated
        cells.pop("count", None)
    if "weight" in cells:
        cells = {field: cell for field, cell in cells.items() if field not in ("density", "fill")}
    if row.text("count") == "1":
        cells.pop("count", None)
    return _mapping(cells, row.place)


def items_of(rows: Rows[Record]) -> Mapping:
    entries = (Entry(row.text("id") or row.text("name"), row.place, _item(row)) for row in rows)
    return Mapping(tuple(entries), rows[0].place)


def _by_group(rows: Rows[Record]) -> dict[str, list[Record]]:
    spellings: dict[str, str] = {}
    groups: dict[str, list[Record]] = {}
    for row in rows:
        name = spellings.setdefault(plain_words(row.text("group")), row.text("group"))
        groups.setdefault(name, []).append(row)
    return groups


def rows_of_part(rows: Rows[Record], part: str, problems: list[Problem]) -> list[Record]:
    """Filter table rows by their `part` column ("lightship" or "deadweight"); blanks match both."""
    for row in rows:
        if row.text("part") and plain_words(row.text("part")) not in _PARTS:
            problems.append(Problem(row.cells["part"].place, "", say.tables.unknown_part()))
    return [row for row in rows if _PARTS.get(plain_words(row.text("part")), part) == part]


def groups_of(rows: Rows[Record], problems: list[Problem]) -> Mapping:
    groups = _by_group(rows)
    if "" in groups:
        problems.append(Problem(groups[""][0].place, "", say.tables.row_without_group()))
    entries = (
        Entry(english_group_id(name), members[0].place, items_of(members))
        for name, members in groups.items()
    )
    return Mapping(tuple(entries), rows[0].place)


def parts_of(rows: Rows[Record]) -> Node:
    """Convert table rows into the YAML that lists a weight item's components, grouped by deck."""
    groups = _by_group(rows)
    if list(groups) == [""]:
        return items_of(rows) if all("id" in row.cells for row in rows) else _item_list(rows, ())
    entries = []
    for name, members in groups.items():
        first = members[0]
        deck: dict[str, Node] = {}
        for axis in ("xg", "kg"):  # A position that all its rooms share moves to the deck.
            if axis in first.cells and len({row.text(axis) for row in members}) == 1:
                deck[axis] = first.cells[axis]
        deck["parts"] = _item_list(members, list(deck))
        entries.append(Entry(name or "Otros", first.place, _mapping(deck, first.place)))
    return Mapping(tuple(entries), rows[0].place)


def _item_list(rows: Rows[Record], leave_out: Rows[str]) -> Sequence:
    return Sequence(tuple(_item(row, leave_out) for row in rows), rows[0].place)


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


def ships_of(records: Rows[Record]) -> Sequence:
    ships = (_mapping(dict(row.cells), row.place) for row in records if not is_total(row))
    return Sequence(tuple(ships), records[0].place)
