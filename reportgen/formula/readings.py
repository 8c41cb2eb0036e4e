"""Define `OtherReading`, a second way to understand what the user typed."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

from reportgen.formula.tree import Node


@dataclass(frozen=True)
class OtherReading:
    """Another way to understand a typed number or formula. `tree` is its formula, if it has one."""

    reason: Literal[
        "thousands",  # The mark in `typed`, such as 1.200, may group thousands.
        "by_key",  # The key `decimal` makes `typed` thousands, but a decimal may have been meant.
        "spreadsheet",  # A spreadsheet does the operations in another order.
        "shown",  # A spreadsheet's cell shows the number `typed`, and stores another.
        "fraction",  # The unit in `20/2 mm` may be that of the whole fraction.
        "case",  # The unit `typed` is another one in other capitals.
        "old_unit",  # It replaces the figure `typed`, and may or may not be in that one's unit.
    ]
    typed: str
    tree: Node | None = None

    def with_tree(self, change: Callable[[Node], Node]) -> OtherReading:
        return replace(self, tree=change(self.tree)) if self.tree else self
