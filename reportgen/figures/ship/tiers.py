"""Work out the position and size of each level ("tier") of the buildings on a ship's deck."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from reportgen.figures.geometry import bounds, clamp
from reportgen.figures.scene import Erection, Gear
from reportgen.figures.ship.hull import Hull
from reportgen.ships.silhouette import Windows


@dataclass(frozen=True)
class Tier:
    aft: float
    length: float
    floor: float
    height: float
    breadth: float
    windows: Windows = "none"
    sides: tuple[float, ...] = (0,)  # The y of each funnel in the plan.
    trunk: float | None = None  # The z of a funnel's centre, if that is under its floor.

    @property
    def fore(self) -> float:
        return self.aft + self.length

    @property
    def middle(self) -> float:
        return self.aft + self.length / 2

    @property
    def roof(self) -> float:
        return self.floor + self.height


@dataclass(frozen=True)
class Tiers:
    houses: tuple[Tier, ...] = ()
    casings: tuple[Tier, ...] = ()
    funnels: tuple[Tier, ...] = ()


def build_tiers(hull: Hull) -> Tiers:
    ship = hull.ship
    if not ship.erections and _profile_has_houses(hull):
        return Tiers()
    given = [e for e in ship.erections if e.length > 0 and e.height > 0]
    own_houses = [e for e in given if e.kind in ("superstructure", "deckhouse")]
    own_casings = [e for e in given if e.kind == "casing"]
    own_funnels = [e for e in given if e.kind == "funnel"]
    houses = _houses(hull, own_houses, own_casings) if own_houses else _usual_houses(hull)
    casings = _casings(hull, own_casings, houses)
    item = next(iter(ship.gear_of("funnel")), None)
    if hull.look.aft_house and not given:
        usual = _usual_casing(hull, houses[0])
        casings = [replace(usual, aft=item.x - usual.length / 2) if item else usual]
    funnels = [_funnel(hull, e, houses, casings) for e in own_funnels or [_usual_funnel(hull)]]
    if item and len(funnels) == 1 and not (own_funnels and own_funnels[0].x is not None):
        unplaced = next(iter(own_funnels), _usual_funnel(hull))
        funnel = _funnel(hull, replace(unplaced, x=item.x - unplaced.length / 2), houses, casings)
        funnels = [_fit_funnel(funnel, item, stretch=not own_funnels)]
    return Tiers(tuple(houses), tuple(casings), tuple(funnels))


def _profile_has_houses(hull: Hull) -> bool:
    """Return whether the user's side outline of the ship is tall enough to include deckhouses."""
    forecastle = max(rise for _, rise in hull.look.sheer)
    return bounds(hull.profile).top > hull.ship.depth + (forecastle + 1.5) * hull.storey


def _reference_length(hull: Hull) -> float:
    """Return the length in metres by which the default deckhouse layout is scaled to this ship."""
    length = hull.ship.lpp
    return min(2.2 * length, (length * 260) ** 0.5) if hull.look.aft_house else length


def _usual_houses(hull: Hull) -> list[Tier]:
    ship, levels, span = hull.ship, hull.look.levels, _reference_length(hull)
    # A narrow ship carries fewer decks.
    spare = sum(max(0.0, level.decks - 1) for level in levels if not level.up_to)
    excess = sum(level.decks for level in levels if not level.up_to) - ship.breadth / hull.storey
    cut = clamp(excess / spare, 0, 1) if spare and not hull.look.keeps_its_decks else 0
    ends = bounds(hull.profile)
    floor = ship.depth
    tiers = []
    for level in levels:
        if level.up_to:
            height = level.up_to * ship.breadth - floor
        else:
            height = (level.decks - cut * max(0.0, level.decks - 1)) * hull.storey
        if height < 0.5 * hull.storey:
            continue
        aft, fore = max(level.aft * span, ends.left), min(level.fore * span, ends.right)
        breadth = level.breadth * ship.breadth
        tiers.append(Tier(aft, fore - aft, floor, height, breadth, level.windows))
        floor += height
    return tiers


def _usual_casing(hull: Hull, house: Tier) -> Tier:
    length = 0.042 * _reference_length(hull)
    return Tier(house.aft - length, length, house.floor, 0.72 * house.height, 0.5 * house.breadth)


def _usual_funnel(hull: Hull) -> Erection:
    _, length, height = hull.look.funnel
    unit = min(hull.storey, hull.ship.breadth / 8) if height > 2.3 else hull.storey
    return Erection("funnel", min(length * unit, 0.08 * hull.ship.lpp), height * unit)


def _houses(hull: Hull, given: Sequence[Erection], casings: Sequence[Erection]) -> list[Tier]:
    look, usual = hull.look, _usual_houses(hull)
    stern, bow = hull.deck_ends()
    behind = max((e.length for e in casings if e.x is None), default=0.0)
    tiers: list[Tier] = []
    for erection in given:
        aft = erection.x
        if aft is None:
            under = tiers[-1] if tiers else usual[0]
            aft = under.aft + look.align * (under.length - erection.length)
            last = bow - erection.length
            aft = clamp(aft, clamp(stern + behind, stern, last), last)
        share = 1.0 if erection.kind == "superstructure" else 0.7
        if look.terraced:
            share *= 0.9 ** min(len(tiers), 5)
        tiers.append(replace(_place_tier(hull, erection, aft, tiers, share), windows=look.window))
    if look.terraced and len(tiers) == 1 and tiers[0].height > 2.2 * hull.storey:
        return _split_into_terraces(tiers[0], usual)
    if look.levels[0].up_to and tiers[0].length > 0.8 * hull.ship.lpp:
        tiers[0] = replace(tiers[0], windows="none")
    top = max(tiers, key=lambda tier: tier.roof)
    return [replace(tier, windows="bridge") if tier is top else tier for tier in tiers]


def _split_into_terraces(block: Tier, usual: Sequence[Tier]) -> list[Tier]:
    """Split one tall deckhouse into the ship type's usual stepped levels, scaled to its size."""
    first = usual[0]
    along, up = block.length / first.length, block.height / (usual[-1].roof - first.floor)
    return [
        Tier(
            block.aft + (tier.aft - first.aft) * along,
            tier.length * along,
            block.floor + (tier.floor - first.floor) * up,
            tier.height * up,
            tier.breadth * block.breadth / first.breadth,
            tier.windows,
        )
        for tier in usual
    ]


def _casings(hull: Hull, given: Sequence[Erection], houses: Sequence[Tier]) -> list[Tier]:
    wall = min(house.aft for house in houses)
    tiers: list[Tier] = []
    for erection in given:
        aft = max(wall - erection.length, hull.deck_ends()[0]) if erection.x is None else erection.x
        tiers.append(_place_tier(hull, erection, aft, tiers, 0.35))
    return tiers


def _funnel(hull: Hull, given: Erection, houses: Sequence[Tier], casings: Sequence[Tier]) -> Tier:
    aft = given.x
    if aft is None and casings:
        aft = max(casings, key=lambda tier: tier.roof).middle - given.length / 2
    elif aft is None:
        usual = hull.look.funnel[0] * _reference_length(hull)
        under = [tier for tier in houses if tier.aft <= usual <= tier.fore] or houses
        seat = max(under, key=lambda tier: tier.roof)
        clear = min(seat.height * hull.look.rakes[0], 0.2 * seat.length)
        aft = clamp(usual - given.length / 2, seat.aft + clear, seat.fore - given.length)
    middle = aft + given.length / 2
    seats = [tier for tier in casings if tier.aft <= middle <= tier.fore]
    seats = seats or [tier for tier in houses if tier.aft <= middle <= tier.fore]
    share = min(0.25, 0.7 * given.length / hull.ship.breadth)
    return _place_tier(hull, given, aft, seats, share)


def _fit_funnel(funnel: Tier, item: Gear, stretch: bool) -> Tier:
    """Return a ship's drawn funnel, extended to reach the centre of gravity the user gave it."""
    height = funnel.height
    if stretch:
        height = max(height, item.z - funnel.floor + 0.4 * height)
    breadth = funnel.breadth / len(item.sides)
    trunk = item.z if item.z < funnel.floor else None
    return replace(funnel, height=height, breadth=breadth, sides=item.sides, trunk=trunk)


def _place_tier(
    hull: Hull, given: Erection, aft: float, others: Sequence[Tier], share: float
) -> Tier:
    """Return the position and size of one storey of the ship's superstructure, for drawing it."""
    floor = given.z
    if floor is None:
        overlap = 0.01 * given.length  # Tiers that only touch stand side by side.
        fore = aft + given.length
        roofs = (t.roof for t in others if min(t.fore, fore) - max(t.aft, aft) > overlap)
        floor = max(roofs, default=hull.ship.depth)
    return Tier(aft, given.length, floor, given.height, given.breadth or share * hull.ship.breadth)
