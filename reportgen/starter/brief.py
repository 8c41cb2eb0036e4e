"""What the user says of the ship, and what is settled by trying the file out."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from reportgen.methods.declaration import ByType
from reportgen.methods.published import PUBLISHED
from reportgen.ships import ARRANGEMENTS
from reportgen.ships.arrangement import Arrangement, Propulsion

_CATAMARAN_BELOW = 4.5  # Lpp / B.
_CB_OF_ONE_HULL = 0.35  # A multihull's lower one is taken over its whole breadth.


@dataclass(frozen=True)
class Brief:
    """`typed` has the particulars as the user gave them, and `figures` what they come to."""

    type: str
    project: Mapping[str, str]
    typed: Mapping[str, Any]
    figures: Mapping[str, float]
    propulsion: Propulsion
    range: float
    expected: Any = None  # The value of the lightship that is aimed at.
    factor: float | None = None
    listed_apart: float = 0  # Per cent of the whole outfit.
    watson: bool = True
    cargo: float = 0
    shift: float = 0  # Of Lpp: how far the main weight is moved, to trim the ship.
    reliable: bool = True

    @property
    def layout(self) -> Arrangement:
        return ARRANGEMENTS[self.type]

    @property
    def catamaran(self) -> bool:
        wide = self.figures["Lpp"] < _CATAMARAN_BELOW * self.figures["B"]
        return self.layout.high_speed and ("hull_breadth" in self.typed or wide)

    @property
    def cb_is_of_one_hull(self) -> bool:
        return "hull_breadth" in self.typed or self.figures["Cb"] >= _CB_OF_ONE_HULL

    def has_coefficient(self, method: str, name: str) -> bool:
        return bool(_coefficient(method, name, self.type) or self.borrowed(method, name))

    def borrowed(self, method: str, name: str) -> object:
        """For a type with no coefficient of its own, that of the type that it is like."""
        own = _coefficient(method, name, self.type)
        return None if own else _coefficient(method, name, self.layout.like)


def _coefficient(method: str, name: str, ship_type: str) -> object:
    default = next(each.default for each in PUBLISHED[method].inputs if each.name == name)
    assert isinstance(default, ByType)
    return default.values.get(ship_type)
