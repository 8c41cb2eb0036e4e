from reportgen.ships.arrangement import Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="supply",
    rank=100,
    name="buque de suministro",
    spanish="suministro",
    carries_liquids=True,
    family="work",
    silhouette=Silhouette(
        bow="bulb",
        stern="azimuth",
        overhangs=(0.04, 0.06),
        sheer=((0, 0.3), (0.56, 0.3), (0.63, 2.0), (0.85, 2.1), (1, 2.4)),
        levels=(
            Level(0.66, 0.92, 3, 0.9),
            Level(0.69, 0.9, 1, 0.76),
            Level(0.71, 0.885, 1.1, 0.86, windows="bridge"),
        ),
        funnel=(0.672, 1.0, 2.3),
        transom=0.94,
        entrance=0.85,
        rakes=(0.0, 0.25),
        align=0.7,
        deck_gear="cargo_rail",
        keeps_its_decks=True,
    ),
    arrangement=Arrangement(
        tiers=(
            Tier("Castillo", 0.3, 5.5, start=0.7),
            Tier("Caseta y puente", 0.15, 8, breadth=0.7, start=0.74),
        ),
        outfit="workboat",
        engine_room=0.55,
        house=0.8,
        range=4000,
        cargo="Carga en cubierta y en tanques",
        cargo_xg=0.35,
        cargo_kg="0.9 * D",
        thrusters=0.25,
        propulsion="diesel_electric",
        engines=2,
        service_like="offshore",
        fittings=(
            Fitting("azimuth_thrusters", 3, 0.03, "0.45 * T", group="machinery"),
            Fitting("cargo_system", 3, 0.4, "0.5 * D", included=True),
            Fitting("deck_crane", 1, 0.55, "D + 0.3 * B", included=True),
        ),
    ),
)
