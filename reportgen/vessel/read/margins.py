"""Reading the margins."""

from reportgen.messages import say
from reportgen.vessel.fields.sections import MARGIN_FIELDS
from reportgen.vessel.fields.values import FORMS
from reportgen.vessel.model.vessel import Margin, Margins
from reportgen.vessel.read.prose import read_prose
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.read.values import read_value
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, Sequence, joined


def read_margins(reader: Reader, node: Node | None) -> Margins:
    fields = reader.fields(node, MARGIN_FIELDS, "margins")
    adopted = fields.get("lightship")
    if adopted and "weight" in fields:
        message = say.sections.margin_or_lightship()
        reader.complain(adopted.place, "margins.lightship", message)
    return Margins(
        weight=_margin(reader, fields, "weight"),
        xg=_margin(reader, fields, "xg"),
        kg=_margin(reader, fields, "kg"),
        lightship=read_value(reader, adopted, "t", "margins.lightship") if adopted else None,
        displacement=_margin(reader, fields, "displacement"),
        reason=read_prose(reader, fields.get("reason"), "margins.reason"),
    )


def _margin(reader: Reader, fields: dict[str, Node], key: str) -> Margin | None:
    if key not in fields:
        return None
    node, path = fields[key], joined("margins", key)
    relative = _is_percentage(node)
    value = read_value(reader, node, "%" if relative else MARGIN_FIELDS[key].unit, path)
    return Margin(value, relative)


def _is_percentage(node: Node | None) -> bool:
    """Whether the value, however it is wrapped, has a % sign and no name that it is a share of."""
    if isinstance(node, Mapping):
        return any(_is_percentage(node.get(form)) for form in FORMS)
    if isinstance(node, Sequence):
        return any(map(_is_percentage, node.items))
    return isinstance(node, Scalar) and "%" in node.text and not any(map(str.isalpha, node.text))
