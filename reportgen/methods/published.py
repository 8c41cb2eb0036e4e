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
from reportgen.methods.complete import require_whole_methods, require_whole_types, spanish_terms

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
require_whole_methods(PUBLISHED)
require_whole_types(PUBLISHED)
SPANISH_TERMS = spanish_terms(PUBLISHED)
