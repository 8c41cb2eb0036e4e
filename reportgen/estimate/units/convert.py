"""Work out the unit of a whole formula from its leaves up, inserting conversion factors."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from reportgen.estimate.cells import Cell, UnitDoubt
from reportgen.estimate.units.rates import completed
from reportgen.estimate.units.readings import Reading, as_empirical, in_unit, same
from reportgen.estimate.units.terms import Term, extremes, measured, unitless_term
from reportgen.formula import (
    Binary,
    Call,
    Name,
    Negation,
    Node,
    Number,
    Sum,
    evaluate,
    names,
    replace_names,
)
from reportgen.formula.functions import COMPARISONS
from reportgen.formula.tree import walk
from reportgen.formula.units import MASS, PURE, VOLUME, Dimension, Unit, find_unit, name_of

Join = Callable[[list[Node]], Node]  # Builds a node from its operands.


@dataclass(frozen=True)
class Converted:
    """Holds a formula with unit conversions inserted, the (from, to) units, and any warning."""

    term: Term
    conversions: tuple[tuple[str, str], ...]
    doubt: UnitDoubt | None

    def applied_to(self, cell: Cell) -> Cell:
        return replace(cell, formula=self.term.tree, conversions=self.conversions, doubt=self.doubt)


def convert_units(tree: Node, term_of: Callable[[str], Term], wanted: Unit | None) -> Converted:
    """Insert the factors that make a formula's units consistent and give the `wanted` unit."""
    walker = _Converter(term_of, wanted)
    try:
        term = walker.term(tree)
        term = walker.finish(term, wanted) if wanted else term
    except (OverflowError, ZeroDivisionError, ValueError):  # Evaluating it will say what is wrong.
        plain = replace_names(tree, lambda name: term_of(name).tree)
        return Converted(Term(plain, plain, None), (), None)
    doubt = None
    if walker.doubts:
        doubt = walker.doubts[0]
        fixable = doubt.reason not in ("unlike_terms", "no_such_result")
        if fixable and term.with_doubtful != term.tree:
            doubt = replace(doubt, other=term.with_doubtful)
    return Converted(term, tuple(dict.fromkeys(walker.conversions)), doubt)


def _unit_of(term: Term) -> str:
    return name_of(term.dimension, term.size) if term.dimension else ""


def _joined(terms: Sequence[Term], join: Join) -> tuple[Node, Node]:
    """Combine operands into two formulas: one omits uncertain unit conversions, one has them."""
    return join([term.tree for term in terms]), join([term.with_doubtful for term in terms])


class _Converter:
    def __init__(self, term_of: Callable[[str], Term], wanted: Unit | None) -> None:
        self.term_of, self.wanted = term_of, wanted
        self.conversions: list[tuple[str, str]] = []
        self.doubts: list[UnitDoubt] = []

    def record(self, reading: Reading) -> Term:
        if reading.conversion:
            self.conversions.append(reading.conversion)
        if reading.doubt:
            self.doubts.append(reading.doubt)
        return reading.term

    def finish(self, term: Term, wanted: Unit) -> Term:
        if term.dimension == wanted.dimension:
            return self.record(in_unit(term, float(wanted.size)))
        if whole := completed(term, wanted.dimension):
            size = float(wanted.size)
            # In 120 * 0.85 kg/l, 120 may be m³. For kg/m², the 8 in 8 * 7.85 t/m³ may be mm.
            unsure = same(term.size, size) or (whole.size > size and "/" in wanted.symbol)
            return self.record(in_unit(whole, size, unsure))
        fresh_water = (term.dimension, wanted.dimension) == (VOLUME, MASS)
        if fresh_water and term.converts_only_literals:
            return self.record(in_unit(term, 1))
        upside_down = term.dimension and term.dimension.mass < 0 < wanted.dimension.mass
        certain = not term.is_loose or upside_down
        if term.measured and certain and wanted.symbol and not fresh_water:
            self.doubts.append(UnitDoubt("no_such_result", "", _unit_of(term), wanted.symbol))
        return self.record(as_empirical(term, weight=wanted.dimension == MASS))

    def term(self, node: Node) -> Term:
        match node:
            case Name(name):
                return self.term_of(name)
            case Number(digits, symbol):
                if node.typed and (unit := find_unit(symbol)):
                    return measured(node, "", unit, typed=node.typed)
                return unitless_term(node, float(digits), written=True)
            case Negation(operand):
                return self.term(operand).wrapped(Negation)
            case Sum(first, rest):
                signs, others = [sign for sign, _ in rest], [each for _, each in rest]
                return self.unify(
                    node,
                    [first, *others],
                    lambda t: Sum(t[0], tuple(zip(signs, t[1:], strict=True))),
                )
            case Binary("^", base, exponent):
                return self.power(base, exponent)
            case Binary(operator, left, right) if operator in COMPARISONS:
                compared = self.unify(node, (left, right), lambda trees: Binary(operator, *trees))
                return Term(compared.tree, compared.with_doubtful)
            case Call("if", (test, yes, no)):
                tested = self.term(test).tree
                return self.unify(node, (yes, no), lambda trees: Call("if", (tested, *trees)))
            case Binary(operator, left, right):
                a, b = self.term(left), self.term(right)
                product = _joined([a, b], lambda trees: Binary(operator, *trees))
                return a.times(b.raised(-1) if operator == "/" else b, *product)
            case Call("min" | "max" as function, arguments):
                return self.unify(node, arguments, lambda trees: Call(function, tuple(trees)))
            case Call("sqrt" | "abs" as function, (argument,)):
                inner = self.term(argument).raised(0.5 if function == "sqrt" else 1)
                return inner.wrapped(lambda tree: Call(function, (tree,)))
            case Call(function, arguments):
                terms = [self.as_a_number(each) for each in arguments]
                call = _joined(terms, lambda trees: Call(function, tuple(trees)))
                return Term(*call, PURE if all(term.dimension for term in terms) else None)
        raise TypeError(node)

    def as_a_number(self, node: Node) -> Term:
        """Return a sub-expression, such as an exponent, converted to a number with no unit."""
        term = self.term(node)
        return self.record(in_unit(term, 1) if term.dimension == PURE else as_empirical(term))

    def power(self, base: Node, exponent: Node) -> Term:
        if names(exponent):
            terms = self.as_a_number(base), self.as_a_number(exponent)
            return Term(*_joined(terms, lambda trees: Binary("^", *trees)), terms[0].dimension)
        term = self.term(base).raised(evaluate(exponent, {}))
        return term.wrapped(lambda tree: Binary("^", tree, exponent))

    def unify(self, node: Node, members: Sequence[Node], join: Join) -> Term:
        """Return a sum or comparison rebuilt with all its operands converted to the same unit."""
        terms = [self.term(each) for each in members]
        if not names(node) and not any(isinstance(n, Number) and n.typed for n in walk(node)):
            return unitless_term(node, evaluate(node, {}), True)
        if len({term.dimension for term in terms if term.measured}) > 1:
            firm = next((term.dimension for term in terms if not term.is_loose), None)
            target = firm or (self.wanted.dimension if self.wanted else MASS)
            terms = [completed(term, target) or term for term in terms]
        dimension = self.shared_dimension(terms)
        own = [n for n, term in enumerate(terms) if dimension and term.dimension == dimension]
        size, fitted = self.shared_size([terms[n] for n in own])
        readings = dict(zip(own, fitted, strict=True))
        weight = bool(self.wanted and self.wanted.dimension == MASS)
        done = [
            self.record(readings.get(n) or as_empirical(term, weight))
            for n, term in enumerate(terms)
        ]
        self.doubts += _typed_constants(terms)
        tree, with_doubtful = _joined(done, join)
        if not own:
            return Term(tree, with_doubtful, None)
        kept = [done[n] for n in own]
        unconverted = [terms[n] for n in own if same(terms[n].size, size)]
        leader = unconverted[0] if unconverted else Term(tree, with_doubtful)
        inner = [term.product * each for term in kept for each in term.inner or (1,)]
        return Term(
            tree,
            with_doubtful,
            dimension,
            size,
            measured=tuple(dict.fromkeys(each for term in kept for each in term.measured))[:16],
            as_typed=leader.as_typed,
            as_usual=leader.as_usual,
            inner=extremes(inner) if all(term.is_loose for term in kept) else (),
            offset=len(own) < len(terms) or any(term.offset for term in kept),
        )

    def shared_dimension(self, terms: Sequence[Term]) -> Dimension | None:
        firm = [term for term in terms if not term.is_loose]
        if odd := next((term for term in firm if term.dimension != firm[0].dimension), None):
            self.doubts.append(UnitDoubt("unlike_terms", "", _unit_of(firm[0]), _unit_of(odd)))
            return None
        if firm:
            return firm[0].dimension
        found = {term.dimension for term in terms if term.measured}
        if self.wanted and self.wanted.dimension in found:
            return self.wanted.dimension
        return found.pop() if len(found) == 1 else None

    def shared_size(self, terms: Sequence[Term]) -> tuple[float, list[Reading]]:
        """Choose a common unit for the operands; return its scale and the converted operands."""
        sizes = [*sorted({term.size for term in terms}, reverse=True)[:4], 1.0]
        if terms and self.wanted and self.wanted.dimension == terms[0].dimension:
            sizes.insert(0, float(self.wanted.size))
        tried = {size: [in_unit(term, size) for term in terms] for size in sizes}
        best = min(tried, key=lambda size: _count_changes(tried[size]))  # Fewest warnings first.
        return best, tried[best]


def _count_changes(readings: Sequence[Reading]) -> tuple[int, int]:
    return sum(1 for r in readings if r.doubt), sum(1 for r in readings if r.conversion)


def _typed_constants(terms: Sequence[Term]) -> Iterator[UnitDoubt]:
    """Yield a warning for sums like `p + 500`, where p was typed in kg but is held in tonnes."""
    constants = [term.product for term in terms if isinstance(term.tree, Number) and term.factors]
    bare = [term.product for term in terms if not term.measured]
    only_numbers = not any(names(term.tree) for term in terms)
    for term in terms:
        literal = term.tree
        if bare and only_numbers and isinstance(literal, Number) and literal.unit == "t":
            tonnes = abs(float(literal.digits))
            if term.as_typed > 1 and bare[0] > 100 * tonnes > 0:  # As in 1200 + 300 kg.
                yield UnitDoubt("unlike_terms", "", "t", literal.typed)
        value = term.measured[0] if isinstance(term.tree, Name) and term.measured else None
        if constants and value and value.typed and value.unit and value.number:
            kept, typed = (
                abs(math.log(abs(value.number) * k / constants[0])) for k in (1, term.as_typed)
            )
            if typed < kept - math.log(10):
                yield UnitDoubt("retyped", value.name, value.unit, value.typed)
