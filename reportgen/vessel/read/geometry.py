"""Reading the ship's shape: particulars, superstructures and outline."""

from typing import cast

from reportgen.messages import say
from reportgen.messages.language import in_both
from reportgen.methods.particulars import ALIASES, PARTICULARS, REQUIRED
from reportgen.vessel.fields.sections import (
    ERECTION_FIELDS,
    ERECTION_KINDS,
    ERECTION_SIZES,
    FRAME_FIELDS,
    OUTLINE_FIELDS,
    TYPE_WORDS,
    VESSEL_FIELDS,
)
from reportgen.vessel.fields.spanish import named, spanish_for
from reportgen.vessel.fields.values import ORIGINS
from reportgen.vessel.model.frames import Frames
from reportgen.vessel.model.values import Invalid, Value
from reportgen.vessel.model.vessel import Erection, ErectionKind
from reportgen.vessel.read.quantities import read_number
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.read.values import read_value
from reportgen.vessel.source.nodes import Mapping, Node, Sequence, is_null, joined

_SPACINGS = (0.1, 20)  # Metres: from a boat's frames to web frames or stations.


def read_particulars(
    reader: Reader, node: Node | None, whole: Node
) -> tuple[str, dict[str, Value]]:
    fields = reader.fields(node, VESSEL_FIELDS, "vessel", ALIASES)
    place = (node or whole).place
    particulars = {
        name: read_value(reader, fields[name], particular.unit, joined("vessel", name))
        for name, particular in PARTICULARS.items()
        if name in fields
    }
    for name in ("type", *REQUIRED):
        if name not in fields:
            reader.complain(
                place,
                joined("vessel", name),
                say.sections.particular_missing(
                    what=in_both(
                        VESSEL_FIELDS[name].help.lower(),
                        f"{VESSEL_FIELDS[name].meaning} ({spanish_for(name, VESSEL_FIELDS)})",
                    )
                ),
            )
            if name != "type":
                particulars[name] = Invalid(place=place, path=joined("vessel", name))
    return reader.word(
        fields.get("type"), TYPE_WORDS, "vessel.type", say.keys.a_ship_type()
    ), particulars


def read_erections(reader: Reader, node: Node | None) -> tuple[Erection, ...]:
    erections = []
    for index, each in enumerate(reader.list(node, "superstructures"), 1):
        path = joined("superstructures", index)
        fields = reader.fields(each, ERECTION_FIELDS, path)
        kind = reader.word(
            fields.get("kind"), ERECTION_KINDS, joined(path, "kind"), say.keys.a_kind()
        )
        kind = kind or "superstructure"
        sizes = {
            size: read_value(reader, fields[size], "m", joined(path, size))
            for size in ERECTION_SIZES
            if size in fields
        }
        for size in list(ERECTION_SIZES)[: 2 if kind == "superstructure" else 3]:
            if size not in sizes:
                reader.complain(
                    each.place, path, say.sections.size_missing(size=named(size, ERECTION_FIELDS))
                )
                sizes[size] = Invalid(place=each.place, path=path)
        name = reader.text(fields.get("name"), joined(path, "name")) or f"Nivel {index}"
        origin = reader.word(
            fields.get("origin"), ORIGINS, joined(path, "origin"), say.keys.an_origin()
        )
        erections.append(Erection(name, cast(ErectionKind, kind), sizes, each.place, origin))
    return tuple(erections)


def read_outline(reader: Reader, node: Node | None) -> dict[str, tuple[tuple[Value, Value], ...]]:
    outline = {}
    for view, points in reader.fields(node, OUTLINE_FIELDS, "outline").items():
        path = joined("outline", view)
        pairs = [reader.list(point, path) for point in reader.list(points, path)]
        if len(pairs) < 3 or any(len(pair) != 2 for pair in pairs):
            reader.complain(points.place, path, say.sections.outline_points())
        else:
            outline[view] = tuple(
                (read_value(reader, x, "m", path), read_value(reader, y, "m", path))
                for x, y in pairs
            )
    return outline


def read_frames(reader: Reader, node: Node | None) -> Frames | None:
    if node is None or is_null(node):
        return None
    zones: list[tuple[float, float]] = []
    origin = 0.0
    for each in node.items if isinstance(node, Sequence) else [node]:
        fields = (
            reader.fields(each, FRAME_FIELDS, "frames")
            if isinstance(each, Mapping)
            else {"spacing": each}
        )
        figures = {
            key: given.number
            for key, figure in fields.items()
            if (given := read_number(reader, figure, FRAME_FIELDS[key].unit, joined("frames", key)))
        }
        origin = figures.get("origin", origin)
        if len(figures) < len(fields) or list(fields) == ["origin"]:
            continue
        first, spacing = figures.get("from", 0), figures.get("spacing")
        if spacing is None:
            reader.complain(each.place, "frames", say.sections.spacing_missing())
        elif not _SPACINGS[0] <= spacing <= _SPACINGS[1]:
            reader.complain(
                fields["spacing"].place, "frames.spacing", say.sections.odd_spacing(spacing=spacing)
            )
        elif zones and first <= zones[-1][0]:
            reader.complain(each.place, "frames", say.sections.zones_in_order())
        else:
            zones.append((first, spacing))
    if not zones and not reader.problems:
        reader.complain(node.place, "frames", say.sections.spacing_missing())
    return Frames(tuple(zones) or ((0, _SPACINGS[0]),), origin)
