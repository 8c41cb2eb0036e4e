import math
from dataclasses import replace

import pytest

from reportgen.figures.geometry import Box, bounds, span_at
from reportgen.figures.outline import outline
from reportgen.figures.scene import Erection, Ship
from reportgen.figures.ship.hull import build_hull
from reportgen.figures.ship.shapes import Shape
from reportgen.figures.ship.tiers import build_tiers
from reportgen.ships import SHIP_TYPES

TANKER = Ship("tanker", 263.6, 48, 24, 17.2, 0.823)
FERRY = Ship(
    "fast_ferry", 83.16, 26.3, 7.65, 4, 0.6, 92.4, 5.5, (Erection("superstructure", 85, 12.2),)
)
SIZES = [(8, 3, 1.4, 0.7), (26.8, 11, 5.45, 4.45), (110, 18, 9, 7), (400, 60, 33, 16)]


def boxes(shapes: tuple[Shape, ...], role: str) -> list[Box]:
    return [bounds(shape.points) for shape in shapes if shape.role == role]


@pytest.mark.parametrize("kind", SHIP_TYPES)
@pytest.mark.parametrize(("lpp", "breadth", "depth", "draught"), SIZES)
def test_hull_has_the_ships_dimensions(
    kind: str, lpp: float, breadth: float, depth: float, draught: float
) -> None:
    drawn = outline(Ship(kind, lpp, breadth, depth, draught, 0.65, loa=1.08 * lpp))
    (hull,) = (shape.points for shape in drawn.profile if shape.role == "hull")
    (deck,) = boxes(drawn.plan, "hull")
    stern = (
        min(box.left for box in boxes(drawn.profile, "gear")) if kind == "fast_ferry" else deck.left
    )
    assert bounds(hull).right - stern == pytest.approx(1.08 * lpp)
    assert bounds(hull).bottom == pytest.approx(0)
    assert span_at(hull, draught)[1] == pytest.approx(lpp)
    assert deck.height == pytest.approx(breadth)
    assert all(math.isfinite(x + y) for s in drawn.profile + drawn.plan for x, y in s.points)


def test_every_type_has_its_own_profile() -> None:
    assert len({outline(Ship(kind, 90, 16, 8, 5, 0.65)).profile for kind in SHIP_TYPES}) == len(
        SHIP_TYPES
    )


def test_catamaran_shows_both_hulls() -> None:
    port, starboard = boxes(outline(FERRY).plan, "bottom")
    assert (port.bottom, port.top) == pytest.approx((-13.15, -7.65))
    assert (starboard.bottom, starboard.top) == pytest.approx((7.65, 13.15))


def test_one_tall_block_is_terraced_within_its_envelope() -> None:
    houses = build_tiers(build_hull(FERRY)).houses
    assert houses[0].length == pytest.approx(85)
    assert houses[-1].roof == pytest.approx(7.65 + 12.2)
    assert houses[-1].length < 30


@pytest.mark.parametrize("placed", [True, False])
def test_casings_stand_aft_of_the_house_and_carry_the_funnel(placed: bool) -> None:
    house = Erection("deckhouse", 16.8, 3, 25, 24.8)
    casing = Erection("casing", 9.6, 4.25, 25, 15.2 if placed else None)
    funnel = Erection("funnel", 7.2, 11.5, 6.2, 13.2 if placed else None)
    erections = (house, casing, house, casing, house, funnel, house, house)
    tiers = build_tiers(build_hull(replace(TANKER, erections=erections)))
    assert [tier.floor for tier in tiers.houses] == [24, 27, 30, 33, 36]
    assert [tier.floor for tier in tiers.casings] == [24, 28.25]
    assert tiers.casings[0].aft == pytest.approx(15.2)
    assert (tiers.funnels[0].floor, tiers.funnels[0].roof) == (32.5, 44)


def test_unplaced_tiers_stand_on_each_other_within_the_deck() -> None:
    sizes = ((112.15, 2.4), (95.41, 3), (71.78, 3), (54.66, 3.99))
    erections = tuple(Erection("superstructure", *size) for size in sizes)
    hull = build_hull(Ship("yacht", 111.15, 21.63, 8.77, 5.17, 0.56, erections=erections))
    tiers = build_tiers(hull)
    (aft, fore), floor = hull.deck_ends(), 8.77
    for tier in tiers.houses:
        assert aft <= tier.aft < tier.fore <= fore
        assert tier.floor == floor
        aft, fore, floor = tier.aft, tier.fore, tier.roof
    assert tiers.funnels[0].floor == floor


def test_a_forecastle_and_a_poop_both_stand_on_the_deck() -> None:
    ends = (Erection("superstructure", 30, 3, x=0), Erection("superstructure", 20, 3, x=240))
    assert [t.floor for t in build_tiers(build_hull(replace(TANKER, erections=ends))).houses] == [
        24,
        24,
    ]


def test_the_users_points_replace_the_hull() -> None:
    profile = ((-4.0, 24.0), (5.0, 0.0), (255.0, 0.0), (270.0, 26.0))
    plan = ((-4.0, 10.0), (200.0, 24.0), (270.0, 0.0))
    drawn = outline(replace(TANKER, profile=profile, plan=plan))
    assert Shape("hull", profile) in drawn.profile
    assert set(drawn.plan[0].points) == {(x, side * y) for x, y in plan for side in (1, -1)}


def test_a_profile_with_its_own_superstructure_gets_no_other() -> None:
    profile = ((0, 0), (263, 0), (268, 24), (45, 24), (45, 42), (20, 42), (20, 24), (-4, 24))
    assert {s.role for s in outline(replace(TANKER, profile=profile)).profile} == {"hull", "bottom"}
