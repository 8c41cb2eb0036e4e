"""The catalogue that ships with the product."""

from reportgen.methods import (
    accommodation,
    anchoring,
    centres,
    consumables,
    deck_outfit,
    drive,
    electric,
    engine_room,
    fleet,
    hull_systems,
    loads,
    machinery,
    outfit,
    parsons,
    steel,
)
from reportgen.methods.catalogue import Catalogue

PUBLISHED = Catalogue(
    [
        fleet.SUBJECT,
        steel.SUBJECT,
        machinery.SUBJECT,
        drive.SUBJECT,
        electric.SUBJECT,
        engine_room.SUBJECT,
        outfit.SUBJECT,
        hull_systems.SUBJECT,
        deck_outfit.SUBJECT,
        anchoring.SUBJECT,
        accommodation.SUBJECT,
        centres.SUBJECT,
        parsons.SUBJECT,
        consumables.SUBJECT,
        loads.SUBJECT,
    ]
)
