"""Build the shapes of the deck and side equipment that is typical of each ship type."""

from collections.abc import Callable

from reportgen.figures.geometry import (
    Point,
    bounds,
    clamp,
    ellipse,
    midpoints,
    rectangle,
    rounded,
    span_at,
)
from reportgen.figures.ship import cargo_gear
from reportgen.figures.ship.gear import is_at_an_end
from reportgen.figures.ship.hull import Hull
from reportgen.figures.ship.shapes import EMPTY, Outline, Shape, shapes
from reportgen.figures.ship.tiers import Tier, Tiers
from reportgen.ships.silhouette import DeckGear


def deck_gear(hull: Hull, tiers: Tiers) -> Outline:
    """Return the shapes that draw the deck equipment typical of this type of ship."""
    draw = _DECK_GEAR.get(hull.look.deck_gear)
    if not draw or not tiers.houses:
        return EMPTY
    if hull.look.aft_house and not cargo_gear.has_clear_deck(hull, tiers):
        return EMPTY
    return draw(hull, tiers)


def side_gear(hull: Hull, tiers: Tiers) -> tuple[Shape, ...]:
    """Return the shapes drawn over the ship's side: fenders, portholes, vents or lifeboats."""
    kind = hull.look.side_gear
    if kind == "fenders":
        return _fenders(hull)
    if kind == "ports":
        has_room = hull.ship.depth - hull.ship.draught > 0.6 * hull.storey
        return _portholes(hull) + _lifeboats(hull, tiers) if has_room else ()
    if kind == "louvres":
        return _car_carrier_side(hull, tiers)
    if hull.look.lifeboats:
        return _lifeboats(hull, tiers)
    if kind == "vents" and tiers.houses and tiers.houses[0].windows == "none":
        return _garage_vents(tiers.houses[0])
    return ()


def _portholes(hull: Hull) -> tuple[Shape, ...]:
    ship, storey = hull.ship, hull.storey
    z, half = ship.depth - min(0.5 * storey, 0.4 * (ship.depth - ship.draught)), 0.09 * storey
    places = midpoints(0.14 * ship.lpp, 0.9 * ship.lpp, min(50, round(ship.lpp / storey / 2)))
    return shapes("glass", *(ellipse(x, z, 2 * half, half, 12) for x in places))


def _garage_vents(garage: Tier) -> tuple[Shape, ...]:
    low, high = (garage.floor + share * garage.height for share in (0.42, 0.72))
    width, slant = 0.055 * garage.length, 0.02 * garage.length
    xs = (garage.aft + width * (1.5 + 1.3 * n) for n in range(4))
    vents = ([(x, low), (x + width, low), (x + width + slant, high), (x + slant, high)] for x in xs)
    return shapes("cargo", *vents)


def _car_carrier_side(hull: Hull, tiers: Tiers) -> tuple[Shape, ...]:
    """Return the shapes that draw the vents and vehicle doors on a car-carrying ship's side."""
    ship, unit = hull.ship, hull.storey
    top = max([ship.depth, *(t.roof for t in tiers.houses if t.length > 0.8 * ship.lpp)])
    sill = min(ship.draught + 1.5 * unit, top - 2.5 * unit)
    vents = (
        rectangle(x - unit, top - 1.1 * unit, x + unit, top - 0.5 * unit)
        for x in midpoints(0.1 * ship.lpp, 0.85 * ship.lpp, 11)
    )
    ramp = rectangle(0, sill, 3.5 * unit, top + 0.8 * unit)
    door = rectangle(0.5 * ship.lpp, sill, 0.5 * ship.lpp + 2.5 * unit, sill + 2 * unit)
    return shapes("cargo", *vents, ramp, door)


def _fenders(hull: Hull) -> tuple[Shape, ...]:
    """Return the shapes that draw a tugboat's bumpers, along its side and at its bow."""
    box, unit = bounds(hull.profile), hull.storey

    def strip(start: float, drop: float, half: float) -> list[Point]:
        places = [start + (box.right - start) * n / 16 for n in range(17)]
        line = [(x, hull.top(x) - drop) for x in places]
        aft, fore = span_at(hull.profile, line[0][1])[0], span_at(hull.profile, line[-1][1])[1]
        line = [(clamp(x, aft - half, fore + half), z) for x, z in line]
        ring = [(x, z + half) for x, z in line] + [(x, z - half) for x, z in reversed(line)]
        return rounded([*ring[8:], *ring[:9]], half)

    strake = strip(box.left, 0.36 * unit, 0.05 * unit)
    return shapes("gear", strake, strip(box.right - 0.17 * box.width, 0.2 * unit, 0.15 * unit))


def _lifeboats(hull: Hull, tiers: Tiers) -> tuple[Shape, ...]:
    if not tiers.houses:
        return ()
    house, unit = tiers.houses[0], hull.storey
    count = min(hull.look.lifeboats, int(0.5 * house.length / (4 * unit)))
    middle = house.aft + 0.45 * house.length
    keel = house.roof - (0.85 * unit if house.height > 1.5 * unit else 0)
    corners = [(-1.6, 0.45), (-1.3, 0), (1.2, 0), (1.65, 0.45), (1.1, 0.85), (-1.2, 0.85)]
    boat = [(along * unit, keel + up * unit) for along, up in (*corners, corners[0])]
    places = midpoints(middle - 2.1 * unit * count, middle + 2.1 * unit * count, count)
    boats = (rounded([(x + dx, z) for dx, z in boat], 0.3 * unit) for x in places)
    return shapes("funnel", *boats)


def _roro(hull: Hull, tiers: Tiers) -> Outline:
    """Return the shapes of a vehicle ferry's stern ramp; empty if the user placed an end ramp."""
    if any(is_at_an_end(hull, each) for each in hull.ship.gear_of("ramp")):
        return EMPTY
    x, deck, unit = hull.deck_ends()[0], hull.ship.depth, hull.storey
    top = deck + min(3.6 * unit, 0.4 * hull.ship.breadth)
    ramp = [(x + 0.4 * unit, deck), (x, deck), (x - 0.9 * unit, top), (x - 0.5 * unit, top)]
    half = 0.8 * hull.half_breadth(x + unit)
    doors = (rectangle(x - 0.9 * unit, side * 0.1 * half, x, side * half) for side in (-1, 1))
    profile, house = shapes("gear", ramp), tiers.houses[0]
    if house.aft - x < 2 * unit:
        stay = [(x - 0.6 * unit, top - 0.2 * unit), (house.aft, min(top, house.roof))]
        profile = shapes("seam", stay) + profile
    return Outline(profile, shapes("gear", *doors))


def _radomes(hull: Hull, tiers: Tiers) -> Outline:
    top, unit = max(tiers.houses, key=lambda tier: tier.roof), hull.storey
    radius = min(0.3 * unit, 0.03 * top.length)
    x = top.aft + 0.76 * top.length - min(top.height * hull.look.rakes[1], 0.1 * top.length) / 2
    foot = rectangle(x - radius / 2, top.roof, x + radius / 2, top.roof + radius)
    dome = ellipse(x, top.roof + 1.5 * radius, radius, radius)
    return Outline(shapes("house", foot, dome), ())


def _winch(hull: Hull, x: float, radius: float) -> Outline:
    deck, half = hull.ship.depth, min(1.3 * radius, 0.2 * hull.ship.breadth)
    axis = max(deck + 1.2 * radius, hull.top(x) + 0.3 * radius)
    frame = [(x - 1.3 * radius, deck), (x + 1.3 * radius, deck), (x, axis + radius)]
    return Outline(
        shapes("gear", frame)
        + shapes("cargo", ellipse(x, axis, radius, radius))
        + shapes("gear", ellipse(x, axis, 0.4 * radius, 0.4 * radius)),
        shapes("cargo", rectangle(x - radius, -half, x + radius, half)),
    )


def _tug(hull: Hull, tiers: Tiers) -> Outline:
    """Return the shapes that draw a tugboat's towing winch and the hoop that guides its rope."""
    unit, wall = hull.storey, min(tier.aft for tier in tiers.houses)
    winch = _winch(hull, max(wall - 0.9 * unit, 0.1 * hull.ship.lpp), 0.36 * unit)
    x = 0.14 * hull.ship.lpp
    hoop = [(-0.3, 0), (-0.2, 0.8), (0.2, 0.8), (0.3, 0)]
    staple = rounded([(x + a * unit, hull.ship.depth + b * unit) for a, b in hoop], 0.2 * unit)
    box = bounds(hull.deck)
    middle, inset = (box.left + box.right) / 2, 0.2 * unit
    bulwark: list[Point] = [
        (middle + (x - middle) * (1 - 2 * inset / box.width), y * (1 - 2 * inset / box.height))
        for x, y in (*hull.deck, hull.deck[0])
    ]
    return Outline(winch.profile + shapes("spar", staple), shapes("seam", bulwark) + winch.plan)


def _supply(hull: Hull, tiers: Tiers) -> Outline:
    """Return the shapes that draw a supply ship's open cargo deck, side rails and crane."""
    unit, deck = hull.storey, hull.ship.depth
    start, end = 0.0, 0.6 * hull.ship.lpp
    rail = deck + 0.95 * unit
    posts = ([(x, deck), (x, rail)] for x in midpoints(start, end, 12))
    half = 0.38 * hull.ship.breadth
    planks = ([(start, y), (end, y)] for y in midpoints(-half, half, 8))
    return Outline(
        cargo_gear.usual_crane(hull, 0.52 * hull.ship.lpp, 0.9 * unit, -0.2 * hull.ship.lpp)
        + shapes("spar", [(start, deck), (start, rail), (end, rail)], *posts),
        shapes("cargo", rectangle(start, -half, end, half)) + shapes("seam", *planks),
    )


def _offshore(hull: Hull, tiers: Tiers) -> Outline:
    """Return the shapes that draw an offshore work ship's crane, helicopter deck and other gear."""
    unit, deck, length = hull.storey, hull.ship.depth, hull.ship.lpp
    top = max(tiers.houses, key=lambda tier: tier.roof)
    radius = min(0.42 * hull.ship.breadth, 0.09 * length)
    middle, level = top.fore + radius, max(top.floor, top.roof - 1.2 * unit)
    struts = [
        (middle - 0.6 * radius, level),
        (middle - 0.3 * radius, hull.top(middle)),
        (middle + 0.6 * radius, level),
    ]
    frame = [(0.06 * length, deck), (-0.01 * length, deck + 3 * unit), (0.02 * length, deck)]
    pool, x, half = 0.12 * hull.ship.breadth, 0.4 * length, 0.33 * hull.ship.breadth
    helideck = rectangle(middle - radius, level, middle + radius, level + 0.25 * unit)
    profile = cargo_gear.usual_crane(hull, x, 0.3 * hull.ship.breadth, -0.3 * length)
    profile += shapes("spar", frame, struts) + shapes("gear", helideck)
    moon_pool = rectangle(0.5 * length - pool, -pool, 0.5 * length + pool, pool)
    plan = shapes("cargo", moon_pool, ellipse(middle, 0, radius, radius, 8))
    if not hull.ship.gear_of("crane"):
        plan += shapes("spar", [(x, -half), (0.1 * length, -half)])
        plan += shapes("house", ellipse(x, -half, pool, pool))
    return Outline(profile, plan)


def _fishing(hull: Hull, tiers: Tiers) -> Outline:
    """Draw a trawler's stern gantry, net drum and boom."""
    unit, deck, length = hull.storey, hull.ship.depth, hull.ship.lpp
    x, top = hull.deck_ends()[0] + 0.7 * unit, deck + 2.7 * unit
    gantry = [(x, deck), (x + 0.7 * unit, deck), (x, top), (x - 0.3 * unit, top)]
    heel, head = (0.42 * length, deck), (0.42 * length, deck + 3.6 * unit)
    tip = (0.17 * length, deck + 2.6 * unit)
    drum, half = _winch(hull, 0.26 * length, 0.45 * unit), 0.85 * hull.half_breadth(x)
    return Outline(
        shapes("seam", [(x, top), head, tip])
        + shapes("spar", [heel, head], [(heel[0], deck + unit), tip])
        + shapes("house", gantry)
        + drum.profile
        + cargo_gear.foremast(hull),
        shapes("house", rectangle(x - 0.3 * unit, -half, x + 0.1 * unit, half)) + drum.plan,
    )


_DECK_GEAR: dict[DeckGear, Callable[[Hull, Tiers], Outline]] = {
    "manifold": cargo_gear.tanker,
    "hatches": cargo_gear.bulk_carrier,
    "containers": cargo_gear.container,
    "derricks": cargo_gear.general_cargo,
    "ramp": _roro,
    "radomes": _radomes,
    "towing": _tug,
    "cargo_rail": _supply,
    "gantry": _fishing,
    "spheres": cargo_gear.lng_carrier,
    "cylinders": cargo_gear.lpg_carrier,
    "heavy_crane": _offshore,
}
