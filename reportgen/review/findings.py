"""What a check finds."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from reportgen.digits import decimals_for, fixed
from reportgen.vessel.model.prose import Prose


@dataclass(frozen=True)
class Finding:
    """`message` is for the terminal; the report words its own sentence from `figures`.

    `reason` is the user's, for a warning that they accept.
    """

    code: str
    severity: Literal["error", "warning"]
    item: str | None
    message: str
    figures: Mapping[str, float | str] = field(default_factory=dict)
    reason: Prose | None = None


def warning(code: str, item: str | None, message: str, **figures: float | str) -> Finding:
    return Finding(code, "warning", item, message, figures)


def tonnes(weight: float) -> str:
    return f"{fixed(weight, decimals_for(weight, 2, 1))} t"


def metres(length: float) -> str:
    return f"{fixed(length, 2)} m"
