"""Converts a parsed arithmetic expression to the text of an Excel formula."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from reportgen.estimate.cells import keys_in
from reportgen.estimate.keys import Key
from reportgen.export.workbook.model import Address
from reportgen.formula import Binary, Brackets, Call, Fraction, Name, Negation, Node, Number, Sum
from reportgen.formula.functions import COMPARISONS

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_SHORTEST_RANGE = 3


@dataclass(frozen=True)
class References:
    """Turns quantities' keys into Excel references (a name, `B4`, `Datos!B4`) valid on `sheet`."""

    sheet: str
    addresses: Mapping[Key, Address]
    names: Mapping[Key, str]

    def reference(self, key: Key) -> str:
        return self.names.get(key) or self.addresses[key].seen_from(self.sheet)

    def ranges(self, keys: Iterable[Key]) -> list[str]:
        """Return Excel references to these quantities, merging adjacent ones, as in `B4:B9`."""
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


def to_excel(node: Node, refs: References, at_least: int = _SUM) -> str:
    """Return an expression in Excel syntax, bracketed if its precedence is below `at_least`."""
    text, precedence = _with_precedence(node, refs)
    return text if precedence >= at_least else f"({text})"


def _with_precedence(node: Node, refs: References) -> tuple[str, int]:
    match node:
        case Number(digits):
            return literal(float(digits)), _SUM if digits.startswith("-") else _ATOM
        case Name():
            return refs.reference(keys_in(node)[0]), _ATOM
        case Brackets(inner):
            return _with_precedence(inner, refs)
        case Negation(operand):  # In Excel, -a^2 is (-a)^2.
            return f"-{to_excel(operand, refs, _ATOM)}", _SUM
        case Sum():
            return _sum(node, refs)
        case Binary("^", left, right):  # In Excel, a^b^c is (a^b)^c.
            return f"{to_excel(left, refs, _ATOM)}^{to_excel(right, refs, _ATOM)}", _POWER
        case Binary(operator, left, right) if operator in COMPARISONS:
            return to_excel(left, refs) + operator + to_excel(right, refs), _SUM
        case Binary(operator, left, right):
            text = to_excel(left, refs, _PRODUCT) + operator + to_excel(right, refs, _POWER)
            return text, _PRODUCT
        case Fraction(numerator, denominator):
            return _with_precedence(Binary("/", numerator, denominator), refs)
        case Call(function, arguments):
            return f"{function.upper()}({','.join(to_excel(a, refs) for a in arguments)})", _ATOM


def _sum(node: Sum, refs: References) -> tuple[str, int]:
    terms = [("+", node.first), *node.rest]
    keys = [keys_in(term)[0] for sign, term in terms if sign == "+" and isinstance(term, Name)]
    if len(keys) == len(terms) >= _SHORTEST_RANGE:
        return f"SUM({','.join(refs.ranges(keys))})", _ATOM
    rest = "".join(sign + to_excel(term, refs, _PRODUCT) for sign, term in node.rest)
    return to_excel(node.first, refs) + rest, _SUM


def literal(value: float) -> str:
    return repr(float(value)).removesuffix(".0").upper()


def count_decimals(value: float) -> int:
    """Return the number of decimals that a value has, up to six."""
    return len(f"{value:.6f}".rstrip("0").partition(".")[2])
