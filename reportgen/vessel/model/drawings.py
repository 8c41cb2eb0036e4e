"""The user's general arrangement drawing, and its alignment with the ship's coordinates."""

from dataclasses import dataclass

from reportgen.messages.problems import Place
from reportgen.pictures.model import Lines, Picture
from reportgen.vessel.model.values import Value


@dataclass(frozen=True)
class Plan:
    """A side or top view from the user's drawing of the ship, with the points that align it.

    Positions on the drawing are x + iy, with y upwards, in its own units or pixels. Each of
    `points` is a position with its two ship coordinates. `crop` is two corners.
    """

    art: Lines | Picture
    points: tuple[tuple[complex, Value, Value], ...]
    crop: tuple[complex, ...]
    place: Place
