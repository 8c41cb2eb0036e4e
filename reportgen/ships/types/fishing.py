from reportgen.ships.arrangement import Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="fishing",
    rank=110,
    name="pesquero",
    spanish="pesquero",
    conditions="fishing",
    fishes=True,
    family="work",
    silhouette=Silhouette(
        bow="raked",
        stern="single",
        overhangs=(0.06, 0.085),
        sheer=((0, 0.5), (0.25, 0.35), (0.47, 0.38), (0.53, 1.0), (0.8, 1.15), (1, 1.55)),
        levels=(Level(0.5, 0.8, 1.6, 0.7), Level(0.57, 0.76, 1, 0.56, windows="bridge")),
        funnel=(0.53, 0.6, 1.1),
        entrance=0.9,
        sharpness=0.75,
        rakes=(0.0, 0.2),
        align=0.7,
        mast=1.7,
        deck_gear="gantry",
    ),
    arrangement=Arrangement(
        tiers=(
            Tier("Caseta", 0.35, 2.5, breadth=0.6, start=0.45),
            Tier("Puente", 0.18, 2.5, breadth=0.45, start=0.55),
        ),
        outfit="area",
        engine_room=0.25,
        house=0.62,
        range=4000,
        like="general_cargo",
        cargo="Capturas",
        watson_alone=True,
        cargo_xg=0.45,
        service_like="supply offshore",
        lightship_share=0.59,  # One less the middle of 0.37–0.45, a trawler's deadweight.
        fittings=(
            Fitting("fishing_gear", 7, 0.25, "D + 1"),
            Fitting("freezing_plant", 4, 0.45, "0.75 * D"),
            Fitting("hold_insulation", 3, 0.55, "0.45 * D"),
        ),
    ),
)
