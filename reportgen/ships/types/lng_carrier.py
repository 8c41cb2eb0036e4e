from reportgen.ships.arrangement import FORECASTLE, POOP, Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="lng_carrier",
    rank=14,
    name="buque metanero",
    spanish="metanero gasero_gnl gnl",
    carries_liquids=True,
    silhouette=Silhouette(
        bow="bulb",
        stern="single",
        overhangs=(0.02, 0.022),
        sheer=((0, 0), (0.915, 0), (0.925, 0.5), (1, 0.7)),
        levels=(Level(0.094, 0.16, 6, 0.6), Level(0.108, 0.16, 1, 0.96, windows="bridge")),
        funnel=(0.068, 2.4, 3.2),
        transom=0.65,
        entrance=0.8,
        sharpness=0.55,
        aft_house=True,
        deck_gear="spheres",
    ),
    arrangement=Arrangement(
        tiers=(POOP, Tier("Caseta", 0.1, 20, breadth=0.6, start=0.06), FORECASTLE),
        outfit="area",
        engine_room=0.11,
        house=0.11,
        range=10000,
        rpm=100,
        like="tanker",
        hull_xg=None,
        cargo="Gas natural licuado",
        cargo_kg="0.65 * D",
        thrusters=0.08,
        fittings=(
            Fitting("containment", 14, 0.54, "0.65 * D"),
            Fitting("cargo_system", 3, 0.45, "D + 4", included=True),
        ),
    ),
)
