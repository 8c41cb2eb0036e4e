from dataclasses import replace

from reportgen.ships.arrangement import FORECASTLE, POOP, Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.types import tanker

TYPE = ShipType(
    id="bulk_carrier",
    rank=20,
    name="granelero",
    spanish="granelero",
    silhouette=replace(
        tanker.TYPE.silhouette,
        sheer=((0, 0), (0.905, 0), (0.92, 1.0), (1, 1.25)),
        transom=0.58,
        deck_gear="hatches",
    ),
    arrangement=Arrangement(
        tiers=(POOP, Tier("Caseta", 0.1, 14, breadth=0.6, start=0.06), FORECASTLE),
        outfit="area",
        engine_room=0.1,
        house=0.11,
        range=12000,
        rpm=100,
        hull_xg=None,
        fittings=(Fitting("hatch_covers", 3.5, 0.55, "D + 1.5", included=True),),
    ),
)
