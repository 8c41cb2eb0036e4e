"""Reads the load conditions."""

from collections.abc import Iterator, Sequence
from typing import Literal

from reportgen.declarations.fields import Field, Keyed
from reportgen.messages import say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.language import bilingual
from reportgen.messages.problems import Place
from reportgen.text.spelling import fold, normalised_key, plain_words
from reportgen.vessel import limits
from reportgen.vessel.fields.conditions import CONDITION_FIELDS, SET_WORDS, STANDARD_WORDS
from reportgen.vessel.fields.spanish import english_for
from reportgen.vessel.fields.standard_conditions import HEAVIEST, STANDARD_CONDITIONS, STANDARD_SETS
from reportgen.vessel.model.items import Group
from reportgen.vessel.model.vessel import Condition
from reportgen.vessel.read.by_shape import read_field
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, is_null, joined
from reportgen.vessel.source.nodes import Sequence as ListNode

_CONDITION = Field("condition", shape=Keyed(CONDITION_FIELDS, short="from"))


def read_conditions(
    reader: Reader, node: Node | None, default: Node | None, type_set: str, groups: Sequence[Group]
) -> tuple[Condition, ...]:
    """Parse a YAML list of loading scenarios, such as "full load at departure"."""
    # `type_set` names the set of scenarios that "standard" means for this type of ship.
    if node is None or is_null(node) or (isinstance(node, ListNode) and not node.items):
        node = default
    nodes = (node,) if isinstance(node, Scalar) else reader.list(node, "conditions")
    if len(nodes) > limits.CONDITIONS:
        fault = say.sections.too_many_rows(limit=limits.CONDITIONS)
        reader.complain(nodes[-1].place, "conditions", fault)
    conditions: list[Condition] = []
    for index, each in enumerate(nodes[: limits.CONDITIONS], 1):
        name = fold(each.text) if isinstance(each, Scalar) else ""
        if name in SET_WORDS:
            set_name = type_set if name == "standard" else name
            conditions += _conditions_of_set(set_name, each.place, groups)
        else:
            conditions.append(_condition(reader, each, joined("conditions", index)))
    return tuple(conditions)


def _conditions_of_set(name: str, place: Place, groups: Sequence[Group]) -> Iterator[Condition]:
    """Yield a named set's loading scenarios (departure, arrival…), skipping equivalent ones."""
    items = [item for group in groups if group.part == "deadweight" for item in group.items]
    loads = {each.load for item in items for each in item.nested()}
    seen = []
    for key in STANDARD_SETS[name]:
        standard = STANDARD_CONDITIONS[key]
        usual = standard.usual
        effect = {load: share for load, share in usual.items() if load in (*loads, "consumables")}
        if effect not in seen:
            seen.append(effect)
            yield Condition(standard.name, place, key, usual, {}, {})


def read_design_condition(
    reader: Reader, node: Node | None, conditions: Sequence[Condition]
) -> int | Literal["heaviest"] | None:
    typed = reader.text(node, "design_condition")
    if node is None or not typed:
        return None
    if fold(typed) == HEAVIEST or normalised_key(typed).removeprefix("la_") == "mas_pesada":
        return "heaviest"
    names = [each.name for each in conditions]
    matches = [n for n, name in enumerate(names, 1) if plain_words(name) == plain_words(typed)]
    if len(matches) > 1:
        reader.complain(node.place, "design_condition", say.sections.twin_conditions(typed=typed))
    standard = english_for(typed, STANDARD_WORDS) or fold(typed)
    matches += [n for n, each in enumerate(conditions, 1) if each.standard == standard]
    if matches:
        return matches[0]
    known = bilingual("; ".join([HEAVIEST, *names]), "; ".join(["la más pesada", *names]))
    hint = did_you_mean(typed, [HEAVIEST, *names, "la más pesada"], say.keys.choices(known=known))
    message = say.sections.unknown_condition(typed=typed, hint=hint)
    reader.complain(node.place, "design_condition", message)
    return None


def _condition(reader: Reader, node: Node, path: str) -> Condition:
    given = read_field(reader, node, _CONDITION, path)
    start = given.get("from", "")
    standard = STANDARD_CONDITIONS[start or "departure"]
    if not start and "name" not in given and isinstance(node, Mapping):
        reader.complain(node.place, path, say.sections.condition_name_missing())
    name = given.get("name", standard.name)
    load, added = given.get("load", {}), given.get("add", {})
    usual = standard.usual if start else {}
    return Condition(name, node.place, start, usual, load, added, given.get("max_draught"))
