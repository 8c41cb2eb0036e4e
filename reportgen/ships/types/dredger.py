"""A trailing suction hopper dredger. No built one is known, so its estimate is uncalibrated."""

from reportgen.ships.arrangement import Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="dredger",
    rank=108,
    name="buque draga",
    spanish="draga",
    silhouette=Silhouette(
        bow="bulb",
        stern="twin",
        overhangs=(0.035, 0.04),
        sheer=((0, 1), (0.2, 1), (0.215, 0), (0.76, 0), (0.78, 1), (1, 1.3)),
        levels=(Level(0.8, 0.92, 3, 0.8), Level(0.81, 0.9, 1, 0.9, windows="bridge")),
        funnel=(0.08, 1.5, 2.6),
        transom=0.85,
        entrance=0.85,
        deck_gear="manifold",
    ),
    arrangement=Arrangement(
        tiers=(
            Tier("Castillo", 0.2, 2.7, start=0.8),
            Tier("Caseta y puente", 0.12, 11, breadth=0.8, start=0.81),
        ),
        outfit="area",
        engine_room=0.13,
        house=0.87,
        range=2000,
        engines=2,
        like="general_cargo",
        service_like="offshore",
        cargo="Material dragado",
        cargo_xg=0.51,
        cargo_kg="0.65 * D",
        thrusters=0.12,
        fittings=(
            Fitting("dredge_pumps", 4, 0.24, "0.35 * D", group="machinery"),
            Fitting("dredging_gear", 10, 0.5, "D + 2"),
        ),
    ),
)
