from reportgen.ships.arrangement import Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="roro",
    rank=50,
    name="buque ro-ro",
    spanish="ro_ro",
    conditions="passenger",
    family="room",
    wide_stern=True,
    silhouette=Silhouette(
        bow="bulb",
        stern="twin",
        overhangs=(0.032, 0.046),
        sheer=((0, 0), (0.86, 0), (0.88, 2.0), (1, 2.2)),
        levels=(
            Level(-0.03, 0.94, 3.3, 1, windows="none"),
            Level(0.1, 0.915, 2, 0.96),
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
        lifeboats=3,
    ),
    arrangement=Arrangement(
        tiers=(
            Tier("Garaje", 0.95, 5.5, lived_in=False, up_to=0.6),
            Tier("Habilitación", 0.15, 8.4, start=0.75),
        ),
        outfit="itemised",
        engine_room=0.25,
        house=0.82,
        range=2500,
        rpm=500,
        engines=2,
        cargo="Carga rodada",
        cargo_xg=0.45,
        cargo_kg="D + 1.5",
        thrusters=0.12,
        service_like="car_carrier",
        lightship_share=0.455,  # One less the middle of 0.50–0.59, its deadweight.
        fittings=(Fitting("internal_ramps", 3, 0.45, "D"), Fitting("lashing", 0.5, 0.45, "D")),
    ),
)
