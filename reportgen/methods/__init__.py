"""The catalogue of published estimating methods, as declarations, a module per subject."""

from importlib import import_module

from reportgen.methods.declaration import Method

# Module: its heading in the method reference. A module comes after those that it imports from.
HEADINGS = {
    "steel": "Structure",
    "machinery": "Engines and whole plants",
    "drive": "Drive train and generators",
    "engine_room": "Engine room",
    "outfit": "Whole outfit",
    "hull_systems": "Hull systems",
    "deck_outfit": "Deck outfit",
    "anchoring": "Anchoring",
    "accommodation": "Accommodation",
    "centres": "Centres of gravity",
    "parsons": "Centres of the groups",
    "consumables": "Consumables",
    "loads": "People, vehicles and stores",
}
METHODS: dict[str, Method] = {}
SUBJECTS: dict[str, str] = {}

for _subject in HEADINGS:
    for _method in vars(import_module(f"{__name__}.{_subject}")).values():
        if isinstance(_method, Method):
            METHODS.setdefault(_method.id, _method)
            SUBJECTS.setdefault(_method.id, _subject)
