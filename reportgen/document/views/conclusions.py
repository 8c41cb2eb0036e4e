"""The conclusions: what the figures mean. Each question is left out where its data are missing."""

from dataclasses import dataclass

from reportgen.document.views.content import Content, Entry, Table, figure, phrase, row
from reportgen.document.views.context import Context
from reportgen.document.views.earlier import CLOSE
from reportgen.document.views.positions import above, across, along, is_off_centre
from reportgen.document.wording import UNKNOWN, num
from reportgen.estimate.fleet import AmongBuilt, among_built, is_calibrated
from reportgen.estimate.keys import LIGHTSHIP, LOADED, numbered
from reportgen.estimate.other_ships import Proportion, Shift, breakdown, group_shares, proportions
from reportgen.estimate.ratios import percent_off, yardstick
from reportgen.estimate.studies.conditions import loadings
from reportgen.estimate.studies.uncertainty import Cover, ItemSpread, uncertainty
from reportgen.review.appraisal import FIRM, ReserveAndMargin, reserve_and_margin, shares_by_origin
from reportgen.review.rules.loading import Balance, balance
from reportgen.vessel.model.items import AXES

_WORTH_REFINING = 2  # Per cent of the variance.


@dataclass(frozen=True)
class Earlier:
    """The latest earlier estimate: the change since, in per cent, and what explains most of it."""

    name: str
    change: float
    cause: Shift | None


@dataclass(frozen=True)
class ShipComparison:
    """`sides` tells where the weight lies by each yardstick that can speak: built, and similar."""

    table: Table
    sides: dict[str, str]
    calibrated: bool
    incomplete: bool
    apart: list[Proportion]
    alike: list[Proportion]
    earlier: Earlier | None


@dataclass(frozen=True)
class Conclusions:
    along: Content
    above: Content
    across: Content
    other_ships: ShipComparison
    origins: dict[str, float]
    firm: float
    reserve_and_margin: ReserveAndMargin
    built: AmongBuilt | None
    balance: Balance | None
    levers: list[float]  # From the centre of buoyancy to that of gravity, in each condition.
    height: Cover
    unplaced: bool  # Whether the loaded centre is unknown, although there is a deadweight.
    to_refine: list[tuple[ItemSpread, float]]

    # Users' copies of chapters/conclusions.html may still use these two names.
    likeness = property(lambda self: self.other_ships)
    cushion = property(lambda self: self.reserve_and_margin)


def conclusions(context: Context) -> Conclusions:
    estimate = context.estimate
    xg, yg, kg = (estimate[LIGHTSHIP[axis]] for axis in AXES)
    spread, origins, level = uncertainty(estimate), shares_by_origin(estimate), balance(estimate)
    return Conclusions(
        along(xg, 2),
        above(kg, 2),
        across(yg, 2) if is_off_centre(yg) else "",
        _ship_comparison(context),
        origins,
        sum(origins.get(each, 0) for each in FIRM),
        reserve_and_margin(estimate, context.verdict, spread.totals["weight"]),
        among_built(estimate),
        level,
        [
            lever
            for each in loadings(estimate)
            if (lever := context.q[each.key["lever"]]) is not None
        ],
        spread.totals["kg"],
        context.verdict.loaded and level is None and context.q[LOADED.xg] is None,
        [each for each in spread.ranked("weight")[:3] if each[1] >= _WORTH_REFINING],
    )


def _ship_comparison(context: Context) -> ShipComparison:
    estimate = context.estimate
    ratios, built, similar = (
        proportions(estimate),
        among_built(estimate),
        yardstick(estimate, "lightship"),
    )
    calibrated = is_calibrated(estimate)
    sides: dict[str, str] = {"built": built.side} if built and not calibrated else {}
    # In proportion to its size, where the similar ships give theirs.
    by_size = next((each.side for each in ratios if each.name == "density"), None)
    if side := by_size or (similar and len(similar.ships) > 1 and similar.side):
        close = not by_size and similar and 0 < (similar.beyond_percent or 0) <= CLOSE
        sides["similar"] = "near" if close else side
    others = [each for each in (*ratios, *group_shares(estimate)) if each.name != "density"]
    return ShipComparison(
        _table(ratios),
        sides,
        calibrated,
        any(each.code == "missing-item" for each in context.verdict.reservations),
        [each for each in others if each.side in ("above", "below")],
        [each for each in others if each.side == "inside"],
        _earlier(context),
    )


def _table(ratios: list[Proportion]) -> Table:
    def span(values: tuple[float, ...] | None) -> Entry:
        ends = (
            list(dict.fromkeys(num(each, 3) for each in (values[0], values[-1]))) if values else []
        )
        return Entry(
            phrase("checks.between", *ends) if len(ends) > 1 else "".join(ends) or UNKNOWN, "n"
        )

    columns = tuple(c for c in ("similar", "built") if any(getattr(each, c) for each in ratios))
    rows = (
        row(
            phrase("conclusions.proportion", each.name),
            figure(each.own, 3),
            *(span(getattr(each, column)) for column in columns),
        )
        for each in ratios
    )
    return Table("proportions", tuple(rows), "" if len(columns) > 1 else "narrow", columns)


def _earlier(context: Context) -> Earlier | None:
    estimates = context.vessel.earlier_estimates
    if not estimates:
        return None
    then = context.q[numbered("earlier", len(estimates)).weight]
    change, groups = (
        percent_off(context.q[LIGHTSHIP.weight], then),
        breakdown(context.estimate, len(estimates)),
    )
    cause = next(iter(groups.ranked), None) if groups else None
    return None if change is None else Earlier(estimates[-1].name, change, cause)
