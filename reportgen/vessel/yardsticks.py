"""Reading what the result is compared with: similar ships and earlier estimates."""

from reportgen.methods.particulars import ALIASES, PARTICULARS
from reportgen.spelling import fold
from reportgen.vessel import keys
from reportgen.vessel.model import EarlierEstimate, ReferenceShip
from reportgen.vessel.nodes import Node, is_null
from reportgen.vessel.prose import read_prose
from reportgen.vessel.quantities import read_number
from reportgen.vessel.reader import Reader, joined
from reportgen.vessel.spanish_keys import english_for
from reportgen.vessel.values import read_value

_UNITS = {name: particular.unit for name, particular in PARTICULARS.items()} | {"lightship": "t"}
_PROPER = {fold(alias): name for alias, name in ALIASES.items()} | {fold(n): n for n in _UNITS}


def reference_key(typed: str) -> str:
    """A particular's proper name; any other datum goes by its folded key."""
    return _PROPER.get(fold(typed), fold(typed))


def read_references(reader: Reader, node: Node | None) -> tuple[ReferenceShip, ...]:
    ships = []
    for index, each in enumerate(reader.list(node, "references"), 1):
        path = joined("references", index)
        name, data = "", {}
        for entry in reader.entries(each, path):
            key, where = reference_key(entry.key), joined(path, entry.key)
            if key == "name":
                name = reader.text(entry.value, where)
            elif key not in _UNITS and (guess := english_for(key, [*_UNITS, "name"])):
                reader.complain(entry.place, where, f'unknown key. Did you mean "{guess}"?')
            elif not is_null(entry.value) and (
                given := read_number(reader, entry.value, _UNITS.get(key), where)
            ):
                data[key] = given.number
        if not name:
            reader.complain(each.place, path, "the ship's name is missing")
        ships.append(ReferenceShip(name, data))
    return tuple(ships)


def read_earlier_estimates(reader: Reader, node: Node | None) -> tuple[EarlierEstimate, ...]:
    estimates = []
    for index, each in enumerate(reader.list(node, "earlier_estimates"), 1):
        path = joined("earlier_estimates", index)
        fields = reader.fields(each, keys.EARLIER_ESTIMATE, path)
        figures = {
            key: read_value(reader, fields[key], unit, joined(path, key))
            for key, unit in (("weight", "t"), ("xg", "m"), ("kg", "m"))
            if key in fields
        }
        breakdown = tuple(
            (entry.key, read_value(reader, entry.value, "t", joined(path, entry.key)))
            for entry in reader.entries(fields.get("breakdown"), joined(path, "breakdown"))
        )
        if ("weight" in figures) == bool(breakdown):
            reader.complain(each.place, path, "give either its weight or its breakdown")
            continue
        name = reader.text(fields.get("name"), joined(path, "name")) or f"Estimación {index}"
        note = read_prose(reader, fields.get("note"), joined(path, "note"))
        estimates.append(EarlierEstimate(name, figures, breakdown, note))
    return tuple(estimates)
