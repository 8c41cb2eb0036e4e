"""Reads a sectional-area curve."""

from itertools import pairwise

from reportgen.messages import say
from reportgen.messages.problems import Place
from reportgen.vessel.fields.values import CURVE_AREA
from reportgen.vessel.model.values import Curve
from reportgen.vessel.read.quantities import read_number
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.read.simple_keys import read_simple
from reportgen.vessel.source.nodes import Node, Sequence, joined


def read_curve(reader: Reader, node: Node | None, place: Place, path: str) -> Curve | None:
    """Parse a YAML list of the hull's cross-section areas into a `Curve`, or `None` if invalid."""
    path = joined(path, "curve")
    faults = len(reader.problems)
    rows = [row.items if isinstance(row, Sequence) else (row,) for row in reader.list(node, path)]
    if len(rows) < 2 or {len(row) for row in rows} not in ({1}, {2}):
        reader.complain(node.place if node else place, path, say.values.curve_form())
        return None
    areas = [area for row in rows if (area := read_simple(reader, row[-1], CURVE_AREA, path))]
    xs = [x for row in rows if len(row) == 2 and (x := read_number(reader, row[0], "m", path))]
    for before, after in pairwise(xs):
        if after.number <= before.number:
            message = say.values.curve_order(after=after.typed, before=before.typed)
            reader.complain(after.place, path, message)
    if len(reader.problems) > faults:
        return None
    return Curve(tuple(areas), tuple(x.number for x in xs))
