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
    figures = tuple(
        (name, repr(float(each.value)), each.decimals) for name, each in operands.items()
    )
    return _substituted(without_units(formula), figures, result)


@lru_cache(maxsize=1024)  # The search is slow, and an edit on the live page changes few formulas.
def _substituted(
    formula: Node, figures: tuple[tuple[str, str, int | None], ...], result: str
) -> Node:
    operands = {name: Operand(float(value), decimals) for name, value, decimals in figures}
    decimals = len(result.partition(".")[2])

    def written(extra: Mapping[str, int]) -> Node:
        return replace_names(formula, lambda name: Number(operands[name].digits(extra[name])))

    def gives_result(extra: Mapping[str, int], exactly: bool) -> bool:
        try:
            value = evaluate(written(extra), {})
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
            # Often only one operand needed them.
            for name in rounded if len(rounded) <= _MOST_OPERANDS_TRIMMED else ():
                fewer = (n for n in range(digits) if gives_result(extra | {name: n}, exactly))
                extra[name] = next(fewer, digits)
            return written(extra)
    return replace_names(formula, lambda name: Number(all_digits(operands[name].value)))
