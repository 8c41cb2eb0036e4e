"""What a cuaderno's views are made from, and what its reader has been told so far."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property

from reportgen.document.ledger import Ledger
from reportgen.document.views.own_values import OwnValues
from reportgen.estimate.cells import Cell, ItemWorking, Working
from reportgen.estimate.keys import Holder, Key
from reportgen.estimate.model import Estimate
from reportgen.review.verdict import Verdict
from reportgen.vessel.model.vessel import Vessel


@dataclass
class Context:
    """`defines` tells whether the templates have a macro of that name."""

    estimate: Estimate
    verdict: Verdict
    q: Ledger
    draft: bool = False
    defines: Callable[[str], bool] = lambda macro: False
    introduced: dict[tuple[str, str, float | None], Cell] = field(default_factory=dict)
    explained: dict[str, Working] = field(default_factory=dict)  # Each method's first use.
    tabled: set[Key] = field(default_factory=set)  # The cells that have had a table of their own.
    turns: Counter[str] = field(default_factory=Counter)

    @property
    def vessel(self) -> Vessel:
        return self.estimate.vessel

    @cached_property
    def works(self) -> dict[Holder, ItemWorking]:
        return {work.key: work for top in self.estimate.works() for work in top.nested()}

    @cached_property
    def own_values(self) -> OwnValues:
        return OwnValues(self.estimate)

    def introduce(self, keys: Iterable[Key]) -> list[Cell]:
        """Those of these cells that are new to the reader, who from now on knows them."""
        new = []
        for key in keys:
            cell = self.estimate.cells[key]
            identity = cell.label.symbol, cell.label.meaning, self.estimate.values[key]
            if identity not in self.introduced:
                new.append(self.introduced.setdefault(identity, cell))
        return new

    def turn(self, topic: str, choices: int) -> int:
        """0, 1, 2, 0… so that a sentence which must come often is not always worded alike."""
        self.turns[topic] += 1
        return (self.turns[topic] - 1) % choices
