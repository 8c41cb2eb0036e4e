"""Reading where things come from: the user's works and documents, and the formulas checked."""

from reportgen.messages import say
from reportgen.messages.hints import did_you_mean
from reportgen.methods.sources import SOURCES, Source
from reportgen.text.spelling import fold
from reportgen.vessel.fields.sections import WORK_FIELDS
from reportgen.vessel.fields.values import DOCUMENT_FIELDS
from reportgen.vessel.model.vessel import Work
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.in_english import method_spelt
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, Sequence, joined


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
    fields = reader.fields(node, WORK_FIELDS, path, {"authors": "author"})
    said = dict.fromkeys(WORK_FIELDS, "") | {
        name: "; ".join(
            reader.text(each, joined(path, name))
            for each in (part.items if isinstance(part, Sequence) else [part])
        )
        for name, part in fields.items()
    }
    if not said["title"]:
        reader.complain(node.place, path, say.sections.work_needs_a_title())
    return Work(
        Source(
            fold(key),
            said["author"],
            said["title"],
            said["detail"],
            said["year"],
            said["publisher"],
            said["in"],
            said["url"],
        )
    )


def read_documents(reader: Reader, node: Node | None) -> dict[str, str]:
    """The document that each origin stands for."""
    fields = reader.fields(node, DOCUMENT_FIELDS, "sources")
    return {origin: reader.text(each, joined("sources", origin)) for origin, each in fields.items()}


def read_checked(reader: Reader, node: Node | None) -> frozenset[str]:
    """The ids of the methods that it names, one by one or by their work."""
    checked: set[str] = set()
    for each in [node] if isinstance(node, Scalar) else reader.list(node, "checked"):
        name = fold(method_spelt(reader.text(each, "checked"), reader.vocabulary))
        if name in reader.catalogue:
            checked.add(name)
        elif name in SOURCES:
            checked |= {m.id for m in reader.catalogue.values() if SOURCES[name] in m.sources}
        elif name:
            hint = did_you_mean(name, [*reader.catalogue, *SOURCES])
            reader.complain(
                each.place, "checked", say.sections.nothing_to_check(name=name, hint=hint)
            )
    return frozenset(checked)
