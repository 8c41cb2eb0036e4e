from reportgen.ships.arrangement import Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="passenger",
    rank=60,
    name="buque de pasaje",
    spanish="pasaje crucero",
    conditions="passenger",
    family="room",
    silhouette=Silhouette(
        bow="bulb",
        stern="twin",
        overhangs=(0.03, 0.06),
        sheer=((0, 0), (0.78, 0), (0.84, 1.0), (1, 1.4)),
        levels=(
            Level(-0.02, 0.92, 2, 1),
            Level(0.015, 0.885, 3, 0.94),
            Level(0.06, 0.85, 2, 0.88, windows="band"),
            Level(0.62, 0.82, 1, 0.8, windows="bridge"),
        ),
        funnel=(0.27, 5.4, 3.4),
        transom=0.86,
        entrance=0.75,
        sharpness=0.78,
        rakes=(0.4, 0.9),
        align=0.6,
        terraced=True,
        deck_gear="radomes",
        side_gear="ports",
        lifeboats=7,
    ),
    arrangement=Arrangement(
        tiers=(
            Tier("Primer nivel", 0.85, 11.2),
            Tier("Segundo nivel", 0.7, 8.4),
            Tier("Tercer nivel", 0.55, 8.4),
            Tier("Cuarto nivel", 0.35, 5.6),
        ),
        outfit="volume",
        engine_room=0.3,
        house=0.48,
        range=3500,
        rpm=500,
        engines=2,
        cargo="",
        passengers=True,
        thrusters=0.15,
        propulsion="diesel_electric",
        fittings=(Fitting("stabilizers", 0.5, 0.5, "0.4 * T", included=True),),
    ),
)
