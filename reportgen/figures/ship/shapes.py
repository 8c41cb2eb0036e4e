"""What an outline is made of."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from reportgen.figures.geometry import Point

Role = Literal[
    "hull",
    "bottom",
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
    """A polygon, or an open line if its role is among `OPEN_ROLES`. `bottom` is under water."""

    role: Role
    points: tuple[Point, ...]


@dataclass(frozen=True)
class Outline:
    """Shapes from back to front: (x, z) in the profile and (x, y) in the plan."""

    profile: tuple[Shape, ...]
    plan: tuple[Shape, ...]


def shapes(role: Role, *outlines: Iterable[Point]) -> tuple[Shape, ...]:
    return tuple(Shape(role, points) for points in map(tuple, outlines) if points)
