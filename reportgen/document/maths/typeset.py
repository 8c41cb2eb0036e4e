"""Lay out expression trees and the pieces of an equation as boxes."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import groupby

from reportgen.document.maths.boxes import BODY_SIZE, Box, printable, row, text
from reportgen.document.maths.constructs import bracket, fraction, radical, script_size, scripts
from reportgen.document.maths.fonts import Face, glyph, has
from reportgen.document.maths.pieces import (
    FUNCTION_NAMES,
    RELATIONS,
    Closing,
    Opening,
    Piece,
    Sign,
    Term,
    Unit,
)
from reportgen.formula import (
    Binary,
    Brackets,
    Call,
    Fraction,
    Name,
    Negation,
    Node,
    Number,
    Sum,
    split_symbol,
)
from reportgen.text.digits import MINUS, spanish_digits

_SIGNS = {"=": " = ", "+": " + ", "-": f" {MINUS} ", "*": " · ", "/": "/", ";": "; "} | {
    key: f" {sign} " for key, sign in RELATIONS.items()
}


def typeset(pieces: Iterable[Piece]) -> Box:
    return row(*map(_piece, pieces))


@lru_cache(maxsize=1024)
def _piece(piece: Piece) -> Box:
    match piece:
        case Term(node):
            return _node(node, BODY_SIZE)
        case Sign(operator, unary):
            return text(MINUS, BODY_SIZE) if unary else _sign(operator, BODY_SIZE)
        case Opening(group):
            return _opening(group, _inside(group, BODY_SIZE), BODY_SIZE)
        case Closing(group, exponent):
            closing = _closing(group, _inside(group, BODY_SIZE), BODY_SIZE)
            return _power(closing, exponent, BODY_SIZE) if exponent else closing
        case Unit(unit):
            return text(unit if unit == "°" else f" {unit}", BODY_SIZE)


def _node(node: Node, size: float) -> Box:
    match node:
        case Number(digits, unit):
            return text(f"{spanish_digits(digits)} {unit}".strip().replace(" °", "°"), size)
        case Name(symbol):
            return _symbol(symbol, None, size)
        case Negation(operand):
            return row(text(MINUS, size), _node(operand, size))
        case Sum(first, rest):
            terms = (row(_sign(sign, size), _node(term, size)) for sign, term in rest)
            return row(_node(first, size), *terms)
        case Binary("^", Name(symbol), exponent):
            return _symbol(symbol, exponent, size)
        case Binary("^", base, exponent):
            return _power(_node(base, size), exponent, size)
        case Binary(operator, left, right):
            return row(_node(left, size), _sign(operator, size), _node(right, size))
        case Fraction(numerator, denominator):
            return fraction(_node(numerator, size), _node(denominator, size), size)
        case Call("sqrt", (radicand,)):
            return radical(_node(radicand, size), size)
        case Brackets() | Call():
            inside = _inside(node, size)
            return row(_opening(node, inside, size), inside, _closing(node, inside, size))


def _sign(operator: str, size: float) -> Box:
    """Typeset an operator such as +, with a space on each side unless it is in an exponent."""
    spaced = size == BODY_SIZE or operator == ";"
    return text(_SIGNS[operator] if spaced else _SIGNS[operator].strip(), size)


def _power(base: Box, exponent: Node, size: float) -> Box:
    return scripts(base, None, _node(exponent, script_size(size)), size)


def _symbol(symbol: str, exponent: Node | None, size: float) -> Box:
    letters, subscript = split_symbol(printable(symbol))
    if not letters:
        return Box(0)
    first, last = (glyph(_face(letter), letter) for letter in (letters[0], letters[-1]))
    runs = (text("".join(group), size, face) for face, group in groupby(letters, _face))
    base = row(Box(max(0, -first.left) * size), *runs)
    slant = max(0, last.right - last.advance) * size
    if not subscript and not exponent:
        return row(base, Box(slant))
    below = text(subscript, script_size(size)) if subscript else None
    above = _node(exponent, script_size(size)) if exponent else None
    return scripts(base, below, above, size, slant + 0.03 * size)


def _face(character: str) -> Face:
    """Return the font for a character of a symbol: italic for letters, except Greek capitals."""
    italic = character.isalpha() and not "Α" <= character <= "Ω" and has(Face.ITALIC, character)
    return Face.ITALIC if italic else Face.UPRIGHT


def _inside(group: Brackets | Call, size: float) -> Box:
    if isinstance(group, Brackets):
        return _node(group.inner, size)
    first, *rest = (_node(argument, size) for argument in group.arguments)
    return row(first, *(row(_sign(";", size), argument) for argument in rest))


def _opening(group: Brackets | Call, inside: Box, size: float) -> Box:
    match group:
        case Call("abs"):
            return bracket("|", inside, size)
        case Call("sqrt"):
            # A radical's bar cannot run over several lines, so brackets take its place.
            name = text("√", size)
        case Call("log10"):
            name = scripts(text("log", size), text("10", script_size(size)), None, size)
        case Call(function):
            name = text(FUNCTION_NAMES.get(function, function), size)
        case _:
            return bracket("(", inside, size)
    return row(name, Box(0.05 * size), bracket("(", inside, size))


def _closing(group: Brackets | Call, inside: Box, size: float) -> Box:
    bars = isinstance(group, Call) and group.function == "abs"
    return bracket("|" if bars else ")", inside, size)
