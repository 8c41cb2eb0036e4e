"""Working out the units of a whole formula, from its leaves up."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from reportgen.estimate.cells import UnitDoubt
from reportgen.estimate.units.readings import Reading, as_empirical, in_unit, same
from reportgen.estimate.units.terms import Term, bare, extremes, measured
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

_ALIKE = ("min", "max")  # Their arguments are compared, as a sum's terms are added.


@dataclass(frozen=True)
class Carried:
    """A formula with its conversions written in."""

    term: Term
    conversions: tuple[tuple[str, str], ...]
    doubt: UnitDoubt | None


def carry(tree: Node, term_of: Callable[[str], Term], wanted: Unit | None) -> Carried:
    """With no unit `wanted`, the result stays in whichever it comes to."""
    walker = _Walk(term_of, wanted)
    try:
        term = walker.term(tree)
        term = walker.finish(term, wanted) if wanted else term
    except (OverflowError, ZeroDivisionError, ValueError):  # Evaluating it will say what is wrong.
        plain = replace_names(tree, lambda name: term_of(name).tree)
        return Carried(Term(plain, plain, None), (), None)
    doubt = None
    if walker.doubts:
        first = walker.doubts[0]
        senseless = first.reason in ("unlike_terms", "no_such_result")  # In whichever unit.
        doubt = replace(
            first,
            other=None if senseless or term.with_doubtful == term.tree else term.with_doubtful,
        )
    return Carried(term, tuple(dict.fromkeys(walker.conversions)), doubt)


def _unit_of(term: Term) -> str:
    return name_of(term.dimension, term.size) if term.dimension else ""


class _Walk:
    def __init__(self, term_of: Callable[[str], Term], wanted: Unit | None) -> None:
        self.term_of, self.wanted = term_of, wanted
        self.conversions: list[tuple[str, str]] = []
        self.doubts: list[UnitDoubt] = []

    def take(self, reading: Reading) -> Term:
        self.conversions += filter(None, [reading.conversion])
        self.doubts += filter(None, [reading.doubt])
        return reading.term

    def finish(self, term: Term, wanted: Unit) -> Term:
        if term.dimension == wanted.dimension:
            return self.take(in_unit(term, float(wanted.size)))
        fresh_water = (term.dimension, wanted.dimension) == (VOLUME, MASS)
        if term.measured and not term.is_loose and wanted.symbol and not fresh_water:
            self.doubts.append(UnitDoubt("no_such_result", "", _unit_of(term), wanted.symbol))
        return self.take(as_empirical(term))

    def term(self, node: Node) -> Term:
        match node:
            case Name(name):
                return self.term_of(name)
            case Number(digits, symbol):
                unit = find_unit(symbol) if node.typed else None
                return (
                    measured(node, "", unit, typed=node.typed)
                    if unit
                    else bare(node, float(digits), True)
                )
            case Negation(operand):
                inner = self.term(operand)
                return replace(
                    inner, tree=Negation(inner.tree), with_doubtful=Negation(inner.with_doubtful)
                )
            case Sum(first, rest):
                signs = [sign for sign, _ in rest]
                return self.alike(
                    node,
                    [first, *(each for _, each in rest)],
                    lambda t: Sum(t[0], tuple(zip(signs, t[1:], strict=True))),
                )
            case Binary("^", base, exponent):
                return self.power(node, base, exponent)
            case Binary(operator, left, right) if operator in COMPARISONS:
                compared = self.alike(node, (left, right), lambda trees: Binary(operator, *trees))
                return Term(compared.tree, compared.with_doubtful)
            case Call("if", (test, yes, no)):
                tested = self.term(test).tree
                return self.alike(node, (yes, no), lambda trees: Call("if", (tested, *trees)))
            case Binary(operator, left, right):
                a, b = self.term(left), self.term(right)
                trees = (
                    Binary(operator, a.tree, b.tree),
                    Binary(operator, a.with_doubtful, b.with_doubtful),
                )
                return a.times(b.raised(-1) if operator == "/" else b, *trees)
            case Call(function, arguments) if function in _ALIKE:
                return self.alike(node, arguments, lambda trees: Call(function, tuple(trees)))
            case Call("sqrt" | "abs" as function, (argument,)):
                inner = self.term(argument).raised(0.5 if function == "sqrt" else 1)
                return replace(
                    inner,
                    tree=Call(function, (inner.tree,)),
                    with_doubtful=Call(function, (inner.with_doubtful,)),
                )
            case Call(function, arguments):
                terms = [self.as_a_number(each) for each in arguments]
                tree, with_doubtful = (
                    Call(function, tuple(getattr(t, n) for t in terms))
                    for n in ("tree", "with_doubtful")
                )
                return Term(tree, with_doubtful, PURE if all(t.dimension for t in terms) else None)
        raise TypeError(node)

    def as_a_number(self, node: Node) -> Term:
        """An exponent, or what a logarithm is taken of."""
        term = self.term(node)
        return self.take(in_unit(term, 1) if term.dimension == PURE else as_empirical(term))

    def power(self, node: Node, base: Node, exponent: Node) -> Term:
        if names(exponent):
            under, over = self.as_a_number(base), self.as_a_number(exponent)
            return Term(
                Binary("^", under.tree, over.tree),
                Binary("^", under.with_doubtful, over.with_doubtful),
                under.dimension,
            )
        term = self.term(base).raised(evaluate(exponent, {}))
        return replace(
            term,
            tree=Binary("^", term.tree, exponent),
            with_doubtful=Binary("^", term.with_doubtful, exponent),
        )

    def alike(
        self, node: Node, members: Sequence[Node], join: Callable[[list[Node]], Node]
    ) -> Term:
        """Terms that are added or compared, and so must come to one unit."""
        terms = [self.term(each) for each in members]
        if not names(node) and not any(isinstance(n, Number) and n.typed for n in walk(node)):
            return bare(node, evaluate(node, {}), True)
        dimension = self.shared_dimension(terms)
        own = [n for n, term in enumerate(terms) if dimension and term.dimension == dimension]
        size, fitted = self.shared_size([terms[n] for n in own])
        readings = dict(zip(own, fitted, strict=True))
        done = [self.take(readings.get(n) or as_empirical(term)) for n, term in enumerate(terms)]
        self.doubts += _typed_constants(terms)
        tree, with_doubtful = join([t.tree for t in done]), join([t.with_doubtful for t in done])
        if not own:
            return Term(tree, with_doubtful, None)
        kept = [done[n] for n in own]
        leader = next(
            (terms[n] for n in own if same(terms[n].size, size)), Term(tree, with_doubtful)
        )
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
        """The unit that leaves the fewest doubts, and then the fewest conversions."""
        wanted = (
            self.wanted
            if terms and self.wanted and self.wanted.dimension == terms[0].dimension
            else None
        )
        sizes = [float(wanted.size)] if wanted else []
        sizes += [*sorted({term.size for term in terms}, reverse=True)[:4], 1.0]
        tried = ((size, [in_unit(term, size) for term in terms]) for size in dict.fromkeys(sizes))
        return min(
            tried,
            key=lambda each: (
                sum(bool(r.doubt) for r in each[1]),
                sum(bool(r.conversion) for r in each[1]),
            ),
        )


def _typed_constants(terms: Sequence[Term]) -> Iterator[UnitDoubt]:
    """In `p + 500`, with p typed as 2800 kg, the constant looks like kilograms too."""
    constants = [term.product for term in terms if isinstance(term.tree, Number) and term.factors]
    for term in terms if constants else ():
        value = term.measured[0] if isinstance(term.tree, Name) and term.measured else None
        if value and value.typed and value.unit and value.number:
            kept, typed = (
                abs(math.log(abs(value.number) * k / constants[0])) for k in (1, term.as_typed)
            )
            if typed < kept - math.log(10):
                yield UnitDoubt("retyped", value.name, value.unit, value.typed)
