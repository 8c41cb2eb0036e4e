"""What a line of an equation is made of, in terms that any writer can print."""

from reportgen.formula import Brackets, Call, Node
from reportgen.formula.functions import COMPARISONS, FUNCTIONS
from reportgen.frozen import frozen

FUNCTION_NAMES = {key: each.printed for key, each in FUNCTIONS.items()}
RELATIONS = {key: sign for key, (sign, _) in COMPARISONS.items()}


@frozen
class Term:
    """A tree that stays whole, with its brackets already decided."""

    node: Node


@frozen
class Sign:
    """One of `= + - * / ;`. A minus is `unary` when it negates what follows."""

    operator: str
    unary: bool = False


@frozen
class Opening:
    """The function name, if any, and left bracket of a group that runs over several lines."""

    group: Brackets | Call


@frozen
class Closing:
    """The right bracket of such a group, and the power to which the group is raised."""

    group: Brackets | Call
    exponent: Node | None = None


@frozen
class Unit:
    text: str


Piece = Term | Sign | Opening | Closing | Unit
