"""Checks that the ship floats level and upright in each condition, at the draught intended."""

import math
from collections.abc import Iterator
from dataclasses import replace

from reportgen.estimate.keys import VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.on_board import has_a_placed_load, unplaced_loads
from reportgen.review import afloat
from reportgen.review.afloat import Bounded, worst
from reportgen.review.findings import Observation, Rule, metres
from reportgen.review.limits import displacement_limits
from reportgen.review.rules.hull_data import table_is_stale
from reportgen.vessel.model.items import Axis

FAR_TOO_DEEP = 5  # Per cent of T.
_NAMES_SHOWN = 3


def _where(figure: Bounded) -> str:
    return f'in the condition "{figure.condition}"' if figure.condition else "fully loaded"


def _figures(figure: Bounded, **others: float | str) -> dict[str, float | str]:
    """Return a finding's figures. `unplaced` marks one that is the best possible."""
    return {"condition": figure.condition, **others} | ({} if figure.exact else {"unplaced": True})


def _at_best(figure: Bounded) -> str:
    return "" if figure.exact else " at best, wherever its unplaced loads go"


def unstable(estimate: Estimate) -> Iterator[Observation]:
    for each in sorted(afloat.metacentric_heights(estimate), key=lambda each: each.most):
        if each.own and each.most <= 1e-9:
            message = (
                f"{_where(each)}, GM corrected for free surfaces is {metres(each.most)}"
                f"{_at_best(each)}: the ship cannot stay upright. Lower weights, add ballast, or "
                "widen the hull"
            )
            yield Observation(None, message, _figures(each, GM=each.most))


def low_gm(estimate: Estimate) -> Iterator[Observation]:
    heights = afloat.metacentric_heights(estimate)
    by_table = worst([each for each in heights if each.own and each.most > 1e-9])
    if by_table and by_table.missed:
        message = (
            f"{_where(by_table)}, GM corrected for free surfaces is {metres(by_table.most)}"
            f"{_at_best(by_table)}, under the least of {metres(by_table.low)}. Lower weights, add "
            "ballast, or divide the tanks"
        )
        yield Observation(None, message, _figures(by_table, GM=by_table.most, least=by_table.low))
    estimated = worst([each for each in heights if not each.own])
    if estimated and estimated.missed:
        message = (
            f"{_where(estimated)}, GM is about {metres(estimated.most)}{_at_best(estimated)}, by "
            "an estimate of KM from the dimensions: the ship would not stay upright. Check the "
            "heights, and give the hull's own KM under hydrostatics"
        )
        yield Observation(None, message, _figures(estimated, GM=estimated.most))


def high_gm(estimate: Estimate) -> Iterator[Observation]:
    found = afloat.stiffness(estimate)
    if found and found.least > found.high:
        message = (
            f"{_where(found)}, GM is {'' if found.own else 'about '}{metres(found.least)}, and "
            f"over {metres(found.high)} a ship of this breadth is very stiff. Check that the "
            "superstructures and the loads are at their true heights"
        )
        figures = _figures(found, GM=found.least, limit=found.high, estimated=not found.own)
        yield Observation(None, message, figures)


def heel(estimate: Estimate) -> Iterator[Observation]:
    found = worst(afloat.heels(estimate))
    if not (found and found.missed):
        return
    yg, angle = found.loading.figures["yg"] or 0, found.least
    is_exact = found.own and found.exact
    message = (
        f"{_where(found)}, the centre of gravity is {metres(abs(yg))} to "
        f"{'starboard' if yg > 0 else 'port'}, and the ship heels "
        f"{'about' if is_exact else 'at least'} {angle:.{0 if angle > 10 else 1}f}°"
    )
    if angle > afloat.SMALL_ANGLE:
        message += ", which is beyond what GM can tell"
    figures = _figures(found, yg=yg, heel=math.copysign(angle, yg), at_least=not is_exact)
    figures.pop("unplaced", None)
    message += ". Move weights across, or write a port and starboard pair as ±"
    yield Observation(None, message, figures)


def trim(estimate: Estimate) -> Iterator[Observation]:
    found = worst(afloat.trims(estimate))
    if not (found and found.missed):
        return
    xg, buoyancy = found.value, found.buoyancy
    message = f"{_where(found)}, XG is {metres(xg)}{_at_best(found)}, "
    end = "head" if xg > found.high else "stern"
    if buoyancy is None:
        message += (
            f"but a hull's centre of buoyancy is almost always from {metres(found.low)} to "
            f"{metres(found.high)}: the ship would trim by the {end}. Check the positions, and "
            "give XB under vessel"
        )
        figures = _figures(found, xg=xg, low=found.low, high=found.high)
    else:
        message += (
            f"and the centre of buoyancy {metres(buoyancy)}: the ship would trim by the {end}. "
            "Move weights, add ballast, or move the centre of buoyancy"
        )
        percent = 100 * (xg - buoyancy) / estimate[VESSEL["Lpp"]]
        figures = _figures(found, xg=xg, buoyancy=buoyancy, percent=percent)
    yield Observation(None, message, figures)


def draught_mismatch(estimate: Estimate) -> Iterator[Observation]:
    design, draughts = estimate[VESSEL["T"]], afloat.draughts(estimate)
    limits = displacement_limits(estimate)
    if not all(each.met for each in limits) or table_is_stale(estimate):
        # That explains a draught that is a little too deep.
        far = design * (1 + FAR_TOO_DEEP / 100)
        draughts = [replace(each, high=max(each.high, far)) for each in draughts]
    found = worst(draughts)
    if not (found and found.missed):
        return
    figures = _figures(found, draught=found.value, design=design)
    message = f"{_where(found)}, the ship floats at {metres(found.value)}, but "
    if limit := estimate.values.get(found.loading.key["max_draught"]):
        figures["limit"] = limit
        message += f"its greatest draught is {metres(limit)}. Level the ship, or lighten it"
    else:
        message += (
            f"T is {metres(design)}. Look for missing or excess weight, and check that T, Cb and "
            "the hydrostatics belong to this iteration"
        )
    yield Observation(None, message, figures)


def unplaced_load(estimate: Estimate) -> Iterator[Observation]:
    """Warn of loads with no position, if the file has all else that a check needs."""
    names: dict[str, None] = {}
    axes: dict[Axis, list[Bounded]]
    axes = {"xg": afloat.trims(estimate), "kg": afloat.metacentric_heights(estimate)}
    open_axes = []
    for axis, figures in axes.items():
        for each in figures:
            if not each.own or each.met or each.missed:
                continue
            # With XB alone and no load placed, the user has not begun on the ship's balance.
            if estimate.hydrostatics or has_a_placed_load(estimate, each.loading, axis):
                names |= dict.fromkeys(unplaced_loads(estimate, each.loading, axis))
                open_axes.append(axis)
    if names:
        shown, more = list(names)[:_NAMES_SHOWN], max(0, len(names) - _NAMES_SHOWN)
        axis_names = list(dict.fromkeys(open_axes))
        what = " and ".join({"xg": "the trim", "kg": "GM"}[axis] for axis in axis_names)
        listed = ", ".join(shown) + (f" and {more} more" if more else "")
        message = f"{what} cannot be checked without the {' and '.join(axis_names)} of {listed}"
        yield Observation(
            None, message, {"axes": " ".join(axis_names), "loads": "; ".join(shown), "more": more}
        )


ERRORS = (Rule("unstable", unstable, severity="error", judges="gm"),)
WARNINGS = (
    Rule("low-gm", low_gm, "checks", judges="gm"),
    Rule("high-gm", high_gm, "checks", judges="gm"),
    Rule("heel", heel, "checks", judges="heel"),
    Rule("trim", trim, "checks", judges="trim"),
    Rule("draught-mismatch", draught_mismatch, "checks", judges="draught"),
    Rule("unplaced-load", unplaced_load, "checks", topic="positions"),
)
