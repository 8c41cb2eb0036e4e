from reportgen.ships.arrangement import Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="tug",
    rank=90,
    name="remolcador",
    spanish="remolcador",
    propellers_anywhere=True,
    family="work",
    silhouette=Silhouette(
        bow="round",
        stern="azimuth",
        overhangs=(0.065, 0.062),
        sheer=((0, 0.36), (0.35, 0.3), (0.7, 0.48), (1, 0.95)),
        levels=(Level(0.43, 0.85, 1.15, 0.62), Level(0.575, 0.775, 1.2, 0.42, windows="bridge")),
        funnel=(0.485, 0.7, 1.15),
        transom=0.74,
        entrance=0.72,
        sharpness=0.5,
        rakes=(0.0, 0.2),
        align=0.65,
        mast=1.6,
        deck_gear="towing",
        side_gear="fenders",
    ),
    arrangement=Arrangement(
        tiers=(
            Tier("Caseta", 0.35, 2.5, breadth=0.6, start=0.45),
            Tier("Puente", 0.18, 2.5, breadth=0.45, start=0.55),
        ),
        outfit="workboat",
        engine_room=0.45,
        house=0.62,
        range=1500,
        shares=(0.5, 0.25, 0.25),
        cargo="",
        tug_plant=True,
        fittings=(
            Fitting("azimuth_thrusters", 9, 0.05, "0.45 * T", group="machinery"),
            Fitting("towing", 6, 0.35, "D + 1"),
        ),
    ),
)
