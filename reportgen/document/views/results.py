"""Builds the line that ends a report section: the weight, its centre, and where they come from."""

from dataclasses import dataclass

from reportgen.document.views.content import Content, phrase, reference
from reportgen.document.views.context import Context
from reportgen.document.views.forms import about, governing
from reportgen.document.views.positions import is_off_centre
from reportgen.document.views.provenance import provenance
from reportgen.document.views.symbols import inline_expression
from reportgen.document.wording import amount, by_frame, tonnes
from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.keys import LIGHTSHIP, Holder, Key
from reportgen.text.digits import decimals_for
from reportgen.vessel.model.items import AXES, Axis

_MAX_DECIMALS = 3  # A kilogram, and a millimetre.


@dataclass(frozen=True)
class Figure:
    """One quantity in a section's closing line, printed as `symbol = working = amount tail`.

    `working` is the arithmetic that gives the amount, such as `2 · 3,5`.
    """

    symbol: str
    working: Content
    amount: str
    tail: Content = ""


@dataclass(frozen=True)
class Result:
    figures: tuple[Figure, ...]
    sources: tuple[Content, ...]


def result(context: Context, key: Holder) -> Result:
    work, frames = context.works.get(key), context.vessel.frames
    figures = [
        Figure("P", inline_expression(context, key.weight), _amount(context, key.weight, "t"))
    ]
    for axis in AXES:
        value = context.q[key[axis]]
        if axis == "yg" and work and work.item.paired:
            figures.append(Figure("YG", "", "±" + _amount(context, key["offset"], "m")))
        elif value is not None and (axis != "yg" or is_off_centre(value)):
            working, text = inline_expression(context, key[axis]), _amount(context, key[axis], "m")
            frame: Content = ""
            if frames and axis == "xg":
                frame = phrase("centre.frame", by_frame(frames, value))
            figures.append(Figure(axis.upper(), working, text, frame))
    return Result(tuple(figures), _sources(context, work) if work else ())


def _amount(context: Context, key: Key, unit: str) -> str:
    """Format a quantity with its unit, keeping the decimals it was typed or calculated with."""
    value, alias = context.estimate[key], context.q.cell(key).alias
    if key in context.in_line and not alias:
        decimals = len(context.estimate.equations[key].result.partition(".")[2])
    elif context.q.cell(alias or key).kind == "given":
        decimals = min(context.q.decimals([key.holder], [key.field], 2), _MAX_DECIMALS)
    else:
        decimals = 2
    if unit == "t":
        return context.q.marked(key, tonnes(value, max(decimals, decimals_for(value, 2, 1))))
    return context.q.marked(key, amount(value, unit, decimals))


def _sources(context: Context, work: ItemWorking) -> tuple[Content, ...]:
    weight = weight_source(context, work)
    axes_by_source: dict[Content, list[Axis]] = {}
    for axis in ("xg", "kg"):
        if context.q[work.key[axis]] is not None:
            axes_by_source.setdefault(_axis_source(context, work, axis), []).append(axis)
    if weight and list(axes_by_source) == [weight]:
        return (phrase("origins.of_both", weight),)
    sources = [phrase("origins.of_weight", weight)] if weight else []
    for source, axes in axes_by_source.items():
        if source and len(axes) > 1:
            sources.append(phrase("origins.of_centre", source))
        elif source:
            sources.append(phrase("origins.of_axis", axes[0], source))
    return tuple(sources)


def weight_source(context: Context, work: ItemWorking) -> Content:
    item, working = work.item, work.fields.get("weight")
    document = item.words.get("source", "")
    if working is None:
        return provenance(context, item.origin, document)
    working = governing(working)
    details, cell = about(working), context.q.cell(working.key)
    if working.form not in ("given", "formula"):
        return provenance(context, details.origin or item.origin, document)
    if cell.alias and not (cell.origin or details.source or document):
        other = context.q.cell(cell.alias)
        return provenance(context, other.origin, other.given.about.source if other.given else "")
    if not context.is_numbered(working.key):  # A numbered equation cites its own source.
        document = details.source or document
    return provenance(context, "" if cell.origin == "formula" else cell.origin, document)


def _axis_source(context: Context, work: ItemWorking, axis: Axis) -> Content:
    item, working = work.item, work.fields.get(axis)
    if work.placing[axis] == "at" and work.at:
        return _host(context, work.at)
    document = item.words.get("position_source", "")
    if working is None or work.placing[axis] == "parts":
        return provenance(context, item.position_origin, document)
    working = governing(working)
    if working.form not in ("given", "formula"):
        return provenance(context, about(working).origin)
    origin = context.q.cell(working.key).origin
    return provenance(context, origin, about(working).source or document)


def _host(context: Context, host: Holder) -> Content:
    """Return report text naming the item, group or total whose position another item copies."""
    if host in context.works:
        name = context.works[host].item.name
        if len(name.split()) < 5:
            return phrase("centre.an_item", name)
        return phrase("centre.a_section", reference(host.top))
    if host.parent == LIGHTSHIP:
        return phrase("centre.a_group", reference(host))
    label = context.q.cell(host.weight).label
    return phrase("centre.a_total", label.subject or label.what)
