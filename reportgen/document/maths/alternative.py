"""Write an equation as one line of Spanish text, for screen readers."""

from collections.abc import Sequence

from reportgen.document.maths.pieces import FUNCTION_NAMES, RELATIONS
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
    with_brackets,
)
from reportgen.text.digits import MINUS, spanish_digits

_OPERATORS = {"+": " + ", "-": f" {MINUS} ", "*": " · ", "/": " / ", "^": "^"} | {
    key: f" {sign} " for key, sign in RELATIONS.items()
}


def text_alternative(members: Sequence[Node], unit: str) -> str:
    equation = " = ".join(_text(with_brackets(member, stacked=False)) for member in members)
    return f"{equation} {unit}" if unit else equation


def _text(node: Node) -> str:
    match node:
        case Number(digits, unit):
            return f"{spanish_digits(digits)} {unit}".strip()
        case Name(symbol):
            return symbol
        case Brackets(inner):
            return f"({_text(inner)})"
        case Negation(operand):
            return MINUS + _text(operand)
        case Sum(first, rest):
            return _text(first) + "".join(_OPERATORS[sign] + _text(term) for sign, term in rest)
        case Binary(operator, left, right):
            return _text(left) + _OPERATORS[operator] + _text(right)
        case Fraction(numerator, denominator):
            return f"({_text(numerator)}) / ({_text(denominator)})"
        case Call("abs", (argument,)):
            return f"|{_text(argument)}|"
        case Call(function, arguments):
            return f"{FUNCTION_NAMES[function]}({'; '.join(map(_text, arguments))})"
