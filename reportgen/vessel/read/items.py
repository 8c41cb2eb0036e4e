"""Reading groups, items and parts."""

import re
from dataclasses import replace

from reportgen.messages import NOTHING, Message, say
from reportgen.messages.language import in_both
from reportgen.messages.problems import InputError, Place, Problem
from reportgen.methods.accommodation import ROOM_RATES
from reportgen.methods.liquids import LIQUIDS
from reportgen.text.spelling import fold
from reportgen.vessel import limits
from reportgen.vessel.fields.items import (
    ITEM_FIELDS,
    ITEM_FIGURES,
    ITEM_PROSE,
    ITEM_TEXTS,
    ITEM_WORDS,
    YES_OR_NO,
)
from reportgen.vessel.fields.spanish import named
from reportgen.vessel.fields.values import ORIGINS
from reportgen.vessel.model.items import Group, Item, Part
from reportgen.vessel.model.names import GROUP_NAMES, ITEM_NAMES, item_kind
from reportgen.vessel.model.values import Given, Invalid, Value
from reportgen.vessel.read.frames import as_a_frame, names_a_frame
from reportgen.vessel.read.item_details import read_extent, read_spread
from reportgen.vessel.read.prose import read_prose
from reportgen.vessel.read.quantities import read_scalar
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.read.values import read_value, read_values
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, Sequence, joined

_ALSO_IDS = ("volume", "density", "fill", "bottom", "top", "frame", "margin")  # As `bottom: 120`.
_BOTH_SIDES = re.compile(r"(?:±|\+/?-)\s*(.+)", re.DOTALL)
_OPTIONS = {"rate": ROOM_RATES, "density": LIQUIDS}
_INHERITED = ("rate", "density")


def read_groups(reader: Reader, node: Node | None, part: Part) -> list[Group]:
    groups = []
    for entry in reader.entries(node, part):
        group_id, name = _identity(entry.key, GROUP_NAMES)
        path = joined(part, group_id)
        items, note = [], None
        for member in reader.entries(entry.value, path):
            own_key = fold(member.key) if isinstance(member.value, Scalar) else ""
            if own_key == "name":
                name = reader.text(member.value, joined(path, "name")) or name
            elif own_key == "note":
                note = read_prose(reader, member.value, joined(path, "note"))
            elif own_key in ITEM_FIELDS and own_key not in _ALSO_IDS:
                message = say.items.key_of_an_item(group=entry.typed or entry.key)
                reader.complain(member.place, joined(path, member.key), message)
            else:
                items.append(read_item(reader, member.key, member.place, member.value, ""))
        if items:
            groups.append(Group(group_id, name, part, tuple(items), note, entry.typed))
    return groups


def without_duplicates(reader: Reader, groups: list[Group]) -> tuple[Group, ...]:
    """Formulas name an item without its group, so an id is unique in the whole file."""
    seen: dict[str, Item] = {}
    for item in (item for group in groups for item in group.items):
        first = seen.setdefault(fold(item.id), item)
        if first is not item:
            reader.complain(item.place, item.id, say.items.duplicate_id(place=first.place))
    return tuple(
        replace(group, items=tuple(item for item in group.items if seen[fold(item.id)] is item))
        for group in groups
    )


def _identity(key: str, built_in: dict[str, tuple[str, str]]) -> tuple[str, str]:
    if fold(key) in built_in:
        return fold(key), built_in[fold(key)][0]
    title = key if " " in key or not key.islower() else key.replace("_", " ")
    return key, title[:1].upper() + title[1:]


def read_item(
    reader: Reader,
    key: str,
    place: Place,
    node: Node,
    parent: str,
    inherited: frozenset[str] = frozenset(),
) -> Item:
    """`inherited` are the figures that an item further out gives to its parts."""
    reader.items_read += 1
    if reader.items_read > limits.ITEMS:
        raise InputError([Problem(place, "", say.items.too_many(limit=limits.ITEMS))])
    item_id, name = _identity(key, ITEM_NAMES)
    name = ITEM_NAMES[item_kind(key)][0] if item_kind(key) in ITEM_NAMES else name
    path = joined(parent, item_id)
    if not item_id:
        reader.complain(place, parent, say.items.id_missing())
    # A part may be just its weight.
    fields: dict[str, Node] = (
        reader.fields(node, ITEM_FIELDS, path, {"liquid": "density"})
        if isinstance(node, Mapping)
        else {"weight": node}
    )
    by_frame = _place_by_frame(reader, fields, path)
    both_sides = isinstance(yg := fields.get("yg"), Scalar) and _BOTH_SIDES.fullmatch(yg.text)
    if both_sides:
        fields["yg"] = Scalar(both_sides[1], fields["yg"].place)
    values: dict[str, Value] = {
        field: read_value(
            reader, fields[field], declared.unit, joined(path, field), _OPTIONS.get(field)
        )
        for field, declared in ITEM_FIGURES.items()
        if field in fields
    }
    inherited |= {field for field in _INHERITED if field in values}
    parts = _parts(reader, fields.get("parts"), path, inherited)
    if fault := _weight_fault(values, bool(parts), inherited) or _level_fault(values, bool(parts)):
        reader.complain(place, path, fault)
        values["weight"] = Invalid(place=place, path=path)
    prose = {
        field: text
        for field in ITEM_PROSE
        if (text := read_prose(reader, fields.get(field), joined(path, field)))
    }
    words = {
        field: reader.word(fields[field], ORIGINS, joined(path, field), say.keys.an_origin())
        for field in ITEM_WORDS
        if field in fields
    }
    words |= {
        field: said
        for field in ITEM_TEXTS
        if (said := reader.text(fields.get(field), joined(path, field)))
    }
    at = fields.get("at")
    margin = reader.word(
        fields.get("margin"), YES_OR_NO, joined(path, "margin"), say.keys.yes_or_no()
    )
    for field in ("extent", "sd", "margin") if parent else ():
        if field in fields:
            reader.complain(
                fields[field].place, joined(path, field), say.items.only_for_the_whole()
            )
    return Item(
        id=item_id,
        name=reader.text(fields.get("name"), joined(path, "name")) or name,
        place=place,
        figures=values,
        prose=prose,
        words=words,
        parts=parts,
        paired=bool(both_sides),
        outside_margin=margin in ("no", "false"),
        by_frame=by_frame,
        at=(reader.text(at, joined(path, "at")), at.place) if at else None,
        alternatives=read_values(reader, fields.get("alternatives"), "t", f"{path}.alternatives"),
        extent=read_extent(reader, fields.get("extent"), joined(path, "extent")),
        sd=read_spread(reader, fields.get("sd"), joined(path, "sd")),
    )


def _place_by_frame(reader: Reader, fields: dict[str, Node], path: str) -> bool:
    """`frame` stands for `xg`. Beside one, as in a table with both columns, they must agree."""
    frame, xg = fields.get("frame"), fields.get("xg")
    if frame is None:
        return isinstance(xg, Scalar) and names_a_frame(xg.text)
    position = Scalar(as_a_frame(reader.text(frame, path)), frame.place)
    if xg is None:
        fields["xg"] = position
    elif reader.frames and isinstance(xg, Scalar):
        one, other = (read_scalar(reader, each, "m", path) for each in (position, xg))
        if (
            isinstance(one, Given)
            and isinstance(other, Given)
            and abs(one.number - other.number) > reader.frames.zone_at(one.number)[1]
        ):
            reader.complain(
                frame.place,
                path,
                say.items.frame_disagrees(frame=position.text, x=one.number, xg=other.number),
            )
    return reader.frames is not None


def _weight_fault(values: dict[str, Value], has_parts: bool, inherited: frozenset[str]) -> Message:
    if has_parts:
        own = [field for field in ("weight", "area", "volume") if field in values]
        return say.items.figure_or_parts(key=named(own[0], ITEM_FIELDS)) if own else NOTHING
    if "weight" in values and {"density", "fill"} & values.keys():
        return say.items.weight_or_volume()
    if "weight" in values:
        return say.items.weight_or_area() if "rate" in values else NOTHING
    if "volume" in values and "rate" in values:
        return say.items.area_or_volume()
    if "volume" in values:
        known = in_both(", ".join(LIQUIDS), ", ".join(each.label for each in LIQUIDS.values()))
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
    if isinstance(node, Sequence):
        return tuple(
            replace(part, name=f"Elemento {part.id}") if part.name == part.id else part
            for index, each in enumerate(node.items, 1)
            for part in [read_item(reader, str(index), each.place, each, path, inherited)]
        )
    return tuple(
        read_item(reader, entry.key, entry.place, entry.value, path, inherited)
        for entry in reader.entries(node, joined(path, "parts"))
    )
