"""Define `Term`, which tracks what is known about the unit of a sub-expression of a formula."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple

from reportgen.formula import Binary, Node, number
from reportgen.formula.units import (
    LENGTH,
    MASS,
    POWER,
    PURE,
    TIME,
    VOLUME,
    Dimension,
    Unit,
    conversion,
    find_unit,
    name_of,
)
from reportgen.vessel.model.values import Given

_MOST_FACTORS = 8
_LONGEST_ON_BOARD = 5000  # Metres. Anything longer is a voyage, which goes in miles.
_DAYS = re.compile(r"d[ií]as?\b|days?\b")


@dataclass(frozen=True)
class Measured:
    """Describes a variable with a unit, and the unit it was `typed` in or is `usual` in, if other.

    `slips` are the factors that a user who mistook its unit would multiply it by.
    """

    name: str
    unit: str
    number: float | None = None
    typed: str = ""
    usual: str = ""
    slips: tuple[float, ...] = ()


class Factor(NamedTuple):
    """Holds a unitless multiplier; `written` is True for a literal and False for a variable."""

    value: float
    written: bool = True


@dataclass(frozen=True)
class Term:
    """Holds a sub-expression and its unit: a `dimension` (None if unknown) and a scale, `size`.

    `tree` has only the certain unit conversions, and `with_doubtful` the doubtful ones too. The
    result would be `as_typed` times larger with its values in the units typed, and `as_usual` times
    larger in their usual units. `inner` has the least and greatest coefficients of nested sums.
    """

    tree: Node
    with_doubtful: Node
    dimension: Dimension | None = PURE
    size: float = 1
    factors: tuple[Factor, ...] = ()
    measured: tuple[Measured, ...] = ()
    as_typed: float = 1
    as_usual: float = 1
    inner: tuple[float, ...] = ()
    offset: bool = False  # It has a constant added, which a conversion would scale too.

    @property
    def is_loose(self) -> bool:
        """Return whether this sub-expression's unit is uncertain, as in `3 * L`: 3 may be t/m."""
        return bool(self.factors or self.inner) or self.dimension is None

    @property
    def converts_only_literals(self) -> bool:
        """Return whether it has a number typed with a unit, and no variable in an unusual unit."""
        named = [find_unit(each.unit) for each in self.measured if each.name]
        return len(named) < len(self.measured) and all(unit and unit.size == 1 for unit in named)

    @property
    def product(self) -> float:
        return math.prod(factor.value for factor in self.factors)

    @property
    def certain_unit(self) -> str:
        if self.measured and self.dimension and not self.is_loose:
            return name_of(self.dimension, self.size)
        return ""

    def with_tree(self, tree: Node) -> Term:
        return replace(self, tree=tree, with_doubtful=tree)

    def wrapped(self, wrap: Callable[[Node], Node]) -> Term:
        return replace(self, tree=wrap(self.tree), with_doubtful=wrap(self.with_doubtful))

    def times(self, other: Term, tree: Node, with_doubtful: Node) -> Term:
        factors = self.factors + other.factors
        if len(factors) > _MOST_FACTORS:
            factors = (Factor(self.product * other.product, False),)
        inner = [a * b for a in self.inner or (1,) for b in other.inner or (1,)]
        return Term(
            tree,
            with_doubtful,
            self.dimension * other.dimension if self.dimension and other.dimension else None,
            self.size * other.size,
            factors,
            tuple(dict.fromkeys(self.measured + other.measured))[: 2 * _MOST_FACTORS],
            self.as_typed * other.as_typed,
            self.as_usual * other.as_usual,
            extremes(inner) if self.inner or other.inner else (),
            self.offset or other.offset,
        )

    def raised(self, exponent: float) -> Term:
        """Return a copy of this sub-expression whose unit is raised to a power, as m to m²."""
        return replace(
            self,
            dimension=self.dimension**exponent if self.dimension else None,
            size=self.size**exponent,
            factors=tuple(Factor(f.value**exponent, f.written) for f in self.factors),
            measured=tuple(
                replace(m, slips=tuple(s**exponent for s in m.slips)) for m in self.measured
            ),
            as_typed=self.as_typed**exponent,
            as_usual=self.as_usual**exponent,
            inner=tuple(each**exponent for each in self.inner),
        )


def extremes(values: Sequence[float]) -> tuple[float, ...]:
    return (min(values), max(values)) if values else ()


def unitless_term(tree: Node, value: float, written: bool) -> Term:
    return Term(tree, tree, factors=(Factor(abs(value) or 1, written),))


def measured(
    tree: Node, name: str, unit: Unit, given: Given | None = None, typed: str = ""
) -> Term:
    """Wrap a formula's variable or number with its unit, so that the units can be checked."""
    term = Term(tree, tree, unit.dimension, float(unit.size))
    typed = given.typed_unit if given and given.converted else typed
    as_typed = 1 / float(conversion(typed, unit.symbol)) if typed else 1
    if not unit.symbol and as_typed == 1:
        return term
    # Values in these units are left as typed, so that a formula's figure depends on the unit.
    free = given and not given.kept and name and _is_left_as_typed(unit, given)
    usual = _usual_unit(name, unit, given.number) if given and free else unit
    if not name and "/" in unit.symbol:
        usual = _usual_unit(name, unit, 0)
    elif unit.symbol == "%":
        usual = replace(unit, symbol="", size=Decimal(1))
    slips = _slips(unit) if free else ()
    if as_typed != 1:
        slips = (1 / as_typed, *slips)
    shown = Measured(
        name,
        unit.symbol,
        given.number if given else None,
        typed if as_typed != 1 and (given or unit.dimension == POWER) else "",
        usual.symbol if usual != unit else "",
        slips,
    )
    as_usual = float(unit.size / usual.size)
    return replace(term, measured=(shown,), as_typed=as_typed, as_usual=as_usual)


def _is_left_as_typed(unit: Unit, given: Given) -> bool:
    if unit.dimension == LENGTH:
        return unit.size != 1 or abs(given.number) > _LONGEST_ON_BOARD
    return unit.symbol not in ("t", "m²", "m³", "kW", "kn", "")


def _usual_unit(name: str, unit: Unit, number: float) -> Unit:
    """Return the unit that empirical formulas expect for this value, such as miles for a voyage."""
    symbol = {MASS / TIME: "t/día", VOLUME / TIME: "m³/h"}.get(unit.dimension, "")
    if unit.dimension == TIME:
        symbol = "años" if unit.symbol == "años" else "h"
        if _DAYS.search(name.casefold().replace("_", " ")):
            symbol = "días"
    elif unit.dimension == LENGTH:
        symbol = "millas" if abs(number) * float(unit.size) > _LONGEST_ON_BOARD else "m"
    coherent = Unit(name_of(unit.dimension, 1), unit.dimension, Decimal(1))
    usual = (symbol and find_unit(symbol)) or (unit if unit.dimension == PURE else coherent)
    return unit if usual.size == unit.size else usual


def _slips(unit: Unit) -> tuple[float, ...]:
    if unit.dimension == TIME:
        return {"h": (24,), "días": (1 / 24,)}.get(unit.symbol, ())
    if unit.dimension == LENGTH:
        return (0.001,) if unit.size != 1 else (1852, 1000)
    top = unit.symbol.partition("/")[0]
    by_day = (1 / 24,) if unit.symbol.endswith("/día") else ()
    return {"t": (1e-3, 1e-6), "m³": (1e-3,), "kg": (1e3,), "l": (1e3,)}.get(top, ()) + by_day


def converted(tree: Node, factor: float) -> Node:
    """Return the formula times a factor, written as a person would: `… · 24 / 1000`."""
    for whole in (1, 24, 1 / 24, 60, 1 / 60, 3600, 1 / 3600, 1852, 1 / 1852):
        tens = math.log10(factor / whole)
        if abs(tens - round(tens)) < 1e-9:
            steps = sorted((whole, 10.0 ** round(tens)), reverse=True)
            for step in (each for each in steps if each != 1):
                tree = Binary("*" if step > 1 else "/", tree, number(round(max(step, 1 / step))))
            return tree
    return Binary("*", tree, number(float(f"{factor:.10g}")))
