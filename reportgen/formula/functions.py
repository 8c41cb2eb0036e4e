"""The functions that a formula may call, under the names that spreadsheets give them."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from reportgen.text.spelling import without_accents


@dataclass(frozen=True)
class Function:
    """`count` is that of its arguments; `None` is two or more. `slope` is its derivative."""

    spellings: str
    printed: str
    value: Callable[..., float]
    count: int | None = 1
    slope: Callable[[float], float] = lambda x: 0


def _arc_slope(x: float) -> float:
    return 1 / math.sqrt(1 - x * x) if abs(x) < 1 else 0


# Each key, in capitals, is the spreadsheet's own name for it. Angles are in radians, as there.
FUNCTIONS = {
    "sqrt": Function("raiz rcuad", "√", math.sqrt, slope=lambda x: 0.5 / math.sqrt(x) if x else 0),
    "ln": Function("", "ln", math.log, slope=lambda x: 1 / x),
    "log10": Function("", "log10", math.log10, slope=lambda x: 1 / x / math.log(10)),
    "exp": Function("", "exp", math.exp, slope=math.exp),
    "min": Function("minimo", "mín", min, None),
    "max": Function("maximo", "máx", max, None),
    "abs": Function("", "abs", abs, slope=lambda x: math.copysign(1, x)),
    "sin": Function("sen seno", "sen", math.sin, slope=math.cos),
    "cos": Function("coseno", "cos", math.cos, slope=lambda x: -math.sin(x)),
    "tan": Function("tg", "tg", math.tan, slope=lambda x: 1 + math.tan(x) ** 2),
    "asin": Function("aseno arcsen arcsin", "arcsen", math.asin, slope=_arc_slope),
    "acos": Function("arccos", "arccos", math.acos, slope=lambda x: -_arc_slope(x)),
    "atan": Function("arctan arctg", "arctg", math.atan, slope=lambda x: 1 / (1 + x * x)),
    "radians": Function("radianes", "rad", math.radians, slope=lambda x: math.pi / 180),
    "degrees": Function("grados", "grados", math.degrees, slope=lambda x: 180 / math.pi),
    "pi": Function("", "π", lambda: math.pi, 0),
    "if": Function("si", "si", lambda test, yes, no: yes if test else no, 3),
    "and": Function("y", "y", lambda *tests: float(all(tests)), None),
    "or": Function("o", "o", lambda *tests: float(any(tests)), None),
}
OF_AN_ANGLE = ("sin", "cos", "tan")
# These are read as the operators that they stand for.
OPERATIONS = {"power": "potencia", "sum": "suma", "average": "promedio", "product": "producto"}
COMPARISONS: dict[str, tuple[str, Callable[[int], bool]]] = {
    "<": ("<", lambda order: order < 0),
    "<=": ("≤", lambda order: order <= 0),
    ">": (">", lambda order: order > 0),
    ">=": ("≥", lambda order: order >= 0),
    "=": ("=", lambda order: order == 0),
    "<>": ("≠", lambda order: order != 0),
}
_SPELT = {key: each.spellings for key, each in FUNCTIONS.items()} | OPERATIONS
_KEYS = {word: key for key, words in _SPELT.items() for word in (key, *words.split())}


def function_key(typed: str) -> str | None:
    return _KEYS.get(without_accents(typed.lower()))
