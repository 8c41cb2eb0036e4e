"""The user's prose and pictures."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Prose:
    """The user's Markdown, with the pictures that it shows, by the address written in it."""

    text: str
    pictures: Mapping[str, Picture] = field(default_factory=dict)


@dataclass(frozen=True)
class Picture:
    content: bytes = field(repr=False)
    media_type: str
    width: int
    height: int
