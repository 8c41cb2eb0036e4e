from dataclasses import replace

from reportgen.ships.arrangement import Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.silhouette import Level
from reportgen.ships.types import roro

TYPE = ShipType(
    id="ropax",
    rank=55,
    name="buque ro-pax",
    spanish="ro_pax transbordador ferri_convencional ferry_convencional",
    conditions="passenger",
    family="room",
    wide_stern=True,
    silhouette=replace(
        roro.TYPE.silhouette,
        levels=(
            Level(-0.03, 0.94, 2.2, 1, windows="none"),
            Level(0.06, 0.915, 3, 0.96),
            Level(0.32, 0.895, 1, 0.72),
            Level(0.8, 0.885, 1, 1, windows="bridge"),
        ),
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
