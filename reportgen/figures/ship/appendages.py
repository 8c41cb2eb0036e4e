"""Build the shapes of the propellers, rudder, thrusters and waterjets, in profile."""

from reportgen.figures.geometry import curve, ellipse, rectangle
from reportgen.figures.ship.hull import Hull, hull_ends, propeller_diameter
from reportgen.figures.ship.shapes import Shape, shapes


def appendages(hull: Hull) -> tuple[Shape, ...]:
    """Return the side-view shapes of the propeller, rudder or waterjets, drawn behind the hull."""
    ship, diameter = hull.ship, propeller_diameter(hull.ship)
    if ship.profile:  # The user's own outline gets none.
        return ()
    aft, draught = hull_ends(ship, hull.look)[0], min(ship.draught, ship.depth)
    if hull.look.stern == "jets":
        lower = [(0, 0.4), (0.55, 0.52), (0.55, 0.45), (1, 0.5)]
        upper = [(1, 0.9), (0.55, 0.95), (0.55, 0.88), (0, 1)]
        jets = shapes("gear", [(aft * along, draught * up) for along, up in (*lower, *upper)])
        return jets + _centre_bow(hull) if hull.look.bow == "piercing" else jets
    axis = 0.54 * diameter
    if hull.look.stern == "azimuth":
        x = 0.3 * diameter
        skeg = [(0.17 * ship.lpp, 0), (0.45 * ship.lpp, 0), (0.14 * ship.lpp, draught)]
        leg = rectangle(x + 0.28 * diameter, axis, x + 0.52 * diameter, draught)
        pod = ellipse(x + 0.2 * diameter, axis, 0.55 * diameter, 0.14 * diameter)
        corners = [(-0.22, -0.42), (0.22, -0.48), (0.22, 0.48), (-0.22, 0.42)]
        nozzle = [(x + dx * diameter, axis + dz * diameter) for dx, dz in corners]
        return shapes("bottom", skeg) + shapes("gear", leg, pod, nozzle)
    trailing, foot = max(-0.4 * diameter, 0.75 * aft), 0.08 * diameter
    rudder = [(0.8 * trailing, foot), (0.16 * diameter, foot)]
    rudder += [(0.22 * diameter, draught), (trailing, draught)]
    x, blade = 0.6 * diameter, (0.09 * diameter, 0.24 * diameter)
    blades = (ellipse(x, axis + side * 0.25 * diameter, *blade) for side in (-1, 1))
    end = diameter if hull.look.stern == "single" else 0.22 * ship.lpp
    shaft = rectangle(x - 0.14 * diameter, axis - 0.045 * diameter, end, axis + 0.045 * diameter)
    gear = shapes("gear", rudder, *blades, shaft)
    if hull.look.stern == "twin":
        bracket = rectangle(x + 0.3 * diameter, axis, x + 0.42 * diameter, draught)
        return shapes("gear", bracket) + gear
    return gear


def _centre_bow(hull: Hull) -> tuple[Shape, ...]:
    """Draw the third bow of a wave-piercing catamaran, above the water between its hulls."""
    ship, head = hull.ship, max(hull.profile)
    keel = ship.draught + 0.12 * (head[1] - ship.draught)
    stem = curve((0.85 * ship.lpp, keel), (ship.lpp, keel), head)
    return shapes("funnel", [*stem, (0.85 * ship.lpp, ship.depth)])
