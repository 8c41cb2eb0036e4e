"""What a method is made of."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from reportgen.formula import names, parse
from reportgen.methods.particulars import ALIASES, ERECTION_SUMS, PARTICULARS
from reportgen.methods.sources import Check, Source


@dataclass(frozen=True)
class ByType:
    """A default that depends on the ship's type. A type that is not listed has `otherwise`."""

    values: Mapping[str, float | str | Method]
    otherwise: float | str | None = None


@dataclass(frozen=True)
class Option:
    """A tabulated coefficient that the user may call by name."""

    value: float
    label: str


@dataclass(frozen=True)
class Bands:
    """A table entered with one value: each row is (lower limit, result), in rising order.

    A value on a limit belongs to the row that starts there or, `up_to`, to the one that ends there.
    """

    rows: tuple[tuple[float, float], ...]
    upper: float = float("inf")
    up_to: bool = False
    entered: str = ""  # What it is entered with, for the error beyond it.

    def index(self, value: float) -> int:
        find = bisect_left if self.up_to else bisect_right
        # Binary noise must not carry a value over a limit.
        return max(find([low for low, _ in self.rows], round(value, 9)) - 1, 0)

    def limits(self, value: float) -> tuple[float, float]:
        """Those of the row that holds the value."""
        limits, index = [*(low for low, _ in self.rows), self.upper], self.index(value)
        return limits[index], limits[index + 1]


@dataclass(frozen=True)
class Input:
    """`default` is a number, a formula, a method, or a tuple of them: the first one that the
    vessel has the data for. `usual` is a wide bracket that tells 1.962 from 1962.
    `published` is the range that its source gives, by type of ship or, under "", for all."""

    name: str
    meaning: str
    unit: str = ""
    default: Default | tuple[Default, ...] | None = None
    symbol: str = ""
    options: Mapping[str, Option] = field(default_factory=dict)
    usual: tuple[float, float] | None = None
    published: Mapping[str, tuple[float, float]] = field(default_factory=dict)

    @property
    def defaults(self) -> tuple[Default, ...]:
        if self.default is None:
            return ()
        return self.default if isinstance(self.default, tuple) else (self.default,)


@dataclass(frozen=True)
class Step:
    """With `bands`, the formula gives the value that the table is entered with."""

    name: str
    formula: str
    meaning: str
    unit: str = ""
    symbol: str = ""
    bands: Bands | None = None
    usual: tuple[float, float] | None = None


@dataclass(frozen=True)
class Validity:
    """The range of one input, step or particular over which a method was fitted."""

    name: str
    low: float = float("-inf")
    high: float = float("inf")
    ship_type: str = ""


@dataclass(frozen=True)
class Own:
    """What a method declared in a vessel file has instead of a template and published sources.

    Its units are carried through its steps. If its result has `any_unit`, it is in that of its use.
    """

    source: str = ""
    any_unit: bool = False


@dataclass(frozen=True)
class Method:
    """The last step is the result. Its paragraph is the macro `id` in `templates/methods/`.

    `wraps` names the input that a mere correction applies to, whose title it then borrows.
    `curve` names the two quantities, area and moment, integrated from the user's curve.
    """

    id: str
    title: str
    summary: str
    sources: tuple[Source, ...]
    check: Check
    steps: tuple[Step, ...]
    inputs: tuple[Input, ...] = ()
    validity: tuple[Validity, ...] = ()
    remarks: str = ""
    wraps: str = ""
    curve: tuple[str, ...] = ()
    rival: str = ""  # The id of another form of the same formula, which the report sets beside it.
    own: Own | None = None
    spread: Mapping[str, float] = field(default_factory=dict)  # Relative, as published, by type.

    @property
    def result(self) -> Step:
        return self.steps[-1]

    @cached_property
    def terms(self) -> dict[str, Input | Step]:
        """Everything that the user may give by name, the particulars in its formulas included."""
        own: dict[str, Input | Step] = {each.name: each for each in self.inputs}
        own |= {step.name: step for step in self.steps[:-1]}
        formulas = [step.formula for step in self.steps]
        for each in self.inputs:
            for default in each.defaults:
                formulas += _formulas(default)
        for formula in formulas:
            for used in names(parse(formula)):
                name = ALIASES.get(used, used)
                known = PARTICULARS.get(name) or ERECTION_SUMS.get(name)
                if known and used not in own and name not in own:
                    own[name] = Input(name, known.meaning, known.unit, symbol=known.symbol)
        return own


Default = float | str | ByType | Method


def _formulas(default: Default) -> list[str]:
    if isinstance(default, ByType):
        choices = [*default.values.values(), default.otherwise or 0]
        return [formula for choice in choices for formula in _formulas(choice)]
    if isinstance(default, Method):
        return [name for name in default.terms if name in PARTICULARS]
    return [default] if isinstance(default, str) else []
