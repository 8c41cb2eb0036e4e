"""Fit the user's drawing to the ship's coordinates, and check that the fit makes sense."""

import cmath
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from reportgen.estimate.cells import Fault
from reportgen.estimate.keys import VESSEL, Key, point_key
from reportgen.messages import say
from reportgen.pictures.model import Lines
from reportgen.vessel.model.drawings import Plan
from reportgen.vessel.model.vessel import Vessel

_MOST_SKEW = 5  # Degrees off a right angle: a scan may be askew, and a sheet turned.
_LEAST_OVERLAP, _WIDEST = 0.6, 30  # In ship lengths.


@dataclass(frozen=True)
class Placement:
    """Maps a drawing's point p, a complex number, to ship coordinates as `turn`·p + `shift`.

    The real axis points forward, and the imaginary axis up (side view) or to port (plan view).
    """

    turn: complex
    shift: complex


def placement(view: str, plan: Plan, values: Mapping[Key, float | None]) -> Placement | None:
    """Return the transform from drawing to ship coordinates; None if its anchor points coincide."""
    up = 1 if view == "profile" else -1
    keys = [point_key(f"{view} drawing", n) for n in range(len(plan.points))]
    ship = [complex(values.get(key["x"]) or 0, up * (values.get(key["y"]) or 0)) for key in keys]
    drawn = [point for point, _, _ in plan.points]
    if len(drawn) == 1:
        turn = complex(plan.art.metres or 1) if isinstance(plan.art, Lines) else 1
    elif drawn[0] == drawn[1] or ship[0] == ship[1]:
        return None
    else:
        turn = (ship[1] - ship[0]) / (drawn[1] - drawn[0])
    return Placement(turn, ship[0] - turn * drawn[0])


def drawing_faults(vessel: Vessel, values: Mapping[Key, float | None]) -> Iterator[Fault]:
    """Yield a fault for each drawing that is reversed, skewed or does not cover the ship."""
    length = values.get(VESSEL["Lpp"]) or 0
    for view, plan in vessel.drawings.items():
        key, placed = point_key(f"{view} drawing", 0)["x"], placement(view, plan, values)
        if placed is None:
            yield key, say.drawing.same_point()
            continue
        angle = math.degrees(cmath.phase(placed.turn))
        xs = [(placed.turn * point + placed.shift).real for point in _extremes(plan)]
        aft, forward = min(xs), max(xs)
        overlap = min(forward, length) - max(aft, 0)
        if abs(angle) > 180 - _MOST_SKEW:
            yield key, say.drawing.bow_left()
        elif abs((angle + 45) % 90 - 45) > _MOST_SKEW:
            yield key, say.drawing.askew(angle=angle)
        elif overlap < _LEAST_OVERLAP * length or forward - aft > _WIDEST * length:
            yield key, say.drawing.off_the_ship(aft=aft, forward=forward, length=length)


def _extremes(plan: Plan) -> list[complex]:
    art = plan.art
    if not isinstance(art, Lines):
        return [complex(x, -y) for x in (0, art.width) for y in (0, art.height)]
    return list(plan.crop) or [complex(*point) for line in art.lines for point in line]
