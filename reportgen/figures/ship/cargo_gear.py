"""What stands on the deck of each cargo ship."""

from reportgen.figures.geometry import Point, ellipse, mirrored, rectangle, rounded, spaced
from reportgen.figures.ship.hull import Hull
from reportgen.figures.ship.shapes import Outline, Shape, shapes
from reportgen.figures.ship.tiers import Tiers


def tanker(hull: Hull, tiers: Tiers) -> Outline:
    """A pipe rack, and the manifold with its hose crane."""
    start, end = _longest(_clear_deck(hull, tiers))
    deck, unit, middle = hull.ship.depth, _unit(hull), (start + end) / 2
    rack = deck + 0.65 * unit
    posts = ([(x, deck), (x, rack)] for x in spaced(start, end, 26))
    valves = spaced(middle - 2.4 * unit, middle + 2.4 * unit, 4)
    half = hull.ship.breadth / 2
    bulkheads = (start + (end - start) * n / 6 for n in range(7))
    return Outline(
        shapes("seam", *posts)
        + shapes("spar", [(start, rack), (end, rack)])
        + shapes("gear", *(ellipse(x, rack, 0.25 * unit, 0.25 * unit) for x in valves))
        + usual_crane(hull, middle + 3.4 * unit, unit, -6 * unit)
        + foremast(hull),
        shapes(
            "seam", *([(x, -hull.half_breadth(x)), (x, hull.half_breadth(x))] for x in bulkheads)
        )
        + shapes("seam", *([(start, y * half), (end, y * half)] for y in (-0.1, 0.1)))
        + shapes("spar", *([(x, -0.85 * half), (x, 0.85 * half)] for x in valves)),
    )


def lng_carrier(hull: Hull, tiers: Tiers) -> Outline:
    """Spherical tanks, by which everyone knows the type, under a walkway."""
    start, end = _longest(_clear_deck(hull, tiers))
    deck, count = hull.ship.depth, max(2, min(5, int((end - start) / hull.ship.breadth)))
    radius = min(0.44 * hull.ship.breadth, 0.47 * (end - start) / count)
    places, top = spaced(start, end, count), deck + 0.85 * radius
    domes = (
        [(x, max(z, deck)) for x, z in ellipse(at, top - radius, radius, radius, 48)]
        for at in places
    )
    towers = (_post(x, top, 0.08 * radius, 0.16 * radius) for x in places)
    walkway = [(places[0], top + 0.08 * radius), (places[-1], top + 0.08 * radius)]
    return Outline(
        shapes("spar", walkway)
        + shapes("cargo", *domes)
        + shapes("house", *towers)
        + foremast(hull),
        shapes("cargo", *(ellipse(x, 0, radius, radius, 48) for x in places))
        + shapes("spar", [(places[0], 0), (places[-1], 0)]),
    )


def lpg_carrier(hull: Hull, tiers: Tiers) -> Outline:
    """The tops of cylindrical tanks, each with its dome and vent mast."""
    start, end = _longest(_clear_deck(hull, tiers))
    deck, unit, count = hull.ship.depth, _unit(hull), max(2, min(4, round((end - start) / 45)))
    reach, rise = 0.45 * (end - start) / count, 0.17 * hull.ship.breadth
    side: tuple[Shape, ...] = ()
    above: tuple[Shape, ...] = ()
    for x in spaced(start, end, count):
        top, half = deck + rise, min(0.36 * hull.ship.breadth, 0.9 * hull.half_breadth(x + reach))
        tank = [(x - reach, deck), (x - reach, top), (x + reach, top), (x + reach, deck)]
        side += shapes("cargo", rounded(tank, rise)) + shapes(
            "house", _post(x, top, 0.7 * unit, 0.6 * unit)
        )
        side += shapes("spar", [(x + 1.5 * unit, top), (x + 1.5 * unit, top + 2.8 * unit)])
        flank = [(x - reach, 0), (x - reach, half), (x + reach, half), (x + reach, 0)]
        above += shapes("cargo", mirrored(rounded(flank, half))) + shapes(
            "house", ellipse(x, 0, 0.7 * unit, 0.7 * unit)
        )
    pipe = [(start, deck + rise + 0.3 * unit), (end - reach, deck + rise + 0.3 * unit)]
    return Outline(shapes("seam", pipe) + side + foremast(hull), above)


def bulk_carrier(hull: Hull, tiers: Tiers) -> Outline:
    """Short hatches with pedestal cranes between them."""
    start, end = _longest(_clear_deck(hull, tiers))
    count = max(2, min(9, round((end - start) / 28)))
    pitch = (end - start) / count
    hatches = _hatches(hull, start, end, count, 0.68, 0.55)
    cranes: tuple[Shape, ...] = ()
    for n in range(1, count, 1 if count < 7 else 2):
        cranes += usual_crane(hull, start + n * pitch, 1.15 * _unit(hull), 0.75 * pitch)
    return Outline(hatches.profile + cranes + foremast(hull), hatches.plan)


def general_cargo(hull: Hull, tiers: Tiers) -> Outline:
    """Long hatches worked by masts and derricks."""
    start, end = _longest(_clear_deck(hull, tiers))
    start, end = start + 0.06 * (end - start), end - 0.04 * (end - start)
    deck, unit, pitch = hull.ship.depth, _unit(hull), (end - start) / 3
    hatches = _hatches(hull, start, end, 3, 0.8, 0.7)
    gear = hatches.profile
    for x in (start + pitch, end - pitch):
        head, heel = (x, deck + 6 * unit), (x, deck + 1.3 * unit)
        tips = [(x + side * 0.44 * pitch, deck + 3.8 * unit) for side in (-1, 1)]
        gear += shapes("seam", [tips[0], head, tips[1]]) + shapes("spar", [tips[0], heel, tips[1]])
        gear += shapes("house", _post(x, deck, 0.25 * unit, 6.4 * unit))
    return Outline(gear + foremast(hull), hatches.plan)


def container(hull: Hull, tiers: Tiers) -> Outline:
    """Bays of boxes, lower towards the bow so that the bridge can see over them."""
    deck, unit = hull.ship.depth + 0.4 * hull.storey, 0.9 * hull.storey
    bridge = max((tier.floor for tier in tiers.houses), default=deck + 4 * unit)
    most = max(2, min(7, int((bridge - deck) / unit) - 1))
    side: list[list[Point]] = []
    above: list[list[Point]] = []
    for start, end in _clear_deck(hull, tiers):
        count = min(30, int((end - start) / (5 * unit)))
        for x in spaced(start, end, count):
            reach = 0.46 * (end - start) / count
            high = max(1, most - int(3.4 * max(0, x / hull.ship.lpp) ** 4))
            for level in range(high):
                side.append(
                    rectangle(x - reach, deck + level * unit, x + reach, deck + (level + 1) * unit)
                )
            half = 0.92 * min(hull.half_breadth(x - reach), hull.half_breadth(x + reach))
            rows = min(12, int(half / unit))
            above += [
                rectangle(x - reach, n * unit, x + reach, (n + 1) * unit)
                for n in range(-rows, rows)
            ]
    coamings = (rectangle(a, hull.ship.depth, b, deck) for a, b in _clear_deck(hull, tiers))
    return Outline(
        shapes("house", *coamings) + shapes("cargo", *side) + foremast(hull),
        shapes("cargo", *above),
    )


def usual_crane(hull: Hull, x: float, unit: float, reach: float) -> tuple[Shape, ...]:
    """Where ships of the type have one, unless this one places its own."""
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
    x, unit = 0.975 * hull.ship.lpp, _unit(hull)
    foot = hull.top(x)
    yard = [(x - 0.35 * unit, foot + 2.1 * unit), (x + 0.35 * unit, foot + 2.1 * unit)]
    return shapes("spar", [(x, foot), (x, foot + 2.8 * unit)], yard)


def _unit(hull: Hull) -> float:
    return min(hull.storey, hull.ship.breadth / 7)


def _post(x: float, foot: float, half: float, height: float) -> list[Point]:
    top = foot + height
    return [(x - half, foot), (x + half, foot), (x + 0.7 * half, top), (x - 0.7 * half, top)]


def _hatches(
    hull: Hull, start: float, end: float, count: int, along: float, across: float
) -> Outline:
    deck, reach = hull.ship.depth, along * (end - start) / count / 2
    coaming, cover = deck + 0.45 * hull.storey, deck + 0.8 * hull.storey
    side: list[list[Point]] = []
    above: list[list[Point]] = []
    for x in spaced(start, end, count):
        half = min(across * hull.ship.breadth / 2, 0.8 * hull.half_breadth(x + reach))
        side.append(rectangle(x - 0.95 * reach, deck, x + 0.95 * reach, coaming))
        for edge in (x - reach, x):
            side.append(rectangle(edge, coaming, edge + reach, cover))
            above.append(rectangle(edge, -half, edge + reach, half))
    return Outline(shapes("cargo", *side), shapes("cargo", *above))


def _clear_deck(hull: Hull, tiers: Tiers) -> list[tuple[float, float]]:
    """The stretches between the stern and the forecastle that no tier covers."""
    start, end, gap = 0.0, 0.91 * hull.ship.lpp, 0.012 * hull.ship.lpp
    stretches = []
    for tier in sorted((*tiers.houses, *tiers.casings, *tiers.funnels), key=lambda t: t.aft):
        stretches.append((start, min(end, tier.aft - gap)))
        start = max(start, tier.fore + gap)
    return [(a, b) for a, b in (*stretches, (start, end)) if b - a > 6 * gap]


def _longest(stretches: list[tuple[float, float]]) -> tuple[float, float]:
    return max(stretches, key=lambda stretch: stretch[1] - stretch[0])


def has_clear_deck(hull: Hull, tiers: Tiers) -> bool:
    return any(b - a > 0.25 * hull.ship.lpp for a, b in _clear_deck(hull, tiers))
