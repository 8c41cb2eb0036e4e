"""Define the expression tree, from which a formula's value and every printed form come."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal

from reportgen.messages import UserError
from reportgen.text.digits import all_digits


class FormulaError(UserError, ValueError):
    """Raised when a formula cannot be parsed or evaluated. The message is for the user."""


@dataclass(frozen=True)
class Number:
    """Represents a number in a formula, with its unit if it has one, as in `1,2 m`."""

    digits: str  # As printed, with a decimal point and perhaps a leading minus.
    unit: str = ""
    typed: str = field(default="", compare=False)  # The unit that the user typed.


@dataclass(frozen=True)
class Name:
    id: str


@dataclass(frozen=True)
class Negation:
    operand: Node


@dataclass(frozen=True)
class Sum:
    """Represents a chain of additions and subtractions. It is flat, so a long sum is not deep."""

    first: Node
    rest: tuple[tuple[Literal["+", "-"], Node], ...]


@dataclass(frozen=True)
class Binary:
    operator: str  # One of * / ^, or a comparison, which gives 1 or 0.
    left: Node
    right: Node


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple[Node, ...]


@dataclass(frozen=True)
class Brackets:
    """Represents a pair of printed brackets around a sub-expression of a formula."""

    inner: Node


@dataclass(frozen=True)
class Fraction:
    """Represents a division in a formula, printed as a numerator above a denominator."""

    numerator: Node
    denominator: Node


Node = Number | Name | Negation | Sum | Binary | Call | Brackets | Fraction


def number(value: float) -> Number:
    return Number(all_digits(value))


def total(terms: Iterable[Node]) -> Node:
    """Return a node that adds up the terms, or the number 0 if there are none."""
    first, *rest = list(terms) or [Number("0")]
    return Sum(first, tuple(("+", term) for term in rest)) if rest else first


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Negation(inner) | Brackets(inner):
            return (inner,)
        case Sum(first, rest):
            return (first, *(term for _, term in rest))
        case Binary(_, left, right) | Fraction(left, right):
            return (left, right)
        case Call(_, arguments):
            return arguments
    return ()


def walk(node: Node) -> Iterator[Node]:
    """Yield the node and all its descendants, in reading order."""
    pending = [node]
    while pending:
        current = pending.pop()
        yield current
        pending.extend(reversed(children(current)))


def names(node: Node) -> tuple[str, ...]:
    """Return the names that a formula uses, once each, in reading order."""
    return tuple(dict.fromkeys(leaf.id for leaf in walk(node) if isinstance(leaf, Name)))


def replace_names(node: Node, replacement: Callable[[str], Node]) -> Node:
    if isinstance(node, Name):
        return replacement(node.id)
    return with_children(node, lambda child: replace_names(child, replacement))


def with_children(node: Node, swap: Callable[[Node], Node]) -> Node:
    """Return a copy of the node in which each child is replaced by `swap(child)`."""
    match node:
        case Negation(operand):
            return Negation(swap(operand))
        case Sum(first, rest):
            return Sum(swap(first), tuple((sign, swap(term)) for sign, term in rest))
        case Binary(operator, left, right):
            return Binary(operator, swap(left), swap(right))
        case Call(function, arguments):
            return Call(function, tuple(map(swap, arguments)))
        case Brackets(inner):
            return Brackets(swap(inner))
        case Fraction(numerator, denominator):
            return Fraction(swap(numerator), swap(denominator))
    return node


def without_units(node: Node) -> Node:
    """Return the tree with the unit removed from every number."""
    return Number(node.digits) if isinstance(node, Number) else with_children(node, without_units)
