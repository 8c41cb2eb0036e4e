"""The units of the names in a vessel's formulas."""

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.estimate.keys import Key
from reportgen.estimate.layout.scope import Reference, Scope
from reportgen.estimate.units.carry import carry
from reportgen.estimate.units.readings import same
from reportgen.estimate.units.terms import Term, bare, measured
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
    """An entry of `values` with no unit of its own has whichever its formula comes to."""

    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        self._inferred: dict[Key, Term | None] = {}

    def term(self, name: str) -> Term:
        reference = self._scope.resolve(name)
        tree, value = Name(reference.key), reference.value
        if _is_inferred(reference):
            self._infer(reference)
            found = self._inferred[reference.key]
            return (
                replace(found, tree=tree, with_doubtful=tree) if found else Term(tree, tree, None)
            )
        unit = None if reference.unit is None else find_unit(reference.unit)
        if unit is None:
            return Term(tree, tree, None)
        given = _figure(value) if value else None
        if given and value and reference.key.kind != "value":  # Its field fixes its unit.
            given = replace(given, kept=True)
        return measured(tree, name, unit, given)

    def _infer(self, start: Reference) -> None:
        """With a stack of our own, as chains may be thousands long. A circle has no unit."""
        pending = [(start, False)]
        while pending:
            reference, ready = pending.pop()
            assert reference.value
            if ready:
                with contextlib.suppress(FormulaError):  # It is reported where it is laid out.
                    self._inferred[reference.key] = self._of(reference.value)
            elif reference.key not in self._inferred:
                self._inferred[reference.key] = None
                pending.append((reference, True))
                pending += (
                    (each, False) for each in self._used(reference.value) if _is_inferred(each)
                )

    def _used(self, value: Value) -> Iterator[Reference]:
        for name in names(value.tree) if isinstance(value, Formula) else ():
            with contextlib.suppress(FormulaError):
                yield self._scope.resolve(name)
        for inner in inner_values(value):
            yield from self._used(inner)

    def _of(self, value: Value) -> Term | None:
        match value:
            case Given() if value.unit is None:
                return bare(number(value.number), value.number, written=False)
            case Formula():
                return carry(value.tree, self.term, None).term
            case Adjusted() | Adopted():
                return self._of(value.value)
            case Combined():
                return _shared([self._of(each) for each in value.values])
        return None


def _is_inferred(reference: Reference) -> bool:
    return reference.key.kind == "value" and bool(reference.value and reference.value.unit is None)


def _figure(value: Value) -> Given | None:
    if isinstance(value, Adjusted | Adopted):
        inner = _figure(value.value)
        return inner and replace(inner, kept=inner.kept or value.kept)
    return value if isinstance(value, Given) else None


def _shared(members: Sequence[Term | None]) -> Term | None:
    """What a mean or a sum of them comes to. If they differ, it must not be converted."""
    terms = [each for each in members if each]
    if len(terms) < len(members) or not terms:
        return None
    first = next((each for each in terms if each.measured), terms[0])
    if all(each.factors == first.factors and same(each.size, first.size) for each in terms):
        return first
    return replace(first, offset=True)
