"""The usual proportions of each type of ship.

Lengths are fractions of Lpp from the aft perpendicular, and heights are in decks.
"""

from dataclasses import dataclass, replace
from typing import Literal

from reportgen.figures.scene import Point

Windows = Literal["none", "ports", "band", "bridge"]


@dataclass(frozen=True)
class Level:
    aft: float
    fore: float
    decks: float
    breadth: float  # Fraction of the ship's.
    windows: Windows = "ports"


@dataclass(frozen=True)
class Kind:
    bow: Literal["bulb", "raked", "round", "piercing"]
    stern: Literal["single", "twin", "azimuth", "jets"]
    overhangs: tuple[float, float]  # Aft and forward of the perpendiculars.
    sheer: tuple[Point, ...]  # Decks above the depth, against the fraction of the overall length.
    levels: tuple[Level, ...]
    funnel: tuple[float, float, float]  # Its middle, and its length and height in decks.
    transom: float = 0.8  # Fraction of the breadth.
    entrance: float = 1.0  # Length of the deck's bow, in units of (1 − Cb)·L.
    sharpness: float = 0.6  # Of the deck's bow: 0.5 is elliptic and 1 is pointed.
    rakes: tuple[float, float] = (0.0, 0.0)  # Run over rise of a tier's aft and fore ends.
    align: float = 1.0  # A shorter tier sits at the aft (0) or the fore end (1) of the one below.
    mast: float = 2.2
    aft_house: bool = False  # Its house grows more slowly than the ship, and has a casing.
    terraced: bool = False  # One tall block is drawn as the type's tiers within that envelope.
    window: Windows = "ports"  # For the user's own tiers.


_FORECASTLE = ((0, 0), (0.905, 0), (0.92, 1.0), (1, 1.25))

_TANKER = Kind(
    bow="bulb",
    stern="single",
    overhangs=(0.02, 0.022),
    sheer=((0, 0), (0.915, 0), (0.925, 0.5), (1, 0.7)),
    levels=(Level(0.094, 0.16, 4, 0.6), Level(0.108, 0.16, 1, 0.96, "bridge")),
    funnel=(0.068, 2.4, 3.2),
    transom=0.5,
    entrance=0.85,
    sharpness=0.5,
    aft_house=True,
)

KINDS = {
    "tanker": _TANKER,
    "bulk_carrier": replace(_TANKER, sheer=_FORECASTLE, transom=0.58),
    "container": replace(
        _TANKER,
        overhangs=(0.022, 0.032),
        sheer=((0, 0), (0.87, 0), (0.89, 1.0), (1, 1.5)),
        levels=(Level(0.2, 0.245, 7, 0.8), Level(0.208, 0.245, 1, 1, "bridge")),
        funnel=(0.175, 2.2, 3.6),
        transom=0.9,
        entrance=0.7,
        sharpness=0.65,
    ),
    "general_cargo": replace(
        _TANKER,
        bow="raked",
        overhangs=(0.028, 0.045),
        sheer=((0, 1.05), (0.225, 1), (0.24, 0), (0.6, 0), (0.87, 0.2), (0.89, 1.1), (1, 1.5)),
        levels=(Level(0.06, 0.135, 4, 0.75), Level(0.08, 0.135, 1, 0.9, "bridge")),
        funnel=(0.04, 1.5, 2.4),
        transom=0.62,
        sharpness=0.7,
    ),
    "roro": Kind(
        bow="bulb",
        stern="twin",
        overhangs=(0.032, 0.046),
        sheer=((0, 0), (0.86, 0), (0.88, 2.0), (1, 2.2)),
        levels=(
            Level(-0.03, 0.94, 3.3, 1, "none"),
            Level(0.1, 0.915, 2, 0.96),
            Level(0.32, 0.895, 1, 0.72),
            Level(0.8, 0.885, 1, 1, "bridge"),
        ),
        funnel=(0.215, 4.6, 3.0),
        transom=0.96,
        entrance=0.55,
        sharpness=0.68,
        rakes=(0.0, 0.4),
        align=0.85,
        terraced=True,
    ),
    "passenger": Kind(
        bow="bulb",
        stern="twin",
        overhangs=(0.03, 0.06),
        sheer=((0, 0), (0.78, 0), (0.84, 1.0), (1, 1.4)),
        levels=(
            Level(-0.02, 0.92, 2, 1),
            Level(0.015, 0.885, 3, 0.94),
            Level(0.06, 0.85, 2, 0.88, "band"),
            Level(0.62, 0.82, 1, 0.8, "bridge"),
        ),
        funnel=(0.27, 5.4, 3.4),
        transom=0.86,
        entrance=0.75,
        sharpness=0.78,
        rakes=(0.4, 0.9),
        align=0.6,
        terraced=True,
    ),
    "fast_ferry": Kind(
        bow="piercing",
        stern="jets",
        overhangs=(0.035, 0.076),
        sheer=((0, 0), (0.8, 0), (0.93, 0.35), (1, 0.1)),
        levels=(
            Level(0.0, 1.02, 1.35, 1, "none"),
            Level(0.03, 0.9, 1, 0.94, "band"),
            Level(0.16, 0.8, 1, 0.8, "band"),
            Level(0.54, 0.715, 0.8, 0.42, "bridge"),
        ),
        funnel=(0.225, 2.0, 0.7),
        transom=1.0,
        entrance=0.8,
        sharpness=0.9,
        rakes=(0.5, 2.5),
        align=0.3,
        mast=1.3,
        terraced=True,
        window="band",
    ),
    "yacht": Kind(
        bow="raked",
        stern="twin",
        overhangs=(0.045, 0.095),
        sheer=((0, -0.7), (0.035, 0), (0.55, 0), (0.72, 0.75), (1, 1.15)),
        levels=(
            Level(0.1, 0.84, 1, 0.92, "band"),
            Level(0.17, 0.76, 1, 0.8, "band"),
            Level(0.28, 0.67, 1, 0.62, "bridge"),
        ),
        funnel=(0.39, 2.2, 0.8),
        transom=0.84,
        entrance=1.1,
        sharpness=0.9,
        rakes=(1.0, 2.0),
        align=0.5,
        mast=1.9,
        terraced=True,
        window="band",
    ),
    "tug": Kind(
        bow="round",
        stern="azimuth",
        overhangs=(0.065, 0.062),
        sheer=((0, 0.36), (0.35, 0.3), (0.7, 0.48), (1, 0.95)),
        levels=(Level(0.43, 0.85, 1.15, 0.62), Level(0.575, 0.775, 1.2, 0.42, "bridge")),
        funnel=(0.485, 0.7, 1.15),
        transom=0.74,
        entrance=0.72,
        sharpness=0.5,
        rakes=(0.0, 0.2),
        align=0.65,
        mast=1.6,
    ),
    "supply": Kind(
        bow="bulb",
        stern="azimuth",
        overhangs=(0.04, 0.06),
        sheer=((0, 0.3), (0.56, 0.3), (0.63, 2.0), (0.85, 2.1), (1, 2.4)),
        levels=(
            Level(0.66, 0.92, 3, 0.9),
            Level(0.69, 0.9, 1, 0.76),
            Level(0.71, 0.885, 1.1, 0.86, "bridge"),
        ),
        funnel=(0.672, 1.0, 2.3),
        transom=0.94,
        entrance=0.85,
        rakes=(0.0, 0.25),
        align=0.7,
    ),
    "fishing": Kind(
        bow="raked",
        stern="single",
        overhangs=(0.06, 0.085),
        sheer=((0, 0.5), (0.25, 0.35), (0.47, 0.38), (0.53, 1.0), (0.8, 1.15), (1, 1.55)),
        levels=(Level(0.5, 0.8, 1.6, 0.7), Level(0.57, 0.76, 1, 0.56, "bridge")),
        funnel=(0.53, 0.6, 1.1),
        entrance=0.9,
        sharpness=0.75,
        rakes=(0.0, 0.2),
        align=0.7,
        mast=1.7,
    ),
    "other": Kind(
        bow="raked",
        stern="single",
        overhangs=(0.035, 0.05),
        sheer=((0, 0.3), (0.4, 0), (0.75, 0.2), (1, 0.9)),
        levels=(
            Level(0.3, 0.66, 1, 0.8),
            Level(0.36, 0.64, 1, 0.7),
            Level(0.5, 0.625, 1, 0.6, "bridge"),
        ),
        funnel=(0.42, 1.6, 1.7),
        transom=0.65,
        sharpness=0.72,
        rakes=(0.0, 0.2),
        align=0.75,
    ),
}
