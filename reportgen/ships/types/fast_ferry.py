from reportgen.ships.arrangement import Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="fast_ferry",
    rank=70,
    name="ferri rápido",
    spanish="ferri_rápido ferry_rápido",
    conditions="passenger",
    family="light",
    silhouette=Silhouette(
        bow="piercing",
        stern="jets",
        overhangs=(0.035, 0.076),
        sheer=((0, 0), (0.8, 0), (0.93, 0.35), (1, 0.1)),
        levels=(
            Level(0.0, 1.02, 1.35, 1, windows="none"),
            Level(0.03, 0.9, 1, 0.94, windows="band"),
            Level(0.16, 0.8, 1, 0.8, windows="band"),
            Level(0.54, 0.715, 0.8, 0.42, windows="bridge"),
        ),
        funnel=(0.225, 2.0, 0.7),
        transom=1.0,
        entrance=0.8,
        sharpness=0.9,
        rakes=(0.5, 2.5),
        align=0.3,
        mast=1.3,
        terraced=True,
        window="band",
        side_gear="vents",
    ),
    arrangement=Arrangement(
        tiers=(
            Tier("Garaje", 0.9, 4.5, lived_in=False, up_to=0.47),
            Tier("Cubierta de pasaje", 0.75, 2.8),
            Tier("Cubierta superior", 0.3, 2.8),
        ),
        outfit="itemised",
        engine_room=0.2,
        house=0.45,
        range=400,
        like="roro",
        shares=(0.4, 0.33, 0.27),
        cargo="Carga rodada",
        passengers=True,
        hull_xg=0.42,
        high_speed=True,
        cargo_xg=0.45,
        cargo_kg="D + 1.5",
        fittings=(Fitting("waterjets", 5, 0.01, "0.8 * T", group="machinery"),),
    ),
)
