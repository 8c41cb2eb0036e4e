"""The lines of a DXF drawing."""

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

MOST_ENTITIES, MOST_POINTS, _DEEPEST = 200_000, 600_000, 16
_DRAWN = {
    "LINE",
    "LWPOLYLINE",
    "POLYLINE",
    "ARC",
    "CIRCLE",
    "ELLIPSE",
    "SPLINE",
    "SOLID",
    "TRACE",
    "3DFACE",
}
_SEGMENTS = 4  # For each quarter of a circle, or span of a spline.


def lines_of(content: bytes, layers: Collection[str]) -> Lines:
    """Those of the model on these layers, or else on all that are on. Text and hatching are left
    out."""
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        binary = content.startswith(b"AutoCAD Binary DXF")
        document = (
            Drawing.load(binary_tags_loader(content))
            if binary
            else recover.read(io.BytesIO(content))[0]
        )
        entities = list(_entities(document.modelspace(), "0", 0, iter(range(MOST_ENTITIES))))
        chosen = _chosen(document, {layer for _, layer in entities}, layers)
        lines = tuple(
            line for entity, layer in entities if layer in chosen for line in _flattened(entity)
        )
    except BadPicture:
        raise
    except Exception:  # A damaged file can fail in any way.
        raise BadPicture(say.files.unsound_picture()) from None
    if not lines:
        raise BadPicture(say.files.no_lines())
    if sum(map(len, lines)) > MOST_POINTS:
        raise BadPicture(say.files.too_many_points(limit=MOST_POINTS))
    metres = None
    with contextlib.suppress(TypeError, ValueError, IndexError):
        metres = (
            units.conversion_factor(InsertUnits(document.units), InsertUnits.Meters)
            if document.units
            else None
        )
    return Lines(lines, metres)


def _entities(
    entities: Iterable[DXFEntity], outer: str, depth: int, budget: Iterator[int]
) -> Iterator[tuple[DXFEntity, str]]:
    """With blocks opened. What a block has on layer 0 is on the layer of its insertion."""
    for entity in entities:
        if next(budget, None) is None or depth > _DEEPEST:
            raise BadPicture(say.files.too_many_entities(limit=MOST_ENTITIES))
        layer = entity.dxf.get("layer", "0") if entity.dxf.is_supported("layer") else "0"
        layer = outer if layer == "0" else layer
        if isinstance(entity, Insert):
            copies = entity.multi_insert() if entity.mcount > 1 else [entity]
            for copy in copies:
                next(budget, None)
                yield from _entities(copy.virtual_entities(), layer, depth + 1, budget)
        elif entity.dxftype() in _DRAWN:
            yield entity, layer


def _chosen(document: Drawing, used: set[str], asked: Collection[str]) -> set[str]:
    known = {name.casefold() for name in used}
    if unknown := next((name for name in asked if name.casefold() not in known), None):
        listed = ", ".join(sorted(used)[:40])
        raise BadPicture(say.files.no_such_layer(layer=unknown, layers=listed))
    if asked:
        return {name for name in used if name.casefold() in map(str.casefold, asked)}
    off = {
        layer.dxf.name.casefold()
        for layer in document.layers
        if layer.is_off() or layer.is_frozen()
    }
    return {name for name in used if name.casefold() not in off}


def _flattened(entity: DXFEntity) -> Iterator[tuple[tuple[float, float], ...]]:
    path = disassemble.make_primitive(entity).path
    for each in path.sub_paths() if path else ():
        points = tuple((point.x, point.y) for point in each.flattening(float("inf"), _SEGMENTS))
        if len(points) > 1 and all(abs(x) + abs(y) < 1e15 for x, y in points):
            yield points
