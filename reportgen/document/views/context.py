"""Defines `Context`, the state that the views share while one report is rendered."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property

from reportgen.document.ledger import Ledger
from reportgen.document.views.content import Content
from reportgen.document.views.in_line import inline_equations
from reportgen.document.views.listed import listed_items
from reportgen.document.views.own_values import OwnValues
from reportgen.estimate.cells import Cell, ItemWorking, Working
from reportgen.estimate.keys import Holder, Key
from reportgen.estimate.model import Estimate
from reportgen.estimate.studies.uncertainty import Uncertainty, uncertainty
from reportgen.formula import Equation
from reportgen.review.appraisal import HeightMargin, height_margin
from reportgen.review.verdict import Verdict
from reportgen.vessel.model.items import PARTS
from reportgen.vessel.model.vessel import Vessel


@dataclass
class Context:
    """Holds the estimate being reported, and tracks what the report has already printed.

    `defines` returns whether the templates have a macro of a given name.
    """

    estimate: Estimate
    verdict: Verdict
    q: Ledger
    draft: bool = False
    defines: Callable[[str], bool] = lambda macro: False
    introduced: dict[tuple[str, str, float | None], Cell] = field(default_factory=dict)
    explained: dict[str, Working] = field(default_factory=dict)  # Each method's first use.
    tabled: set[Key] = field(default_factory=set)  # The cells that have had a table of their own.
    printed: dict[Equation, Key] = field(default_factory=dict)
    topics_seen: set[str] = field(default_factory=set)
    uncited: list[Key] = field(default_factory=list)  # The equations that share one citation.
    annexed: list[Content] = field(default_factory=list)  # The tables too long for their section.

    @property
    def vessel(self) -> Vessel:
        return self.estimate.vessel

    @cached_property
    def works(self) -> dict[Holder, ItemWorking]:
        return {work.key: work for top in self.estimate.works() for work in top.nested()}

    @cached_property
    def own_values(self) -> OwnValues:
        return OwnValues(self.estimate)

    @cached_property
    def uncertainty(self) -> Uncertainty:
        return uncertainty(self.estimate)

    @cached_property
    def height(self) -> HeightMargin:
        return height_margin(self.estimate, self.uncertainty.totals["kg"])

    def introduce(self, keys: Iterable[Key]) -> list[Cell]:
        """Record these quantities' symbols as explained, and return those that were not yet."""
        new = []
        for key in keys:
            cell = self.estimate.cells[key]
            identity = cell.label.symbol, cell.label.meaning, self.estimate.values[key]
            if identity not in self.introduced:
                new.append(self.introduced.setdefault(identity, cell))
        return new

    @cached_property
    def in_line(self) -> frozenset[Key]:
        return inline_equations(self.estimate)

    @cached_property
    def listed(self) -> frozenset[Holder]:
        """Return the items that are only a row of their group's table."""
        return listed_items(self.estimate)

    @cached_property
    def numbers(self) -> dict[Holder, int]:
        """Return the number that each item has in the tables and sketches of its part."""
        parts = (self.estimate.works(part) for part in PARTS)
        return {work.key: n for works in parts for n, work in enumerate(works, 1)}

    def is_numbered(self, key: Key) -> bool:
        is_shown_elsewhere = key in self.in_line or key.holder in self.listed
        return key in self.estimate.equations and not is_shown_elsewhere

    def printed_as(self, key: Key) -> Key:
        """Return the key under which an equation is printed, so repeated sub-steps appear once."""
        is_step = key.details and key.details[-1] != "before" and not key.details[-1].isdigit()
        return self.printed.setdefault(self.estimate.equations[key], key) if is_step else key

    def is_first(self, topic: str) -> bool:
        """Record a topic, and return whether it is new, so the report explains it only once."""
        new = topic not in self.topics_seen
        self.topics_seen.add(topic)
        return new
