"""Convert part of a formula to a wanted unit, or explain why that conversion is ambiguous."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from reportgen.estimate.cells import UnitDoubt
from reportgen.estimate.units.terms import Factor, Measured, Term, converted
from reportgen.formula.units import AREA, VOLUME, name_of

_ORDINARY = 10  # A factor within this many times of 1 cannot hide a conversion by a thousand.
_LIGHTEST_MATERIAL = 0.1  # In t/m³.
_ROUNDED = 0.003  # 1.36 and 0.736 are the user's factors for CV.


class Reading(NamedTuple):
    """Holds a sub-expression after unit conversion, and the (from, to) units or a warning."""

    term: Term
    conversion: tuple[str, str] | None = None
    doubt: UnitDoubt | None = None


def same(a: float, b: float, tolerance: float = 1e-9) -> bool:
    return math.isclose(a, b, rel_tol=tolerance)


def _without_conversion(factors: Sequence[Factor], conversion: float) -> tuple[Factor, ...] | None:
    """Return the multipliers left after removing a unit conversion, or None if it is absent."""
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


def _with_doubt(term: Term, factor: float, doubt: UnitDoubt) -> Reading:
    return Reading(replace(term, with_doubtful=converted(term.with_doubtful, factor)), doubt=doubt)


def _needless_conversion(term: Term, factors: Sequence[Factor], either_way: bool) -> Reading | None:
    """Flag a sub-expression in which the user seems to convert an already converted value."""
    suspects = [each.value for each in factors if each.written or _is_thousands(each.value)]
    for value in term.measured:
        slips = value.slips
        if either_way and value.name and not value.typed:
            slips += tuple(1 / slip for slip in slips)
        for factor in suspects:
            if any(same(factor, slip, _ROUNDED) for slip in slips):
                doubt = UnitDoubt("converted_twice", value.name, value.unit, value.typed)
                return _with_doubt(term, 1 / factor, doubt)
    return None


def _is_safe(term: Term, factor: float) -> bool:
    """Return whether a sub-expression can be converted with no risk that the user already did."""
    if term.offset:
        return False
    if not term.is_loose or term.converts_only_literals:
        return True
    products = [term.product * each for each in term.inner or (1,)]
    ordinary = min(products) >= 1 / _ORDINARY if factor < 1 else max(products) <= _ORDINARY
    has_thousands = any(_is_thousands(each.value) for each in term.factors)
    return _is_thousands(factor) and ordinary and not has_thousands


def _value_to_blame(term: Term) -> Measured:
    unusual = [each for each in term.measured if each.usual]
    error_prone = [each for each in term.measured if each.slips]
    return (unusual or error_prone or term.measured)[0]


def in_unit(term: Term, size: float, unsure: bool = False) -> Reading:
    """Convert a sub-expression to another unit, or attach a warning if that may be wrong.

    `size` is the new unit as a multiple of the standard one: 0.001 for kg, as weights are in t.
    """
    assert term.dimension
    factor, done = term.size / size, replace(term, size=size)
    if not term.measured:
        return Reading(done)
    units = name_of(term.dimension, term.size), name_of(term.dimension, size)
    left = _without_conversion(term.factors, factor)
    if left is not None:  # The user's own factors already make the conversion.
        warning = _needless_conversion(done, left, either_way=True)
        return warning or Reading(replace(done, factors=left))
    typed = next((each for each in term.measured if each.typed), None)
    if typed and _without_conversion(term.factors, factor / term.as_typed) is not None:
        doubt = UnitDoubt("converted_twice", typed.name, typed.unit, typed.typed)
        return _with_doubt(done, term.as_typed, doubt)
    safe = not unsure and _is_safe(term, factor)
    if safe and not _needless_conversion(done, term.factors, either_way=True):
        return Reading(done.wrapped(lambda tree: converted(tree, factor)), units)
    return _with_doubt(done, factor, UnitDoubt("unconverted", _value_to_blame(term).name, *units))


def as_empirical(term: Term, weight: bool = False) -> Reading:
    """Treat a sub-expression as an empirical formula: convert no units, but warn of odd ones."""
    unitless = Term(term.tree, term.with_doubtful, None)
    if not term.measured:
        return Reading(unitless)
    left = _without_conversion(term.factors, term.as_usual)
    if left is None:
        odd = _value_to_blame(term)
        doubt = UnitDoubt("coefficient", odd.name, odd.unit, odd.usual)
        return _with_doubt(unitless, term.as_usual, doubt)
    if warning := _needless_conversion(term, left, either_way=False):
        return Reading(Term(term.tree, warning.term.with_doubtful, None), doubt=warning.doubt)
    if weight and term.dimension in (AREA, VOLUME) and term.product >= _LIGHTEST_MATERIAL:
        return Reading(unitless)  # A plate's thickness in mm would need a far smaller coefficient.
    for value in term.measured:
        if value.typed and value.unit:
            doubt = UnitDoubt("retyped", value.name, value.unit, value.typed)
            return _with_doubt(unitless, term.as_typed, doubt)
    return Reading(unitless)
