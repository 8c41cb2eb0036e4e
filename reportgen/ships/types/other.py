from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level, Silhouette

TYPE = ShipType(
    id="other",
    rank=999,
    name="buque",
    spanish="otro",
    silhouette=Silhouette(
        bow="raked",
        stern="single",
        overhangs=(0.035, 0.05),
        sheer=((0, 0.3), (0.4, 0), (0.75, 0.2), (1, 0.9)),
        levels=(
            Level(0.3, 0.66, 1, 0.8),
            Level(0.36, 0.64, 1, 0.7),
            Level(0.5, 0.625, 1, 0.6, windows="bridge"),
        ),
        funnel=(0.42, 1.6, 1.7),
        transom=0.65,
        sharpness=0.72,
        rakes=(0.0, 0.2),
        align=0.75,
    ),
)
