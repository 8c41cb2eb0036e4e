from reportgen.ships.arrangement import FORECASTLE, POOP, Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="general_cargo",
    rank=40,
    name="buque de carga general",
    spanish="carga_general",
    silhouette=Silhouette(
        bow="raked",
        stern="single",
        overhangs=(0.028, 0.045),
        sheer=((0, 1.05), (0.225, 1), (0.24, 0), (0.6, 0), (0.87, 0.2), (0.89, 1.1), (1, 1.5)),
        levels=(Level(0.06, 0.135, 4, 0.75), Level(0.08, 0.135, 1, 0.9, windows="bridge")),
        funnel=(0.04, 1.5, 2.4),
        transom=0.62,
        entrance=0.85,
        sharpness=0.7,
        aft_house=True,
        deck_gear="derricks",
    ),
    arrangement=Arrangement(
        tiers=(POOP, Tier("Caseta", 0.1, 11, breadth=0.6, start=0.06), FORECASTLE),
        outfit="area",
        engine_room=0.12,
        house=0.11,
        range=6000,
        hull_xg=None,
        fittings=(
            Fitting("hatch_covers", 6, 0.55, "D + 1.5", included=True),
            Fitting("cargo_cranes", 4, 0.55, "D + 0.4 * B", included=True),
        ),
        thrusters=0.1,
    ),
)
