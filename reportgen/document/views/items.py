"""Builds the report's section on one item of the ship, such as the anchors: weight and centre."""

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
from reportgen.document.views.forms import about, has_prose, has_subheadings, opens_with_prose
from reportgen.document.views.parts import parts
from reportgen.document.views.positions import placed, where
from reportgen.document.views.provenance import provenance
from reportgen.document.views.remarks import draft_notes
from reportgen.document.views.working import choice, own_values, steps, worked
from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.keys import Holder
from reportgen.estimate.ratios import difference
from reportgen.vessel.model.items import AXES, Item

_FACTORS = ("area", "rate", "volume", "density", "fill", "bottom", "top", "count")


@dataclass(frozen=True)
class ItemSection:
    """The content of an item's section. If it is `long`, weight and centre each get a heading."""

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
        _weight_with_reason(context, work),
        paragraph(_against_need(context, work)),
    )
    centre = placed(context, work, named=not (item.description and _has_plain_weight(work)))
    notes = draft_notes(context, item.id)
    section = ItemSection(item, work.key, opening, weight, centre, _is_long(work), notes)
    return phrase("item.section", section)


def _weight_with_reason(context: Context, work: ItemWorking) -> Flow:
    if others := work.fields.get("alternatives"):
        return choice(context, others, work.item.reason, own=lambda: _weight(context, work))
    return flow(_weight(context, work), users_prose(work.item.reason))


def _weight(context: Context, work: ItemWorking) -> Flow:
    """Return the text and equations that show how an item's weight is calculated."""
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
    """Return sentences comparing an item's amount on board (say, fuel) with the need, or ""."""
    if not work.item.need:
        return ""
    excess, need = surplus_over_need(context, work), work.key["need"]
    volume, weight = context.q[work.key["volume"]], context.q[work.key.weight]
    if volume and weight:
        return phrase("item.capacity", need, volume, volume * (weight - excess) / weight, excess)
    needed = None
    if not has_prose(work.fields["need"]) and not context.is_numbered(need):
        details = about(work.fields["need"])
        needed = phrase("item.needed", need, provenance(context, details.origin, details.source))
    macro = "item.short" if excess < 0 else "item.covers"
    return sentences(needed, phrase(macro, work.key.weight, abs(excess)))


def _description(context: Context, work: ItemWorking, after_values: bool) -> Content:
    if work.item.description:
        return users_prose(work.item.description)
    first = work.fields.get("need") or work.fields.get("weight")
    if after_values or not first or not opens_with_prose(first):
        return phrase("item.usual", work.item.role.id if work.item.basis.stated else "")
    return ""


def _is_long(work: ItemWorking) -> bool:
    """Return whether an item's section is long enough to need weight and centre subheadings."""
    weight = work.fields.get("weight")
    inner = list(weight.nested()) if weight else []
    methods = [each.method for each in inner if each.method]
    several = len(methods) > 2 or any(map(has_subheadings, inner))
    return several and any(has_prose(work.fields[a]) for a in AXES if a in work.fields)


def _has_plain_weight(work: ItemWorking) -> bool:
    """Return whether an item's weight is just a typed number, with nothing to explain."""
    weight = work.fields.get("weight")
    if not weight or work.item.alternatives:
        return False
    return weight.form == "given" and not weight.entry


def _worked_part(context: Context, part: ItemWorking) -> Content:
    """Return the text and equations for one component of an item, or "" if it needs none."""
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


def surplus_over_need(context: Context, work: ItemWorking) -> float:
    """Return how many more tonnes of a supply, such as fuel, the ship carries than it needs."""
    return difference(context.q[work.key.weight], context.q[work.key["need"]]) or 0.0
