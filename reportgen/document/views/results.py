"""The line that closes a section: weight, centre, and where they come from."""

from dataclasses import dataclass

from reportgen.document.views.content import Content, Flow, phrase, reference
from reportgen.document.views.context import Context
from reportgen.document.views.forms import about, governing
from reportgen.document.views.positions import is_off_centre
from reportgen.document.views.provenance import provenance
from reportgen.document.views.symbols import shorthand
from reportgen.document.wording import amount, by_frame, tonnes
from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.keys import LIGHTSHIP, Holder, Key
from reportgen.text.digits import decimals_for
from reportgen.vessel.model.items import AXES, Axis

_FINEST = 3  # A kilogram, and a millimetre.


@dataclass(frozen=True)
class Figure:
    """symbol = working = amount, and what follows it."""

    symbol: str
    working: Content
    amount: str
    tail: Content = ""


@dataclass(frozen=True)
class Result:
    figures: tuple[Figure, ...]
    sources: tuple[Content, ...]


def result(context: Context, key: Holder) -> Result:
    work = context.works.get(key)
    figures = [Figure("P", shorthand(context, key.weight), _amount(context, key.weight, "t"))]
    for axis in AXES:
        value = context.q[key[axis]]
        if axis == "yg" and work and work.item.paired:
            offset = key["offset"]
            both = "±" + _amount(context, offset, "m")
            figures.append(Figure("YG", "", both))
        elif value is not None and (axis != "yg" or is_off_centre(value)):
            frames = context.vessel.frames
            frame = (
                phrase("centre.frame", by_frame(frames, value)) if frames and axis == "xg" else ""
            )
            figures.append(
                Figure(
                    axis.upper(),
                    shorthand(context, key[axis]),
                    _amount(context, key[axis], "m"),
                    frame,
                )
            )
    return Result(tuple(figures), _sources(context, work) if work else ())


def _amount(context: Context, key: Key, unit: str) -> str:
    """A given figure keeps its digits, and a product has those of its equation."""
    value = context.estimate[key]
    if key in context.in_line and not context.q.cell(key).alias:
        decimals = len(context.estimate.equations[key].result.partition(".")[2])
    else:
        typed = context.q.cell(context.q.cell(key).alias or key).kind == "given"
        decimals = min(context.q.decimals([key.holder], [key.field], 2), _FINEST) if typed else 2
    text = (
        tonnes(value, max(decimals, decimals_for(value, 2, 1)))
        if unit == "t"
        else amount(value, unit, decimals)
    )
    return context.q.marked(key, text)


def _sources(context: Context, work: ItemWorking) -> tuple[Content, ...]:
    weight = _of_weight(context, work)
    placed: dict[Content, list[Axis]] = {}
    axes = [axis for axis in ("xg", "kg") if context.q[work.key[axis]] is not None]
    for axis in (each for each in AXES if each in axes):
        placed.setdefault(_of_axis(context, work, axis), []).append(axis)
    if weight and list(placed) == [weight]:
        return (phrase("origins.of_both", weight),)
    centre = (
        phrase("origins.of_centre", said)
        if len(own) > 1
        else phrase("origins.of_axis", own[0], said)
        for said, own in placed.items()
        if said
    )
    return (*([phrase("origins.of_weight", weight)] if weight else []), *centre)


def _of_weight(context: Context, work: ItemWorking) -> Content:
    item, working = work.item, work.fields.get("weight")
    document = item.words.get("source", "")
    if working is None:
        return provenance(context, item.origin, document)
    working = governing(working)
    said, cell = about(working), context.q.cell(working.key)
    if working.form not in ("given", "formula"):
        return provenance(context, said.origin or item.origin, document)
    if cell.alias and not (cell.origin or said.source or document):
        other = context.q.cell(cell.alias)
        return provenance(context, other.origin, other.given.about.source if other.given else "")
    cited = working.key in context.estimate.equations and working.key not in context.in_line
    origin = "" if cell.origin == "formula" else cell.origin
    return provenance(context, origin, document if cited else said.source or document)


def _of_axis(context: Context, work: ItemWorking, axis: Axis) -> Content:
    item, working = work.item, work.fields.get(axis)
    if work.placing[axis] == "at" and work.at:
        return _host(context, work.at)
    document = item.words.get("position_source", "")
    if working is None or work.placing[axis] == "parts":
        return provenance(context, item.position_origin, document)
    working = governing(working)
    if working.form not in ("given", "formula"):
        return provenance(context, about(working).origin)
    return provenance(
        context, context.q.cell(working.key).origin, about(working).source or document
    )


def _host(context: Context, host: Holder) -> Flow:
    if host in context.works:
        name = context.works[host].item.name
        short = len(name.split()) < 5
        said = (
            phrase("centre.an_item", name)
            if short
            else phrase("centre.a_section", reference(host.top))
        )
    elif host.parent == LIGHTSHIP:
        said = phrase("centre.a_group", reference(host))
    else:
        label = context.q.cell(host.weight).label
        said = phrase("centre.a_total", label.subject or label.what)
    return Flow((said,))
