"""Decide where a printed formula needs brackets, once for every output format."""

from reportgen.formula.functions import COMPARISONS
from reportgen.formula.tree import (
    Binary,
    Brackets,
    Call,
    Fraction,
    Name,
    Negation,
    Node,
    Number,
    Sum,
)


def with_brackets(node: Node, *, stacked: bool = True, slashes: bool = False) -> Node:
    """Return the formula's tree with brackets added wherever they are needed in print.

    `stacked` is for typeset maths, with fraction bars; `slashes` keeps `a / b` on one line.
    """

    def bracketed(child: Node) -> Node:
        return with_brackets(child, stacked=stacked, slashes=slashes)

    def factor(child: Node) -> Node:
        inner = bracketed(child)
        return _wrap_if(inner, isinstance(inner, Sum) or _is_product(inner) or _is_negative(inner))

    def term(child: Node) -> Node:
        inner = bracketed(child)
        return _wrap_if(inner, isinstance(inner, Sum) or _is_negative(inner))

    match node:
        case Negation(operand):
            return Negation(factor(operand))
        case Sum(first, rest):
            terms = tuple((sign, term(each)) for sign, each in rest)
            return Sum(_wrap_if(bracketed(first), isinstance(first, Sum)), terms)
        case Binary("^", left, right):
            base = bracketed(left)
            if not _is_atom(base) or (stacked and isinstance(base, Call)):
                base = Brackets(base)
            exponent = with_brackets(right, stacked=stacked, slashes=True)
            return Binary("^", base, _wrap_if(exponent, not stacked and not _is_atom(exponent)))
        case Binary(operator, left, right) if operator in COMPARISONS:
            return Binary(operator, bracketed(left), bracketed(right))
        case Binary("/", left, right) if stacked and not slashes:
            return Fraction(bracketed(left), bracketed(right))
        case Binary(operator, left, right):
            printed = bracketed(left)
            # "a / b · c" reads as a / (b · c) to many.
            ambiguous = stacked and isinstance(printed, Binary) and printed.operator == "/"
            needed = isinstance(printed, Sum) or ambiguous
            return Binary(operator, _wrap_if(printed, needed), factor(right))
        case Call("pi") if stacked:
            return Name("π")
        case Call("radians", (Number(digits, ""),)) if stacked:
            return Number(digits, "°")
        case Call(function, arguments):
            return Call(function, tuple(map(bracketed, arguments)))
    return node


def as_text(node: Node) -> str:
    """Return the formula as text in the input syntax, with decimal points."""
    return _text(with_brackets(node, stacked=False))


def _text(node: Node) -> str:
    match node:
        case Number(digits, unit):
            return f"{digits} {unit}".strip()
        case Name(text):
            return text
        case Brackets(inner):
            return f"({_text(inner)})"
        case Negation(operand):
            return f"-{_text(operand)}"
        case Sum(first, rest):
            return _text(first) + "".join(f" {sign} {_text(term)}" for sign, term in rest)
        case Binary(operator, left, right):
            return _text(left) + ("^" if operator == "^" else f" {operator} ") + _text(right)
        case Fraction(numerator, denominator):
            return f"({_text(numerator)}) / ({_text(denominator)})"
        case Call(function, arguments):
            return f"{function}({', '.join(map(_text, arguments))})"


def _wrap_if(node: Node, needed: bool) -> Node:
    return Brackets(node) if needed else node


def _is_product(node: Node) -> bool:
    return isinstance(node, Binary) and node.operator != "^"


def _is_atom(node: Node) -> bool:
    quantity = isinstance(node, Number) and node.unit
    return isinstance(node, Number | Name | Call) and not quantity and not _is_negative(node)


def _is_negative(node: Node) -> bool:
    """Return whether the node, when printed, starts with a minus sign."""
    while isinstance(node, Binary):
        node = node.left
    return isinstance(node, Negation) or (isinstance(node, Number) and node.digits[0] == "-")
