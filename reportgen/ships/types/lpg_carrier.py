from reportgen.ships.arrangement import Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="lpg_carrier",
    rank=16,
    name="buque gasero de GLP",
    spanish="gasero butanero gasero_glp glp",
    silhouette=Silhouette(
        bow="bulb",
        stern="single",
        overhangs=(0.02, 0.022),
        sheer=((0, 0), (0.89, 0), (0.905, 1.0), (1, 1.25)),
        levels=(Level(0.094, 0.16, 6, 0.6), Level(0.108, 0.16, 1, 0.96, windows="bridge")),
        funnel=(0.068, 2.4, 3.2),
        transom=0.65,
        entrance=0.8,
        sharpness=0.55,
        aft_house=True,
        deck_gear="cylinders",
    ),
    arrangement=Arrangement(
        tiers=(Tier("Caseta", 0.1, 20, breadth=0.6, start=0.06),),
        outfit="area",
        engine_room=0.11,
        house=0.11,
        range=10000,
        rpm=100,
        like="tanker",
        hull_xg=None,
        cargo="Gas licuado de petróleo",
        fittings=(
            Fitting("containment", 17, 0.54, "0.55 * D"),
            Fitting("cargo_system", 3, 0.5, "D + 2", included=True),
        ),
    ),
)
