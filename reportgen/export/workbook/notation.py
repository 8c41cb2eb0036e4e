"""A tree in the notation of spreadsheets."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from reportgen.estimate.cells import keys_in
from reportgen.estimate.keys import Key
from reportgen.export.workbook.pages import Address
from reportgen.formula import Binary, Brackets, Call, Fraction, Name, Negation, Node, Number, Sum
from reportgen.formula.functions import COMPARISONS

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_SHORTEST_RANGE = 3


@dataclass(frozen=True)
class Viewpoint:
    """How a formula on `sheet` refers to cells."""

    sheet: str
    addresses: Mapping[Key, Address]
    names: Mapping[Key, str]

    def reference(self, key: Key) -> str:
        return self.names.get(key) or self.addresses[key].seen_from(self.sheet)

    def ranges(self, keys: Iterable[Key]) -> list[str]:
        """References to the cells, with neighbours down a column joined."""
        runs: list[list[Key]] = []
        below = None
        for key in keys:
            address = self.addresses[key]
            if address != below:
                runs.append([])
            runs[-1].append(key)
            below = Address(address.sheet, address.column, address.row + 1)
        references: list[str] = []
        for run in runs:
            first, last = self.addresses[run[0]], self.addresses[run[-1]]
            whole = f"{first.seen_from(self.sheet)}:{last.seen_from(last.sheet)}"
            references += [whole] if len(run) >= _SHORTEST_RANGE else map(self.reference, run)
        return references


def spelled(node: Node, view: Viewpoint, at_least: int = _SUM) -> str:
    """The formula, in brackets if it binds less tightly than `at_least`."""
    text, binding = _spelled(node, view)
    return text if binding >= at_least else f"({text})"


def _spelled(node: Node, view: Viewpoint) -> tuple[str, int]:
    match node:
        case Number(digits):
            return literal(float(digits)), _SUM if digits.startswith("-") else _ATOM
        case Name():
            return view.reference(keys_in(node)[0]), _ATOM
        case Brackets(inner):
            return _spelled(inner, view)
        case Negation(operand):  # In Excel, -a^2 is (-a)^2.
            return f"-{spelled(operand, view, _ATOM)}", _SUM
        case Sum():
            return _sum(node, view)
        case Binary("^", left, right):  # In Excel, a^b^c is (a^b)^c.
            return f"{spelled(left, view, _ATOM)}^{spelled(right, view, _ATOM)}", _POWER
        case Binary(operator, left, right) if operator in COMPARISONS:
            return spelled(left, view) + operator + spelled(right, view), _SUM
        case Binary(operator, left, right):
            return spelled(left, view, _PRODUCT) + operator + spelled(right, view, _POWER), _PRODUCT
        case Fraction(numerator, denominator):
            return _spelled(Binary("/", numerator, denominator), view)
        case Call(function, arguments):
            return f"{function.upper()}({','.join(spelled(a, view) for a in arguments)})", _ATOM


def _sum(node: Sum, view: Viewpoint) -> tuple[str, int]:
    terms = [("+", node.first), *node.rest]
    keys = [keys_in(term)[0] for sign, term in terms if sign == "+" and isinstance(term, Name)]
    if len(keys) == len(terms) >= _SHORTEST_RANGE:
        return f"SUM({','.join(view.ranges(keys))})", _ATOM
    rest = "".join(sign + spelled(term, view, _PRODUCT) for sign, term in node.rest)
    return spelled(node.first, view) + rest, _SUM


def literal(value: float) -> str:
    return repr(float(value)).removesuffix(".0").upper()


def decimals_typed(value: float) -> int:
    """As many as the figure has, up to six."""
    return len(f"{value:.6f}".rstrip("0").partition(".")[2])
