"""Reads which optional chapters are enabled, and their inputs."""

from collections.abc import Iterable, Sequence

from reportgen.messages.problems import Place
from reportgen.ships import SHIP_TYPES
from reportgen.vessel.fields.file import OptionalChapter
from reportgen.vessel.fields.standard_conditions import DEFAULT_CONDITIONS
from reportgen.vessel.model.given import GivenKeys
from reportgen.vessel.model.items import Group
from reportgen.vessel.model.vessel import Studies
from reportgen.vessel.read.conditions import read_conditions, read_design_condition
from reportgen.vessel.read.hydrostatics import hydrostatics_of
from reportgen.vessel.read.reader import NodesByKey, Reader
from reportgen.vessel.source.nodes import Mapping, from_plain, is_null


def read_studies(
    reader: Reader, nodes: NodesByKey, given: GivenKeys, groups: Sequence[Group]
) -> Studies:
    offered = reader.vocabulary.chapters
    if "chapters" in nodes:
        asked = dict.fromkeys(given["chapters"], nodes["chapters"].place)
    else:
        asked = _chapters_with_input(offered, nodes)
    design, default = nodes.get("design_condition"), None
    if design and not is_null(design):
        default = from_plain("standard", design.place)
    elif "conditions" in asked:
        default = from_plain(list(DEFAULT_CONDITIONS), asked["conditions"])
    ship_type = given["vessel"].get("type")
    standard_set = SHIP_TYPES[ship_type].conditions if ship_type else "cargo"
    conditions = read_conditions(reader, nodes.get("conditions"), default, standard_set, groups)
    return Studies(
        chapters=tuple(chapter.id for chapter in offered if chapter.id in asked),
        conditions=conditions,
        design=read_design_condition(reader, design, conditions),
        hydrostatics=hydrostatics_of(reader, given.get("hydrostatics", ())),
    )


def _chapters_with_input(offered: Iterable[OptionalChapter], nodes: NodesByKey) -> dict[str, Place]:
    """Map each optional report chapter that the YAML has input for to that input's file line."""
    texts, asked = nodes.get("text"), {}
    for chapter in offered:
        text = texts.get(chapter.id) if isinstance(texts, Mapping) else None
        data = [nodes[key] for key in chapter.fields if key in nodes]
        if node := data[0] if data else text:
            asked[chapter.id] = node.place
    return asked
