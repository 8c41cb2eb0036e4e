"""The tables of the uncertainty and of the weight curve."""

from dataclasses import dataclass

from reportgen.document.views.content import (
    Content,
    Entry,
    Row,
    Table,
    figure,
    flow,
    indented,
    phrase,
    row,
)
from reportgen.document.views.context import Context
from reportgen.document.wording import UNKNOWN, capital, num, symbol
from reportgen.estimate.keys import NET, item_key
from reportgen.estimate.ratios import displacement_margin
from reportgen.estimate.studies.uncertainty import FIELDS, Cover, ItemSpread, Uncertainty
from reportgen.estimate.studies.weight_curve import Span, WeightCurve
from reportgen.vessel.fields.items import ITEM_FIGURES
from reportgen.vessel.fields.values import ORIGINS
from reportgen.vessel.model.items import Axis


@dataclass(frozen=True)
class Doubt:
    """`first` is the item that weighs most in the doubt, with its share of the variance."""

    deviations: Table
    cover: Table
    weight: Cover
    height: Cover
    ranking: Table
    first: tuple[ItemSpread, float] | None
    borrowed: bool  # Whether some item has the centre, and so the error, of another.
    other_margin: float  # That on the displacement, which stands in for one on the weight.


def doubt(context: Context, spread: Uncertainty) -> Doubt:
    deviations = (
        row(
            each.name,
            Entry(_basis(each.basis), "word"),
            figure(each.percent, 1),
            figure(each.own["weight"]),
            *(_of_centre(context, spread, each, axis) for axis in ("xg", "kg")),
        )
        for each in spread.items
    )
    # A margin on the displacement stands in for one on the weight.
    weight = spread.totals["weight"]
    covers = {
        **spread.totals,
        "weight": weight.with_margin(weight.margin + displacement_margin(context.estimate)),
    }
    ranking: list[Row] = []
    for field in FIELDS:
        ranked = spread.ranked(field)
        title = Entry(phrase("doubt.EFFECTS", field), span=3)
        ranking += [row(title, role="subtotal")] if ranked else []
        ranking += (
            row(indented(item.name, 1), figure(item.effects[field], 3), figure(share, 1))
            for item, share in ranked
        )
    return Doubt(
        Table("deviations", tuple(deviations), "dense"),
        Table("cover", tuple(_cover(context, field, covers[field]) for field in FIELDS)),
        spread.totals["weight"],
        spread.totals["kg"],
        Table("ranking", tuple(ranking), "narrow"),
        next(iter(spread.ranked("weight")), None),
        any("at" in work.placing.values() for work in context.estimate.works("lightship")),
        displacement_margin(context.estimate),
    )


def _of_centre(context: Context, spread: Uncertainty, item: ItemSpread, axis: Axis) -> Entry:
    """An item placed with `at` is no better known than its host: its figure is in brackets."""
    work, own = context.works[item_key(item.id)], {item_key(each.id): each for each in spread.items}
    if work.placing[axis] != "at" or item.own[axis]:
        return figure(item.own[axis])
    while work.at in own and work.placing[axis] == "at" and not own[work.key].own[axis]:
        work = context.works[work.at]
    inherited = own[work.key].own[axis]
    return Entry(f"({num(inherited)})" if inherited else UNKNOWN, "n")


def _basis(basis: str) -> Content:
    return capital(ORIGINS[basis].meaning) if basis in ORIGINS else phrase("doubt.BASES", basis)


def _cover(context: Context, field: str, cover: Cover) -> Row:
    declared = ITEM_FIGURES[field]
    return row(
        Entry(flow(symbol(declared.symbol), f" ({declared.unit})"), "word"),
        *map(figure, (context.q[NET[field]], cover.deviation, cover.needed, cover.margin)),
        figure(cover.chance, 0),
        Entry(phrase("doubt.enough" if cover.covered else "doubt.not_enough"), "word"),
    )


@dataclass(frozen=True)
class Distribution:
    curve: WeightCurve
    peak: Span
    table: Table


def distribution(context: Context, curve: WeightCurve) -> Distribution:
    rows = []
    for station, span in enumerate(curve.spans, -1 if curve.spans[0].start < 0 else 0):
        between: Content = f"{station}–{station + 1}"
        if not 0 <= station < curve.stations:
            between = phrase("ship.aft_of" if station < 0 else "ship.forward_of", max(station, 0))
        figures = span.start, span.end, span.weight, span.per_metre, span.xg, span.moment
        rows.append(row(between, *map(figure, figures)))
    title = Entry(phrase("tables.TOTALS", "lightship"), span=3)
    rows.append(
        row(title, figure(curve.weight), "", figure(curve.xg), figure(curve.moment), role="total")
    )
    peak = max(curve.spans, key=lambda span: span.per_metre)
    return Distribution(curve, peak, Table("curve table", tuple(rows), "dense"))
