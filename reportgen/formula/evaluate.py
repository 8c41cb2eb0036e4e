"""Compute the value of a formula."""

import math
from collections.abc import Mapping

from reportgen.formula.functions import COMPARISONS, FUNCTIONS
from reportgen.formula.tree import (
    Binary,
    Brackets,
    Call,
    FormulaError,
    Fraction,
    Name,
    Negation,
    Node,
    Number,
    Sum,
)
from reportgen.messages import say

LARGEST_VALUE = 1e100
_ROUNDING_ERROR = 1e-15
_OVERFLOW = say.formula.overflow(limit=LARGEST_VALUE)


def evaluate(node: Node, values: Mapping[str, float]) -> float:
    try:
        result = _value(node, values)
    except OverflowError:
        raise FormulaError(_OVERFLOW) from None
    if not abs(result) <= LARGEST_VALUE:
        raise FormulaError(_OVERFLOW)
    return result + 0.0  # Turns a negative zero into zero.


def _value(node: Node, values: Mapping[str, float]) -> float:
    match node:
        case Number(digits):
            return float(digits)
        case Name(name):
            if name not in values:
                raise FormulaError(say.formula.unknown_name(name=name))
            return values[name]
        case Brackets(inner):
            return evaluate(inner, values)
        case Negation(operand):
            return -evaluate(operand, values)
        case Sum(first, rest):
            terms = [evaluate(first, values)]
            terms += [evaluate(term, values) * (-1 if sign == "-" else 1) for sign, term in rest]
            result = math.fsum(terms)
            # What 0.3 - 3 * 0.1 leaves is binary noise, not a small negative number.
            return 0.0 if abs(result) <= _ROUNDING_ERROR * max(map(abs, terms)) else result
        case Binary(operator, left, right):
            return _binary(operator, evaluate(left, values), evaluate(right, values))
        case Fraction(left, right):
            return _binary("/", evaluate(left, values), evaluate(right, values))
        case Call("if", (test, yes, no)):  # The branch not taken may be undefined.
            return evaluate(yes if evaluate(test, values) else no, values)
        case Call(function, arguments):
            return _call(function, [evaluate(argument, values) for argument in arguments])


def _binary(operator: str, left: float, right: float) -> float:
    if operator in COMPARISONS:
        if math.isclose(left, right, rel_tol=_ROUNDING_ERROR):
            left = right
        return float(COMPARISONS[operator](left, right))
    if operator == "*":
        return left * right
    if operator == "/":
        if right == 0:
            raise FormulaError(say.formula.division_by_zero())
        return left / right
    if left == 0 and right < 0:
        raise FormulaError(say.formula.zero_to_a_negative_power())
    if left < 0 and right != int(right):
        raise FormulaError(say.formula.root_of_a_negative(base=left, exponent=right))
    return math.pow(left, right)


def _call(function: str, arguments: list[float]) -> float:
    first = arguments[0] if arguments else 0
    if function in ("asin", "acos") and abs(first) > 1:
        raise FormulaError(say.formula.no_such_angle(first=first))
    if function == "sqrt" and first < 0:
        raise FormulaError(say.formula.square_root_of_a_negative(value=first))
    if function in ("ln", "log10") and first == 0:
        raise FormulaError(say.formula.logarithm_of_zero())
    if function in ("ln", "log10") and first < 0:
        raise FormulaError(say.formula.logarithm_of_a_negative(value=first))
    return FUNCTIONS[function].compute(*arguments)
