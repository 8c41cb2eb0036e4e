"""Defines how a type of ship is drawn in the sketch.

Lengths are fractions of Lpp from the aft perpendicular, and heights are in decks.
"""

from dataclasses import dataclass
from typing import Literal

Windows = Literal["none", "ports", "band", "bridge"]
DeckGear = Literal[
    "",
    "manifold",
    "hatches",
    "containers",
    "derricks",
    "ramp",
    "radomes",
    "towing",
    "cargo_rail",
    "gantry",
    "spheres",
    "cylinders",
    "heavy_crane",
]


@dataclass(frozen=True)
class Level:
    aft: float
    fore: float
    decks: float
    breadth: float  # Fraction of the ship's.
    windows: Windows = "ports"
    up_to: float = 0  # Of B: a garage's height over the keel. A hull that deep leaves it out.


@dataclass(frozen=True)
class Silhouette:
    bow: Literal["bulb", "raked", "round", "piercing"]
    stern: Literal["single", "twin", "azimuth", "jets"]
    overhangs: tuple[float, float]  # Aft and forward of the perpendiculars.
    sheer: tuple[tuple[float, float], ...]  # Fraction of the overall length, and decks above D.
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
    keeps_its_decks: bool = False  # Even if narrow: it needs them all to clear its forecastle.
    deck_gear: DeckGear = ""
    side_gear: Literal["", "fenders", "ports", "vents", "louvres"] = ""
    lifeboats: int = 0  # At most, on each side.
