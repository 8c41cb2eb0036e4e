"""Define the pieces that a line of an equation is made of, for every output format."""

from dataclasses import dataclass

from reportgen.formula import Brackets, Call, Node
from reportgen.formula.functions import FUNCTIONS

FUNCTION_NAMES = {key: each.printed for key, each in FUNCTIONS.items()}
RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "=": "=", "<>": "≠"}


@dataclass(frozen=True)
class Term:
    """A sub-expression of an equation that is printed on one line, with its brackets in place."""

    node: Node


@dataclass(frozen=True)
class Sign:
    """Represents one of the signs `= + - * / ;`. A `unary` minus negates what follows."""

    operator: str
    unary: bool = False


@dataclass(frozen=True)
class Opening:
    """The left bracket, with any function name, of a sub-expression that is split across lines."""

    group: Brackets | Call


@dataclass(frozen=True)
class Closing:
    """The right bracket, with any exponent, of a sub-expression that is split across lines."""

    group: Brackets | Call
    exponent: Node | None = None


@dataclass(frozen=True)
class Unit:
    text: str


Piece = Term | Sign | Opening | Closing | Unit
