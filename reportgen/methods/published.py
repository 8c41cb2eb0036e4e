"""Builds the catalogue of the built-in estimating methods, and checks that it is complete."""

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
from reportgen.methods.catalogue import Catalogue, subject_from
from reportgen.methods.complete import (
    require_complete_methods,
    require_complete_ship_types,
    spanish_terms,
)

_HEADINGS = {
    fleet: "Built ships",
    steel: "Structure",
    machinery: "Engines and whole plants",
    drive: "Drive train and generators",
    electric: "Thrusters and electric plant",
    engine_room: "Engine room",
    outfit: "Whole outfit",
    hull_systems: "Hull systems",
    deck_outfit: "Deck outfit",
    anchoring: "Anchoring",
    accommodation: "Accommodation",
    centres: "Centres of gravity",
    parsons: "Centres of the groups",
    consumables: "Consumables",
    loads: "People, vehicles and stores",
}
PUBLISHED = Catalogue(subject_from(module, heading) for module, heading in _HEADINGS.items())
require_complete_methods(PUBLISHED)
require_complete_ship_types(PUBLISHED)
SPANISH_TERMS = spanish_terms(PUBLISHED)
