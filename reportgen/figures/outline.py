"""A ship's profile and plan as plain geometry, from its type and dimensions or the user's own."""

from functools import lru_cache

from reportgen.figures.geometry import below
from reportgen.figures.scene import Ship
from reportgen.figures.ship.appendages import appendages
from reportgen.figures.ship.fittings import deck_gear, side_gear
from reportgen.figures.ship.gear import own_gear
from reportgen.figures.ship.houses import houses_in_plan, houses_in_profile
from reportgen.figures.ship.hull import hull_of
from reportgen.figures.ship.shapes import Outline, Shape, shapes
from reportgen.figures.ship.tiers import tiers_of

__all__ = ["Outline", "Shape", "outline"]


@lru_cache(maxsize=4)
def outline(ship: Ship) -> Outline:
    """Each view has one shape whose role is `hull`; a catamaran's plan adds two `bottom` ones."""
    hull = hull_of(ship)
    tiers = tiers_of(hull)
    gear, own = deck_gear(hull, tiers), own_gear(hull, tiers)
    body = shapes("hull", hull.profile) + shapes("bottom", below(hull.profile, ship.draught))
    houses = houses_in_profile(hull, tiers)
    # A bulwark hides the foot of a house, but a forecastle must not hide the user's own tier.
    hidden = any(hull.top(tier.middle) > tier.floor + 0.6 * tier.height for tier in tiers.houses)
    middle = body + houses if ship.erections and hidden else houses + body
    return Outline(
        profile=appendages(hull) + gear.profile + middle + side_gear(hull, tiers) + own.profile,
        plan=shapes("hull", hull.deck)
        + gear.plan
        + houses_in_plan(hull, tiers)
        + shapes("bottom", *hull.demihulls)
        + own.plan,
    )
