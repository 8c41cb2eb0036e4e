"""Reads the user's bibliography, and the list of methods checked against their sources."""

from reportgen.messages import say
from reportgen.messages.hints import did_you_mean
from reportgen.methods.sources import SOURCES, Source
from reportgen.text.spelling import fold
from reportgen.vessel.fields.sections import WORK_FIELDS
from reportgen.vessel.model.vessel import Work
from reportgen.vessel.read.by_shape import read_section
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.in_english import method_id_for
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, joined


def read_bibliography(reader: Reader, node: Node | None) -> dict[str, str]:
    works = {
        fold(entry.key): _work(reader, entry.key, entry.value)
        for entry in reader.entries(node, "bibliography")
    }
    reader.citable.update(SOURCES, works)
    return works


def _work(reader: Reader, key: str, node: Node) -> str:
    path = joined("bibliography", key)
    if not isinstance(node, Mapping):
        return reader.text(node, path)
    given = read_section(reader, node, WORK_FIELDS, path)
    parts = (given.get(name, "") for name in ("title", "detail", "year", "publisher", "in", "url"))
    return Work(Source(fold(key), "; ".join(given.get("author", ())), *parts))


def read_checked(reader: Reader, node: Node | None) -> frozenset[str]:
    """Parse the `checked` list into the ids of the estimation methods the user has verified."""
    checked: set[str] = set()
    for each in [node] if isinstance(node, Scalar) else reader.list(node, "checked"):
        name = fold(method_id_for(reader.text(each, "checked"), reader.vocabulary))
        if name in reader.catalogue:
            checked.add(name)
        elif name in SOURCES:
            checked |= {m.id for m in reader.catalogue.values() if SOURCES[name] in m.sources}
        elif name:
            hint = did_you_mean(name, [*reader.catalogue, *SOURCES])
            message = say.sections.nothing_to_check(name=name, hint=hint)
            reader.complain(each.place, "checked", message)
    return frozenset(checked)
