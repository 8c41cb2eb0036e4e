"""The catalogue that ships with the product."""

from reportgen.methods import (
    accommodation,
    anchoring,
    centres,
    consumables,
    deck_outfit,
    drive,
    engine_room,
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
        steel.SUBJECT,
        machinery.SUBJECT,
        drive.SUBJECT,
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
