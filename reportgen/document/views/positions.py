"""Describes in words and equations where an item's centre of gravity is."""

from reportgen.document.views.content import Content, Flow, Phrase, flow, phrase, users_prose
from reportgen.document.views.context import Context
from reportgen.document.views.forms import about, has_prose
from reportgen.document.views.working import steps, worked
from reportgen.document.wording import num
from reportgen.estimate.cells import ItemWorking
from reportgen.text.grammar import as_a_place, is_a_subject
from reportgen.vessel.model.items import AXES, Item


def along(x: float, decimals: int | None = None) -> Phrase:
    """Return a phrase for a longitudinal position, such as "3 m forward of the perpendicular"."""
    if x == 0:
        return phrase("centre.at_the_perpendicular")
    return phrase("centre.astern" if x < 0 else "centre.forward", abs(x), decimals)


def above(z: float, decimals: int | None = None) -> Phrase:
    if z == 0:
        return phrase("centre.on_the_baseline")
    return phrase("centre.under" if z < 0 else "centre.over", abs(z), decimals)


def across(y: float, decimals: int | None = None) -> Phrase:
    if y == 0:
        return phrase("centre.on_the_centreline")
    return phrase("centre.to_port" if y < 0 else "centre.to_starboard", abs(y), decimals)


def is_off_centre(y: float | None) -> bool:
    return y is not None and num(y) != num(0)


def placed(context: Context, work: ItemWorking, named: bool) -> Flow:
    """Return the text and equations that explain where an item's centre of gravity is."""
    item = work.item
    fields = {axis: work.fields[axis] for axis in AXES if axis in work.fields}
    own = {axis: each for axis, each in fields.items() if work.placing[axis] != "parts"}
    body = [where(item, named), users_prose(item.placement)]
    for axis, working in fields.items():
        if axis not in own:
            body += [phrase("centre.for_the_rest", working.key), worked(context, working)]
    if item.paired:
        body.append(worked(context, work.fields["offset"]))
    plain = [each for each in own.values() if not has_prose(each)]
    keys = [key for each in plain for key in each.steps]
    lead: Content = ""
    if "kg" in own and "kg" not in item.centre and context.is_first("level"):
        lead = phrase("centre.by_level")
    elif not (item.aboard or item.placement) and any(map(context.is_numbered, keys)):
        lead = phrase("centre.taken")
    body.append(steps(context, keys, lead))
    body += [users_prose(about(each).note) for each in plain]
    return flow(*body, *(worked(context, each) for each in own.values() if has_prose(each)))


def where(item: Item, named: bool = True) -> Content:
    """Return the sentence that says where an item is on board, or "" if the file does not say."""
    if not item.aboard:
        return ""
    if not (place := as_a_place(item.aboard)):
        return phrase("centre.labelled", item.aboard.rstrip("."))
    subject = item.name if is_a_subject(item.name) else ""
    is_spread = place.startswith(("por ", "a lo largo"))
    return phrase("centre.aboard", subject, place, is_spread, named or len(place.split()) > 6)
