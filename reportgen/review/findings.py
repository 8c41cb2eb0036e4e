"""A rule, and what it finds."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from reportgen.estimate.model import Estimate
from reportgen.messages import Message
from reportgen.vessel.model.prose import Prose

Severity = Literal["error", "warning"]
Placement = Literal["item", "particulars", "lightship"]


@dataclass(frozen=True)
class Finding:
    """`message` is for the terminal; the report words its own sentence from `figures`.

    `reason` is the user's, for a warning that they accept.
    """

    code: str
    severity: Severity
    item: str | None
    message: Message
    figures: Mapping[str, float | str] = field(default_factory=dict)
    reason: Prose | None = None
    placement: Placement = "item"


@dataclass(frozen=True)
class Observation:
    """What a rule's check yields."""

    item: str | None
    message: Message
    figures: Mapping[str, float | str]


def observed(item: str | None, message: Message, **figures: float | str) -> Observation:
    return Observation(item, message, figures)


@dataclass(frozen=True)
class Rule:
    """`placement` is where a draft prints it: beside its item if it has one, or in that chapter.

    Its Spanish is the macro of its code in `templates/findings.html`.
    """

    code: str
    check: Callable[[Estimate], Iterable[Observation]]
    placement: Placement = "item"
    severity: Severity = "warning"
