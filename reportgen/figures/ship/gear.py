"""Build the shapes of the cranes, ramps and funnel ducts that the user listed as weight items."""

from reportgen.figures.geometry import clamp, ellipse, rectangle
from reportgen.figures.scene import Gear
from reportgen.figures.ship import cargo_gear
from reportgen.figures.ship.hull import Hull
from reportgen.figures.ship.shapes import EMPTY, Outline, shapes
from reportgen.figures.ship.tiers import Tier, Tiers


def own_gear(hull: Hull, tiers: Tiers) -> Outline:
    drawn = [_crane(hull, tiers, each) for each in hull.ship.gear_of("crane")]
    drawn += [_ramp(hull, each) for each in hull.ship.gear_of("ramp")]
    drawn += [_trunk(each, each.trunk) for each in tiers.funnels if each.trunk is not None]
    profile = tuple(shape for each in drawn for shape in each.profile)
    return Outline(profile, tuple(shape for each in drawn for shape in each.plan))


def is_at_an_end(hull: Hull, ramp: Gear) -> bool:
    stern, bow = hull.deck_ends()
    return min(ramp.x - stern, bow - ramp.x) < 0.07 * hull.ship.lpp


def _trunk(funnel: Tier, low: float) -> Outline:
    aft, fore = (funnel.middle + side * 0.25 * funnel.length for side in (-1, 1))
    points = [(aft, funnel.floor), (aft, low), (fore, low), (fore, funnel.floor)]
    return Outline(shapes("spar", points), ())


def _crane(hull: Hull, tiers: Tiers, crane: Gear) -> Outline:
    """Return the shapes of a crane on the highest deck below it; empty if it is inside the hull."""
    usual, x = cargo_gear.gear_unit(hull), crane.x
    roofs = (t.roof for t in (*tiers.houses, *tiers.casings) if t.aft <= x <= t.fore)
    floor = max((z for z in (hull.ship.depth, *roofs) if z < crane.z), default=None)
    if floor is None:
        return EMPTY
    unit = clamp((crane.z - floor) / 2, 0.4 * usual, 1.2 * usual)
    foot, reach = max(floor, crane.z - 2 * unit), (-5 * unit if x > 6 * unit else 5 * unit)
    profile = cargo_gear.crane(x, foot, unit, reach)
    if foot > floor:
        pedestal = rectangle(x - 0.36 * unit, floor, x + 0.36 * unit, foot)
        profile = shapes("house", pedestal) + profile
    jibs = shapes("spar", *([(x, y), (x + reach, y)] for y in crane.sides))
    posts = shapes("house", *(ellipse(x, y, 0.6 * unit, 0.6 * unit) for y in crane.sides))
    return Outline(profile, jibs + posts)


def _ramp(hull: Hull, ramp: Gear) -> Outline:
    """Return the shapes that draw a ship's vehicle ramp, tilted according to where it is."""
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
    dx, dz = (0, 0.12 * unit) if abs(run) > rise else (0.15 * unit, 0)  # Half its thickness.
    x1, z1, x2, z2 = x - run, z - rise, x + run, z + rise
    bar = [(x2 - dx, z2 - dz), (x1 - dx, z1 - dz), (x1 + dx, z1 + dz), (x2 + dx, z2 + dz)]
    half, reach = 0.09 * hull.ship.breadth, max(abs(run), 0.3 * unit)
    plan = (rectangle(x - reach, y - half, x + reach, y + half) for y in ramp.sides)
    return Outline(shapes("gear", bar), shapes("cargo", *plan))
