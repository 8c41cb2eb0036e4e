"""How an item's centre was placed."""

from reportgen.document.views.content import (
    Content,
    Flow,
    Phrase,
    flow,
    phrase,
    users_prose,
)
from reportgen.document.views.context import Context
from reportgen.document.views.forms import about, has_prose
from reportgen.document.views.working import steps, worked
from reportgen.document.wording import num
from reportgen.estimate.cells import ItemWorking
from reportgen.text.grammar import as_a_place, is_a_subject
from reportgen.vessel.model.items import AXES, Item


def along(x: float, decimals: int | None = None) -> Phrase:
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
    """A coordinate that is given, or borrowed, has only the result line."""
    item = work.item
    fields = {axis: work.fields[axis] for axis in AXES if axis in work.fields}
    own = {axis: each for axis, each in fields.items() if work.placing[axis] != "parts"}
    body = [where(item, named), users_prose(item.placement)]
    for working in (each for axis, each in fields.items() if axis not in own):
        body += [phrase("centre.for_the_rest", working.key), worked(context, working)]
    if item.paired:
        body.append(worked(context, work.fields["offset"]))
    plain = [each for each in own.values() if not has_prose(each)]
    by_level = "kg" in own and "kg" not in item.centre and context.is_first("level")
    keys = [key for each in plain for key in each.steps]
    led = item.aboard or item.placement or not any(map(context.is_numbered, keys))
    lead = phrase("centre.by_level") if by_level else "" if led else phrase("centre.taken")
    body.append(steps(context, keys, lead))
    body += [users_prose(about(each).note) for each in plain]
    return flow(*body, *(worked(context, each) for each in own.values() if has_prose(each)))


def where(item: Item, named: bool = True) -> Content:
    if not item.aboard:
        return ""
    if not (place := as_a_place(item.aboard)):
        return phrase("centre.labelled", item.aboard.rstrip("."))
    subject = item.name if is_a_subject(item.name) else ""
    return phrase(
        "centre.aboard",
        subject,
        place,
        place.startswith(("por ", "a lo largo")),
        named or len(place.split()) > 6,
    )
