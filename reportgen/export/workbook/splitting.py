"""Cutting a formula that is too long for Excel into pieces with cells of their own."""

from collections.abc import Callable, Sequence

from reportgen.formula import Binary, Call, Name, Negation, Node, Number, Sum, total
from reportgen.formula.tree import walk

_MOST_CHARACTERS, _MOST_ARGUMENTS = 8192, 255
# Even if each is a long reference, written twice for the test of unknowns, they fit.
_MOST_LEAVES = 100


def fits(formula: str) -> bool:
    return len(formula) < _MOST_CHARACTERS and formula.count(",") < _MOST_ARGUMENTS


def split(node: Node, set_apart: Callable[[Node], Name]) -> Node:
    """A short tree of the same value. `set_apart` gives a short piece its own cell."""

    def piece(child: Node) -> Node:
        return child if isinstance(child, Name | Number) else set_apart(split(child, set_apart))

    if _leaves(node) <= _MOST_LEAVES:
        return node
    match node:
        case Sum(first, rest):
            terms = [first, *(term if sign == "+" else Negation(term) for sign, term in rest)]
            batches = _batches(terms, piece)
            return split(total(set_apart(total(batch)) for batch in batches), set_apart)
        case Call(function, arguments) if len(arguments) > 1:
            calls = (Call(function, tuple(batch)) for batch in _batches(arguments, piece))
            return split(Call(function, tuple(map(set_apart, calls))), set_apart)
        case Call(function, arguments):
            return Call(function, tuple(map(piece, arguments)))
        case Binary(operator, left, right):
            return Binary(operator, piece(left), piece(right))
        case Negation(operand):
            return Negation(piece(operand))
    return node


def _leaves(node: Node) -> int:
    return sum(isinstance(each, Name | Number) for each in walk(node))


def _batches(members: Sequence[Node], piece: Callable[[Node], Node]) -> list[list[Node]]:
    batches: list[list[Node]] = []
    room = 0
    for member in members:
        short = member if _leaves(member) <= _MOST_LEAVES else piece(member)
        if _leaves(short) > room:
            batches.append([])
            room = _MOST_LEAVES
        batches[-1].append(short)
        room -= _leaves(short)
    return batches
