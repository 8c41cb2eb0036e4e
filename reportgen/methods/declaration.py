"""Defines the classes that an estimating method is declared with."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from reportgen.declarations.complete import NEEDED, require_needed
from reportgen.declarations.fields import Option
from reportgen.declarations.ranges import Range
from reportgen.formula import names, parse
from reportgen.formula.readings import OtherReading
from reportgen.methods.particulars import ALIASES, ERECTION_SUMS, PARTICULARS
from reportgen.methods.sources import Check, Source


@dataclass(frozen=True)
class ByType:
    """An input's default value for each ship type. Types that are not listed get `otherwise`."""

    values: Mapping[str, float | str | Method]
    otherwise: float | str | None = None


@dataclass(frozen=True)
class Bands:
    """A lookup table whose rows are (lower limit, result), in rising order."""

    rows: tuple[tuple[float, float], ...]
    upper: float = float("inf")
    up_to: bool = False  # A value on a limit belongs to the row that ends there, not the next.
    entered: str = ""  # The name of the quantity that is looked up, for error messages.

    def index(self, value: float) -> int:
        find = bisect_left if self.up_to else bisect_right
        # Rounding errors must not carry a value over a limit.
        return max(find([low for low, _ in self.rows], round(value, 9)) - 1, 0)

    def limits(self, value: float) -> tuple[float, float]:
        """Return the lower and upper limits of the lookup-table interval containing the value."""
        limits, index = [*(low for low, _ in self.rows), self.upper], self.index(value)
        return limits[index], limits[index + 1]


@dataclass(frozen=True)
class Input:
    """A quantity that an estimation method takes from the user.

    Its `default` is a number, a formula or another estimation method. If it is a tuple of these,
    the first one that the vessel has the data for is used.
    """

    name: str
    meaning: str
    unit: str = ""
    default: Default | tuple[Default, ...] | None = None
    symbol: str = ""
    spanish: str = ""  # Its Spanish spellings. They serve every method that has this name.
    options: Mapping[str, Option] = field(default_factory=dict)
    possible: tuple[Range, ...] = ()
    usual: tuple[float, float] | None = None  # A wide range, to tell whether 1.962 means 1962.
    # The range that its source gives, by type of ship or, under "", for all types.
    published: Mapping[str, tuple[float, float]] = field(default_factory=dict)

    @property
    def defaults(self) -> tuple[Default, ...]:
        if self.default is None:
            return ()
        return self.default if isinstance(self.default, tuple) else (self.default,)


@dataclass(frozen=True)
class Step:
    """One formula of an estimation method. With `bands`, its result is looked up in that table."""

    name: str
    formula: str
    meaning: str
    unit: str = ""
    symbol: str = ""
    spanish: str = ""  # `spanish`, `possible` and `usual` mean the same as in `Input`.
    bands: Bands | None = None
    possible: tuple[Range, ...] = ()
    usual: tuple[float, float] | None = None


@dataclass(frozen=True)
class Validity:
    """The range of one variable, such as ship length, in which an estimation method is valid."""

    name: str
    low: float = float("-inf")
    high: float = float("inf")
    ship_type: str = ""


@dataclass(frozen=True)
class UserMethodInfo:
    """The details of a method that the user declares in a vessel file."""

    source: str = ""
    any_unit: bool = False  # Its result has no unit of its own, and takes that of each use.
    # The other ways to read each of its formulas and defaults, by the name of the step or input.
    readings: Mapping[str, tuple[OtherReading, ...]] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Method:
    """A way of estimating a quantity: its inputs, its formulas (`steps`) and its published sources.

    The last formula gives the result. A macro named `id` in `templates/methods/` describes it.
    """

    id: str
    spanish: str = NEEDED  # What a user may type for it, separated by spaces.
    title: str = NEEDED
    summary: str = NEEDED
    summary_es: str = NEEDED
    check: Check = NEEDED
    steps: tuple[Step, ...] = NEEDED
    sources: tuple[Source, ...] = ()
    inputs: tuple[Input, ...] = ()
    validity: tuple[Validity, ...] = ()
    remarks: str = ""
    weighs: str = ""  # The role of an item whose weight it gives, if that is always the same.
    wraps: str = ""  # If it only corrects one input: that input, whose title it borrows.
    curve: tuple[str, ...] = ()  # The names of the area and moment of the user's curve.
    times_power: str = ""  # The input that counts the engines, if the power is that of one.
    rival: str = ""  # The id of another form of the same formula, which the report sets beside it.
    own: UserMethodInfo | None = None
    spread: Mapping[str, float] = field(default_factory=dict)  # Relative, as published, by type.
    # Its inputs that the file also gives elsewhere, which the review compares.
    repeats: Mapping[str, Literal["volume", "height", "area"]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if not self.own:
            require_needed(f"the method {self.id}", self)

    @property
    def result(self) -> Step:
        return self.steps[-1]

    @cached_property
    def terms(self) -> dict[str, Input | Step]:
        """Return, by name, the variables of this weight estimation method that a user may set."""
        terms: dict[str, Input | Step] = {each.name: each for each in self.inputs}
        terms |= {step.name: step for step in self.steps[:-1]}
        formulas = [step.formula for step in self.steps]
        for each in self.inputs:
            for default in each.defaults:
                formulas += _formulas(default)
        for formula in formulas:
            for used in names(parse(formula)):
                name = ALIASES.get(used, used)
                known = PARTICULARS.get(name) or ERECTION_SUMS.get(name)
                if known and used not in terms and name not in terms:
                    possible = tuple(each.relaxed() for each in known.possible)
                    terms[name] = Input(
                        name, known.meaning, known.unit, symbol=known.symbol, possible=possible
                    )
        return terms


Default = float | str | ByType | Method


def _formulas(default: Default) -> list[str]:
    if isinstance(default, ByType):
        choices = [*default.values.values(), default.otherwise or 0]
        return [formula for choice in choices for formula in _formulas(choice)]
    if isinstance(default, Method):
        return [name for name in default.terms if name in PARTICULARS]
    return [default] if isinstance(default, str) else []
