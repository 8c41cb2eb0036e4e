from reportgen.ships.arrangement import FORECASTLE, POOP, Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="tanker",
    rank=10,
    name="petrolero",
    spanish="petrolero",
    carries_liquids=True,
    silhouette=Silhouette(
        bow="bulb",
        stern="single",
        overhangs=(0.02, 0.022),
        sheer=((0, 0), (0.915, 0), (0.925, 0.5), (1, 0.7)),
        levels=(Level(0.094, 0.16, 4, 0.6), Level(0.108, 0.16, 1, 0.96, windows="bridge")),
        funnel=(0.068, 2.4, 3.2),
        transom=0.5,
        entrance=0.85,
        sharpness=0.5,
        aft_house=True,
        deck_gear="manifold",
    ),
    arrangement=Arrangement(
        tiers=(POOP, Tier("Caseta", 0.1, 14, breadth=0.6, start=0.06), FORECASTLE),
        outfit="area",
        engine_room=0.1,
        house=0.11,
        range=12000,
        rpm=100,
        hull_xg=None,
        fittings=(Fitting("cargo_system", 3, 0.45, "D + 1", included=True),),
    ),
)
