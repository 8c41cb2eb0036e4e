"""Reads the reference ships: similar ships that the design is compared with."""

from reportgen.declarations.fields import Field
from reportgen.messages import say
from reportgen.methods.particulars import ALIASES
from reportgen.text.spelling import fold
from reportgen.vessel.fields.sections import SHIP_FIELDS
from reportgen.vessel.fields.spanish import english_for
from reportgen.vessel.model.vessel import ReferenceShip
from reportgen.vessel.read.quantities import read_number
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.nodes import Node, is_null, joined

UNITS = {name: each.unit for name, each in SHIP_FIELDS.items() if name != "name"}
_CANONICAL = {fold(alias): name for alias, name in ALIASES.items()} | {fold(n): n for n in UNITS}


def reference_key(typed: str) -> str:
    """Normalise a YAML key of an existing ship's data: "eslora" (length) → "Lpp"."""
    return _CANONICAL.get(fold(typed)) or english_for(typed, SHIP_FIELDS) or fold(typed)


def read_references(reader: Reader, node: Node | None) -> tuple[ReferenceShip, ...]:
    for index, each in enumerate(reader.list(node, "references"), 1):
        path = joined("references", index)
        ship = read_ship_data(reader, each, path)
        if not ship.name:
            reader.complain(each.place, path, say.sections.ship_name_missing())
        elif reader.references.setdefault(fold(ship.name), ship) is not ship:
            reader.complain(each.place, path, say.sections.ship_listed_twice(name=ship.name))
    return tuple(reader.references.values())


def read_ship_data(reader: Reader, node: Node, path: str) -> ReferenceShip:
    name, typed = "", {}
    for entry in reader.entries(node, path):
        key, where = reference_key(entry.key), joined(path, entry.key)
        if key == "name":
            name = reader.text(entry.value, where)
        elif not is_null(entry.value):
            given = read_number(reader, entry.value, UNITS.get(key), where)
            if given:
                typed[key] = reader.declare(given, SHIP_FIELDS.get(key, Field(key)))
    return ReferenceShip(name, typed)
