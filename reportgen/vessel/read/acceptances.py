"""Reading the warnings that the user accepts."""

from reportgen.messages import say
from reportgen.vessel.model.vessel import Acceptance
from reportgen.vessel.read.prose import read_prose
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.nodes import Node, joined


def read_acceptances(reader: Reader, node: Node | None) -> tuple[Acceptance, ...]:
    accepted = []
    for index, each in enumerate(reader.list(node, "accept"), 1):
        path = joined("accept", index)
        fields = reader.fields(each, reader.vocabulary.acceptance, path)
        code = reader.word(
            fields.get("code"), reader.vocabulary.warnings, path, say.keys.a_warning()
        )
        reason = read_prose(reader, fields.get("reason"), joined(path, "reason"))
        if "code" not in fields or not reason:
            reader.complain(each.place, path, say.sections.acceptance_incomplete())
        else:
            accepted.append(Acceptance(code, reader.text(fields.get("item"), path), reason))
    return tuple(accepted)
