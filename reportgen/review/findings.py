"""A rule, and what it finds."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from reportgen.estimate.model import Estimate
from reportgen.messages import Message
from reportgen.vessel.model.prose import Prose

Severity = Literal["error", "warning"]
Placement = Literal["item", "particulars", "lightship", "checks"]
Topic = Literal["data", "methods", "items", "positions", "weights", ""]


@dataclass(frozen=True)
class Observation:
    """What a rule's check yields. `message` is for the terminal; the report words `figures`.

    `effect` is the weight that the ship would gain, or the displacement that it would lose, in t,
    if the warning came true.
    """

    item: str | None
    message: Message
    figures: Mapping[str, float | str]
    effect: float | None = None


def observed(
    item: str | None, message: Message, *, effect: float | None = None, **figures: float | str
) -> Observation:
    return Observation(item, message, figures, effect)


@dataclass(frozen=True, kw_only=True)
class Finding(Observation):
    """`reason` is the user's, for a warning that they accept."""

    code: str
    severity: Severity
    placement: Placement = "item"
    reason: Prose | None = None


@dataclass(frozen=True)
class Measure:
    """A figure that a rule has set against its limits, for the table of what was checked."""

    name: str
    value: float
    low: float | None
    high: float | None
    unit: str
    subject: str = ""

    @property
    def met(self) -> bool:
        return (self.low is None or self.value >= self.low) and (
            self.high is None or self.value <= self.high
        )


@dataclass(frozen=True)
class Rule:
    """Its Spanish is the macro of its code in `templates/macros/findings.html`.

    `placement` is where a draft prints it: beside its item if it has one, or in that chapter. In
    the table of checks it has a row for each of its `measures`, or else counts under its `topic`.
    """

    code: str
    check: Callable[[Estimate], Iterable[Observation]]
    placement: Placement = "item"
    severity: Severity = "warning"
    topic: Topic = ""
    measures: Callable[[Estimate], Iterable[Measure]] | None = None
    overall: bool = False  # Its effect is on the whole lightship, and takes in those of the others.
