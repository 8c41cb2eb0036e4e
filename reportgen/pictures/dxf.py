"""Reads the lines of a DXF drawing."""

import contextlib
import io
import logging
from collections.abc import Collection, Iterable, Iterator

from ezdxf import disassemble, recover, units
from ezdxf.document import Drawing
from ezdxf.entities import DXFEntity, Insert  # type: ignore[attr-defined]
from ezdxf.enums import InsertUnits
from ezdxf.lldxf.tagger import binary_tags_loader

from reportgen.messages import say
from reportgen.pictures.model import BadPicture, Lines

MAX_ENTITIES, MAX_POINTS, _MAX_DEPTH = 200_000, 600_000, 16
_POLYGON_TYPES = {"LINE", "LWPOLYLINE", "POLYLINE", "SOLID", "TRACE", "3DFACE"}
_DRAWN_TYPES = _POLYGON_TYPES | {"ARC", "CIRCLE", "ELLIPSE", "SPLINE"}
_SEGMENTS = 4  # For each quarter of a circle, or span of a spline.


def lines_of(content: bytes, layers: Collection[str]) -> Lines:
    """Read the lines of a DXF file's model space, leaving out text and hatching.

    Only the given layers are read or, if none is given, all visible layers.
    """
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        if content.startswith(b"AutoCAD Binary DXF"):
            document = Drawing.load(binary_tags_loader(content))
        else:
            document = recover.read(io.BytesIO(content))[0]
        entities = list(_entities(document.modelspace(), "0", 0, iter(range(MAX_ENTITIES))))
        chosen = _choose_layers(document, {layer for _, layer in entities}, layers)
        lines = tuple(
            line for entity, layer in entities if layer in chosen for line in _polylines(entity)
        )
    except BadPicture:
        raise
    except Exception:  # A damaged file can fail in any way.
        raise BadPicture(say.files.unsound_picture()) from None
    if not lines:
        raise BadPicture(say.files.no_lines())
    if sum(map(len, lines)) > MAX_POINTS:
        raise BadPicture(say.files.too_many_points(limit=MAX_POINTS))
    metres = None
    with contextlib.suppress(TypeError, ValueError, IndexError):
        if document.units:
            metres = units.conversion_factor(InsertUnits(document.units), InsertUnits.Meters)
    return Lines(lines, metres)


def _entities(
    entities: Iterable[DXFEntity], outer_layer: str, depth: int, budget: Iterator[int]
) -> Iterator[tuple[DXFEntity, str]]:
    """Yield each drawable entity with its layer, expanding inserted blocks."""
    for entity in entities:
        if next(budget, None) is None or depth > _MAX_DEPTH:
            raise BadPicture(say.files.too_many_entities(limit=MAX_ENTITIES))
        layer = entity.dxf.get("layer", "0") if entity.dxf.is_supported("layer") else "0"
        if layer == "0":  # Inside a block, this means the layer that the block is inserted on.
            layer = outer_layer
        if isinstance(entity, Insert):
            copies = entity.multi_insert() if entity.mcount > 1 else [entity]
            for copy in copies:
                next(budget, None)
                yield from _entities(copy.virtual_entities(), layer, depth + 1, budget)
        elif entity.dxftype() in _DRAWN_TYPES:
            yield entity, layer


def _choose_layers(document: Drawing, used: set[str], asked: Collection[str]) -> set[str]:
    known = {name.casefold() for name in used}
    if unknown := next((name for name in asked if name.casefold() not in known), None):
        listed = ", ".join(sorted(used)[:40])
        raise BadPicture(say.files.no_such_layer(layer=unknown, layers=listed))
    if asked:
        return {name for name in used if name.casefold() in map(str.casefold, asked)}
    hidden = (layer for layer in document.layers if layer.is_off() or layer.is_frozen())
    off = {layer.dxf.name.casefold() for layer in hidden}
    return {name for name in used if name.casefold() not in off}


def _polylines(entity: DXFEntity) -> Iterator[tuple[tuple[float, float], ...]]:
    path = disassemble.make_primitive(entity).path
    if not path:
        return
    for each in path.sub_paths():
        points = tuple((point.x, point.y) for point in each.flattening(float("inf"), _SEGMENTS))
        if len(points) > 1 and all(abs(x) + abs(y) < 1e15 for x, y in points):
            yield points
