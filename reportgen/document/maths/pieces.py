"""Define the pieces that a line of an equation is made of, for every output format."""

from dataclasses import dataclass

from reportgen.formula import Brackets, Call, Node
from reportgen.formula.functions import FUNCTIONS

FUNCTION_NAMES = {key: each.printed for key, each in FUNCTIONS.items()}
RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "=": "=", "<>": "≠"}


@dataclass(frozen=True)
class Term:
    """Holds an expression that is printed unbroken, with its brackets already decided."""

    node: Node


@dataclass(frozen=True)
class Sign:
    """Represents one of the signs `= + - * / ;`. A `unary` minus negates what follows."""

    operator: str
    unary: bool = False


@dataclass(frozen=True)
class Opening:
    """Represents the function name, if any, and left bracket of a group that spans lines."""

    group: Brackets | Call


@dataclass(frozen=True)
class Closing:
    """Represents the right bracket of a group that spans lines, and the group's exponent."""

    group: Brackets | Call
    exponent: Node | None = None


@dataclass(frozen=True)
class Unit:
    text: str


Piece = Term | Sign | Opening | Closing | Unit
