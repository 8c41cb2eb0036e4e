from dataclasses import replace

from reportgen.ships.arrangement import FORECASTLE, POOP, Arrangement, Fitting, Tier
from reportgen.ships.declaration import ShipType
from reportgen.ships.types import lng_carrier

TYPE = ShipType(
    id="lpg_carrier",
    rank=16,
    name="buque gasero de GLP",
    spanish="gasero butanero gasero_glp glp",
    carries_liquids=True,
    silhouette=replace(
        lng_carrier.TYPE.silhouette,
        sheer=((0, 0), (0.89, 0), (0.905, 1.0), (1, 1.25)),
        deck_gear="cylinders",
    ),
    arrangement=Arrangement(
        tiers=(POOP, Tier("Caseta", 0.1, 20, breadth=0.6, start=0.06), FORECASTLE),
        outfit="area",
        engine_room=0.11,
        house=0.11,
        range=10000,
        rpm=100,
        like="tanker",
        hull_xg=None,
        cargo="Gas licuado de petróleo",
        fittings=(
            Fitting("containment", 17, 0.54, "0.55 * D"),
            Fitting("cargo_system", 3, 0.5, "D + 2", included=True),
        ),
    ),
)
