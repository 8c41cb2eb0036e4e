"""A finished document, as every writer receives it."""

from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.figures.drawing import Drawing
from reportgen.formula import Equation
from reportgen.messages import Message


@dataclass(frozen=True)
class Document:
    """`equations` and `drawings` are what the HTML's elements of that id were made from."""

    html: str
    equations: Mapping[str, Equation]
    drawings: Mapping[str, Drawing]
    notices: tuple[Message, ...] = ()
