"""Define the data that the sketch is drawn from.

Lengths are in metres: x from the aft perpendicular, y to starboard and z from the baseline.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from reportgen.figures.geometry import Box, Point
from reportgen.pictures.model import Lines, Picture
from reportgen.vessel.model.frames import Frames


@dataclass(frozen=True)
class Erection:
    """One structure on deck, such as a deckhouse. `x` is its rear end, `z` its floor's height."""

    kind: Literal["superstructure", "deckhouse", "casing", "funnel"]
    length: float
    height: float
    breadth: float | None = None
    x: float | None = None
    z: float | None = None


GearKind = Literal["funnel", "crane", "ramp"]


@dataclass(frozen=True)
class Gear:
    """A funnel, crane or ramp to draw centred at (x, z), once per sideways offset in `sides`."""

    kind: GearKind
    x: float
    z: float
    sides: tuple[float, ...] = (0,)


@dataclass(frozen=True)
class Ship:
    """The data needed to draw a ship: its type, main dimensions and structures on deck."""

    type: str
    lpp: float
    breadth: float
    depth: float
    draught: float
    block: float
    loa: float | None = None
    hull_breadth: float | None = None  # Of one hull; only a catamaran has it.
    erections: tuple[Erection, ...] = ()
    profile: tuple[Point, ...] = ()  # The user's own closed outline (x, z).
    plan: tuple[Point, ...] = ()  # The user's own half-breadths (x, y).
    gear: tuple[Gear, ...] = ()

    def gear_of(self, kind: GearKind) -> list[Gear]:
        return [each for each in self.gear if each.kind == kind]


@dataclass(frozen=True)
class Mark:
    """Holds a weight item to mark on the sketch, with its number and centre of gravity."""

    number: int
    name: str
    group: int  # Index into Scene.groups.
    weight: float
    x: float
    y: float
    z: float
    paired: bool = False  # It is drawn at both +y and −y.
    schematic: bool = False  # We chose its y, because the user gave none.


@dataclass(frozen=True)
class Centre:
    name: str
    weight: float
    x: float | None
    y: float | None
    z: float | None


@dataclass(frozen=True)
class Underlay:
    """The user's drawing of the ship, used as a background, and its rotation, scale and crop."""

    art: Lines | Picture
    turn: complex  # The drawing's point x + iy is at turn·(x + iy) + shift on the ship.
    shift: complex
    crop: tuple[complex, ...] = ()


@dataclass(frozen=True)
class Scene:
    ship: Ship
    marks: tuple[Mark, ...]
    groups: tuple[Centre, ...]
    lightship: Centre
    underlays: Mapping[str, Underlay] = field(default_factory=dict)  # Of the profile and the plan.
    frames: Frames | None = None
    most_numbered: int = 45  # The heaviest marks have a number, and the others are dots.
    zone: Box | None = None  # The part of the profile that is enlarged in a figure of its own.
