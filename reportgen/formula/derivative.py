"""How fast a formula's value changes with each of its names."""

import math
from collections import defaultdict
from collections.abc import Mapping

from reportgen.formula.evaluate import evaluate
from reportgen.formula.functions import FUNCTIONS
from reportgen.formula.tree import Binary, Call, Name, Node, Sum, children, names


def gradient(formula: Node, values: Mapping[str, float]) -> dict[str, float]:
    """The partial derivatives, by the chain rule from the root down."""
    slopes: defaultdict[str, float] = defaultdict(float)
    pending = [(formula, 1.0)]
    while pending:
        node, slope = pending.pop()
        if isinstance(node, Name):
            slopes[node.id] += slope
        elif isinstance(node, Call) and node.function == "if":
            test, yes, no = node.arguments
            pending.append((yes if evaluate(test, values) else no, slope))
        elif slope and names(node):
            local = _local_slopes(node, [evaluate(child, values) for child in children(node)])
            pending += [
                (child, slope * each) for child, each in zip(children(node), local, strict=True)
            ]
    return slopes


def _local_slopes(node: Node, operands: list[float]) -> list[float]:
    """A slope that is infinite, as that of a root at 0, counts as none."""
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
            by_base = last * power / first if first else float(last == 1)
            return [by_base, power * math.log(first) if first > 0 else 0.0]
        case Call("min" | "max" as function, _):
            chosen = operands.index(min(operands) if function == "min" else max(operands))
            return [float(index == chosen) for index in range(len(operands))]
        case Call(function, _):
            return [FUNCTIONS[function].slope(first)]
    return [-1.0]  # A negation.
