"""Markdown text written by the user."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from reportgen.pictures.model import Picture


@dataclass(frozen=True)
class Prose:
    """A Markdown text written by the user, with its pictures keyed by their address in the text.

    An annex that only names a PDF file has that file's `pages`.
    """

    text: str
    pictures: Mapping[str, Picture] = field(default_factory=dict)
    pages: tuple[Picture, ...] = ()
