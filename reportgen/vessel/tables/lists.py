"""Records as the nodes of items, parts, curves and reference ships."""

from collections.abc import Sequence as Rows
from dataclasses import replace

from reportgen.messages import NOTHING, say
from reportgen.messages.problems import Place, Problem
from reportgen.methods.accommodation import room_kind
from reportgen.roles.names import english_group_id
from reportgen.text.spelling import plain_words
from reportgen.vessel.model.items import AXES
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar, Sequence
from reportgen.vessel.tables.escapes import unescaped
from reportgen.vessel.tables.records import TEXT_FIELDS, Record
from reportgen.vessel.tables.sums import check_sums, is_total

_PARTS = {"lightship": "lightship", "peso en rosca": "lightship", "rosca": "lightship"}
_PARTS |= {"deadweight": "deadweight", "peso muerto": "deadweight"}
_WEIGHTS = ("weight", "each", "whole", "area", "volume")
_FIGURES = (*_WEIGHTS, "count", *AXES)


def item_rows(records: Rows[Record], problems: list[Problem]) -> list[Record]:
    """The rows that are items, each with its name and group. Totals are checked and dropped."""
    rows: list[Record] = []
    above: dict[str, Scalar] = {}
    for record in records:
        cells = dict(record.cells)
        if "name" not in cells and (name := cells.pop("description", None) or cells.get("id")):
            cells["name"] = name
        if rate := room_kind(record.text("rate")):
            cells["rate"] = replace(cells["rate"], text=rate)
        if (
            (liquid := cells.pop("liquid", None))
            and "density" not in cells
            and ("volume" in cells and not {"weight", "whole"} & cells.keys())
        ):
            cells["density"] = liquid
        if not is_total(record):
            # These are often written once, over cells that are merged or left empty.
            above |= {field: cells[field] for field in ("part", "group") if field in cells}
            if cells.keys() <= above.keys():
                continue
            cells |= above
        rows.append(replace(record, cells=cells))
    if not any(field in row.cells for row in rows for field in _WEIGHTS):
        fault = say.tables.no_weights()
        problems.append(Problem(records[0].place, "", fault))
        return []
    check_sums(rows, problems)
    return [_as_meant(row) for row in rows if not is_total(row) and _is_sound(row, problems)]


def _as_meant(row: Record) -> Record:
    cells = {
        field: replace(cell, text=unescaped(cell.text)) if field in TEXT_FIELDS else cell
        for field, cell in row.cells.items()
    }
    return replace(row, cells=cells)


def _is_sound(row: Record, problems: list[Problem]) -> bool:
    fault = NOTHING
    if "name" not in row.cells:
        fault = say.tables.row_without_name()
    elif not any(field in row.cells for field in _WEIGHTS):
        fault = say.tables.row_without_weight()
        if not any(field in row.cells for field in _FIGURES):
            fault = say.tables.heading_row()
    elif (
        row.text("count") not in ("", "1")
        and not {"each", "whole", "area", "volume"} & row.cells.keys()
    ):
        fault = say.tables.unit_or_total()
    if fault:
        problems.append(Problem(row.place, row.text("name"), fault))
    return not fault


def _mapping(cells: dict[str, Node], place: Place) -> Mapping:
    return Mapping(tuple(Entry(key, node.place, node) for key, node in cells.items()), place)


def _item(row: Record, leave_out: Rows[str] = ()) -> Mapping:
    cells: dict[str, Node] = {
        field: cell
        for field, cell in row.cells.items()
        if field not in ("id", "part", "group", *leave_out)
    }
    weight, each, whole = (cells.pop(field, None) for field in ("weight", "each", "whole"))
    if ends := tuple(cells.pop(end) for end in ("aft", "forward") if end in cells):
        cells["extent"] = Sequence(ends, ends[0].place)
    if each:
        cells["weight"] = each
        cells.pop("rate", None)
    elif not ({"area", "rate"} <= cells.keys() or {"volume", "density"} <= cells.keys()) and (
        stated := whole or weight
    ):
        cells["weight"] = stated
        cells.pop("count", None)
    if "weight" in cells:
        cells = {field: cell for field, cell in cells.items() if field not in ("density", "fill")}
    if row.text("count") == "1":
        cells.pop("count", None)
    return _mapping(cells, row.place)


def items_of(rows: Rows[Record]) -> Mapping:
    entries = tuple(
        Entry(row.text("id") or row.text("name"), row.place, _item(row)) for row in rows
    )
    return Mapping(entries, rows[0].place)


def _by_group(rows: Rows[Record]) -> dict[str, list[Record]]:
    spellings: dict[str, str] = {}
    groups: dict[str, list[Record]] = {}
    for row in rows:
        groups.setdefault(
            spellings.setdefault(plain_words(row.text("group")), row.text("group")), []
        ).append(row)
    return groups


def of_part(rows: Rows[Record], part: str, problems: list[Problem]) -> list[Record]:
    """A table may hold both lightship and deadweight, and say which each row is."""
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
    """With a column of decks, each deck is a part, with the position that its rooms share."""
    groups = _by_group(rows)
    if list(groups) == [""]:
        return items_of(rows) if all("id" in row.cells for row in rows) else _listed(rows, ())
    entries = []
    for name, members in groups.items():
        first = members[0]
        shared = [
            axis
            for axis in ("xg", "kg")
            if axis in first.cells and len({m.text(axis) for m in members}) == 1
        ]
        deck: dict[str, Node] = {axis: first.cells[axis] for axis in shared}
        deck["parts"] = _listed(members, shared)
        entries.append(Entry(name or "Otros", first.place, _mapping(deck, first.place)))
    return Mapping(tuple(entries), rows[0].place)


def _listed(rows: Rows[Record], leave_out: Rows[str]) -> Sequence:
    return Sequence(tuple(_item(row, leave_out) for row in rows), rows[0].place)


def curve_of(records: Rows[Record], problems: list[Problem]) -> Sequence:
    with_x = any("x" in record.cells for record in records)
    points: list[Node] = []
    for record in records:
        if "area" not in record.cells or (with_x and "x" not in record.cells):
            problems.append(
                Problem(
                    record.place,
                    "curve",
                    say.tables.point_incomplete() if with_x else say.tables.area_missing(),
                )
            )
        else:
            cells = tuple(record.cells[field] for field in ("x", "area") if field in record.cells)
            points.append(Sequence(cells, record.place))
    return Sequence(tuple(points), records[0].place)


def ships_of(records: Rows[Record]) -> Sequence:
    rows = (
        _mapping(dict(record.cells), record.place) for record in records if not is_total(record)
    )
    return Sequence(tuple(rows), records[0].place)
