"""What drives and steers the ship, in profile."""

from reportgen.figures.geometry import curve, ellipse, rectangle
from reportgen.figures.ship.hull import Hull, ends, screw_diameter
from reportgen.figures.ship.shapes import Shape, shapes


def appendages(hull: Hull) -> tuple[Shape, ...]:
    """Drawn behind the hull, which hides their roots. The user's own profile gets none."""
    ship, screw = hull.ship, screw_diameter(hull.ship)
    if ship.profile:
        return ()
    aft, draught = ends(ship, hull.look)[0], min(ship.draught, ship.depth)
    if hull.look.stern == "jets":
        jet = [
            (0, 0.4),
            (0.55, 0.52),
            (0.55, 0.45),
            (1, 0.5),
            (1, 0.9),
            (0.55, 0.95),
            (0.55, 0.88),
            (0, 1),
        ]
        jets = shapes("gear", [(aft * along, draught * up) for along, up in jet])
        return jets + (_centre_bow(hull) if hull.look.bow == "piercing" else ())
    axis = 0.54 * screw
    skeg = [(0.17 * ship.lpp, 0), (0.45 * ship.lpp, 0), (0.14 * ship.lpp, draught)]
    if hull.look.stern == "azimuth":
        x = 0.3 * screw
        nozzle = [(-0.22, -0.42), (0.22, -0.48), (0.22, 0.48), (-0.22, 0.42)]
        return (
            *shapes("bottom", skeg),
            *shapes("gear", rectangle(x + 0.28 * screw, axis, x + 0.52 * screw, draught)),
            *shapes("gear", ellipse(x + 0.2 * screw, axis, 0.55 * screw, 0.14 * screw)),
            *shapes("gear", [(x + dx * screw, axis + dz * screw) for dx, dz in nozzle]),
        )
    trailing = max(-0.4 * screw, 0.75 * aft)
    rudder = [
        (0.8 * trailing, 0.08 * screw),
        (0.16 * screw, 0.08 * screw),
        (0.22 * screw, draught),
        (trailing, draught),
    ]
    x = 0.6 * screw
    blades = (
        ellipse(x, axis + side * 0.25 * screw, 0.09 * screw, 0.24 * screw) for side in (-1, 1)
    )
    end = screw if hull.look.stern == "single" else 0.22 * ship.lpp
    shaft = rectangle(x - 0.14 * screw, axis - 0.045 * screw, end, axis + 0.045 * screw)
    bracket = rectangle(x + 0.3 * screw, axis, x + 0.42 * screw, draught)
    return (
        *(shapes("gear", bracket) if hull.look.stern == "twin" else ()),
        *shapes("gear", rudder, *blades),
        *shapes("gear", shaft),
    )


def _centre_bow(hull: Hull) -> tuple[Shape, ...]:
    """The third bow of a wave piercer, which hangs clear of the water between the hulls."""
    ship, head = hull.ship, max(hull.profile)
    keel = ship.draught + 0.12 * (head[1] - ship.draught)
    stem = curve((0.85 * ship.lpp, keel), (ship.lpp, keel), head)
    return shapes("funnel", [*stem, (0.85 * ship.lpp, ship.depth)])
