"""Defines the rules that check an estimate, and the findings that they report."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Literal

from reportgen.declarations.complete import NEEDED, require, require_macro, require_needed
from reportgen.estimate.keys import Key
from reportgen.estimate.model import Estimate
from reportgen.text.digits import decimals_for, fixed
from reportgen.vessel.model.prose import Prose

Severity = Literal["error", "warning"]
Placement = Literal["item", "particulars", "lightship", "checks"]
Topic = Literal["data", "methods", "items", "positions", "weights", ""]
CheckName = Literal["weight", "deadweight", "draught", "trim", "heel", "gm"]
Figures = Mapping[str, float | str]


class Depth(IntEnum):
    """How far a warning is from what was typed. Of two that one slip explains, the first stays."""

    READING = 0
    SIGN = 1
    FIGURE = 2
    ITEM = 3
    POSITION = 4
    GROUP = 5
    SHIP = 6


@dataclass(frozen=True)
class Observation:
    """One problem that a rule has found in an estimate, with its message and figures."""

    item: str | None
    message: str  # In English. The rule's macro words the Spanish from `figures` and `details`.
    figures: Figures
    # The tonnes that it would take from the reserve if it were right, margins included.
    effect: float | None = None
    details: Figures = field(default_factory=dict)  # For the terminal only, and not recorded.
    # The figures that would be right if the warning were. Warnings that they clear follow from it.
    correction: Mapping[Key, float] = field(default_factory=dict)
    depth: Depth = Depth.SHIP


@dataclass(frozen=True, kw_only=True)
class Finding(Observation):
    """An error or warning about an estimate, with the code and severity of the rule behind it."""

    code: str
    severity: Severity
    placement: Placement = "item"
    reason: Prose | None = None  # The user's, if they accept this warning.


@dataclass(frozen=True)
class Measure:
    """A checked value with its lower and upper limits: one row of the report's table of checks."""

    name: str
    value: float
    low: float
    high: float
    unit: str

    @property
    def met(self) -> bool:
        return self.low <= self.value <= self.high


@dataclass(frozen=True)
class Rule:
    """A check that is run on every estimate, with the code and severity of what it finds.

    `check` words its findings in English, and macros in `templates/macros/findings.html` word them
    in Spanish. In the table of checks, it decides the verdict's check that it `judges`, or has a
    row for each of its `measures`, or else is counted under its `topic`.
    """

    code: str
    check: Callable[[Estimate], Iterable[Observation]] = NEEDED
    placement: Placement = "item"  # Where a draft prints it: beside its item, or in that chapter.
    severity: Severity = "warning"
    topic: Topic = ""
    judges: CheckName | None = None
    measures: Callable[[Estimate], Iterable[Measure]] | None = None
    overall: bool = False  # Its effect is on the whole lightship, and includes the other rules'.

    def __post_init__(self) -> None:
        declared, macro = f"the rule {self.code}", macro_of(self.code)
        require_needed(declared, self)
        require(
            declared, topic=self.topic or self.measures or self.judges or self.severity == "error"
        )
        require_macro(declared, macro, "macros/findings.html")
        require_macro(declared, f"{macro}_advice", "macros/findings.html")


def macro_of(code: str) -> str:
    """Return the name of the Jinja macro for a check's Spanish message: `a-b` gives `a_b`."""
    return code.replace("-", "_")


def tonnes(weight: float) -> str:
    return f"{fixed(weight, decimals_for(weight, 2, 1))} t"


def amount(value: float, unit: str) -> str:
    return f"{value:.6g} {unit}".strip()


def metres(length: float) -> str:
    return f"{fixed(length, 2)} m"
