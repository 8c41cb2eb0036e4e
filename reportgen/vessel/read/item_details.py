"""Reading what only the optional chapters ask of an item."""

from reportgen.messages import say
from reportgen.vessel.fields.items import SPREAD_FIELDS
from reportgen.vessel.model.items import Spread
from reportgen.vessel.model.values import Value
from reportgen.vessel.read.quantities import read_number
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.read.values import read_value
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, Sequence


def read_spread(reader: Reader, node: Node | None, path: str) -> dict[str, Spread]:
    """An item's standard deviations: that of its weight alone, or also those of its centre."""
    if node is None:
        return {}
    fields = (
        reader.fields(node, SPREAD_FIELDS, path) if isinstance(node, Mapping) else {"weight": node}
    )
    spreads = {}
    for field, each in fields.items():
        relative = field == "weight" and isinstance(each, Scalar) and each.text.endswith("%")
        unit = "%" if relative else "t" if field == "weight" else "m"
        given = read_number(reader, each, unit, path)
        if given and unit == "t" and given.number and given.typed[-1].isdigit():
            reader.complain(each.place, path, say.items.deviation_unit())
        elif given and given.number < 0:
            reader.complain(each.place, path, say.items.negative_deviation())
        elif given:
            spreads[field] = Spread(given.number, relative)
    return spreads


def read_extent(reader: Reader, node: Node | None, path: str) -> tuple[Value, ...]:
    if node is None:
        return ()
    if not isinstance(node, Sequence) or len(node.items) != 2:
        reader.complain(node.place, path, say.items.extent_form())
        return ()
    return tuple(read_value(reader, each, "m", path) for each in node.items)
