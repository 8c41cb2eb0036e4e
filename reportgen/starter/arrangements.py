"""What a first estimate assumes about each type of ship.

These are assumptions of layout and service, which the file marks as such. The weights come from the
catalogue's published coefficients.
"""

from dataclasses import dataclass
from typing import Literal

Outfit = Literal["area", "volume", "workboat", "itemised"]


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
    """`like` is the type whose coefficients stand in where this one has none.

    `engine_room` and `house` are their centres, as shares of Lpp.
    """

    tiers: tuple[Tier, ...]
    outfit: Outfit
    engine_room: float
    house: float
    range: int
    rpm: int = 750
    engines: int = 1
    like: str = ""
    cargo: str = "Carga"
    passengers: bool = False


def _aft_house(height: float) -> tuple[Tier, ...]:
    return (Tier("Caseta", 0.1, height, 0.6, 0.06),)


_WORKING_HOUSE = (Tier("Caseta", 0.35, 2.5, 0.6, 0.45), Tier("Puente", 0.18, 2.5, 0.45, 0.55))
_TERRACES = tuple(
    Tier(f"{ordinal} nivel", length, 2.8)
    for ordinal, length in (("Primer", 0.85), ("Segundo", 0.7), ("Tercer", 0.55), ("Cuarto", 0.35))
)
ARRANGEMENTS = {
    "tanker": Arrangement(_aft_house(14), "area", 0.1, 0.11, 12000, rpm=100),
    "bulk_carrier": Arrangement(_aft_house(14), "area", 0.1, 0.11, 12000, rpm=100),
    "container": Arrangement(_aft_house(20), "area", 0.15, 0.11, 10000, rpm=100),
    "general_cargo": Arrangement(_aft_house(11), "area", 0.12, 0.11, 6000),
    "roro": Arrangement(
        (
            Tier("Garaje", 0.95, 5.5, lived_in=False),
            Tier("Primera cubierta de pasaje", 0.75, 2.8),
            Tier("Segunda cubierta de pasaje", 0.6, 2.8),
        ),
        "itemised",
        0.25,
        0.52,
        2500,
        rpm=500,
        engines=2,
        cargo="Carga rodada",
        passengers=True,
    ),
    "passenger": Arrangement(
        _TERRACES, "volume", 0.3, 0.48, 3500, 500, 2, cargo="", passengers=True
    ),
    "yacht": Arrangement(_TERRACES, "volume", 0.3, 0.48, 3500, 1500, 2, "passenger", "", True),
    "fast_ferry": Arrangement(
        (
            Tier("Garaje", 0.9, 4.5, lived_in=False),
            Tier("Cubierta de pasaje", 0.75, 2.8),
            Tier("Cubierta superior", 0.3, 2.8),
        ),
        "itemised",
        0.2,
        0.45,
        400,
        like="roro",
        cargo="Carga rodada",
        passengers=True,
    ),
    "tug": Arrangement(_WORKING_HOUSE, "workboat", 0.45, 0.62, 1500, cargo=""),
    "supply": Arrangement(
        (Tier("Castillo", 0.3, 5.5, 1, 0.7), Tier("Caseta y puente", 0.15, 8, 0.7, 0.74)),
        "workboat",
        0.55,
        0.8,
        4000,
        cargo="Carga en cubierta y en tanques",
    ),
    "fishing": Arrangement(
        _WORKING_HOUSE, "area", 0.25, 0.62, 4000, like="general_cargo", cargo="Capturas"
    ),
}
