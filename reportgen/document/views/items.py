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
    opens_with_prose,
)
from reportgen.document.views.parts import parts
from reportgen.document.views.positions import placed, where
from reportgen.document.views.provenance import provenance
from reportgen.document.views.remarks import remarks
from reportgen.document.views.working import choice, own_values, steps, worked
from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.keys import Holder
from reportgen.estimate.ratios import difference
from reportgen.vessel.model.items import AXES, Item

_FACTORS = ("area", "rate", "volume", "density", "fill", "bottom", "top", "count")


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
    opening = flow(_description(context, work, bool(first)), own_values(context, first))
    need = work.fields.get("need")
    weight = flow(
        worked(context, need, phrase("item.need_is")) if need else None,
        _among_alternatives(context, work),
        paragraph(_against_need(context, work)),
    )
    section = ItemSection(
        item,
        work.key,
        opening,
        weight,
        placed(context, work, named=not (item.description and _is_only_stated(work))),
        _is_long(work),
        remarks(context, item.id),
    )
    return phrase("item.section", section)


def _among_alternatives(context: Context, work: ItemWorking) -> Flow:
    if others := work.fields.get("alternatives"):
        return choice(context, others, work.item.reason, own=lambda: _weight(context, work))
    return flow(_weight(context, work), users_prose(work.item.reason))


def _weight(context: Context, work: ItemWorking) -> Flow:
    """A given figure, and its product by the count, have only the result line."""
    item, fields = work.item, work.fields
    factors = [field for field in _FACTORS if field in fields]
    body: list[Content] = [worked(context, fields[f], phrase("item.factor", f)) for f in factors]
    if weight := fields.get("weight"):
        body.append(worked(context, weight))
    elif work.parts:
        body += [_worked_part(context, part) for part in work.nested()[1:]]
        body.append(parts(context, work))
    else:
        how = "item.by_volume" if item.volume else "item.by_area"
        each = work.key["each" if item.count else "weight"]
        body.append(steps(context, [each], phrase(how) if context.is_first(how) else ""))
    deducted = context.estimate[work.key.weight] < 0
    return flow(*body, paragraph(phrase("item.deduction")) if deducted else None)


def _against_need(context: Context, work: ItemWorking) -> Content:
    if not work.item.need:
        return ""
    excess, need = spare(context, work), work.key["need"]
    if (volume := context.q[work.key["volume"]]) and (weight := context.q[work.key.weight]):
        return phrase("item.capacity", need, volume, volume * (weight - excess) / weight, excess)
    stated = need if not has_prose(work.fields["need"]) and not context.is_numbered(need) else None
    said = about(work.fields["need"])
    return sentences(
        stated and phrase("item.needed", need, provenance(context, said.origin, said.source)),
        phrase("item.short" if excess < 0 else "item.covers", work.key.weight, abs(excess)),
    )


def _description(context: Context, work: ItemWorking, after_values: bool) -> Content:
    if work.item.description:
        return users_prose(work.item.description)
    first = work.fields.get("need") or work.fields.get("weight")
    if after_values or not first or not opens_with_prose(first):
        return phrase("item.usual", work.item.role.id if work.item.basis.stated else "")
    return ""


def _is_long(work: ItemWorking) -> bool:
    """Several methods, and a centre to work out."""
    weight = work.fields.get("weight")
    inner = list(weight.nested()) if weight else []
    several = sum(bool(each.method) for each in inner) > 2 or any(map(has_subheadings, inner))
    return several and any(has_prose(work.fields[a]) for a in AXES if a in work.fields)


def _is_only_stated(work: ItemWorking) -> bool:
    """Then the sentence on its place follows its description, and needs no subject."""
    weight = work.fields.get("weight")
    return bool(
        weight and weight.form == "given" and len(work.item.alternatives) == 0 and not weight.entry
    )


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
        where(item),
        users_prose(item.placement),
        users_prose(item.note),
    )
    return phrase("item.part", item.name, body) if body else ""


def spare(context: Context, work: ItemWorking) -> float:
    """What is carried less what is needed."""
    return difference(context.q[work.key.weight], context.q[work.key["need"]]) or 0.0
