"""Reading the optional chapters' inputs, and the warnings that the user accepts."""

from itertools import pairwise

from reportgen.vessel import keys
from reportgen.vessel.model import Acceptance, Condition, Hydrostatics, Spread, Studies
from reportgen.vessel.nodes import Mapping, Node, Scalar, Sequence
from reportgen.vessel.prose import read_prose
from reportgen.vessel.quantities import read_number
from reportgen.vessel.reader import Reader, joined
from reportgen.vessel.value_forms import Value
from reportgen.vessel.values import read_value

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
    listed = reader.list(fields.get("conditions"), "conditions")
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
    for index, each in enumerate(reader.list(node, "hydrostatics"), 1):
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


def read_spread(reader: Reader, node: Node | None, path: str) -> dict[str, Spread]:
    """An item's standard deviations: that of its weight alone, or also those of its centre."""
    if node is None:
        return {}
    fields = (
        reader.fields(node, ("weight", "xg", "kg"), path)
        if isinstance(node, Mapping)
        else {"weight": node}
    )
    spreads = {}
    for field, each in fields.items():
        relative = field == "weight" and isinstance(each, Scalar) and each.text.endswith("%")
        unit = "%" if relative else "t" if field == "weight" else "m"
        given = read_number(reader, each, unit, path)
        if given and unit == "t" and given.number and given.typed[-1].isdigit():
            reader.complain(each.place, path, 'write "%" or "t" after the number')
        elif given and given.number < 0:
            reader.complain(each.place, path, "a standard deviation cannot be negative")
        elif given:
            spreads[field] = Spread(given.number, relative)
    return spreads


def read_extent(reader: Reader, node: Node | None, path: str) -> tuple[Value, ...]:
    if node is None:
        return ()
    if not isinstance(node, Sequence) or len(node.items) != 2:
        reader.complain(node.place, path, "an extent is [aft end, forward end]")
        return ()
    return tuple(read_value(reader, each, "m", path) for each in node.items)


def read_acceptances(reader: Reader, node: Node | None) -> tuple[Acceptance, ...]:
    accepted = []
    for index, each in enumerate(reader.list(node, "accept"), 1):
        path = joined("accept", index)
        fields = reader.fields(each, keys.ACCEPTANCE, path)
        code = reader.word(
            fields.get("code"), keys.WARNINGS, path, "a warning that can be accepted"
        )
        reason = read_prose(reader, fields.get("reason"), joined(path, "reason"))
        if "code" not in fields or not reason:
            reader.complain(each.place, path, "an accepted warning needs its code and the reason")
        else:
            accepted.append(Acceptance(code, reader.text(fields.get("item"), path), reason))
    return tuple(accepted)
