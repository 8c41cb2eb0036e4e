"""The user's prose."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from reportgen.pictures.model import Picture


@dataclass(frozen=True)
class Prose:
    """The user's Markdown, with the pictures that it shows, by the address written in it.

    An annex that only names a PDF file has that file's `pages`.
    """

    text: str
    pictures: Mapping[str, Picture] = field(default_factory=dict)
    pages: tuple[Picture, ...] = ()
