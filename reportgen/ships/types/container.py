from reportgen.ships.arrangement import FORECASTLE, POOP, Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="container",
    rank=30,
    name="portacontenedores",
    spanish="portacontenedores",
    wide_stern=True,
    silhouette=Silhouette(
        bow="bulb",
        stern="single",
        overhangs=(0.022, 0.032),
        sheer=((0, 0), (0.87, 0), (0.89, 1.0), (1, 1.5)),
        levels=(Level(0.2, 0.245, 7, 0.8), Level(0.208, 0.245, 1, 1, windows="bridge")),
        funnel=(0.175, 2.2, 3.6),
        transom=0.9,
        entrance=0.7,
        sharpness=0.65,
        aft_house=True,
        deck_gear="containers",
    ),
    arrangement=Arrangement(
        tiers=(POOP, Tier("Caseta", 0.1, 20, breadth=0.6, start=0.06), FORECASTLE),
        outfit="area",
        engine_room=0.15,
        house=0.11,
        range=10000,
        rpm=100,
        hull_xg=None,
        watson_alone=True,
        like="general_cargo",
        cargo_kg="0.9 * D",
        fittings=(
            Fitting("hatch_covers", 4, 0.54, "D + 1.5", included=True),
            Fitting("lashing", 3, 0.54, "D + 2", included=True),
        ),
        thrusters=0.06,
    ),
)
