"""Collects the ship types. Other packages read a type's attributes, and never test its name."""

from importlib import import_module
from pkgutil import iter_modules

from reportgen.ships import types
from reportgen.ships.declaration import ShipType

_DECLARED: list[ShipType] = [
    import_module(f"{types.__name__}.{module.name}").TYPE for module in iter_modules(types.__path__)
]
SHIP_TYPES = {each.id: each for each in sorted(_DECLARED, key=lambda each: each.rank)}
ARRANGEMENTS = {name: each.arrangement for name, each in SHIP_TYPES.items() if each.arrangement}
