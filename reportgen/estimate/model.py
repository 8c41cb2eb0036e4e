"""A finished estimate."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from reportgen.estimate.cells import Cell, GroupWorking, ItemWorking, Working
from reportgen.estimate.equations import worked_equations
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
    """A weight in t and its centre in m; `None` is unknown."""

    weight: float | None
    xg: float | None
    yg: float | None
    kg: float | None


@dataclass(frozen=True)
class ItemResult:
    """A top-level item, with its count and parts rolled in."""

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
    """A vessel with everything worked out.

    `cells` say how each quantity is found, and `values` what it comes to, in an order in which they
    can be computed. The workings group the cells as a reader meets them.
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

    def __getitem__(self, key: Key) -> float:
        """The value of a cell that is sure to have one."""
        value = self.values[key]
        assert value is not None, key
        return value

    def particular(self, name: str) -> float | None:
        return self.values.get(VESSEL[name])

    def mass(self, key: Holder) -> Mass:
        return Mass(*(self.values.get(key[field]) for field in ("weight", "xg", "yg", "kg")))

    def works(self, part: Part | None = None) -> list[ItemWorking]:
        """The top-level items of the lightship, of the deadweight, or of both."""
        return [
            work for each in self.groups if part in (None, each.group.part) for work in each.items
        ]

    def workings(self) -> Iterator[Working]:
        """Every value that is worked, those inside others and those set aside included."""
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
        """Those whose formula neither we nor the user have checked against its source."""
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
        """Each cell's place in the order in which they were laid, which is that of reading."""
        return {key: index for index, key in enumerate(self.cells)}

    @cached_property
    def totals(self) -> Mapping[str, Mass]:
        names = list(TOTALS)
        if self.vessel.margins.displacement:
            names.append("displacement_with_margin")
        return {name: self.mass(TOTAL[name]) for name in names}

    @cached_property
    def equations(self) -> Mapping[Key, Equation]:
        """Every equation that the report works, on a line of its own or within one, by its key."""
        return worked_equations(self.cells, self.values)

    def to_frame(self) -> pandas.DataFrame:
        """The top-level items, indexed by id."""
        import pandas

        frame = pandas.DataFrame([asdict(item) for item in self.items]).set_index("id")
        return frame.astype(dict.fromkeys(("weight", "xg", "yg", "kg"), float))
