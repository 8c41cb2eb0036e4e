"""Defines the layout and service that the `new` command assumes for a type of ship."""

from dataclasses import dataclass
from math import inf
from typing import Literal, get_args

Propulsion = Literal["diesel", "diesel_electric", "hybrid", "steam"]

PROPULSIONS: tuple[Propulsion, ...] = get_args(Propulsion)


@dataclass(frozen=True)
class Tier:
    """One storey of the structure above the main deck, as assumed for a newly created ship file.

    `length` and `start` are fractions of the ship's length (Lpp), and `breadth` of its breadth:
    1 makes it a superstructure, less a deckhouse.
    """

    name: str
    length: float
    height: float
    breadth: float = 1
    start: float | None = None
    lived_in: bool = True
    up_to: float = 0  # Of B. A garage reaches this height over the keel, unless the hull does.
    longest: float = inf  # In metres: a longer ship has none.
    apart: bool = False  # It stands alone, as a forecastle may, and adds no height to the others.


# Those of a cargo ship whose deckhouse is aft.
POOP = Tier("Toldilla", 0.2, 2.7, start=0, longest=150)
FORECASTLE = Tier("Castillo", 0.07, 2.6, start=0.93, lived_in=False, apart=True, longest=230)


@dataclass(frozen=True)
class Fitting:
    """A piece of equipment that is typical of a ship type, such as a tug's towing gear.

    `share` is its % of the empty ship's weight, and `xg` its position as a fraction of the ship's
    length (Lpp). It is `included` if the formula for the total equipment weight already covers it.
    """

    id: str
    share: float
    xg: float
    kg: str
    included: bool = False
    group: Literal["machinery", "outfit"] = "outfit"


@dataclass(frozen=True)
class Arrangement:
    """The default layout and machinery that `reportgen new` writes for one type of ship.

    Positions are fractions of the ship's length between perpendiculars (Lpp).
    """

    tiers: tuple[Tier, ...]
    outfit: Literal["area", "volume", "workboat", "itemised"]
    engine_room: float  # Its position.
    house: float  # The position of the deckhouse.
    range: int  # In nautical miles.
    fittings: tuple[Fitting, ...] = ()
    thrusters: float = 0  # The power of its tunnel thrusters, as a share of the main plant's.
    propulsion: Propulsion = "diesel"
    rpm: int = 750
    engines: int = 1
    like: str = ""  # The type to take coefficients from, if this one has none.
    service_like: str = ""  # The types to take speed, power and crew from, if this has too few.
    lightship_share: float = 0  # Of the displacement, where too few ships are known.
    # The assumed shares of structure, machinery and outfit, where no formula suits the ship.
    shares: tuple[float, float, float] = (0.6, 0.15, 0.25)
    cargo: str = "Carga"
    cargo_xg: float = 0.54
    cargo_kg: str = "0.55 * D"
    passengers: bool = False
    guests: int = 0  # A number of passengers that does not grow with the ship.
    hull_xg: float | None = 0.48  # `None` where Parsons's formulas for cargo ships hold.
    watson_alone: bool = False  # Not averaged with Harvald and Jensen.
    high_speed: bool = False  # Aluminium, light engines and jets; perhaps a catamaran.
    tug_plant: bool = False
