"""Build a ship's profile and plan as plain geometry, from its type or the user's own points."""

from functools import lru_cache

from reportgen.figures.geometry import part_below
from reportgen.figures.scene import Ship
from reportgen.figures.ship.appendages import appendages
from reportgen.figures.ship.fittings import deck_gear, side_gear
from reportgen.figures.ship.gear import own_gear
from reportgen.figures.ship.houses import houses_in_plan, houses_in_profile
from reportgen.figures.ship.hull import build_hull
from reportgen.figures.ship.shapes import Outline, shapes
from reportgen.figures.ship.tiers import build_tiers


@lru_cache(maxsize=4)
def outline(ship: Ship) -> Outline:
    """Return the polygons and lines that draw the ship from the side and from above.

    In each view, exactly one of those shapes is tagged "hull".
    """
    hull = build_hull(ship)
    tiers = build_tiers(hull)
    gear, own = deck_gear(hull, tiers), own_gear(hull, tiers)
    body = shapes("hull", hull.profile) + shapes("bottom", part_below(hull.profile, ship.draught))
    houses = houses_in_profile(hull, tiers)
    # A bulwark hides the foot of a house, but a forecastle must not hide the user's own tier.
    hidden = any(hull.top(tier.middle) > tier.floor + 0.6 * tier.height for tier in tiers.houses)
    middle = body + houses if ship.erections and hidden else houses + body
    profile = appendages(hull) + gear.profile + middle + side_gear(hull, tiers) + own.profile
    deck = shapes("hull", hull.deck) + gear.plan + houses_in_plan(hull, tiers)
    return Outline(profile, deck + shapes("bottom", *hull.demihulls) + own.plan)
