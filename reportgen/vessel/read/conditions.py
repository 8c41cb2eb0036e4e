"""Reading the load conditions and the hydrostatic table."""

from itertools import pairwise

from reportgen.messages import say
from reportgen.problems import Place
from reportgen.vessel import limits
from reportgen.vessel.fields.conditions import (
    ADDED_FIELDS,
    CONDITION_FIELDS,
    HYDROSTATICS_FIELDS,
    STANDARD_WORDS,
)
from reportgen.vessel.fields.values import ORIGINS
from reportgen.vessel.model.vessel import Condition, Hydrostatics
from reportgen.vessel.read.quantities import read_number
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.read.values import read_value
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, joined

STANDARD_CONDITIONS: dict[str, tuple[str, dict[str, float]]] = {
    "departure": ("Salida a plena carga", {}),
    "arrival": ("Llegada a plena carga", {"consumables": 10}),
    "ballast": ("Salida en lastre", {"payload": 0, "passengers": 0}),
}


def read_conditions(
    reader: Reader, node: Node | None, chapter: Place | None
) -> tuple[Condition, ...]:
    """If none is listed, the standard ones, where the `chapter` is asked for."""
    listed = _rows(reader, node, "conditions")
    if not listed and chapter:
        listed = tuple(Scalar(name, chapter) for name in STANDARD_CONDITIONS)
    return tuple(
        _condition(reader, each, joined("conditions", n)) for n, each in enumerate(listed, 1)
    )


def _rows(reader: Reader, node: Node | None, path: str) -> tuple[Node, ...]:
    rows = reader.list(node, path)
    if len(rows) > limits.STUDY_ROWS:
        reader.complain(rows[-1].place, path, say.sections.too_many_rows(limit=limits.STUDY_ROWS))
    return rows[: limits.STUDY_ROWS]


def _condition(reader: Reader, node: Node, path: str) -> Condition:
    fields = (
        reader.fields(node, CONDITION_FIELDS, path) if isinstance(node, Mapping) else {"from": node}
    )
    start = reader.word(fields.get("from"), STANDARD_WORDS, path, say.keys.a_condition())
    title, usual = STANDARD_CONDITIONS[start or "departure"]
    load = {}
    for entry in reader.entries(fields.get("load"), joined(path, "load")):
        where = joined(path, f"load.{entry.key}")
        if share := read_number(reader, entry.value, "%", where):
            if share.number < 0 or (share.number and "%" not in share.typed):
                reader.complain(share.place, where, say.sections.load_percentage())
            load[entry.key] = share
    added = {}
    for entry in reader.entries(fields.get("add"), joined(path, "add")):
        where = joined(path, f"add.{entry.key}")
        own = reader.fields(entry.value, ADDED_FIELDS, where)
        if len(own) < 3:
            reader.complain(entry.place, where, say.sections.added_weight_incomplete())
            continue
        added[entry.key] = {
            k: read_value(reader, v, ADDED_FIELDS[k].unit, joined(where, k)) for k, v in own.items()
        }
    name = reader.text(fields.get("name"), joined(path, "name"))
    if not name and not start and isinstance(node, Mapping):
        reader.complain(node.place, path, say.sections.condition_name_missing())
    return Condition(name or title, node.place, usual, load, added)


def read_hydrostatics(reader: Reader, node: Node | None) -> Hydrostatics | None:
    rows, origin = [], ""
    for index, each in enumerate(_rows(reader, node, "hydrostatics"), 1):
        path = joined("hydrostatics", index)
        fields = reader.fields(
            each, HYDROSTATICS_FIELDS, path, {"XB": "LCB", "T": "draught", "MTC": "MCT"}
        )
        origin = (
            reader.word(fields.pop("origin", None), ORIGINS, path, say.keys.an_origin()) or origin
        )
        row = {
            key: given
            for key, cell in fields.items()
            if (
                given := read_number(reader, cell, HYDROSTATICS_FIELDS[key].unit, joined(path, key))
            )
        }
        if bad := [given for key, given in row.items() if key != "LCB" and given.number <= 0]:
            reader.complain(bad[0].place, bad[0].path, say.guards.not_positive(value=bad[0].number))
        if not fields.keys() - {"displacement"}:
            reader.complain(each.place, path, say.sections.hydrostatic_row_empty())
        rows.append((each.place, row))
    if not rows:
        return None
    for (_, before), (place, after) in pairwise(rows):
        if before.keys() != after.keys() or "displacement" not in after:
            reader.complain(place, "hydrostatics", say.sections.hydrostatic_rows_differ())
            return None
        if after["displacement"].number <= before["displacement"].number:
            reader.complain(place, "hydrostatics", say.sections.hydrostatic_order())
            return None
    return Hydrostatics({key: tuple(row[key] for _, row in rows) for key in rows[0][1]}, origin)
