"""Defines `Document`, the rendered report that every output format is written from."""

import base64
import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from reportgen.figures.drawing import Drawing
from reportgen.formula import Equation
from reportgen.formula.tex import Tex
from reportgen.messages import Message
from reportgen.pictures.model import Picture
from reportgen.pictures.rendering import as_pixels

PAGE_ADDRESS = "reportgen-page:"
PAGE_IMAGE = re.compile(rf'<img src="{PAGE_ADDRESS}(\d+)"[^>]*>')


def data_address(picture: Picture) -> str:
    return f"data:{picture.media_type};base64,{base64.b64encode(picture.content).decode()}"


@dataclass(frozen=True)
class Document:
    """A rendered report: its HTML, and the data that its elements were made from.

    `equations`, `maths` and `drawings` are keyed by element id. In `markup`, a page of a user's
    PDF file is a placeholder that holds its index in `pages`.
    """

    markup: str
    equations: Mapping[str, Equation]
    drawings: Mapping[str, Drawing]
    notices: tuple[Message, ...] = ()
    maths: Mapping[str, tuple[Tex, ...]] = field(default_factory=dict)
    pages: tuple[Picture, ...] = ()
    date: datetime.date | None = None
    anchors: Mapping[str, str] = field(default_factory=dict)  # Reference name → element id.

    @cached_property
    def html(self) -> str:
        """Return the markup with each PDF page's placeholder replaced by an embedded image."""

        def embed(found: re.Match[str]) -> str:
            address = data_address(as_pixels(self.pages[int(found[1])]))
            return found[0].replace(PAGE_ADDRESS + found[1], address, 1)

        return PAGE_IMAGE.sub(embed, self.markup) if self.pages else self.markup
