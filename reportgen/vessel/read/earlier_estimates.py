"""Reading earlier estimates of the lightship."""

from reportgen.messages import say
from reportgen.vessel.fields.sections import EARLIER_ESTIMATE_FIELDS
from reportgen.vessel.model.vessel import EarlierEstimate
from reportgen.vessel.read.prose import read_prose
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.read.values import read_value
from reportgen.vessel.shapes import VALUE, of_shape
from reportgen.vessel.source.nodes import Node, joined


def read_earlier_estimates(reader: Reader, node: Node | None) -> tuple[EarlierEstimate, ...]:
    estimates = []
    for index, each in enumerate(reader.list(node, "earlier_estimates"), 1):
        path = joined("earlier_estimates", index)
        fields = reader.fields(each, EARLIER_ESTIMATE_FIELDS, path)
        figures = {
            key: read_value(reader, fields[key], declared.unit, joined(path, key))
            for key, declared in of_shape(EARLIER_ESTIMATE_FIELDS, VALUE).items()
            if key in fields
        }
        breakdown = tuple(
            (entry.key, read_value(reader, entry.value, "t", joined(path, entry.key)))
            for entry in reader.entries(fields.get("breakdown"), joined(path, "breakdown"))
        )
        if ("weight" in figures) == bool(breakdown):
            reader.complain(each.place, path, say.sections.weight_or_breakdown())
            continue
        name = reader.text(fields.get("name"), joined(path, "name")) or f"Estimación {index}"
        note = read_prose(reader, fields.get("note"), joined(path, "note"))
        estimates.append(EarlierEstimate(name, figures, breakdown, note))
    return tuple(estimates)
