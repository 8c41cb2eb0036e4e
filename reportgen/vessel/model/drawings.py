"""The user's general arrangement, and how it lies on the ship."""

from dataclasses import dataclass

from reportgen.messages.problems import Place
from reportgen.pictures.model import Lines, Picture
from reportgen.vessel.model.values import Value


@dataclass(frozen=True)
class Plan:
    """One view. Places on the drawing are x + iy, with y upwards, in its own units or pixels.

    Each of `points` is such a place with its two coordinates on the ship. `crop` is two corners.
    """

    art: Lines | Picture
    points: tuple[tuple[complex, Value, Value], ...]
    crop: tuple[complex, ...]
    place: Place
