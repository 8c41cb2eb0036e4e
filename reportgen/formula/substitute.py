"""Put numbers into a formula so that the printed substitution gives the printed result."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from reportgen.formula.evaluate import evaluate
from reportgen.formula.tree import FormulaError, Node, Number, replace_names, without_units
from reportgen.text.digits import all_digits, fixed

_DIGITS_FOR_AN_EXACT_MATCH = 2
_MOST_EXTRA_DIGITS = 12
_MOST_OPERANDS_TRIMMED = 8


@dataclass(frozen=True)
class Operand:
    """Holds a value to put into a formula, and the decimals that it is usually printed with."""

    value: float
    decimals: int | None = None  # None for a figure that the user gave, which keeps all its digits.

    def digits(self, extra: int = 0) -> str:
        """Return the value as text, with up to `extra` more decimals than usual."""
        if self.decimals is None:
            return all_digits(self.value)
        text = fixed(self.value, self.decimals + extra)
        while extra and text.endswith("0"):
            text, extra = text[:-1], extra - 1
        return text.rstrip(".")


def substitute(formula: Node, operands: Mapping[str, Operand], result: str) -> Node:
    """Replace the formula's names by numbers, with the fewest digits that still give `result`."""
    return _substitute(without_units(formula), tuple(operands.items()), result)


@lru_cache(maxsize=1024)  # The search is slow, and an edit on the live page changes few formulas.
def _substitute(formula: Node, pairs: tuple[tuple[str, Operand], ...], result: str) -> Node:
    operands = dict(pairs)
    decimals = len(result.partition(".")[2])

    def with_numbers(extra: Mapping[str, int]) -> Node:
        return replace_names(formula, lambda name: Number(operands[name].digits(extra[name])))

    def gives_result(extra: Mapping[str, int], exactly: bool) -> bool:
        try:
            value = evaluate(with_numbers(extra), {})
        except FormulaError:  # Rounding made a divisor zero or a radicand negative.
            return False
        if exactly:
            return fixed(value, decimals) == result
        return abs(value - float(result)) < 0.9 * 10.0**-decimals

    rounded = [name for name, operand in operands.items() if operand.decimals is not None]
    for exactly, most in ((True, _DIGITS_FOR_AN_EXACT_MATCH), (False, _MOST_EXTRA_DIGITS)):
        for digits in range(most + 1):
            extra = dict.fromkeys(operands, digits)
            if not gives_result(extra, exactly):
                continue
            if len(rounded) <= _MOST_OPERANDS_TRIMMED:
                for name in rounded:  # Often only one operand needed the extra digits.
                    fewer = (n for n in range(digits) if gives_result(extra | {name: n}, exactly))
                    extra[name] = next(fewer, digits)
            return with_numbers(extra)
    return replace_names(formula, lambda name: Number(all_digits(operands[name].value)))
