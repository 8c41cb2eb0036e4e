"""Gathers the data of the conclusions chapter. A topic is left out if its data are missing."""

from dataclasses import dataclass

from reportgen.document.views.content import Content, Entry, Table, figure, phrase, row
from reportgen.document.views.context import Context
from reportgen.document.views.positions import above, across, along, is_off_centre
from reportgen.document.wording import UNKNOWN, num
from reportgen.estimate.fleet import FleetComparison, compare_with_fleet, is_calibrated
from reportgen.estimate.keys import LIGHTSHIP, VESSEL, numbered_key
from reportgen.estimate.model import Estimate
from reportgen.estimate.origins import RELIABLE_ORIGINS, shares_by_origin
from reportgen.estimate.other_ships import (
    GroupChange,
    Proportion,
    breakdown,
    group_shares,
    proportions,
)
from reportgen.estimate.ratios import difference, percent, percent_off, reference_range
from reportgen.estimate.studies.conditions import Loading, floated
from reportgen.estimate.studies.uncertainty import ItemDeviation
from reportgen.review.appraisal import HeightMargin, ReserveAndMargin, reserve_and_margin
from reportgen.review.checks import Check
from reportgen.vessel.model.items import AXES

_WORTH_REFINING = 2  # Per cent of the variance.


@dataclass(frozen=True)
class Earlier:
    """The % change in empty-ship weight since the last estimate, and the item group behind it."""

    name: str
    change: float
    cause: GroupChange | None


@dataclass(frozen=True)
class ShipComparison:
    """The report's comparison of the ship's empty weight with other ships and an earlier estimate.

    `sides` maps "built" and "similar", where they apply, to where it falls in those ships' range.
    """

    table: Table
    sides: dict[str, str]
    by_size: bool  # Whether the similar ships' weights were scaled to this ship's L·B·D.
    calibrated: bool
    incomplete: bool
    apart: list[Proportion]
    alike: list[Proportion]
    earlier: Earlier | None


@dataclass(frozen=True)
class Balance:
    """The trim check's worst XG, and the condition that trims most if the table gives that."""

    condition: str
    xg: float
    exact: bool  # Otherwise, `xg` is the end of a range.
    buoyancy: float | None
    percent: float | None  # Their distance, in per cent of Lpp.
    met: bool
    steepest: Loading | None


@dataclass(frozen=True)
class Conclusions:
    along: Content
    above: Content
    across: Content
    other_ships: ShipComparison
    origins: dict[str, float]
    firm: float
    reserve_and_margin: ReserveAndMargin
    built: FleetComparison | None
    balance: Balance | None
    height: HeightMargin
    unplaced: bool  # Whether a check needs the position of some load.
    no_free_surfaces: bool  # Whether GM was checked, though no tank has a free surface.
    costly: int  # How many open warnings would take from the reserve.
    to_refine: list[tuple[ItemDeviation, float]]

    # Users' copies of chapters/conclusions.html may still use these names.
    levers = ()
    likeness = property(lambda self: self.other_ships)
    cushion = property(lambda self: self.reserve_and_margin)


def conclusions(context: Context) -> Conclusions:
    estimate = context.estimate
    xg, yg, kg = (estimate[LIGHTSHIP[axis]] for axis in AXES)
    spread, origins, checks = (
        context.uncertainty,
        shares_by_origin(estimate),
        context.verdict.checks,
    )
    conditions = floated(estimate)
    return Conclusions(
        along=along(xg, 2),
        above=above(kg, 2),
        across=across(yg, 2) if is_off_centre(yg) else "",
        other_ships=_ship_comparison(context),
        origins=origins,
        firm=sum(origins.get(each, 0) for each in RELIABLE_ORIGINS),
        reserve_and_margin=reserve_and_margin(estimate, context.verdict, spread.totals["weight"]),
        built=compare_with_fleet(estimate),
        balance=_balance(estimate, checks["trim"], conditions),
        height=context.height,
        unplaced=any(None in (each.figures["xg"], each.figures["kg"]) for each in conditions),
        no_free_surfaces=checks["gm"].outcome == "passes"
        and not any(each.figures["free_surface"] for each in conditions),
        costly=sum((each.effect or 0) >= 0.005 for each in context.verdict.reservations),
        to_refine=[each for each in spread.ranked("weight")[:3] if each[1] >= _WORTH_REFINING],
    )


def _balance(estimate: Estimate, check: Check, conditions: list[Loading]) -> Balance | None:
    found = check.worst
    if found is None or check.why == "stale":
        return None
    has_column = estimate.hydrostatics and "LCB" in estimate.hydrostatics.columns
    trimmed = [each for each in conditions if has_column and each.figures["trim"] is not None]
    steepest = max(trimmed, key=lambda each: abs(each.figures["trim"] or 0), default=None)
    xg, buoyancy = found.value, found.buoyancy
    share = percent(difference(xg, buoyancy), estimate[VESSEL["Lpp"]])
    return Balance(found.condition, xg, found.exact, buoyancy, share, found.met, steepest)


def _ship_comparison(context: Context) -> ShipComparison:
    estimate = context.estimate
    ratios, similar = proportions(estimate), reference_range(estimate, "lightship")
    built, calibrated = compare_with_fleet(estimate), is_calibrated(estimate)
    sides: dict[str, str] = {"built": built.side} if built and not calibrated else {}
    if similar and (similar.size or len(similar.ships) > 1):
        sides["similar"] = similar.judgement
    # The lightship and the deadweight have each been judged once, by one measure.
    judged = ("density", "carrying") if reference_range(estimate, "deadweight") else ("density",)
    others = [each for each in (*ratios, *group_shares(estimate)) if each.name not in judged]
    return ShipComparison(
        table=_proportions_table(ratios),
        sides=sides,
        by_size=bool(similar and similar.size),
        calibrated=calibrated,
        incomplete=any(each.code == "missing-item" for each in context.verdict.reservations),
        apart=[each for each in others if each.side in ("above", "below")],
        alike=[each for each in others if each.side == "inside"],
        earlier=_earlier(context),
    )


def _proportions_table(ratios: list[Proportion]) -> Table:
    def span(values: tuple[float, ...] | None) -> Entry:
        if not values:
            return Entry(UNKNOWN, "n")
        low, high = num(values[0], 3), num(values[-1], 3)
        return Entry(low if low == high else phrase("checks.between", low, high), "n")

    columns = ("similar",) if any(each.similar for each in ratios) else ()
    rows = (
        row(
            phrase("conclusions.proportion", each.name),
            figure(each.own, 3),
            *([span(each.similar)] if columns else []),
        )
        for each in ratios
    )
    return Table("proportions", tuple(rows), "narrow", columns)


def _earlier(context: Context) -> Earlier | None:
    estimates = context.vessel.earlier_estimates
    if not estimates:
        return None
    then = context.q[numbered_key("earlier", len(estimates)).weight]
    change = percent_off(context.q[LIGHTSHIP.weight], then)
    groups = breakdown(context.estimate, len(estimates))
    cause = next(iter(groups.ranked), None) if groups else None
    return None if change is None else Earlier(estimates[-1].name, change, cause)
