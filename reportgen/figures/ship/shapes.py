"""Define the shapes that a ship's outline is made of."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from reportgen.figures.geometry import Point

Role = Literal[
    "hull",
    "bottom",  # The part of the hull that is under water.
    "house",
    "funnel",
    "glass",
    "gear",
    "cargo",
    "spar",
    "seam",
    "traced",
    "unseen",
]
OPEN_ROLES: tuple[Role, ...] = ("spar", "seam", "traced", "unseen")


@dataclass(frozen=True)
class Shape:
    """A polygon or open line of the ship's drawing. `role` says what it depicts, such as "hull"."""

    role: Role
    points: tuple[Point, ...]


@dataclass(frozen=True)
class Outline:
    """Holds the shapes of a profile (x, z) and of a plan (x, y), each from back to front."""

    profile: tuple[Shape, ...]
    plan: tuple[Shape, ...]


EMPTY = Outline((), ())


def shapes(role: Role, *outlines: Iterable[Point]) -> tuple[Shape, ...]:
    return tuple(Shape(role, points) for points in map(tuple, outlines) if points)
