"""Cranes, ramps and a funnel's trunk, drawn where their items are."""

from reportgen.figures.geometry import clamp, ellipse, rectangle
from reportgen.figures.scene import Gear
from reportgen.figures.ship import cargo_gear
from reportgen.figures.ship.hull import Hull
from reportgen.figures.ship.shapes import Outline, shapes
from reportgen.figures.ship.tiers import Tier, Tiers

_NOTHING = Outline((), ())


def own_gear(hull: Hull, tiers: Tiers) -> Outline:
    drawn = [_crane(hull, tiers, each) for each in hull.ship.gear_of("crane")]
    drawn += [_ramp(hull, each) for each in hull.ship.gear_of("ramp")]
    drawn += [_trunk(each, each.trunk) for each in tiers.funnels if each.trunk is not None]
    return Outline(
        sum((each.profile for each in drawn), ()), sum((each.plan for each in drawn), ())
    )


def is_at_an_end(hull: Hull, ramp: Gear) -> bool:
    stern, bow = hull.deck_ends()
    return min(ramp.x - stern, bow - ramp.x) < 0.07 * hull.ship.lpp


def _trunk(funnel: Tier, low: float) -> Outline:
    aft, fore = (funnel.middle + side * 0.25 * funnel.length for side in (-1, 1))
    return Outline(
        shapes("spar", [(aft, funnel.floor), (aft, low), (fore, low), (fore, funnel.floor)]), ()
    )


def _crane(hull: Hull, tiers: Tiers, crane: Gear) -> Outline:
    """It stands on the highest deck under its centre. One inside the hull is not seen."""
    usual, x = min(hull.storey, hull.ship.breadth / 7), crane.x
    roofs = (t.roof for t in (*tiers.houses, *tiers.casings) if t.aft <= x <= t.fore)
    floor = max((z for z in (hull.ship.depth, *roofs) if z < crane.z), default=None)
    if floor is None:
        return _NOTHING
    unit = clamp((crane.z - floor) / 2, 0.4 * usual, 1.2 * usual)
    foot, reach = max(floor, crane.z - 2 * unit), -5 * unit * (1 if x > 6 * unit else -1)
    pedestal = rectangle(x - 0.36 * unit, floor, x + 0.36 * unit, foot)
    return Outline(
        shapes("house", pedestal) * (foot > floor) + cargo_gear.crane(x, foot, unit, reach),
        shapes("spar", *([(x, y), (x + reach, y)] for y in crane.sides))
        + shapes("house", *(ellipse(x, y, 0.6 * unit, 0.6 * unit) for y in crane.sides)),
    )


def _ramp(hull: Hull, ramp: Gear) -> Outline:
    """Lowered if its centre is outboard, raised if it is at an end, and else between two decks."""
    (stern, bow), unit, x, z = hull.deck_ends(), hull.storey, ramp.x, ramp.z
    end = stern if x < (stern + bow) / 2 else bow
    outboard = not stern - unit <= x <= bow + unit
    if outboard:
        run, rise = abs(x - end), 0.0
    elif is_at_an_end(hull, ramp):
        rise = max(z - hull.ship.depth, 0.8 * unit)
        run = 0.15 * rise * (-1 if end == stern else 1)
    else:
        run, rise = min(4 * unit, 0.06 * hull.ship.lpp), 0.5 * unit
    across, up = (0, 0.12 * unit) if abs(run) > rise else (0.15 * unit, 0)
    ends = (x - run, z - rise), (x + run, z + rise)
    bar = [(a + s * across, b + s * up) for s in (-1, 1) for a, b in ends[::s]]
    half, reach = 0.09 * hull.ship.breadth, max(abs(run), 0.3 * unit)
    return Outline(
        shapes("gear", bar),
        shapes("cargo", *(rectangle(x - reach, y - half, x + reach, y + half) for y in ramp.sides)),
    )
