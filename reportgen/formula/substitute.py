"""Put numbers into a formula so that the printed substitution gives the printed result."""

from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.digits import all_digits, fixed
from reportgen.formula.evaluate import evaluate
from reportgen.formula.tree import FormulaError, Node, Number, replace_names

_DIGITS_FOR_AN_EXACT_MATCH = 2
_MOST_EXTRA_DIGITS = 12


@dataclass(frozen=True)
class Operand:
    """A value and its usual decimals; `None` for a given figure, which keeps all its digits."""

    value: float
    decimals: int | None = None

    def digits(self, extra: int = 0) -> str:
        if self.decimals is None:
            return all_digits(self.value)
        text = fixed(self.value, self.decimals + extra)
        while extra and text.endswith("0"):
            text, extra = text[:-1], extra - 1
        return text.rstrip(".")


def substitute(formula: Node, operands: Mapping[str, Operand], result: str) -> Node:
    """The formula with the fewest digits that a calculator needs to arrive at `result`."""
    decimals = len(result.partition(".")[2])

    def attempt(extra: int) -> tuple[Node, float | None]:
        tree = replace_names(formula, lambda name: Number(operands[name].digits(extra)))
        try:
            return tree, evaluate(tree, {})
        except FormulaError:  # Rounding made a divisor zero or a radicand negative.
            return tree, None

    for extra in range(_DIGITS_FOR_AN_EXACT_MATCH + 1):
        tree, value = attempt(extra)
        if value is not None and fixed(value, decimals) == result:
            return tree
    for extra in range(_MOST_EXTRA_DIGITS + 1):
        tree, value = attempt(extra)
        if value is not None and abs(value - float(result)) < 0.9 * 10**-decimals:
            return tree
    return replace_names(formula, lambda name: Number(all_digits(operands[name].value)))
