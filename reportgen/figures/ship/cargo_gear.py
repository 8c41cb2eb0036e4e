"""Build the shapes of the equipment on the deck of each type of cargo ship."""

from reportgen.figures.geometry import Point, ellipse, midpoints, mirrored, rectangle, rounded
from reportgen.figures.ship.hull import Hull
from reportgen.figures.ship.shapes import Outline, Shape, shapes
from reportgen.figures.ship.tiers import Tiers


def tanker(hull: Hull, tiers: Tiers) -> Outline:
    """Draw a tanker's deck gear: a pipe rack, and the manifold with its hose crane."""
    start, end = _cargo_deck(hull, tiers)
    deck, unit, middle = hull.ship.depth, gear_unit(hull), (start + end) / 2
    rack = deck + 0.65 * unit
    posts = ([(x, deck), (x, rack)] for x in midpoints(start, end, 26))
    valves = midpoints(middle - 2.4 * unit, middle + 2.4 * unit, 4)
    half = hull.ship.breadth / 2
    stations = (start + (end - start) * n / 6 for n in range(7))
    bulkheads = ([(x, -hull.half_breadth(x)), (x, hull.half_breadth(x))] for x in stations)
    return Outline(
        shapes("seam", *posts)
        + shapes("spar", [(start, rack), (end, rack)])
        + shapes("gear", *(ellipse(x, rack, 0.25 * unit, 0.25 * unit) for x in valves))
        + usual_crane(hull, middle + 3.4 * unit, unit, -6 * unit)
        + foremast(hull),
        shapes("seam", *bulkheads, *([(start, y * half), (end, y * half)] for y in (-0.1, 0.1)))
        + shapes("spar", *([(x, -0.85 * half), (x, 0.85 * half)] for x in valves)),
    )


def lng_carrier(hull: Hull, tiers: Tiers) -> Outline:
    """Draw an LNG carrier's spherical tanks, and the walkway over them."""
    start, end = _cargo_deck(hull, tiers)
    deck, count = hull.ship.depth, max(2, min(5, int((end - start) / hull.ship.breadth)))
    radius = min(0.44 * hull.ship.breadth, 0.47 * (end - start) / count)
    places, top = midpoints(start, end, count), deck + 0.85 * radius
    domes = (
        [(x, max(z, deck)) for x, z in ellipse(at, top - radius, radius, radius, 48)]
        for at in places
    )
    towers = (_post(x, top, 0.08 * radius, 0.16 * radius) for x in places)
    walkway = [(places[0], top + 0.08 * radius), (places[-1], top + 0.08 * radius)]
    profile = shapes("spar", walkway) + shapes("cargo", *domes) + shapes("house", *towers)
    plan = shapes("cargo", *(ellipse(x, 0, radius, radius, 48) for x in places))
    plan += shapes("spar", [(places[0], 0), (places[-1], 0)])
    return Outline(profile + foremast(hull), plan)


def lpg_carrier(hull: Hull, tiers: Tiers) -> Outline:
    """Draw the tops of an LPG carrier's cylindrical tanks, each with its dome and vent mast."""
    start, end = _cargo_deck(hull, tiers)
    deck, unit, count = hull.ship.depth, gear_unit(hull), max(2, min(4, round((end - start) / 45)))
    reach, rise = 0.45 * (end - start) / count, 0.17 * hull.ship.breadth
    profile: tuple[Shape, ...] = ()
    plan: tuple[Shape, ...] = ()
    for x in midpoints(start, end, count):
        top, half = deck + rise, min(0.36 * hull.ship.breadth, 0.9 * hull.half_breadth(x + reach))
        tank = [(x - reach, deck), (x - reach, top), (x + reach, top), (x + reach, deck)]
        profile += shapes("cargo", rounded(tank, rise))
        profile += shapes("house", _post(x, top, 0.7 * unit, 0.6 * unit))
        profile += shapes("spar", [(x + 1.5 * unit, top), (x + 1.5 * unit, top + 2.8 * unit)])
        flank = [(x - reach, 0), (x - reach, half), (x + reach, half), (x + reach, 0)]
        plan += shapes("cargo", mirrored(rounded(flank, half)))
        plan += shapes("house", ellipse(x, 0, 0.7 * unit, 0.7 * unit))
    pipe = [(start, deck + rise + 0.3 * unit), (end - reach, deck + rise + 0.3 * unit)]
    return Outline(shapes("seam", pipe) + profile + foremast(hull), plan)


def bulk_carrier(hull: Hull, tiers: Tiers) -> Outline:
    """Draw a bulk carrier's short hatches, with pedestal cranes between them."""
    start, end = _cargo_deck(hull, tiers)
    count = max(2, min(9, round((end - start) / 28)))
    pitch = (end - start) / count
    hatches = _hatches(hull, start, end, count, 0.68, 0.55)
    cranes: tuple[Shape, ...] = ()
    for n in range(1, count, 1 if count < 7 else 2):
        cranes += usual_crane(hull, start + n * pitch, 1.15 * gear_unit(hull), 0.75 * pitch)
    return Outline(hatches.profile + cranes + foremast(hull), hatches.plan)


def general_cargo(hull: Hull, tiers: Tiers) -> Outline:
    """Draw a general cargo ship's long hatches, with their masts and derricks."""
    start, end = _cargo_deck(hull, tiers)
    start, end = start + 0.06 * (end - start), end - 0.04 * (end - start)
    deck, unit, pitch = hull.ship.depth, gear_unit(hull), (end - start) / 3
    hatches = _hatches(hull, start, end, 3, 0.8, 0.7)
    gear = hatches.profile
    for x in (start + pitch, end - pitch):
        head, heel = (x, deck + 6 * unit), (x, deck + 1.3 * unit)
        tips = [(x + side * 0.44 * pitch, deck + 3.8 * unit) for side in (-1, 1)]
        gear += shapes("seam", [tips[0], head, tips[1]]) + shapes("spar", [tips[0], heel, tips[1]])
        gear += shapes("house", _post(x, deck, 0.25 * unit, 6.4 * unit))
    return Outline(gear + foremast(hull), hatches.plan)


def container(hull: Hull, tiers: Tiers) -> Outline:
    """Return the shapes of a container ship's stacks of containers, lower towards the bow."""
    deck, unit = hull.ship.depth + 0.4 * hull.storey, 0.9 * hull.storey
    bridge = max((tier.floor for tier in tiers.houses), default=deck + 4 * unit)
    most = max(2, min(7, int((bridge - deck) / unit) - 1))
    profile: list[list[Point]] = []
    plan: list[list[Point]] = []
    for start, end in _clear_deck(hull, tiers):
        count = min(30, int((end - start) / (5 * unit)))
        for x in midpoints(start, end, count):
            reach = 0.46 * (end - start) / count
            high = max(1, most - int(3.4 * max(0, x / hull.ship.lpp) ** 4))
            aft, fore = x - reach, x + reach
            for level in range(high):
                profile.append(rectangle(aft, deck + level * unit, fore, deck + (level + 1) * unit))
            half = 0.92 * min(hull.half_breadth(aft), hull.half_breadth(fore))
            rows = min(12, int(half / unit))
            plan += [rectangle(aft, n * unit, fore, (n + 1) * unit) for n in range(-rows, rows)]
    coamings = (rectangle(a, hull.ship.depth, b, deck) for a, b in _clear_deck(hull, tiers))
    stacks = shapes("house", *coamings) + shapes("cargo", *profile)
    return Outline(stacks + foremast(hull), shapes("cargo", *plan))


def usual_crane(hull: Hull, x: float, unit: float, reach: float) -> tuple[Shape, ...]:
    """Return the shapes that draw a default crane at `x`; empty if the user placed any crane."""
    return () if hull.ship.gear_of("crane") else crane(x, hull.ship.depth, unit, reach)


def crane(x: float, deck: float, unit: float, reach: float) -> tuple[Shape, ...]:
    heel, tip = (x, deck + 2.1 * unit), (x + reach, deck + 2.9 * unit)
    return (
        *shapes("seam", [(x, deck + 3.2 * unit), tip]),
        *shapes("spar", [heel, tip]),
        *shapes("house", _post(x, deck, 0.36 * unit, 2 * unit)),
        *shapes("house", _post(x, deck + 1.9 * unit, 0.52 * unit, 1.3 * unit)),
    )


def foremast(hull: Hull) -> tuple[Shape, ...]:
    x, unit = 0.975 * hull.ship.lpp, gear_unit(hull)
    foot = hull.top(x)
    yard = [(x - 0.35 * unit, foot + 2.1 * unit), (x + 0.35 * unit, foot + 2.1 * unit)]
    return shapes("spar", [(x, foot), (x, foot + 2.8 * unit)], yard)


def gear_unit(hull: Hull) -> float:
    """Return the length in metres to which drawn deck equipment, such as cranes, is scaled."""
    return min(hull.storey, hull.ship.breadth / 7)


def _post(x: float, foot: float, half: float, height: float) -> list[Point]:
    top = foot + height
    return [(x - half, foot), (x + half, foot), (x + 0.7 * half, top), (x - 0.7 * half, top)]


def _hatches(
    hull: Hull, start: float, end: float, count: int, along: float, across: float
) -> Outline:
    deck, reach = hull.ship.depth, along * (end - start) / count / 2
    coaming, cover = deck + 0.45 * hull.storey, deck + 0.8 * hull.storey
    profile: list[list[Point]] = []
    plan: list[list[Point]] = []
    for x in midpoints(start, end, count):
        half = min(across * hull.ship.breadth / 2, 0.8 * hull.half_breadth(x + reach))
        profile.append(rectangle(x - 0.95 * reach, deck, x + 0.95 * reach, coaming))
        for edge in (x - reach, x):
            profile.append(rectangle(edge, coaming, edge + reach, cover))
            plan.append(rectangle(edge, -half, edge + reach, half))
    return Outline(shapes("cargo", *profile), shapes("cargo", *plan))


def _clear_deck(hull: Hull, tiers: Tiers) -> list[tuple[float, float]]:
    """Return the (start, end) x of each stretch of deck that is free for drawing cargo on."""
    start, end, gap = 0.0, 0.91 * hull.ship.lpp, 0.012 * hull.ship.lpp
    stretches = []
    for tier in sorted((*tiers.houses, *tiers.casings, *tiers.funnels), key=lambda t: t.aft):
        stretches.append((start, min(end, tier.aft - gap)))
        start = max(start, tier.fore + gap)
    return [(a, b) for a, b in (*stretches, (start, end)) if b - a > 6 * gap]


def _cargo_deck(hull: Hull, tiers: Tiers) -> tuple[float, float]:
    """Return the start and end of the longest stretch of deck with no superstructure."""
    return max(_clear_deck(hull, tiers), key=lambda stretch: stretch[1] - stretch[0])


def has_clear_deck(hull: Hull, tiers: Tiers) -> bool:
    return any(b - a > 0.25 * hull.ship.lpp for a, b in _clear_deck(hull, tiers))
