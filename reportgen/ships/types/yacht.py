from reportgen.ships.arrangement import Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="yacht",
    rank=80,
    name="yate",
    spanish="yate",
    conditions="passenger",
    family="light",
    silhouette=Silhouette(
        bow="raked",
        stern="twin",
        overhangs=(0.045, 0.095),
        sheer=((0, -0.7), (0.035, 0), (0.55, 0), (0.72, 0.75), (1, 1.15)),
        levels=(
            Level(0.1, 0.84, 1, 0.92, windows="band"),
            Level(0.17, 0.76, 1, 0.8, windows="band"),
            Level(0.28, 0.67, 1, 0.62, windows="bridge"),
        ),
        funnel=(0.39, 2.2, 0.8),
        transom=0.84,
        entrance=1.1,
        sharpness=0.9,
        rakes=(1.0, 2.0),
        align=0.5,
        mast=1.9,
        terraced=True,
        window="band",
        deck_gear="radomes",
        side_gear="ports",
    ),
    arrangement=Arrangement(
        tiers=(
            Tier("Primer nivel", 0.85, 2.8),
            Tier("Segundo nivel", 0.7, 2.8),
            Tier("Tercer nivel", 0.55, 2.8),
            Tier("Cuarto nivel", 0.35, 2.8),
        ),
        outfit="volume",
        engine_room=0.3,
        house=0.48,
        range=3500,
        rpm=1500,
        engines=2,
        like="passenger",
        cargo="",
        passengers=True,
        guests=12,
        thrusters=0.1,
        service_like="ropax",
        lightship_share=0.82,
        fittings=(
            Fitting("stabilizers", 1, 0.5, "0.4 * T", included=True),
            Fitting("tenders", 1, 0.1, "D", included=True),
        ),
    ),
)
