"""Reading the optional chapters' inputs."""

from itertools import pairwise

from reportgen.problems import Place
from reportgen.vessel import keys, limits
from reportgen.vessel.model.vessel import Condition, Hydrostatics, Studies
from reportgen.vessel.read.quantities import read_number
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.read.values import read_value
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, joined

STANDARD_CONDITIONS: dict[str, tuple[str, dict[str, float]]] = {
    "departure": ("Salida a plena carga", {}),
    "arrival": ("Llegada a plena carga", {"consumables": 10}),
    "ballast": ("Salida en lastre", {"payload": 0, "passengers": 0}),
}
_HYDROSTATIC_UNITS = {"displacement": "t", "draught": "m", "LCB": "m", "KM": "m", "MCT": "t·m/cm"}
_MOST_STATIONS = 100


def read_studies(reader: Reader, fields: dict[str, Node]) -> Studies:
    chosen = fields.get("chapters")
    chapters = {
        reader.word(each, keys.CHAPTERS, "chapters", "a chapter"): each.place
        for each in (
            [chosen]
            if isinstance(chosen, Scalar) and not chosen.is_null
            else reader.list(chosen, "chapters")
        )
    }
    if chosen is None:
        chapters = _implied(fields)
    listed = _rows(reader, fields.get("conditions"), "conditions")
    if not listed and "conditions" in chapters:
        listed = tuple(Scalar(name, chapters["conditions"]) for name in STANDARD_CONDITIONS)
    curve = reader.fields(fields.get("weight_curve"), keys.WEIGHT_CURVE, "weight_curve")
    return Studies(
        chapters=tuple(name for name in keys.CHAPTERS if name in chapters),
        conditions=tuple(
            _condition(reader, each, joined("conditions", n)) for n, each in enumerate(listed, 1)
        ),
        hydrostatics=_hydrostatics(reader, fields.get("hydrostatics")),
        stations=_stations(reader, curve.get("stations")),
        hull_ordinates=_ordinates(reader, curve.get("hull")),
    )


def _implied(fields: dict[str, Node]) -> dict[str, Place]:
    """With no list of chapters, giving a chapter's data or its text switches it on."""
    given = {"conditions": fields.get("hydrostatics"), **fields}
    text = fields.get("text")
    return {
        name: node.place
        for name in keys.CHAPTERS
        if (node := given.get(name) or (text.get(name) if isinstance(text, Mapping) else None))
    }


def _rows(reader: Reader, node: Node | None, path: str) -> tuple[Node, ...]:
    rows = reader.list(node, path)
    if len(rows) > limits.STUDY_ROWS:
        reader.complain(rows[-1].place, path, f"over the limit of {limits.STUDY_ROWS}")
    return rows[: limits.STUDY_ROWS]


def _condition(reader: Reader, node: Node, path: str) -> Condition:
    fields = (
        reader.fields(node, keys.CONDITION, path) if isinstance(node, Mapping) else {"from": node}
    )
    start = reader.word(fields.get("from"), STANDARD_CONDITIONS, path, "a standard condition")
    title, usual = STANDARD_CONDITIONS[start or "departure"]
    load = {}
    for entry in reader.entries(fields.get("load"), joined(path, "load")):
        where = joined(path, f"load.{entry.key}")
        if share := read_number(reader, entry.value, "%", where):
            if share.number < 0 or (share.number and "%" not in share.typed):
                reader.complain(
                    share.place, where, "a percentage of its weight goes here, such as 50 %"
                )
            load[entry.key] = share
    added = {}
    for entry in reader.entries(fields.get("add"), joined(path, "add")):
        where = joined(path, f"add.{entry.key}")
        own = reader.fields(entry.value, ("weight", "xg", "kg"), where)
        if len(own) < 3:
            reader.complain(entry.place, where, "an added weight needs its weight, xg and kg")
            continue
        added[entry.key] = {
            k: read_value(reader, v, "t" if k == "weight" else "m", joined(where, k))
            for k, v in own.items()
        }
    name = reader.text(fields.get("name"), joined(path, "name"))
    if not name and not start and isinstance(node, Mapping):
        reader.complain(node.place, path, "a condition of your own needs its name")
    return Condition(name or title, node.place, usual, load, added)


def _hydrostatics(reader: Reader, node: Node | None) -> Hydrostatics | None:
    rows, origin = [], ""
    for index, each in enumerate(_rows(reader, node, "hydrostatics"), 1):
        path = joined("hydrostatics", index)
        fields = reader.fields(
            each, keys.HYDROSTATICS, path, {"XB": "LCB", "T": "draught", "MTC": "MCT"}
        )
        origin = reader.word(fields.pop("origin", None), keys.ORIGINS, path, "an origin") or origin
        row = {
            key: given
            for key, cell in fields.items()
            if (given := read_number(reader, cell, _HYDROSTATIC_UNITS[key], joined(path, key)))
        }
        if bad := [given for key, given in row.items() if key != "LCB" and given.number <= 0]:
            reader.complain(bad[0].place, bad[0].path, f"must be above 0, not {bad[0].number:g}")
        if not fields.keys() - {"displacement"}:
            reader.complain(each.place, path, "a row gives any of draught, LCB, KM and MCT")
        rows.append((each.place, row))
    if not rows:
        return None
    for (_, before), (place, after) in pairwise(rows):
        if before.keys() != after.keys() or "displacement" not in after:
            reader.complain(
                place, "hydrostatics", "every row has its displacement and the same other keys"
            )
            return None
        if after["displacement"].number <= before["displacement"].number:
            reader.complain(place, "hydrostatics", "the rows go from the lightest to the heaviest")
            return None
    return Hydrostatics({key: tuple(row[key] for _, row in rows) for key in rows[0][1]}, origin)


def _stations(reader: Reader, node: Node | None) -> int:
    given = read_number(reader, node, "", "weight_curve.stations") if node else None
    if given and given.number not in range(2, _MOST_STATIONS + 1):
        reader.complain(
            given.place, given.path, f"a whole number from 2 to {_MOST_STATIONS} goes here"
        )
        return 20
    return int(given.number) if given else 20


def _ordinates(reader: Reader, node: Node | None) -> tuple[float, ...]:
    path = "weight_curve.hull"
    read = [read_number(reader, each, "", path) for each in reader.list(node, path)]
    ordinates = tuple(given.number for given in read if given)
    if node and (len(ordinates) < 2 or min(ordinates) < 0 or not any(ordinates)):
        reader.complain(node.place, path, "give two or more ordinates, none negative and not all 0")
    return ordinates
