"""Define `Estimate`, the result of calculating a vessel."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from reportgen.estimate.cells import Cell, GroupWorking, ItemWorking, Working
from reportgen.estimate.equations import worked_equations
from reportgen.estimate.hydrostatics import HydrostaticTable
from reportgen.estimate.keys import TOTAL, VESSEL, Holder, Key
from reportgen.formula import Equation
from reportgen.methods.declaration import Method
from reportgen.vessel.model.items import Part
from reportgen.vessel.model.vessel import Vessel

if TYPE_CHECKING:
    import pandas

TOTALS = ("lightship_net", "lightship", "deadweight", "displacement", "deadweight_available")


@dataclass(frozen=True)
class Mass:
    """Holds a weight in t and its centre of gravity in m. `None` means unknown."""

    weight: float | None
    xg: float | None
    yg: float | None
    kg: float | None


@dataclass(frozen=True)
class ItemResult:
    """Holds the total weight and centre of a top-level item, including its count and parts."""

    id: str
    part: Part
    group: str
    name: str
    weight: float
    xg: float | None
    yg: float | None
    kg: float | None


@dataclass(frozen=True)
class Estimate:
    """Holds all the calculated weights and centres of a vessel, and how each was obtained.

    `cells` has each quantity's formula, and `values` its result, in dependency order. The `Working`
    records group the cells in the order of the report.
    """

    vessel: Vessel
    cells: Mapping[Key, Cell]
    values: Mapping[Key, float | None]
    groups: tuple[GroupWorking, ...]
    particulars: Mapping[str, Working]
    free_values: Mapping[str, Working]
    erections: tuple[Working, ...]
    margins: Mapping[str, Working]
    earlier: tuple[tuple[Working, ...], ...]
    added: tuple[tuple[Working, ...], ...]  # The weights that each load condition adds.
    hydrostatics: HydrostaticTable | None = None

    def __getitem__(self, key: Key) -> float:
        """Return the calculated value of the quantity `key`, asserting that it is not None."""
        value = self.values[key]
        assert value is not None, key
        return value

    def particular(self, name: str) -> float | None:
        return self.values.get(VESSEL[name])

    def mass(self, key: Holder) -> Mass:
        return Mass(*(self.values.get(key[field]) for field in ("weight", "xg", "yg", "kg")))

    def works(self, part: Part | None = None) -> list[ItemWorking]:
        """Return how each top-level item was calculated; `part` keeps only empty ship or load."""
        return [
            work for each in self.groups if part in (None, each.group.part) for work in each.items
        ]

    def workings(self) -> Iterator[Working]:
        """Yield the calculation record of every value, nested values and alternatives included."""
        outer = [
            *self.particulars.values(),
            *self.erections,
            *self.free_values.values(),
            *(w for top in self.works() for work in top.nested() for w in work.fields.values()),
            *self.margins.values(),
            *(working for each in (*self.earlier, *self.added) for working in each),
        ]
        return (each for working in outer for each in working.nested())

    def methods(self) -> list[Method]:
        return list({w.method.id: w.method for w in self.workings() if w.method}.values())

    def unchecked_methods(self) -> list[Method]:
        """Return the estimation methods used that nobody has checked against their publication."""
        return [m for m in self.methods() if not (m.check.confirmed or m.id in self.vessel.checked)]

    def groups_of(self, part: Part) -> tuple[GroupWorking, ...]:
        return tuple(group for group in self.groups if group.group.part == part)

    @cached_property
    def items(self) -> tuple[ItemResult, ...]:
        return tuple(
            ItemResult(w.item.id, g.group.part, g.group.id, w.item.name, **asdict(self.mass(w.key)))
            for g in self.groups
            for w in g.items
        )

    @cached_property
    def order(self) -> Mapping[Key, int]:
        """Map each quantity's key to its position in creation order, which the report follows."""
        return {key: index for index, key in enumerate(self.cells)}

    @cached_property
    def totals(self) -> Mapping[str, Mass]:
        names = list(TOTALS)
        if self.vessel.margins.displacement:
            names.append("displacement_with_margin")
        return {name: self.mass(TOTAL[name]) for name in names}

    @cached_property
    def equations(self) -> Mapping[Key, Equation]:
        """Return every equation that the report prints, by the key of the quantity it computes."""
        return worked_equations(self.cells, self.values)

    def to_frame(self) -> pandas.DataFrame:
        """Return the top-level items as a pandas table indexed by id."""
        import pandas

        frame = pandas.DataFrame([asdict(item) for item in self.items]).set_index("id")
        return frame.astype(dict.fromkeys(("weight", "xg", "yg", "kg"), float))
