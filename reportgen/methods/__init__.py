"""The catalogue of published estimating methods, as declarations, a module per subject."""

from reportgen.methods import anchoring, centres, consumables, deck_outfit, hull_systems, steel
from reportgen.methods.declaration import Method

_MODULES = (steel, centres, hull_systems, deck_outfit, anchoring, consumables)


def _subjects() -> dict[str, str]:
    """A method that a later module imports belongs to the first one that has it."""
    subjects: dict[str, str] = {}
    for module in _MODULES:
        for method in vars(module).values():
            if isinstance(method, Method):
                subjects.setdefault(method.id, module.__name__.rpartition(".")[2])
    return subjects


SUBJECTS = _subjects()
METHODS = {
    method.id: method
    for module in _MODULES
    for method in vars(module).values()
    if isinstance(method, Method)
}
