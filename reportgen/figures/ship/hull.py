"""Build the hull's outline in profile and in plan."""

from dataclasses import dataclass, replace
from itertools import pairwise

from reportgen.figures.geometry import (
    Point,
    bounds,
    clamp,
    curve,
    mirrored,
    rounded,
    span_at,
    top_at,
)
from reportgen.figures.scene import Ship
from reportgen.ships import SHIP_TYPES
from reportgen.ships.silhouette import Silhouette


@dataclass(frozen=True)
class Hull:
    ship: Ship
    look: Silhouette
    storey: float  # The height of one deck, and the unit of everything that stands on the hull.
    profile: tuple[Point, ...]
    deck: tuple[Point, ...]  # Closed, in plan.
    demihulls: tuple[tuple[Point, ...], ...]

    def top(self, x: float) -> float:
        return top_at(self.profile, x)

    def half_breadth(self, x: float) -> float:
        return top_at(self.deck, x)

    def deck_ends(self) -> tuple[float, float]:
        return span_at(self.profile, self.ship.depth * 0.999)


def build_hull(ship: Ship) -> Hull:
    look = SHIP_TYPES[ship.type].silhouette
    if look.bow == "piercing" and not ship.hull_breadth:
        look = replace(look, bow="raked")
    storey = min(2.9, 0.6 + 0.068 * ship.lpp, 0.15 * ship.lpp)
    profile = ship.profile or tuple(_profile(ship, look, storey))
    box = bounds(profile)
    aft = 0.0 if look.stern == "jets" and not ship.profile else box.left
    deck = _half_breadths(ship, look, aft, box.right)
    given = list(ship.plan or deck)
    if not ship.hull_breadth:
        return Hull(ship, look, storey, profile, tuple(mirrored(given)), ())

    half = ship.hull_breadth / 2
    tip = max([ship.lpp, *(x for x, z in profile if z <= ship.draught)])
    demihull = [(aft, half), *_bow_in_plan(0.55 * tip, tip, half, 1.0)]
    # Half-breadths no wider than one hull describe that hull, not the deck between the two.
    if bounds(given).top <= 1.05 * half:
        demihull = given
    elif ship.plan:
        deck = given
    offset = ship.breadth / 2 - half
    pair = tuple(tuple(mirrored(demihull, side * offset)) for side in (-1, 1))
    return Hull(ship, look, storey, profile, tuple(mirrored(deck)), pair)


def hull_ends(ship: Ship, look: Silhouette) -> tuple[float, float]:
    """Return the x in metres of the hull's rear end and of the tip of its bow."""
    aft, fore = look.overhangs
    unit = max(0.0, ship.loa - ship.lpp) / (aft + fore) if ship.loa else ship.lpp
    return -aft * unit, ship.lpp + fore * unit


def propeller_diameter(ship: Ship) -> float:
    return min(0.6 * ship.draught, 0.09 * ship.lpp)


def _profile(ship: Ship, look: Silhouette, storey: float) -> list[Point]:
    aft, fore = hull_ends(ship, look)
    if look.stern == "jets":
        aft = 0.0  # The jets take up the overhang.
    lowest = min(ship.depth, (ship.draught + ship.depth) / 2)
    sheer = [
        (aft + (fore - aft) * along, max(ship.depth + rise * storey, lowest))
        for along, rise in reversed(look.sheer)
    ]
    radius = 0.12 * ship.lpp if _has_smooth_sheer(look) else 0.4 * storey
    return [*_stern(ship, look, aft), *_bow(ship, look, sheer[0]), *rounded(sheer, radius)]


def _has_smooth_sheer(look: Silhouette) -> bool:
    """Return whether the deck line has no step in it, and so is drawn as one smooth curve."""
    return all(b[0] - a[0] > 0.1 or b[1] - a[1] < 0.45 for a, b in pairwise(look.sheer))


def _stern(ship: Ship, look: Silhouette, aft: float) -> list[Point]:
    """Return the side-view points of the hull's rear underside, down to the ship's bottom."""
    length, draught, diameter = ship.lpp, min(ship.draught, ship.depth), propeller_diameter(ship)
    if look.stern == "jets":
        return curve((aft, 0.25 * draught), (0.12 * length, 0), (0.3 * length, 0))
    if look.stern == "single":
        counter = (0.8 * aft, 0.92 * draught)
        # Control points, in propeller diameters, above and below the propeller's boss.
        upper = [(0.6, 1.3), (2.1, 1.1), (0.8, 0.62)]
        lower = [(0.8, 0.46), (1.5, 0.35), (1.2, 0), (2.6, 0)]
        return [
            *curve(counter, *((x * diameter, z * diameter) for x, z in upper)),
            *curve(*((x * diameter, z * diameter) for x, z in lower)),
        ]
    run = (0.42 if look.stern == "azimuth" else 0.27) * length
    transom = (0.85 * aft, 0.88 * draught)
    return curve(transom, (0.5 * run, 0.85 * draught), (0.55 * run, 0), (run, 0))


def _bow(ship: Ship, look: Silhouette, head: Point) -> list[Point]:
    """Return the side-view points of the hull's front edge, from its bottom to the tip `head`."""
    length, draught = ship.lpp, min(ship.draught, ship.depth)
    reach, rise = head[0] - length, head[1] - draught
    waterline = (length, draught)  # The stem crosses it at the forward perpendicular.
    if look.bow == "bulb":
        bulb = min(0.9 * reach, 0.8 * draught)
        nose, neck = (length + bulb, 0.46 * draught), length - 0.12 * bulb
        return [
            *curve((0.95 * length, 0), (length + bulb, 0), nose),
            *curve(nose, (nose[0], 0.85 * draught), (neck, 0.7 * draught), waterline),
            *curve(waterline, (length + 0.15 * reach, draught + 0.4 * rise), head),
        ]
    if look.bow == "piercing":
        nose = (length + 0.25 * reach, 0.72 * draught)
        throat = (0.9 * length, draught + 0.7 * rise)
        return [
            *curve((0.7 * length, 0), (0.96 * length, 0), (nose[0], 0.2 * draught), nose),
            *curve(waterline, (0.93 * length, draught + 0.3 * rise), throat),
            *curve(throat, (length, draught + 0.66 * rise), head),
        ]
    # The stem keeps its rake under water until it turns into the keel.
    foot = length - min(reach / max(rise, 1e-6) * draught, 0.08 * length)
    if look.bow == "round":
        return [
            *curve((0.76 * length, 0), (foot - 0.03 * length, 0), waterline),
            *curve(waterline, (head[0], draught + 0.55 * rise), head),
        ]
    return [
        *curve((foot - 0.06 * length, 0), (foot, 0), waterline),
        *curve(waterline, (length + 0.4 * reach, draught + 0.5 * rise), head),
    ]


def _half_breadths(ship: Ship, look: Silhouette, aft: float, fore: float) -> list[Point]:
    half, length = ship.breadth / 2, fore - aft
    shoulder = fore - length * clamp(look.entrance * (1 - ship.block), 0.1, 0.55)
    transom, corner = look.transom * half, (0.045 if look.bow == "round" else 0.006) * length
    start = (aft + corner, transom)
    quarter = curve(start, (aft + 0.1 * length, half), (aft + 0.22 * length, half))
    turn = (aft, transom - (half - transom) * corner / (0.1 * length - corner) * 0.8)
    stern = [(aft, 0.0), *curve((aft, max(0.0, turn[1] - corner)), turn, quarter[0]), *quarter[1:]]
    if ship.hull_breadth and look.bow == "piercing":
        # The deck draws in between the two bows and ends in a third.
        bow = curve((0.7 * fore, half), (0.9 * fore, half), (0.9 * fore, 0.45 * half), (fore, 0))
        return [*stern, *bow]
    return [*stern, *_bow_in_plan(shoulder, fore, half, look.sharpness)]


def _bow_in_plan(shoulder: float, tip: float, half: float, sharpness: float) -> list[Point]:
    steps = (1 - (1 - n / 24) ** 2 for n in range(25))  # Closer together near the tip.
    return [(shoulder + (tip - shoulder) * t, half * (1 - t**2.2) ** sharpness) for t in steps]
