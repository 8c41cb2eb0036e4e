from reportgen.ships.arrangement import Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="ropax",
    rank=55,
    name="buque ro-pax",
    spanish="ro_pax transbordador ferri_convencional ferry_convencional",
    conditions="passenger",
    family="room",
    silhouette=Silhouette(
        bow="bulb",
        stern="twin",
        overhangs=(0.032, 0.046),
        sheer=((0, 0), (0.86, 0), (0.88, 2.0), (1, 2.2)),
        levels=(
            Level(-0.03, 0.94, 2.2, 1, windows="none"),
            Level(0.06, 0.915, 3, 0.96),
            Level(0.32, 0.895, 1, 0.72),
            Level(0.8, 0.885, 1, 1, windows="bridge"),
        ),
        funnel=(0.215, 4.6, 3.0),
        transom=0.96,
        entrance=0.55,
        sharpness=0.68,
        rakes=(0.0, 0.4),
        align=0.85,
        terraced=True,
        deck_gear="ramp",
        lifeboats=4,
    ),
    arrangement=Arrangement(
        tiers=(
            Tier("Garaje", 0.95, 5.5, lived_in=False, up_to=0.52),
            Tier("Primera cubierta de pasaje", 0.75, 2.8),
            Tier("Segunda cubierta de pasaje", 0.6, 2.8),
        ),
        outfit="itemised",
        engine_room=0.25,
        house=0.52,
        range=1500,
        rpm=500,
        engines=2,
        cargo="Carga rodada",
        passengers=True,
        cargo_xg=0.45,
        cargo_kg="D + 1.5",
        thrusters=0.15,
        fittings=(
            Fitting("internal_ramps", 2, 0.45, "0.9 * D"),
            Fitting("stabilizers", 0.5, 0.5, "0.4 * T"),
        ),
    ),
)
