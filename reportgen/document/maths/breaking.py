"""Break a long equation into lines."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.document.maths.boxes import BODY_SIZE
from reportgen.document.maths.pieces import Closing, Opening, Piece, Sign, Term, Unit
from reportgen.document.maths.typeset import typeset
from reportgen.formula import Binary, Brackets, Call, Negation, Node, Sum, with_brackets

_Chunk = tuple[Piece, ...]
_EQUALS = Sign("=")
_LARGEST_SHARE_FOR_THE_SYMBOL = 0.35


@dataclass(frozen=True)
class Line:
    """Holds one line of an equation: its pieces, and its indent in points."""

    indent: float
    pieces: tuple[Piece, ...]


def break_lines(members: Sequence[Node], unit: str, width: float) -> tuple[Line, ...]:
    """Break an equation `a = b = c unit` into aligned lines, at most `width` points if possible.

    `members` are the expressions between the equals signs.
    """
    symbol, *others = (Term(with_brackets(member)) for member in members)
    ending: _Chunk = (Unit(unit),) if unit else ()
    whole = (symbol, *(piece for term in others for piece in (_EQUALS, term)), *ending)
    if not others or _width(whole) <= width:
        return (Line(0, whole),)

    symbol_shares_line = _width((symbol,)) <= _LARGEST_SHARE_FOR_THE_SYMBOL * width
    indent = _width((symbol,)) if symbol_shares_line else BODY_SIZE
    hanging = indent + _width((_EQUALS,))
    lines = [Line(0, (symbol,))]
    for position, member in enumerate(members[1:], 1):
        is_last = position == len(others)
        first, *rest = _break_member(member, ending if is_last else (), width - hanging)
        opening, previous = (_EQUALS, *first), lines[-1]
        # A short last member may share a line with an unbroken one. Elsewhere it is easily missed.
        fits_on_previous = (
            is_last
            and not rest
            and _EQUALS in previous.pieces
            and previous.indent + _width(previous.pieces + opening) <= width
        )
        if fits_on_previous or (position == 1 and symbol_shares_line):
            lines[-1] = Line(previous.indent, previous.pieces + opening)
        else:
            lines.append(Line(indent, opening))
        lines += [Line(hanging, pieces) for pieces in rest]
    return tuple(lines)


def _break_member(member: Node, ending: _Chunk, room: float) -> list[_Chunk]:
    chunks = _split((), with_brackets(member), ending, room)
    if (widest := max(map(_width, chunks))) > room:
        slashed = _split((), with_brackets(member, slashes=True), ending, room)
        if max(map(_width, slashed)) < widest:
            chunks = slashed
    return _fill_lines(chunks, room)


def _split(before: _Chunk, node: Node, after: _Chunk, room: float) -> list[_Chunk]:
    """Split a maths expression at its operators into pieces at most `room` points wide.

    `before` and `after` are signs and brackets to attach to the first and the last piece.
    """
    whole = (*before, Term(node), *after)
    if _width(whole) <= room:
        return [whole]
    match node:
        case Negation(operand):
            return _split((*before, Sign("-", unary=True)), operand, after, room)
        case Sum(first, rest):
            return _split_series(before, first, rest, after, room)
        case Binary("*" | "/"):
            return _split_series(before, *_factors(node), after, room)
        case Binary("^", Brackets() as group, exponent):
            return _split_group(before, group, (Closing(group, exponent), *after), room)
        case Brackets() | Call():
            return _split_group(before, node, (Closing(node), *after), room)
    return [whole]


def _split_series(
    before: _Chunk, first: Node, rest: Sequence[tuple[str, Node]], after: _Chunk, room: float
) -> list[_Chunk]:
    parts = [(before, first), *(((Sign(operator),), node) for operator, node in rest)]
    chunks = []
    for position, (lead, node) in enumerate(parts):
        chunks += _split(lead, node, after if position == len(rest) else (), room)
    return chunks


def _split_group(
    before: _Chunk, group: Brackets | Call, after: _Chunk, room: float
) -> list[_Chunk]:
    *arguments, last = (group.inner,) if isinstance(group, Brackets) else group.arguments
    lead: _Chunk = (*before, Opening(group))
    chunks = []
    for argument in arguments:
        chunks += _split(lead, argument, (Sign(";"),), room)
        lead = ()
    return chunks + _split(lead, last, after, room)


def _factors(node: Node) -> tuple[Node, list[tuple[str, Node]]]:
    rest: list[tuple[str, Node]] = []
    while isinstance(node, Binary) and node.operator != "^":
        rest.append((node.operator, node.right))
        node = node.left
    return node, rest[::-1]


def _fill_lines(chunks: list[_Chunk], room: float) -> list[_Chunk]:
    lines, used = [[chunks[0]]], _width(chunks[0])
    for chunk in chunks[1:]:
        used += _width(chunk)
        if used <= room:
            lines[-1].append(chunk)
        else:
            lines.append([chunk])
            used = _width(chunk)
    # One short term alone on the last line looks stranded, so move more terms down to it.
    while len(lines) > 1 and len(lines[-2]) > 2 and used < room / 5:
        used += _width(lines[-2][-1])
        if used < room / 2:
            lines[-1].insert(0, lines[-2].pop())
    return [tuple(piece for chunk in line for piece in chunk) for line in lines]


def _width(pieces: _Chunk) -> float:
    return typeset(pieces).width
