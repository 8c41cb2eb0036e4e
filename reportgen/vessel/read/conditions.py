"""Reading the load conditions and the hydrostatic table."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal

from reportgen.messages import say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.language import in_both
from reportgen.messages.problems import Place
from reportgen.text.spelling import bare, fold, plain_words
from reportgen.vessel import limits
from reportgen.vessel.fields.conditions import (
    ADDED_FIELDS,
    CONDITION_FIELDS,
    HYDROSTATICS_FIELDS,
    SET_WORDS,
    STANDARD_WORDS,
)
from reportgen.vessel.fields.spanish import english_for
from reportgen.vessel.fields.values import ORIGINS
from reportgen.vessel.model.conditions import CONDITION_SETS, HEAVIEST, STANDARD_CONDITIONS
from reportgen.vessel.model.items import Group
from reportgen.vessel.model.recognition import load_of
from reportgen.vessel.model.vessel import Condition, Hydrostatics
from reportgen.vessel.read.quantities import read_number
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.read.values import read_value
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, is_null, joined
from reportgen.vessel.source.nodes import Sequence as ListNode


def read_conditions(
    reader: Reader, node: Node | None, otherwise: Node | None, own_set: str, groups: Sequence[Group]
) -> tuple[Condition, ...]:
    """`otherwise` stands for them if none is listed. `own_set` is that of the ship's type."""
    node = (
        otherwise
        if node is None or is_null(node) or (isinstance(node, ListNode) and not node.items)
        else node
    )
    listed = (node,) if isinstance(node, Scalar) else _rows(reader, node, "conditions")
    conditions: list[Condition] = []
    for index, each in enumerate(listed, 1):
        name = fold(each.text) if isinstance(each, Scalar) else ""
        if name in SET_WORDS:
            conditions += _of_set(own_set if name == "standard" else name, each.place, groups)
        else:
            conditions.append(_condition(reader, each, joined("conditions", index)))
    return tuple(conditions)


def _of_set(name: str, place: Place, groups: Sequence[Group]) -> Iterator[Condition]:
    """A loaded ship has its ballast tanks empty. With no cargo, some conditions are the same."""
    loads = {load_of(g, item) for g in groups if g.part == "deadweight" for item in g.items}
    seen = []
    for key in CONDITION_SETS[name]:
        standard = STANDARD_CONDITIONS[key]
        usual = dict(standard.usual) | ({} if "payload" in standard.usual else {"ballast": 0})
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
    if fold(typed) == HEAVIEST or bare(typed).removeprefix("la_") == "mas_pesada":
        return "heaviest"
    named = [
        n for n, each in enumerate(conditions, 1) if plain_words(each.name) == plain_words(typed)
    ]
    named = (
        named
        or [
            n
            for n, each in enumerate(conditions, 1)
            if each.standard == (english_for(typed, STANDARD_WORDS) or fold(typed))
        ][:1]
    )
    if len(named) > 1:
        reader.complain(node.place, "design_condition", say.sections.twin_conditions(typed=typed))
    elif not named:
        known = [HEAVIEST, *(each.name for each in conditions)]
        spanish = ["la más pesada", *known[1:]]
        hint = did_you_mean(
            typed,
            [*known, spanish[0]],
            say.keys.choices(known=in_both("; ".join(known), "; ".join(spanish))),
        )
        reader.complain(
            node.place, "design_condition", say.sections.unknown_condition(typed=typed, hint=hint)
        )
    return named[0] if named else None


def _rows(reader: Reader, node: Node | None, path: str) -> tuple[Node, ...]:
    rows = reader.list(node, path)
    if len(rows) > limits.STUDY_ROWS:
        reader.complain(rows[-1].place, path, say.sections.too_many_rows(limit=limits.STUDY_ROWS))
    return rows[: limits.STUDY_ROWS]


def _condition(reader: Reader, node: Node, path: str) -> Condition:
    fields = (
        reader.fields(node, CONDITION_FIELDS, path) if isinstance(node, Mapping) else {"from": node}
    )
    start = reader.word(fields.get("from"), STANDARD_WORDS, path, say.keys.a_condition())
    standard = STANDARD_CONDITIONS[start or "departure"]
    load = {}
    for entry in reader.entries(fields.get("load"), joined(path, "load")):
        where = joined(path, f"load.{entry.key}")
        if share := read_number(reader, entry.value, "%", where):
            if share.number < 0 or (share.number and "%" not in share.typed):
                reader.complain(share.place, where, say.sections.load_percentage())
            load[entry.key] = share
    added = {}
    for entry in reader.entries(fields.get("add"), joined(path, "add")):
        where = joined(path, f"add.{entry.key}")
        own = (
            reader.fields(entry.value, ADDED_FIELDS, where)
            if isinstance(entry.value, Mapping)
            else {"weight": entry.value}
        )
        if "weight" not in own:
            reader.complain(entry.place, where, say.sections.added_weight_incomplete())
            continue
        added[entry.key] = {
            k: read_value(reader, v, ADDED_FIELDS[k].unit, joined(where, k)) for k, v in own.items()
        }
    name = reader.text(fields.get("name"), joined(path, "name"))
    if not name and not start and isinstance(node, Mapping):
        reader.complain(node.place, path, say.sections.condition_name_missing())
    return Condition(name or standard.name, node.place, start, standard.usual, load, added)


def read_hydrostatics(reader: Reader, node: Node | None) -> Hydrostatics | None:
    rows, origin = [], ""
    for index, each in enumerate(_rows(reader, node, "hydrostatics"), 1):
        path = joined("hydrostatics", index)
        fields = reader.fields(
            each, HYDROSTATICS_FIELDS, path, {"XB": "LCB", "T": "draught", "MTC": "MCT"}
        )
        origin = (
            reader.word(fields.pop("origin", None), ORIGINS, path, say.keys.an_origin()) or origin
        )
        row = {
            key: given
            for key, cell in fields.items()
            if (
                given := read_number(reader, cell, HYDROSTATICS_FIELDS[key].unit, joined(path, key))
            )
        }
        if bad := [given for key, given in row.items() if key != "LCB" and given.number <= 0]:
            reader.complain(bad[0].place, bad[0].path, say.guards.not_positive(value=bad[0].number))
        if not fields.keys() - {"displacement"}:
            reader.complain(each.place, path, say.sections.hydrostatic_row_empty())
        rows.append((each.place, row))
    if not rows:
        return None
    for (_, before), (place, after) in pairwise(rows):
        if before.keys() != after.keys() or "displacement" not in after:
            reader.complain(place, "hydrostatics", say.sections.hydrostatic_rows_differ())
            return None
        if after["displacement"].number <= before["displacement"].number:
            reader.complain(place, "hydrostatics", say.sections.hydrostatic_order())
            return None
    return Hydrostatics({key: tuple(row[key] for _, row in rows) for key in rows[0][1]}, origin)
