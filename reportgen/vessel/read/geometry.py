"""Reading the ship's shape: particulars, superstructures and outline."""

from typing import cast

from reportgen.methods.particulars import ALIASES, PARTICULARS, REQUIRED, TYPES
from reportgen.vessel import keys
from reportgen.vessel.model.values import Invalid, Value
from reportgen.vessel.model.vessel import Erection, ErectionKind
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.read.values import read_value
from reportgen.vessel.source.nodes import Node, joined

_SIZES = ("length", "height", "breadth", "x", "z")


def read_particulars(
    reader: Reader, node: Node | None, whole: Node
) -> tuple[str, dict[str, Value]]:
    fields = reader.fields(node, keys.VESSEL, "vessel", ALIASES)
    place = (node or whole).place
    particulars = {
        name: read_value(reader, fields[name], particular.unit, joined("vessel", name))
        for name, particular in PARTICULARS.items()
        if name in fields
    }
    for name in ("type", *REQUIRED):
        if name not in fields:
            reader.complain(place, joined("vessel", name), f"missing: {keys.VESSEL[name].lower()}")
            if name != "type":
                particulars[name] = Invalid(place=place, path=joined("vessel", name))
    return reader.word(fields.get("type"), TYPES, "vessel.type", "a ship type"), particulars


def read_erections(reader: Reader, node: Node | None) -> tuple[Erection, ...]:
    erections = []
    for index, each in enumerate(reader.list(node, "superstructures"), 1):
        path = joined("superstructures", index)
        fields = reader.fields(each, keys.ERECTION, path)
        kind = reader.word(fields.get("kind"), keys.ERECTION_KINDS, joined(path, "kind"), "a kind")
        kind = kind or "superstructure"
        sizes = {
            size: read_value(reader, fields[size], "m", joined(path, size))
            for size in _SIZES
            if size in fields
        }
        for size in _SIZES[: 2 if kind == "superstructure" else 3]:
            if size not in sizes:
                reader.complain(each.place, path, f"the {size} is missing")
                sizes[size] = Invalid(place=each.place, path=path)
        name = reader.text(fields.get("name"), joined(path, "name")) or f"Nivel {index}"
        origin = reader.word(
            fields.get("origin"), keys.ORIGINS, joined(path, "origin"), "an origin"
        )
        erections.append(Erection(name, cast(ErectionKind, kind), sizes, each.place, origin))
    return tuple(erections)


def read_outline(reader: Reader, node: Node | None) -> dict[str, tuple[tuple[Value, Value], ...]]:
    outline = {}
    for view, points in reader.fields(node, keys.OUTLINE, "outline").items():
        path = joined("outline", view)
        pairs = [reader.list(point, path) for point in reader.list(points, path)]
        if len(pairs) < 3 or any(len(pair) != 2 for pair in pairs):
            reader.complain(points.place, path, "give three or more points, each as [x, y]")
        else:
            outline[view] = tuple(
                (read_value(reader, x, "m", path), read_value(reader, y, "m", path))
                for x, y in pairs
            )
    return outline
