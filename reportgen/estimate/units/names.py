"""Find the unit of each name that a vessel's formulas use."""

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.estimate.keys import Key
from reportgen.estimate.layout.scope import Reference, Scope
from reportgen.estimate.units.convert import Converted, convert_units
from reportgen.estimate.units.terms import Term, measured, unitless_term
from reportgen.formula import Binary, Call, FormulaError, Name, Node, names, number, total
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

    def combined(self, value: Combined, keys: Sequence[str]) -> Converted:
        """Return the formula of a sum, mean, maximum or minimum, with its members in one unit."""
        members = dict(zip(keys, value.values, strict=True))
        named = tuple(map(Name, keys))
        tree = Call(value.how, named) if value.how in ("max", "min") else total(named)

        def term_of(key: str) -> Term:
            member, name = members[key], Name(key)
            if unit := member.unit is not None and find_unit(member.unit):
                return measured(name, "", unit)
            with contextlib.suppress(FormulaError):  # It is reported when its cell is added.
                if found := self._term_of(member):
                    return found.with_tree(name)
            return Term(name, name, None)

        result = Converted(Term(tree, tree, None), (), None)
        if any(member.unit is None for member in value.values):
            wanted = None if value.unit is None else find_unit(value.unit)
            result = convert_units(tree, term_of, wanted)
        if value.how != "mean":
            return result

        def mean(added: Node) -> Node:
            return Binary("/", added, number(len(keys)))

        doubt = result.doubt
        if doubt and doubt.other:
            doubt = replace(doubt, other=mean(doubt.other))
        return replace(result, term=result.term.wrapped(mean), doubt=doubt)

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
                keys = [str(index) for index in range(len(value.values))]
                return self.combined(value, keys).term
        return None


def _is_inferred(reference: Reference) -> bool:
    return reference.key.kind == "value" and bool(reference.value and reference.value.unit is None)


def _given_number(value: Value) -> Given | None:
    if isinstance(value, Adjusted | Adopted):
        inner = _given_number(value.value)
        return replace(inner, kept=inner.kept or value.kept) if inner else None
    return value if isinstance(value, Given) else None
