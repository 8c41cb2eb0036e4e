"""Splits a formula too long for Excel into sub-expressions, each in its own spreadsheet cell."""

from collections.abc import Callable, Sequence

from reportgen.formula import Binary, Call, Name, Negation, Node, Number, Sum, total
from reportgen.formula.tree import walk

_MAX_CHARACTERS, _MAX_ARGUMENTS = 8192, 255
# This many operands fit even as long references, each written twice to test for unknowns.
_MAX_LEAVES = 100


def fits_in_cell(formula: str) -> bool:
    return len(formula) < _MAX_CHARACTERS and formula.count(",") < _MAX_ARGUMENTS


def split_formula(node: Node, move_to_cell: Callable[[Node], Name]) -> Node:
    """Shorten a formula too long for Excel, by moving parts of it to other spreadsheet cells."""

    def piece(child: Node) -> Node:
        return (
            child
            if isinstance(child, Name | Number)
            else move_to_cell(split_formula(child, move_to_cell))
        )

    if _count_leaves(node) <= _MAX_LEAVES:
        return node
    match node:
        case Sum(first, rest):
            terms = [first, *(term if sign == "+" else Negation(term) for sign, term in rest)]
            sums = (move_to_cell(total(batch)) for batch in _batches(terms, piece))
            return split_formula(total(sums), move_to_cell)
        case Call(function, arguments) if len(arguments) > 1:
            calls = (Call(function, tuple(batch)) for batch in _batches(arguments, piece))
            return split_formula(Call(function, tuple(map(move_to_cell, calls))), move_to_cell)
        case Call(function, arguments):
            return Call(function, tuple(map(piece, arguments)))
        case Binary(operator, left, right):
            return Binary(operator, piece(left), piece(right))
        case Negation(operand):
            return Negation(piece(operand))
    return node


def _count_leaves(node: Node) -> int:
    return sum(isinstance(each, Name | Number) for each in walk(node))


def _batches(members: Sequence[Node], piece: Callable[[Node], Node]) -> list[list[Node]]:
    batches: list[list[Node]] = []
    room = 0
    for member in members:
        short = member if _count_leaves(member) <= _MAX_LEAVES else piece(member)
        if _count_leaves(short) > room:
            batches.append([])
            room = _MAX_LEAVES
        batches[-1].append(short)
        room -= _count_leaves(short)
    return batches
