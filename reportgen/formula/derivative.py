"""Differentiate a formula with respect to each of its names."""

import math
from collections import defaultdict
from collections.abc import Mapping

from reportgen.formula.evaluate import evaluate
from reportgen.formula.functions import FUNCTIONS
from reportgen.formula.tree import Binary, Call, Name, Node, Sum, children, names


def gradient(formula: Node, values: Mapping[str, float]) -> dict[str, float]:
    """Return the formula's partial derivative with respect to each name, at the given values."""
    slopes: defaultdict[str, float] = defaultdict(float)
    pending = [(formula, 1.0)]  # The chain rule is applied from the root down.
    while pending:
        node, slope = pending.pop()
        if isinstance(node, Name):
            slopes[node.id] += slope
        elif isinstance(node, Call) and node.function == "if":
            test, yes, no = node.arguments
            pending.append((yes if evaluate(test, values) else no, slope))
        elif slope and names(node):
            operands = children(node)
            local = _local_slopes(node, [evaluate(child, values) for child in operands])
            pending += [(child, slope * each) for child, each in zip(operands, local, strict=True)]
    return slopes


def _local_slopes(node: Node, operands: list[float]) -> list[float]:
    """Return the derivative of one operation with respect to each of its operands.

    An infinite derivative, such as that of a root at 0, is returned as 0.
    """
    first, last = operands[0], operands[-1]
    match node:
        case Sum(_, rest):
            return [1.0, *(-1.0 if sign == "-" else 1.0 for sign, _ in rest)]
        case Binary("*", _, _):
            return [last, first]
        case Binary("/", _, _):
            return [1 / last, -first / last / last]
        case Binary("^", _, _):
            power = math.pow(first, last)
            if first == 0:
                return [1.0 if last == 1 else 0.0, 0.0]
            return [last * power / first, power * math.log(first) if first > 0 else 0.0]
        case Call("min" | "max" as function, _):
            chosen = operands.index(min(operands) if function == "min" else max(operands))
            return [1.0 if index == chosen else 0.0 for index in range(len(operands))]
        case Call(function, _):
            return [FUNCTIONS[function].derivative(first)]
    return [-1.0]  # A negation.
