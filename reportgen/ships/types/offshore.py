from reportgen.ships.arrangement import Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="offshore",
    rank=105,
    name="buque de construcción marina",
    spanish="construcción_marina buque_offshore",
    carries_liquids=True,
    family="work",
    silhouette=Silhouette(
        bow="bulb",
        stern="azimuth",
        overhangs=(0.035, 0.05),
        sheer=((0, 0), (0.58, 0), (0.62, 2.0), (0.85, 2.1), (1, 2.3)),
        levels=(
            Level(0.64, 0.93, 4, 0.92),
            Level(0.68, 0.88, 1, 0.8),
            Level(0.7, 0.86, 1.1, 0.95, windows="bridge"),
        ),
        funnel=(0.655, 1.2, 2.3),
        transom=0.97,
        entrance=0.85,
        rakes=(0.0, 0.2),
        align=0.5,
        deck_gear="heavy_crane",
        keeps_its_decks=True,
    ),
    arrangement=Arrangement(
        tiers=(
            Tier("Castillo", 0.35, 5.6, start=0.65),
            Tier("Habilitación y puente", 0.22, 11.2, breadth=0.85, start=0.68),
        ),
        outfit="workboat",
        engine_room=0.55,
        house=0.78,
        range=6000,
        engines=2,
        like="supply",
        propulsion="diesel_electric",
        thrusters=0.3,
        cargo="Carga en cubierta",
        cargo_xg=0.35,
        cargo_kg="D + 1",
        fittings=(
            Fitting("azimuth_thrusters", 2, 0.03, "0.45 * T", group="machinery"),
            Fitting("cranes", 8, 0.35, "D + 0.5 * B"),
            Fitting("mission_equipment", 12, 0.35, "D + 2"),
            Fitting("helideck", 0.7, 0.92, "D + erection_height"),
        ),
    ),
)
