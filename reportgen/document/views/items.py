"""An item's section."""

from dataclasses import dataclass

from reportgen.document.views.content import (
    Content,
    Flow,
    Phrase,
    flow,
    paragraph,
    phrase,
    sentences,
    users_prose,
)
from reportgen.document.views.context import Context
from reportgen.document.views.forms import (
    about,
    has_prose,
    has_subheadings,
    innermost,
    opens_with_prose,
)
from reportgen.document.views.parts import parts
from reportgen.document.views.positions import is_off_centre, placed
from reportgen.document.views.remarks import remarks
from reportgen.document.views.symbols import source
from reportgen.document.views.working import choice, own_values, steps, worked
from reportgen.document.wording import by_frame
from reportgen.estimate.cells import ItemWorking, Working
from reportgen.estimate.keys import Holder
from reportgen.estimate.ratios import difference
from reportgen.vessel.model.items import AXES, Axis, Item

_FACTORS = ("area", "rate", "volume", "density", "fill", "bottom", "top", "count")
_PEOPLE = ("crew", "passengers")
_RETAINED = ("grey_water", "black_water", "sludge")


@dataclass(frozen=True)
class ItemSection:
    """In a `long` one, weight and centre each have a heading."""

    item: Item
    key: Holder
    opening: Content
    weight: Content
    centre: Content
    long: bool
    remarks: Content


def item_section(context: Context, work: ItemWorking) -> Phrase:
    item = work.item
    first = context.own_values.needed_by(w for each in work.nested() for w in each.fields.values())
    context.turns["own value"] = 0
    opening = flow(_description(context, work, bool(first)), own_values(context, first))
    need = work.fields.get("need")
    weight = flow(
        worked(context, need, phrase("item.need_is")) if need else None,
        _weight(context, work),
        paragraph(_against_need(context, work)),
    )
    section = ItemSection(
        item,
        work.key,
        opening,
        weight,
        placed(context, work),
        _is_long(work),
        remarks(context, item.id),
    )
    return phrase("item.section", section)


def known_axes(context: Context, key: Holder) -> list[Axis]:
    """Those of a result line: YG only off the centreline."""
    values = {axis: context.q[key[axis]] for axis in AXES}
    return [
        axis
        for axis, value in values.items()
        if (is_off_centre(value) if axis == "yg" else value is not None)
    ]


def frame_of(context: Context, key: Holder) -> Content:
    """Its abscissa by frame, in a ship that has them."""
    frames, x = context.vessel.frames, context.q[key.xg]
    return phrase("centre.frame", by_frame(frames, x)) if frames and x is not None else ""


def _description(context: Context, work: ItemWorking, after_values: bool) -> Content:
    if work.item.description:
        return users_prose(work.item.description)
    first = work.fields.get("need") or work.fields.get("weight")
    if after_values or not first or not opens_with_prose(first):
        return phrase("item.usual", work.item.id)
    return ""


def _is_long(work: ItemWorking) -> bool:
    """Several methods, and a centre to work out."""
    weight = work.fields.get("weight")
    inner = list(weight.nested()) if weight else []
    several = sum(bool(each.method) for each in inner) > 2 or any(map(has_subheadings, inner))
    return several and any(has_prose(work.fields[a]) for a in AXES if a in work.fields)


def _weight(context: Context, work: ItemWorking) -> Flow:
    item, fields = work.item, work.fields
    factors = [field for field in _FACTORS if field in fields]
    body: list[Content] = [worked(context, fields[f], phrase("item.factor", f)) for f in factors]
    stated = False
    if weight := fields.get("weight"):
        plain = innermost(weight)
        origin = context.q.cell(plain.key).origin
        bare = weight is plain and not (weight.entry or origin or about(weight).source)
        stated = plain.form == "given" and not (item.count and bare)
        turn = context.turn("formula", 2) if plain.form == "formula" else 0
        lead = phrase("item.weight_is", origin, bool(item.count), turn)
        body.append(
            worked(context, weight, lead, _given_weight(context, work, plain) if stated else "")
        )
    elif work.parts:
        body += [_worked_part(context, part) for part in work.nested()[1:]]
        body.append(parts(context, work))
    else:
        body.append(
            steps(
                context,
                [work.key["each" if item.count else "weight"]],
                phrase("item.by_volume" if item.volume else "item.by_area"),
            )
        )
    if item.count:
        body.append(steps(context, [work.key.weight], _counting(context, work, stated)))
    if "alternatives" in fields:
        return flow(*body, choice(context, fields["alternatives"], item.reason))
    return flow(*body, users_prose(item.reason))


def _given_weight(context: Context, work: ItemWorking, working: Working) -> Flow:
    item, value = work.item, context.estimate[working.key]
    origin = context.q.cell(working.key).origin
    per = phrase("item.per_person" if item.id in _PEOPLE else "item.per_unit") if item.count else ""
    amount = sentences(context.q.amount(working.key), per)
    if value == 0:
        said = phrase("item.weightless")
    elif value < 0:
        said = phrase("item.deduction", amount)
    elif item.need:
        said = phrase("item.retained" if item.id in _RETAINED else "item.carried", amount)
    elif origin == "graph" and working.entry:
        said = phrase("item.read_off", amount)
    else:
        origin = "" if origin == "formula" else origin
        said = phrase("item.given", origin, amount, context.turn(f"given {origin}", 2))
    return flow(sentences(said, source(context, about(working).source)), ".")


def _counting(context: Context, work: ItemWorking, stated: bool) -> Phrase:
    count, weight = context.estimate[work.key["count"]], work.fields.get("weight")
    if work.item.id in _PEOPLE:
        return phrase("item.persons", count)
    if work.parts:
        return phrase("item.sets", count)
    if weight and weight.form == "given" and count != 1 and not stated:
        return phrase("item.units_of", count, weight.key)
    return phrase("item.units", count, context.turn("count", 2))


def _worked_part(context: Context, part: ItemWorking) -> Content:
    """A part appears only in the table, unless there is something to work out or to say."""
    item = part.item
    body = flow(
        users_prose(item.description),
        *(
            choice(context, each, item.reason) if field == "alternatives" else worked(context, each)
            for field, each in part.fields.items()
        ),
        None if item.alternatives else users_prose(item.reason),
        paragraph(_against_need(context, part)),
        users_prose(item.placement),
        users_prose(item.note),
    )
    return phrase("item.part", item.name, body) if body else ""


def spare(context: Context, work: ItemWorking) -> float:
    """What is carried less what is needed."""
    return difference(context.q[work.key.weight], context.q[work.key["need"]]) or 0.0


def _against_need(context: Context, work: ItemWorking) -> Content:
    if not work.item.need:
        return ""
    excess, need = spare(context, work), work.key["need"]
    if (volume := context.q[work.key["volume"]]) and (weight := context.q[work.key.weight]):
        return phrase("item.capacity", need, volume, volume * (weight - excess) / weight, excess)
    if excess < 0:
        return phrase("item.short", need, -excess)
    return (
        phrase("item.covers", need, excess, context.turn("covers", 2))
        if excess
        else phrase("item.exact")
    )
