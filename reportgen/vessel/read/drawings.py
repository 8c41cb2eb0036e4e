"""Reads the user's general arrangement drawing."""

from reportgen.messages import say
from reportgen.pictures.model import PIXELS_PER_MM, BadPicture, Lines, Picture
from reportgen.vessel import limits
from reportgen.vessel.fields.sections import DRAWING_FIELDS, POINT_FIELDS, VIEW_FIELDS
from reportgen.vessel.model.drawings import Plan
from reportgen.vessel.model.values import Given, Value
from reportgen.vessel.read.by_shape import read_field
from reportgen.vessel.read.pictures import picture_error, read_picture
from reportgen.vessel.read.quantities import read_number
from reportgen.vessel.read.reader import NodesByKey, Reader
from reportgen.vessel.source.files import Unreadable
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, is_null, joined


def read_drawings(reader: Reader, node: Node | None) -> dict[str, Plan]:
    """Parse the YAML `drawing` section into the ship's drawings, by view (side or top)."""
    # Keys outside `profile` and `plan` apply to both. With neither, they describe the side view.
    if node is None or is_null(node):
        return {}
    shared = reader.fields_or_short(node, DRAWING_FIELDS, "drawing", "file")
    views = {view: shared.pop(view) for view in ("profile", "plan") if view in shared}
    plans: dict[str, Plan] = {}
    for view, own in (views or {"profile": Mapping((), node.place)}).items():
        path = joined("drawing", view) if views else "drawing"
        fields = reader.fields_or_short(own, VIEW_FIELDS, path, "file")
        if plan := _plan(reader, shared | fields, own, path):
            plans[view] = plan
    return plans


def _plan(reader: Reader, fields: NodesByKey, node: Node, path: str) -> Plan | None:
    if "file" not in fields:
        reader.complain(node.place, path, say.drawing.file_missing())
        return None
    if not (art := _read_file(reader, fields, path)):
        return None
    faults = len(reader.problems)
    point_nodes = reader.list(fields.get("points"), path)
    points = [_point(reader, each, art, joined(path, "points")) for each in point_nodes]
    corners = reader.list(fields.get("crop"), path)
    crop = tuple(_position(reader, each, art, joined(path, "crop")) for each in corners)
    if len(crop) not in (0, 2):
        reader.complain(fields["crop"].place, path, say.drawing.crop_form())
    scaled = isinstance(art, Lines) and art.metres
    if len(points) > 2 or (len(points) < 2 and not scaled):
        reader.complain(fields.get("points", node).place, path, say.drawing.two_points())
    if len(reader.problems) > faults:
        return None
    zero = Given(0, place=node.place, path=path, unit="m")
    return Plan(art, tuple(filter(None, points)) or ((0j, zero, zero),), crop, node.place)


def _read_file(reader: Reader, fields: NodesByKey, path: str) -> Lines | Picture | None:
    name, place = reader.text(fields["file"], path), fields["file"].place
    layers = fields.get("layers")
    if not name.lower().endswith(".dxf"):
        if layers:
            reader.complain(layers.place, path, say.drawing.layers_of_a_dxf())
        return read_picture(reader, name, place, path)
    from reportgen.pictures.dxf import lines_of

    chosen = read_field(reader, layers, VIEW_FIELDS["layers"], path) if layers else ()
    try:
        content = reader.files.read(reader.files.locate(place.file, name), limits.PICTURE_BYTES)
        if content.startswith(b"AC10"):
            raise BadPicture(say.files.dwg())
        return lines_of(content, chosen)
    except (Unreadable, BadPicture) as error:
        reader.complain(place, path, picture_error(name, error))
        return None


def _point(
    reader: Reader, node: Node, art: Lines | Picture, path: str
) -> tuple[complex, Value, Value] | None:
    fields = reader.fields(node, POINT_FIELDS, path)
    ship = []
    if "ship" in fields:
        ship = read_field(reader, fields["ship"], POINT_FIELDS["ship"], path)
    if len(ship) != 2 or "drawing" not in fields:
        reader.complain(node.place, path, say.drawing.two_points())
        return None
    return _position(reader, fields["drawing"], art, path), ship[0], ship[1]


def _position(reader: Reader, node: Node, art: Lines | Picture, path: str) -> complex:
    """Parse a YAML [x, y] point on a drawing into the complex number x + iy, with y upwards."""
    # On a picture it is typed from the top left corner: in pixels, mm (PDF or SVG) or per cent.
    pair = reader.list(node, path)
    if len(pair) != 2:
        reader.complain(node.place, path, say.drawing.pair())
        return 0j
    if isinstance(art, Lines):
        return complex(*(_number(reader, each, "", path) for each in pair))
    unit, pixels_per_unit = ("mm", PIXELS_PER_MM) if art.is_vector else ("", 1)
    pixels = []
    for each, extent in zip(pair, (art.width, art.height), strict=True):
        if isinstance(each, Scalar) and "%" in each.text:
            pixels.append(_number(reader, each, "%", path) * (extent / 100))
        else:
            pixels.append(_number(reader, each, unit, path) * pixels_per_unit)
        if not 0 <= pixels[-1] <= extent * 1.001:
            size = extent / PIXELS_PER_MM if art.is_vector else extent
            message = say.drawing.off_the_picture(size=size, unit=unit or "px")
            reader.complain(each.place, path, message)
    return complex(pixels[0], -pixels[1])


def _number(reader: Reader, node: Node, unit: str, path: str) -> float:
    given = read_number(reader, node, unit, path)
    return given.number if given else 0
