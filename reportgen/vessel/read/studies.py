"""Reading which optional chapters are on, and their inputs."""

from collections.abc import Iterable, Sequence

from reportgen.messages import say
from reportgen.messages.problems import Place
from reportgen.ships import SHIP_TYPES
from reportgen.vessel.fields.file import OptionalChapter
from reportgen.vessel.model.conditions import DEFAULT_CONDITIONS
from reportgen.vessel.model.items import Group
from reportgen.vessel.model.vessel import Studies
from reportgen.vessel.read.conditions import (
    read_conditions,
    read_design_condition,
    read_hydrostatics,
)
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, from_plain, is_null


def read_studies(
    reader: Reader, fields: dict[str, Node], ship_type: str, groups: Sequence[Group]
) -> Studies:
    offered, chosen = reader.vocabulary.chapters, fields.get("chapters")
    asked = _implied(offered, fields) if chosen is None else _listed(reader, chosen)
    design, otherwise = fields.get("design_condition"), None
    if design and not is_null(design):
        otherwise = from_plain("standard", design.place)
    elif "conditions" in asked:
        otherwise = from_plain(list(DEFAULT_CONDITIONS), asked["conditions"])
    own_set = SHIP_TYPES[ship_type].conditions if ship_type else "cargo"
    conditions = read_conditions(reader, fields.get("conditions"), otherwise, own_set, groups)
    return Studies(
        chapters=tuple(chapter.id for chapter in offered if chapter.id in asked),
        conditions=conditions,
        design=read_design_condition(reader, design, conditions),
        hydrostatics=read_hydrostatics(reader, fields.get("hydrostatics")),
        inputs={chapter.id: chapter.read(reader, fields) for chapter in offered if chapter.read},
    )


def _listed(reader: Reader, node: Node) -> dict[str, Place]:
    alone = isinstance(node, Scalar) and not node.is_null
    return {
        reader.word(each, reader.vocabulary.optional, "chapters", say.keys.a_chapter()): each.place
        for each in ([node] if alone else reader.list(node, "chapters"))
    }


def _implied(offered: Iterable[OptionalChapter], fields: dict[str, Node]) -> dict[str, Place]:
    """With no list of chapters, giving a chapter's data or its text switches it on."""
    texts, asked = fields.get("text"), {}
    for chapter in offered:
        text = texts.get(chapter.id) if isinstance(texts, Mapping) else None
        if node := next(filter(None, [*map(fields.get, chapter.fields), text]), None):
            asked[chapter.id] = node.place
    return asked
