"""What a line of an equation is made of, in terms that any writer can print."""

from dataclasses import dataclass

from reportgen.formula import Brackets, Call, Node
from reportgen.formula.functions import COMPARISONS, FUNCTIONS

FUNCTION_NAMES = {key: each.printed for key, each in FUNCTIONS.items()}
RELATIONS = {key: sign for key, (sign, _) in COMPARISONS.items()}


@dataclass(frozen=True)
class Term:
    """A tree that stays whole, with its brackets already decided."""

    node: Node


@dataclass(frozen=True)
class Sign:
    """One of `= + - * / ;`. A minus is `unary` when it negates what follows."""

    operator: str
    unary: bool = False


@dataclass(frozen=True)
class Opening:
    """The function name, if any, and left bracket of a group that runs over several lines."""

    group: Brackets | Call


@dataclass(frozen=True)
class Closing:
    """The right bracket of such a group, and the power to which the group is raised."""

    group: Brackets | Call
    exponent: Node | None = None


@dataclass(frozen=True)
class Unit:
    text: str


Piece = Term | Sign | Opening | Closing | Unit
