"""Builds the tables of the uncertainty chapter and of the weight curve chapter."""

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
from reportgen.estimate.studies.uncertainty import (
    FIELDS,
    ItemDeviation,
    MarginCoverage,
    Uncertainty,
)
from reportgen.estimate.studies.weight_curve import Span, WeightCurve
from reportgen.vessel.fields.items import ITEM_FIGURES
from reportgen.vessel.fields.values import ORIGINS
from reportgen.vessel.model.items import Axis


@dataclass(frozen=True)
class UncertaintyView:
    """The tables and values of the uncertainty chapter."""

    deviations: Table
    cover: Table
    weight: MarginCoverage
    height: MarginCoverage
    ranking: Table
    first: tuple[ItemDeviation, float] | None  # The item with most of the variance, and its share.
    borrowed: bool  # Whether some item has the centre, and so the error, of another.
    other_margin: float  # The margin on the displacement, which counts as a weight margin.


def uncertainty_view(context: Context, spread: Uncertainty) -> UncertaintyView:
    deviations = (
        row(
            each.name,
            Entry(_basis(each.basis), "word"),
            figure(each.percent, 1),
            figure(each.own["weight"]),
            *(_centre_deviation(context, spread, each, axis) for axis in ("xg", "kg")),
        )
        for each in spread.items
    )
    weight, other_margin = spread.totals["weight"], displacement_margin(context.estimate)
    covers = {**spread.totals, "weight": weight.with_margin(weight.margin + other_margin)}
    ranking = []
    for field in FIELDS:
        if ranked := spread.ranked(field):
            ranking.append(row(Entry(phrase("doubt.EFFECTS", field), span=3), role="subtotal"))
        for item, share in ranked:
            effect = figure(item.effects[field], 3)
            ranking.append(row(indented(item.name, 1), effect, figure(share, 1)))
    return UncertaintyView(
        deviations=Table("deviations", tuple(deviations), "dense"),
        cover=Table("cover", tuple(_cover_row(context, field, covers[field]) for field in FIELDS)),
        weight=weight,
        height=spread.totals["kg"],
        ranking=Table("ranking", tuple(ranking), "narrow"),
        first=next(iter(spread.ranked("weight")), None),
        borrowed=any("at" in work.placing.values() for work in context.estimate.works("lightship")),
        other_margin=other_margin,
    )


def _centre_deviation(
    context: Context, spread: Uncertainty, item: ItemDeviation, axis: Axis
) -> Entry:
    """Return a table cell with the uncertainty of an item's centre of gravity along one axis.

    An item that copies another item's position shows that item's uncertainty, in brackets.
    """
    work = context.works[item_key(item.id)]
    if work.placing[axis] != "at" or item.own[axis]:
        return figure(item.own[axis])
    deviations = {item_key(each.id): each.own[axis] for each in spread.items}
    while work.at in deviations and work.placing[axis] == "at" and not deviations[work.key]:
        work = context.works[work.at]
    inherited = deviations[work.key]
    return Entry(f"({num(inherited)})" if inherited else UNKNOWN, "n")


def _basis(basis: str) -> Content:
    return capital(ORIGINS[basis].meaning) if basis in ORIGINS else phrase("doubt.BASES", basis)


def _cover_row(context: Context, field: str, cover: MarginCoverage) -> Row:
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
    totals = figure(curve.weight), "", figure(curve.xg), figure(curve.moment)
    rows.append(row(title, *totals, role="total"))
    peak = max(curve.spans, key=lambda span: span.per_metre)
    return Distribution(curve, peak, Table("curve table", tuple(rows), "dense"))
