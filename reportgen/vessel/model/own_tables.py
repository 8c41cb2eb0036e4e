"""Data classes for the user's own tables, whose columns may be formulas of one another."""

from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.messages.problems import Place
from reportgen.text.spelling import plain_words
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.model.values import Formula, Given

# The names by which a column is known to hold each of these.
_USUAL_NAMES = {
    "xg": ("x", "xg", "lcg", "abscisa"),
    "yg": ("y", "yg", "tcg"),
    "kg": ("z", "zg", "kg", "vcg"),
    "station": ("seccion", "station", "section", "estacion", "ordenada"),
}


@dataclass(frozen=True)
class OwnColumn:
    """A column of figures (`None` where a cell is empty), of texts, or worked out by a formula."""

    id: str
    place: Place
    unit: str | None = None
    name: str = ""
    figures: tuple[Given | None, ...] = ()
    texts: tuple[str, ...] = ()
    formula: Formula | None = None


@dataclass(frozen=True)
class OwnTable:
    id: str
    name: str
    rows: tuple[Place, ...]
    columns: Mapping[str, OwnColumn]
    note: Prose | None = None
    source: str = ""

    def column(self, typed: str) -> OwnColumn | None:
        """Return the column of that name. A single letter must have the same case."""
        alike = (c for c in self.columns.values() if plain_words(c.id) == plain_words(typed))
        return self.columns.get(typed) or (next(alike, None) if len(typed) > 1 else None)

    def column_of(self, meaning: str) -> OwnColumn | None:
        """Return the column of figures that holds an axis's coordinates, or the stations."""
        found = (c for c in self.columns.values() if plain_words(c.id) in _USUAL_NAMES[meaning])
        return next((each for each in found if not each.texts), None)
