from reportgen.ships.arrangement import Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="car_carrier",
    rank=57,
    name="buque de transporte de vehículos",
    spanish="cochero transporte_de_vehículos transporte_de_coches",
    family="room",
    wide_stern=True,
    silhouette=Silhouette(
        bow="bulb",
        stern="single",
        overhangs=(0.03, 0.025),
        sheer=((0, 0), (1, 0)),
        levels=(
            Level(-0.03, 0.99, 7, 1, windows="none", up_to=1.0),
            Level(0.62, 0.9, 1, 0.85),
            Level(0.84, 0.91, 1, 1, windows="bridge"),
        ),
        funnel=(0.08, 3.0, 2.3),
        transom=0.98,
        entrance=0.4,
        sharpness=0.5,
        rakes=(0.0, 0.3),
        align=0.9,
        mast=1.6,
        side_gear="louvres",
    ),
    arrangement=Arrangement(
        tiers=(
            Tier("Garaje", 0.98, 25, lived_in=False, up_to=1.0),
            Tier("Habilitación", 0.16, 2.8, breadth=0.85, start=0.72),
            Tier("Puente", 0.06, 2.8, start=0.82),
        ),
        outfit="itemised",
        engine_room=0.14,
        house=0.8,
        range=12000,
        rpm=100,
        like="roro",
        cargo="Vehículos",
        cargo_xg=0.47,
        cargo_kg="0.6 * B",
        thrusters=0.12,
        fittings=(
            Fitting("internal_ramps", 7, 0.47, "0.6 * B"),
            Fitting("lashing", 0.5, 0.47, "0.6 * B"),
        ),
    ),
)
