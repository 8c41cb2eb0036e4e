"""Reads the reference ships: similar ships that the design is compared with."""

from dataclasses import replace

from reportgen.declarations.fields import Field
from reportgen.messages import say
from reportgen.methods.particulars import ALIASES
from reportgen.roles.names import english_item_id, group_id_in_spanish_file
from reportgen.text.spelling import fold, plain_words
from reportgen.vessel.fields.items import ITEM_FIELDS
from reportgen.vessel.fields.sections import SHIP_FIELDS
from reportgen.vessel.fields.spanish import english_for
from reportgen.vessel.model.values import Given
from reportgen.vessel.model.vessel import ReferenceShip
from reportgen.vessel.read.quantities import read_number
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.nodes import Mapping, Node, is_null, joined

UNITS = {name: each.unit for name, each in SHIP_FIELDS.items() if name != "name"}
_MASS = {key: ITEM_FIELDS[key] for key in ("weight", "xg", "kg")}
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
    name = ""
    typed: dict[str, Given] = {}
    for entry in reader.entries(node, path):
        key, where = reference_key(entry.key), joined(path, entry.key)
        if key == "name":
            name = reader.text(entry.value, where)
        elif isinstance(entry.value, Mapping):
            typed |= _with_its_centre(reader, key, entry.value, where)
        elif not is_null(entry.value):
            given = read_number(reader, entry.value, UNITS.get(key), where)
            if given:
                typed[key] = reader.declare(given, SHIP_FIELDS.get(key, Field(key)))
    return ReferenceShip(name, typed)


def _with_its_centre(reader: Reader, key: str, node: Mapping, path: str) -> dict[str, Given]:
    """Read `hull: {weight: …, xg: …, kg: …}` as the figures hull, hull_xg and hull_kg."""
    entries = (replace(e, key=english_for(e.key, _MASS) or e.key) for e in node.entries)
    found = {}
    for field, each in reader.fields(replace(node, entries=tuple(entries)), _MASS, path).items():
        if given := read_number(reader, each, _MASS[field].unit, joined(path, field)):
            of_the_ship = key == "lightship"  # Its centre is the ship's xg and kg.
            name = key if field == "weight" else field if of_the_ship else f"{key}_{field}"
            found[name] = reader.declare(given, Field(name))
    return found


def datum_named(ship: ReferenceShip, typed: str) -> str:
    """Return the key of a ship's figure, which may be named in the other language, or ""."""
    key = reference_key(typed)
    alike = (each for each in ship.data if _in_english(each) == _in_english(key))
    return key if key in ship.data else next(alike, "")


def _in_english(key: str) -> str:
    words = plain_words(key).removeprefix("peso ").removeprefix("de ").removesuffix(" weight")
    return fold(english_item_id(group_id_in_spanish_file(words)))
