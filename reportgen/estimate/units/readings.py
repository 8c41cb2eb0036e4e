"""Bringing a term to the unit that is wanted, or finding why it has two readings."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from reportgen.estimate.cells import UnitDoubt
from reportgen.estimate.units.terms import Factor, Measured, Term, converted
from reportgen.formula.units import name_of

_ORDINARY = 10  # A factor within this many times of 1 cannot hide a conversion by a thousand.
_ROUNDED = 0.003  # 1.36 and 0.736 are the user's factors for CV.


class Reading(NamedTuple):
    term: Term
    conversion: tuple[str, str] | None = None
    doubt: UnitDoubt | None = None


def same(a: float, b: float, tolerance: float = 1e-9) -> bool:
    return math.isclose(a, b, rel_tol=tolerance)


def _without(factors: Sequence[Factor], conversion: float) -> tuple[Factor, ...] | None:
    """What is left if some of the factors make up that conversion."""
    if same(conversion, 1):
        return tuple(factors)
    for count in range(1, len(factors) + 1):
        for chosen in combinations(range(len(factors)), count):
            if same(math.prod(factors[n].value for n in chosen), conversion, _ROUNDED):
                return tuple(each for n, each in enumerate(factors) if n not in chosen)
    return None


def _is_thousands(factor: float) -> bool:
    tens = math.log10(factor)
    return abs(tens) > 2.5 and abs(tens - round(tens)) < 1e-9


def _doubted(term: Term, factor: float, doubt: UnitDoubt) -> Reading:
    return Reading(replace(term, with_doubtful=converted(term.with_doubtful, factor)), doubt=doubt)


def _slip(term: Term, factors: Sequence[Factor], either_way: bool) -> Reading | None:
    """A factor that converts a value which needs no converting."""
    for value in term.measured:
        slips = value.slips + tuple(1 / s for s in value.slips if either_way and not value.typed)
        for factor in (each for each in factors if each.written or _is_thousands(each.value)):
            if any(same(factor.value, slip, _ROUNDED) for slip in slips):
                return _doubted(
                    term,
                    1 / factor.value,
                    UnitDoubt("converted_twice", value.name, value.unit, value.typed),
                )
    return None


def _is_plain(term: Term, factor: float) -> bool:
    """Whether none of its bare numbers can be, or hide, the conversion."""
    if term.offset:
        return False
    if not term.is_loose:
        return True
    products = [term.product * each for each in term.inner or (1,)]
    ordinary = min(products) >= 1 / _ORDINARY if factor < 1 else max(products) <= _ORDINARY
    return (
        _is_thousands(factor) and ordinary and not any(_is_thousands(f.value) for f in term.factors)
    )


def _culprit(term: Term) -> Measured:
    odd = (each for each in term.measured if each.usual or each.slips)
    return next((each for each in term.measured if each.usual), None) or next(odd, term.measured[0])


def in_unit(term: Term, size: float) -> Reading:
    """The term has the dimension that is wanted, and is to be in units of that size."""
    assert term.dimension
    factor, done = term.size / size, replace(term, size=size)
    if not term.measured:
        return Reading(done)
    units = name_of(term.dimension, term.size), name_of(term.dimension, size)
    left = _without(term.factors, factor)
    if (
        left is None
        and (typed := next((each for each in term.measured if each.typed), None))
        and _without(term.factors, factor / term.as_typed) is not None
    ):
        return _doubted(
            done, term.as_typed, UnitDoubt("converted_twice", typed.name, typed.unit, typed.typed)
        )
    if left is not None:
        return _slip(done, left, either_way=True) or Reading(replace(done, factors=left))
    if _is_plain(term, factor) and not _slip(done, term.factors, either_way=True):
        return Reading(
            replace(
                done,
                tree=converted(term.tree, factor),
                with_doubtful=converted(term.with_doubtful, factor),
            ),
            units,
        )
    return _doubted(done, factor, UnitDoubt("unconverted", _culprit(term).name, *units))


def as_empirical(term: Term) -> Reading:
    """Its coefficient has whatever dimension is missing, and is meant for some unit or other."""
    spent = Term(term.tree, term.with_doubtful, None)
    if not term.measured:
        return Reading(spent)
    left = _without(term.factors, term.as_usual)
    found = None if left is None else _slip(term, left, either_way=False)
    if left is None:
        odd = _culprit(term)
        found = _doubted(
            term, term.as_usual, UnitDoubt("coefficient", odd.name, odd.unit, odd.usual)
        )
    elif not found and (typed := next((m for m in term.measured if m.typed and m.unit), None)):
        found = _doubted(
            term, term.as_typed, UnitDoubt("retyped", typed.name, typed.unit, typed.typed)
        )
    return (
        Reading(replace(spent, with_doubtful=found.term.with_doubtful), doubt=found.doubt)
        if found
        else Reading(spent)
    )
