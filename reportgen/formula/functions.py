"""List the functions and comparisons that a formula may use, named as in spreadsheets."""

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass

from reportgen.text.spelling import without_accents


@dataclass(frozen=True)
class Function:
    """Describes a function that a formula may call."""

    aliases: str  # Other names that the user may type, separated by spaces.
    printed: str
    compute: Callable[..., float]
    argument_count: int | None = 1  # None means two or more.
    derivative: Callable[[float], float] = lambda x: 0


def _sqrt_derivative(x: float) -> float:
    return 0.5 / math.sqrt(x) if x else 0


def _asin_derivative(x: float) -> float:
    return 1 / math.sqrt(1 - x * x) if abs(x) < 1 else 0


# Each key, in capitals, is the spreadsheet's own name for it. Angles are in radians, as there.
FUNCTIONS = {
    "sqrt": Function("raiz rcuad", "√", math.sqrt, derivative=_sqrt_derivative),
    "ln": Function("", "ln", math.log, derivative=lambda x: 1 / x),
    "log10": Function("", "log10", math.log10, derivative=lambda x: 1 / x / math.log(10)),
    "exp": Function("", "exp", math.exp, derivative=math.exp),
    "min": Function("minimo", "mín", min, None),
    "max": Function("maximo", "máx", max, None),
    "abs": Function("", "abs", abs, derivative=lambda x: math.copysign(1, x)),
    "sin": Function("sen seno", "sen", math.sin, derivative=math.cos),
    "cos": Function("coseno", "cos", math.cos, derivative=lambda x: -math.sin(x)),
    "tan": Function("tg", "tg", math.tan, derivative=lambda x: 1 + math.tan(x) ** 2),
    "asin": Function("aseno arcsen arcsin", "arcsen", math.asin, derivative=_asin_derivative),
    "acos": Function("arccos", "arccos", math.acos, derivative=lambda x: -_asin_derivative(x)),
    "atan": Function("arctan arctg", "arctg", math.atan, derivative=lambda x: 1 / (1 + x * x)),
    "radians": Function("radianes", "rad", math.radians, derivative=lambda x: math.pi / 180),
    "degrees": Function("grados", "grados", math.degrees, derivative=lambda x: 180 / math.pi),
    "pi": Function("", "π", lambda: math.pi, 0),
    "if": Function("si", "si", lambda test, yes, no: yes if test else no, 3),
    "and": Function("y", "y", lambda *tests: float(all(tests)), None),
    "or": Function("o", "o", lambda *tests: float(any(tests)), None),
}
OF_AN_ANGLE = ("sin", "cos", "tan")
# The parser rewrites these functions with ^ + / and *. Each has a Spanish alias.
SHORTHANDS = {"power": "potencia", "sum": "suma", "average": "promedio", "product": "producto"}
COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_ALIASES = {key: each.aliases for key, each in FUNCTIONS.items()} | SHORTHANDS
_KEY_BY_NAME = {word: key for key, words in _ALIASES.items() for word in (key, *words.split())}


def function_key(typed: str) -> str | None:
    """Return the standard name of the function that the user typed, or None if it is unknown."""
    return _KEY_BY_NAME.get(without_accents(typed.lower()))
