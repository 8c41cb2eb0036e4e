"""What a check finds."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class Finding:
    """`message` is for the terminal; the report words its own sentence from `figures`."""

    code: str
    severity: Literal["error", "warning"]
    item: str | None
    message: str
    figures: Mapping[str, float | str] = field(default_factory=dict)
