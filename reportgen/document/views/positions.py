"""How an item's centre was placed."""

from collections.abc import Sequence

from reportgen.document.views.content import (
    Content,
    Flow,
    Phrase,
    flow,
    phrase,
    reference,
    sentences,
    users_prose,
)
from reportgen.document.views.context import Context
from reportgen.document.views.forms import about, has_prose, innermost
from reportgen.document.views.symbols import source
from reportgen.document.views.working import steps, worked
from reportgen.document.wording import num
from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.keys import LIGHTSHIP, Holder
from reportgen.vessel.model.items import AXES, Axis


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


def placed(context: Context, work: ItemWorking) -> Flow:
    axes = [axis for axis in AXES if axis in work.fields]
    derived = [axis for axis in axes if has_prose(work.fields[axis])]
    given = [a for a in axes if a not in derived and work.fields[a].form == "given"]
    formulas = [a for a in axes if a not in (*derived, *given)]
    body = [_borrowed(context, work), users_prose(work.item.placement)]
    for axis in (a for a in (*given, *formulas, *derived) if work.placing[a] == "parts"):
        working = work.fields[axis]
        body += [
            phrase("centre.for_the_rest", working.key),
            worked(context, working, phrase("centre.found_as")),
        ]
    given, formulas, derived = (
        [a for a in kind if work.placing[a] != "parts"] for kind in (given, formulas, derived)
    )
    if given:
        body.append(_stated(context, work, given))
    if work.item.paired:
        offset = work.fields["offset"]
        body += [worked(context, offset), phrase("centre.paired", offset.key)]
    if formulas:
        body.append(_by_formula(context, work, formulas))
    body += [users_prose(about(work.fields[axis]).note) for axis in (*given, *formulas)]
    for axis in derived:
        working = work.fields[axis]
        statement = phrase("centre.taken", innermost(working).key)
        body.append(worked(context, working, phrase("centre.it_is", axis), statement))
    return flow(*body)


def _borrowed(context: Context, work: ItemWorking) -> Content:
    axes = [
        a for a in ("xg", "kg") if work.placing[a] == "at" and context.q[work.key[a]] is not None
    ]
    if not work.at or not axes:
        return ""
    host = _host(context, work.at)
    if len(axes) == 1:
        return phrase("centre.shares_one", axes[0], host)
    return phrase(
        "centre.shares_both", host, context.turn("at", 3) if work.at in context.works else 2
    )


def _host(context: Context, host: Holder) -> Phrase:
    if host in context.works:
        return phrase("centre.an_item", context.works[host].item.name, reference(host.top))
    if host.parent == LIGHTSHIP:
        return phrase("centre.a_group", reference(host))
    label = context.q.cell(host.weight).label
    return phrase("centre.a_total", label.subject or label.what)


def _stated(context: Context, work: ItemWorking, axes: Sequence[Axis]) -> Phrase:
    words = {"xg": along, "yg": across, "kg": above}
    values = [context.estimate[work.fields[axis].key] for axis in axes]
    sources = [source(context, about(work.fields[axis]).source) for axis in axes]
    origins = [context.q.cell(work.fields[axis].key).origin for axis in axes]
    places: list[Content] = [
        sentences(words[a](v), s) for a, v, s in zip(axes, values, sources, strict=True)
    ]
    opening = origins[0] if len(set(origins)) == 1 and origins[0] in _OPENINGS else ""
    if len(axes) == 1 and not origins[0]:
        opening = "alone"
    if work.item.placement and not any(origins):
        opening = "explained"
    plain = axes == ["xg", "kg"] and min(values) > 0 and not any(sources)
    if plain and context.turn(f"coordinates {origins[0]}", 2):
        places = [phrase("centre.at_abscissa", values[0]), phrase("centre.at_height", values[1])]
    return phrase("centre.stated", opening, context.turn(f"stated {origins[0]}", 6), places)


_OPENINGS = ("plan", "base_ship", "assumed", "estimate", "catalogue", "booklet")


def _by_formula(context: Context, work: ItemWorking, axes: Sequence[Axis]) -> Phrase:
    keys = [key for axis in axes for key in work.fields[axis].steps]
    several = len(axes) > 1
    lead = (
        phrase("centre.coordinates", context.turn("formula centre", 2))
        if several
        else phrase("centre.DISTANCES", axes[0])
    )
    if list(axes) == ["kg"] and "kg" not in work.item.centre:
        lead = phrase("centre.by_level")
    if context.q.cell(keys[0]).origin == "assumed":
        lead = phrase("centre.assumed", context.turn("assumed centre", 3) if several else 0)
    return steps(context, keys, lead)
