"""A finished document, as every writer receives it."""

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
    """`equations`, `maths` and `drawings` are what the elements of that id were made from.

    In the `markup`, a page of one of the user's PDF files is only its place among `pages`.
    """

    markup: str
    equations: Mapping[str, Equation]
    drawings: Mapping[str, Drawing]
    notices: tuple[Message, ...] = ()
    maths: Mapping[str, tuple[Tex, ...]] = field(default_factory=dict)
    pages: tuple[Picture, ...] = ()
    date: datetime.date | None = None
    anchors: Mapping[str, str] = field(default_factory=dict)  # The id of each thing with a name.

    @cached_property
    def html(self) -> str:
        def shown(found: re.Match[str]) -> str:
            address = data_address(as_pixels(self.pages[int(found[1])]))
            return found[0].replace(PAGE_ADDRESS + found[1], address, 1)

        return PAGE_IMAGE.sub(shown, self.markup) if self.pages else self.markup
