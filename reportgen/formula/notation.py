"""Where a printed formula needs brackets, decided once for every output format."""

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
    """A tree with explicit `Brackets`, which a writer prints without deciding anything.

    `stacked` is two-dimensional notation: exponents are raised, and divisions outside them become
    `Fraction`s unless `slashes` is set.
    """

    def ready(child: Node) -> Node:
        return with_brackets(child, stacked=stacked, slashes=slashes)

    def factor(child: Node) -> Node:
        made = ready(child)
        return _wrap(made, isinstance(made, Sum) or _is_product(made) or _is_negative(made))

    match node:
        case Negation(operand):
            return Negation(factor(operand))
        case Sum(first, rest):
            terms = [(sign, ready(term)) for sign, term in rest]
            return Sum(
                _wrap(ready(first), isinstance(first, Sum)),
                tuple((s, _wrap(t, isinstance(t, Sum) or _is_negative(t))) for s, t in terms),
            )
        case Binary("^", left, right):
            base = ready(left)
            plain = _is_atom(base) and not (stacked and isinstance(base, Call))
            exponent = with_brackets(right, stacked=stacked, slashes=True)
            raised = stacked or _is_atom(exponent)
            return Binary("^", _wrap(base, not plain), _wrap(exponent, not raised))
        case Binary(operator, left, right) if operator in COMPARISONS:
            return Binary(operator, ready(left), ready(right))
        case Binary("/", left, right) if stacked and not slashes:
            return Fraction(ready(left), ready(right))
        case Binary(operator, left, right):
            made = ready(left)
            # "a / b · c" reads as a / (b · c) to many.
            doubtful = stacked and isinstance(made, Binary) and made.operator == "/"
            return Binary(operator, _wrap(made, isinstance(made, Sum) or doubtful), factor(right))
        case Call("pi") if stacked:
            return Name("π")
        case Call("radians", (Number(digits, ""),)) if stacked:
            return Number(digits, "°")
        case Call(function, arguments):
            return Call(function, tuple(map(ready, arguments)))
    return node


def as_text(node: Node) -> str:
    """The formula in the input syntax, with decimal points."""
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


def _wrap(node: Node, needed: bool) -> Node:
    return Brackets(node) if needed else node


def _is_product(node: Node) -> bool:
    return isinstance(node, Binary) and node.operator != "^"


def _is_atom(node: Node) -> bool:
    quantity = isinstance(node, Number) and node.unit
    return isinstance(node, Number | Name | Call) and not quantity and not _is_negative(node)


def _is_negative(node: Node) -> bool:
    """Whether the printed form starts with a minus sign."""
    while isinstance(node, Binary):
        node = node.left
    return isinstance(node, Negation) or (isinstance(node, Number) and node.digits[0] == "-")
