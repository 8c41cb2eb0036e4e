"""What a first estimate assumes about a type's layout and service. The file marks it as such."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Tier:
    """`length` and `start` are shares of Lpp, `breadth` of B; 1 makes it a superstructure."""

    name: str
    length: float
    height: float
    breadth: float = 1
    start: float | None = None
    lived_in: bool = True


@dataclass(frozen=True)
class Arrangement:
    """Abscissae are shares of Lpp."""

    tiers: tuple[Tier, ...]
    outfit: Literal["area", "volume", "workboat", "itemised"]
    engine_room: float
    house: float
    range: int
    rpm: int = 750
    engines: int = 1
    like: str = ""  # The type whose coefficients stand in where this one has none.
    cargo: str = "Carga"
    cargo_xg: float = 0.54
    cargo_kg: str = "0.55 * D"
    passengers: bool = False
    guests: int = 0  # A number of passengers that does not grow with the ship.
    hull_xg: float | None = 0.48  # `None` where Parsons's formulas for cargo ships hold.
    watson_alone: bool = False  # Not averaged with Harvald and Jensen.
    high_speed: bool = False  # Aluminium, light engines and jets; perhaps a catamaran.
    azimuths: bool = False
