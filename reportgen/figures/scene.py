"""What the sketch shows. Metres: x from the aft perpendicular, y to starboard, z from the base."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from reportgen.figures.geometry import Box, Point
from reportgen.pictures.model import Lines, Picture
from reportgen.vessel.model.frames import Frames


@dataclass(frozen=True)
class Erection:
    """A tier of superstructure. `x` is its aft end and `z` its floor, where the user gave them."""

    kind: Literal["superstructure", "deckhouse", "casing", "funnel"]
    length: float
    height: float
    breadth: float | None = None
    x: float | None = None
    z: float | None = None


GearKind = Literal["funnel", "crane", "ramp"]


@dataclass(frozen=True)
class Gear:
    """An item that shows from outside, by its centre. It stands at each y of `sides`."""

    kind: GearKind
    x: float
    z: float
    sides: tuple[float, ...] = (0,)


@dataclass(frozen=True)
class Ship:
    """`profile` is the user's own closed outline (x, z), and `plan` their half-breadths (x, y)."""

    type: str
    lpp: float
    breadth: float
    depth: float
    draught: float
    block: float
    loa: float | None = None
    hull_breadth: float | None = None  # Of one hull; only a catamaran has it.
    erections: tuple[Erection, ...] = ()
    profile: tuple[Point, ...] = ()
    plan: tuple[Point, ...] = ()
    gear: tuple[Gear, ...] = ()

    def gear_of(self, kind: GearKind) -> list[Gear]:
        return [each for each in self.gear if each.kind == kind]


@dataclass(frozen=True)
class Mark:
    """An item. A `paired` one stands at both +y and −y, which is `schematic` if we chose it."""

    number: int
    name: str
    group: int  # Index into Scene.groups.
    weight: float
    x: float
    y: float
    z: float
    paired: bool = False
    schematic: bool = False


@dataclass(frozen=True)
class Centre:
    name: str
    weight: float
    x: float | None
    y: float | None
    z: float | None


@dataclass(frozen=True)
class Underlay:
    """The user's drawing. Its point x + iy is at `turn`·(x + iy) + `shift` on the ship."""

    art: Lines | Picture
    turn: complex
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
    zone: Box | None = None  # The part of the profile that is enlarged in a figure of its own.
