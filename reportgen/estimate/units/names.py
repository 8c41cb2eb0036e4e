"""Find the unit of each name that a vessel's formulas use."""

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.estimate.keys import Key
from reportgen.estimate.layout.scope import Reference, Scope
from reportgen.estimate.units.convert import convert_units
from reportgen.estimate.units.readings import same
from reportgen.estimate.units.terms import Term, measured, unitless_term
from reportgen.formula import FormulaError, Name, names, number
from reportgen.formula.units import find_unit
from reportgen.vessel.model.values import (
    Adjusted,
    Adopted,
    Combined,
    Formula,
    Given,
    Value,
    inner_values,
)


class NamedUnits:
    """Gives the unit of each name in a formula, inferring it for values that state none."""

    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        self._inferred: dict[Key, Term | None] = {}

    def term(self, name: str) -> Term:
        reference = self._scope.resolve(name)
        tree, value = Name(reference.key), reference.value
        if _is_inferred(reference):
            self._infer(reference)
            found = self._inferred[reference.key]
            return found.with_tree(tree) if found else Term(tree, tree, None)
        unit = None if reference.unit is None else find_unit(reference.unit)
        if unit is None:
            return Term(tree, tree, None)
        given = _given_number(value) if value else None
        if given and reference.key.kind != "value":  # Its field fixes its unit.
            given = replace(given, kept=True)
        return measured(tree, name, unit, given)

    def _infer(self, start: Reference) -> None:
        """Infer and cache the units of a variable and those it uses; a circular one gets none."""
        pending = [(start, False)]  # An explicit stack: a chain may be too long for recursion.
        while pending:
            reference, ready = pending.pop()
            assert reference.value
            if ready:
                with contextlib.suppress(FormulaError):  # It is reported when the cell is added.
                    self._inferred[reference.key] = self._term_of(reference.value)
            elif reference.key not in self._inferred:
                self._inferred[reference.key] = None
                pending.append((reference, True))
                used = self._used(reference.value)
                pending += ((each, False) for each in used if _is_inferred(each))

    def _used(self, value: Value) -> Iterator[Reference]:
        if isinstance(value, Formula):
            for name in names(value.tree):
                with contextlib.suppress(FormulaError):
                    yield self._scope.resolve(name)
        for inner in inner_values(value):
            yield from self._used(inner)

    def _term_of(self, value: Value) -> Term | None:
        match value:
            case Given() if value.unit is None:
                return unitless_term(number(value.number), value.number, written=False)
            case Formula():
                return convert_units(value.tree, self.term, None).term
            case Adjusted() | Adopted():
                return self._term_of(value.value)
            case Combined():
                return _common_term([self._term_of(each) for each in value.values])
        return None


def _is_inferred(reference: Reference) -> bool:
    return reference.key.kind == "value" and bool(reference.value and reference.value.unit is None)


def _given_number(value: Value) -> Given | None:
    if isinstance(value, Adjusted | Adopted):
        inner = _given_number(value.value)
        return replace(inner, kept=inner.kept or value.kept) if inner else None
    return value if isinstance(value, Given) else None


def _common_term(members: Sequence[Term | None]) -> Term | None:
    """Return the unit to give an average of several values, or None if any unit is unknown."""
    terms = [each for each in members if each]
    if len(terms) < len(members) or not terms:
        return None
    first = next((each for each in terms if each.measured), terms[0])
    if all(each.factors == first.factors and same(each.size, first.size) for each in terms):
        return first
    return replace(first, offset=True)  # Mixed units cannot be converted as one.
