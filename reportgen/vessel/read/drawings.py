"""Reading the general arrangement."""

from reportgen.messages import say
from reportgen.pictures.model import PIXELS_PER_MM, BadPicture, Lines, Picture
from reportgen.vessel import limits
from reportgen.vessel.fields.sections import DRAWING_FIELDS, POINT_FIELDS, VIEW_FIELDS
from reportgen.vessel.model.drawings import Plan
from reportgen.vessel.model.values import Given, Value
from reportgen.vessel.read.by_shape import read_field
from reportgen.vessel.read.pictures import fault_of, read_picture
from reportgen.vessel.read.quantities import read_number
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.files import Unreadable
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, is_null, joined

Fields = dict[str, Node]


def read_drawings(reader: Reader, node: Node | None) -> dict[str, Plan]:
    """Keys beside `profile` and `plan` hold for both; with neither, they are the profile's."""
    if node is None or is_null(node):
        return {}
    shared: Fields = (
        reader.fields(node, DRAWING_FIELDS, "drawing")
        if isinstance(node, Mapping)
        else {"file": node}
    )
    views = {view: shared.pop(view) for view in ("profile", "plan") if view in shared}
    plans: dict[str, Plan] = {}
    for view, own in (views or {"profile": Mapping((), node.place)}).items():
        path = joined("drawing", view) if views else "drawing"
        fields: Fields = (
            reader.fields(own, VIEW_FIELDS, path)
            if isinstance(own, Mapping) or is_null(own)
            else {"file": own}
        )
        if plan := _plan(reader, shared | fields, own, path):
            plans[view] = plan
    return plans


def _plan(reader: Reader, fields: Fields, node: Node, path: str) -> Plan | None:
    if "file" not in fields:
        reader.complain(node.place, path, say.drawing.file_missing())
        return None
    if not (art := _art(reader, fields, path)):
        return None
    faults = len(reader.problems)
    points = [
        _point(reader, each, art, joined(path, "points"))
        for each in reader.list(fields.get("points"), path)
    ]
    crop = tuple(
        _spot(reader, each, art, joined(path, "crop"))
        for each in reader.list(fields.get("crop"), path)
    )
    if len(crop) not in (0, 2):
        reader.complain(fields["crop"].place, path, say.drawing.crop_form())
    scaled = isinstance(art, Lines) and art.metres
    if len(points) > 2 or (len(points) < 2 and not scaled):
        reader.complain(fields.get("points", node).place, path, say.drawing.two_points())
    if len(reader.problems) > faults:
        return None
    zero = Given(0, place=node.place, path=path, unit="m")
    return Plan(art, tuple(filter(None, points)) or ((0j, zero, zero),), crop, node.place)


def _art(reader: Reader, fields: Fields, path: str) -> Lines | Picture | None:
    name, place, layers = (
        reader.text(fields["file"], path),
        fields["file"].place,
        fields.get("layers"),
    )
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
        reader.complain(place, path, fault_of(name, error))
        return None


def _point(
    reader: Reader, node: Node, art: Lines | Picture, path: str
) -> tuple[complex, Value, Value] | None:
    fields = reader.fields(node, POINT_FIELDS, path)
    ship = (
        read_field(reader, fields["ship"], POINT_FIELDS["ship"], path) if "ship" in fields else []
    )
    if len(ship) != 2 or "drawing" not in fields:
        reader.complain(node.place, path, say.drawing.two_points())
        return None
    return _spot(reader, fields["drawing"], art, path), ship[0], ship[1]


def _spot(reader: Reader, node: Node, art: Lines | Picture, path: str) -> complex:
    """On a picture, from its top left corner: in pixels, or in mm on a PDF or SVG, or in per
    cent."""
    pair = reader.list(node, path)
    if len(pair) != 2:
        reader.complain(node.place, path, say.drawing.pair())
        return 0j
    if isinstance(art, Lines):
        x, y = (
            given.number if (given := read_number(reader, each, "", path)) else 0 for each in pair
        )
        return complex(x, y)
    figures = []
    for each, whole in zip(pair, (art.width, art.height), strict=True):
        share = isinstance(each, Scalar) and "%" in each.text
        given = read_number(reader, each, "%" if share else "mm" if art.is_vector else "", path)
        figures.append(
            (given.number if given else 0)
            * (whole / 100 if share else PIXELS_PER_MM if art.is_vector else 1)
        )
        if not 0 <= figures[-1] <= whole * 1.001:
            size = whole / PIXELS_PER_MM if art.is_vector else whole
            reader.complain(
                each.place,
                path,
                say.drawing.off_the_picture(size=size, unit="mm" if art.is_vector else "px"),
            )
    return complex(figures[0], -figures[1])
