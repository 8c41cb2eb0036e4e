"""Reads the groups, items and parts of the lightship and deadweight."""

import re
from dataclasses import replace

from reportgen.declarations.fields import PROSE, TEXT, Word, of_shape
from reportgen.messages import NOTHING, Message, say
from reportgen.messages.problems import input_error
from reportgen.methods.liquids import LIQUIDS, liquid_kind
from reportgen.roles import BUILT_IN_GROUPS, BUILT_IN_ITEMS
from reportgen.roles.names import english_item_id
from reportgen.ships import SHIP_TYPES
from reportgen.text.spelling import fold
from reportgen.vessel import limits
from reportgen.vessel.fields.items import GROUP_FIELDS, ITEM_FIELDS, ITEM_FIGURES
from reportgen.vessel.fields.spanish import bilingual_key, listed_options
from reportgen.vessel.model.items import Group, Item, Part, Spread
from reportgen.vessel.model.values import Given, Value, implied_centre
from reportgen.vessel.read.by_shape import read_keys
from reportgen.vessel.read.frames import as_frame_reference, names_a_frame
from reportgen.vessel.read.quantities import read_scalar
from reportgen.vessel.read.reader import NodesByKey, Reader
from reportgen.vessel.read.roles import with_roles
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar, Sequence, joined

# An item's keys that, directly under a group, are taken for an item's id, as in `bottom: 120`.
_ALSO_IDS = ("volume", "density", "fill", "bottom", "top", "frame", "margin", "content")
_BOTH_SIDES = re.compile(r"(?:±|\+/?-)\s*(.+)", re.DOTALL)
_INHERITED = ("rate", "density")
_ONLY_FOR_THE_WHOLE = ("sd", "margin")
_PROSE = of_shape(ITEM_FIELDS, PROSE)
# The texts and words that only describe an item.
_NOT_WORDS = ("name", "role", "content", "frame", "at", "margin")
_WORDS = [key for key in of_shape(ITEM_FIELDS, TEXT, Word) if key not in _NOT_WORDS]


def read_groups(reader: Reader, node: Node | None, part: Part, ship_type: str) -> list[Group]:
    groups = [_group(reader, entry, part) for entry in reader.entries(node, part)]
    carries_liquids = bool(ship_type) and SHIP_TYPES[ship_type].carries_liquids
    return [with_roles(group, carries_liquids) for group in groups if group.items]


def _group(reader: Reader, entry: Entry, part: Part) -> Group:
    built_in = BUILT_IN_GROUPS.get(fold(entry.key))
    group_id = built_in.id if built_in else entry.key
    path = joined(part, group_id)
    items, own_keys = [], {}
    for member in reader.entries(entry.value, path):
        key = fold(member.key) if isinstance(member.value, Scalar) else ""
        if key in GROUP_FIELDS:
            own_keys[key] = member.value
        elif key in ITEM_FIELDS and key not in _ALSO_IDS:
            message = say.items.key_of_an_item(group=entry.typed or entry.key)
            reader.complain(member.place, joined(path, member.key), message)
        else:
            items.append(_item(reader, member, "", frozenset()))
    given = read_keys(reader, own_keys, GROUP_FIELDS, entry.place, path)
    name = given.get("name", built_in.name if built_in else _default_name(entry.key))
    return Group(group_id, name, part, tuple(items), given.get("note"), entry.typed, given)


def without_duplicates(reader: Reader, groups: list[Group]) -> tuple[Group, ...]:
    """Remove from `groups` each weight item that repeats an earlier id, recording an error."""
    seen: dict[str, Item] = {}  # Across groups, since formulas name an item without its group.
    for item in (item for group in groups for item in group.items):
        first = seen.setdefault(fold(item.id), item)
        if first is not item:
            reader.complain(item.place, item.id, say.items.duplicate_id(place=first.place))
    return tuple(
        replace(group, items=tuple(item for item in group.items if seen[fold(item.id)] is item))
        for group in groups
    )


def _default_name(key: str) -> str:
    title = key if " " in key or not key.islower() else key.replace("_", " ")
    return title[:1].upper() + title[1:]


def _item(reader: Reader, entry: Entry, parent: str, inherited: frozenset[str]) -> Item:
    """Parse a YAML entry into an `Item`: one thing aboard, with its weight and its components."""
    place = entry.place
    reader.items_read += 1
    if reader.items_read > limits.ITEMS:
        raise input_error(place, say.items.too_many(limit=limits.ITEMS))
    item_id = fold(entry.key) if fold(entry.key) in BUILT_IN_ITEMS else entry.key
    built_in = BUILT_IN_ITEMS.get(english_item_id(item_id))
    path = joined(parent, item_id)
    if not item_id:
        reader.complain(place, parent, say.items.id_missing())

    nodes: NodesByKey = {"weight": entry.value}  # An item may be just its weight.
    if isinstance(entry.value, Mapping):
        nodes = reader.fields(entry.value, ITEM_FIELDS, path)
    by_frame = _place_by_frame(reader, nodes, path)
    paired = _drop_plus_minus(nodes)
    parts_node = nodes.pop("parts", None)
    content, keys = nodes.get("content"), {*nodes, *inherited}
    is_liquid = isinstance(content, Scalar) and liquid_kind(content.text)
    if is_liquid and "volume" in keys and not keys & {"density", "weight"}:
        nodes["density"] = nodes["content"]
    given = read_keys(reader, nodes, ITEM_FIELDS, place, path)
    figures = given.only(ITEM_FIGURES)
    if "at" not in nodes:
        for axis, value in implied_centre(figures.get("weight")).items():
            figures.setdefault(axis, reader.declare(value, ITEM_FIELDS[axis]))
    inherited |= {key for key in _INHERITED if key in figures}
    parts = _parts(reader, parts_node, path, inherited)

    has_parts = bool(parts)
    if fault := _weight_fault(figures, has_parts, inherited) or _level_fault(figures, has_parts):
        figures["weight"] = reader.invalid(place, path, fault)
    for key in _ONLY_FOR_THE_WHOLE:
        if parent and key in nodes:
            reader.complain(nodes[key].place, joined(path, key), say.items.only_for_the_whole())
    return Item(
        id=item_id,
        name=given.get("name", built_in.name if built_in else _default_name(entry.key)),
        place=place,
        given=given,
        figures=figures,
        prose=given.only(_PROSE),
        words=given.only(_WORDS),
        parts=parts,
        paired=paired,
        outside_margin=given.get("margin") in ("no", "false"),
        by_frame=by_frame,
        at=(given.get("at", ""), nodes["at"].place) if "at" in nodes else None,
        alternatives=given.get("alternatives", ()),
        extent=given.get("extent", ()),
        sd={key: Spread(sd.number, sd.unit == "%") for key, sd in given.get("sd", {}).items()},
    )


def _drop_plus_minus(nodes: NodesByKey) -> bool:
    """Strip a leading ± from the sideways position `nodes["yg"]`; return whether there was one."""
    yg = nodes.get("yg")
    if isinstance(yg, Scalar) and (found := _BOTH_SIDES.fullmatch(yg.text)):
        nodes["yg"] = replace(yg, text=found[1])
        return True
    return False


def _place_by_frame(reader: Reader, nodes: NodesByKey, path: str) -> bool:
    """Replace an item's hull rib number in `nodes` with a position; return whether it used one."""
    frame, xg = nodes.pop("frame", None), nodes.get("xg")
    if frame is None:
        return isinstance(xg, Scalar) and names_a_frame(xg.text)
    position = Scalar(as_frame_reference(reader.text(frame, path)), frame.place)
    if xg is None:
        nodes["xg"] = position
    elif reader.frames and isinstance(xg, Scalar):  # With both, they must agree.
        one, other = (read_scalar(reader, each, "m", path) for each in (position, xg))
        if isinstance(one, Given) and isinstance(other, Given):
            x, typed_x = one.number, other.number
            _, spacing = reader.frames.zone_at(x)
            if abs(x - typed_x) > spacing:
                fault = say.items.frame_disagrees(frame=position.text, x=x, xg=typed_x)
                reader.complain(frame.place, path, fault)
    return reader.frames is not None


def _weight_fault(values: dict[str, Value], has_parts: bool, inherited: frozenset[str]) -> Message:
    if has_parts:
        own = [field for field in ("weight", "area", "volume") if field in values]
        return say.items.figure_or_parts(key=bilingual_key(own[0], ITEM_FIELDS)) if own else NOTHING
    if "weight" in values and {"density", "fill"} & values.keys():
        return say.items.weight_or_volume()
    if "weight" in values:
        return say.items.weight_or_area() if "rate" in values else NOTHING
    if "volume" in values and "rate" in values:
        return say.items.area_or_volume()
    if "volume" in values:
        known = listed_options(LIQUIDS)
        return NOTHING if "density" in inherited else say.items.density_missing(known=known)
    if "area" in values:
        return NOTHING if "rate" in inherited else say.items.rate_missing()
    return say.items.weight_missing()


def _level_fault(values: dict[str, Value], has_parts: bool) -> Message:
    given = {"bottom", "top"} & values.keys()
    if given and has_parts:
        return say.items.level_of_parts()
    return say.items.bottom_and_top() if len(given) == 1 else NOTHING


def _parts(
    reader: Reader, node: Node | None, path: str, inherited: frozenset[str]
) -> tuple[Item, ...]:
    if not isinstance(node, Sequence):
        entries = reader.entries(node, joined(path, "parts"))
        return tuple(_item(reader, entry, path, inherited) for entry in entries)
    parts = []
    for number, each in enumerate(node.items, 1):
        part = _item(reader, Entry(str(number), each.place, each), path, inherited)
        parts.append(replace(part, name=f"Elemento {number}") if part.name == part.id else part)
    return tuple(parts)
