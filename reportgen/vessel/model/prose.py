"""The user's prose."""

from collections.abc import Mapping
from dataclasses import field

from reportgen.frozen import frozen
from reportgen.pictures.model import Picture


@frozen
class Prose:
    """The user's Markdown, with the pictures that it shows, by the address written in it.

    An annex that only names a PDF file has that file's `pages`.
    """

    text: str
    pictures: Mapping[str, Picture] = field(default_factory=dict)
    pages: tuple[Picture, ...] = ()
