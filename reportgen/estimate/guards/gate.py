"""Check that every number in the calculation is within the range allowed for its input field.

Literals, formulas, variables, table entries, defaults and changes by `--set` or `extends` all
become quantities of the calculation, so they are all checked here.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace

from reportgen.declarations.ranges import BY_UNIT, Ambiguous, Bound, Range
from reportgen.estimate.cells import Cell, Guard, UnitDoubt
from reportgen.estimate.keys import NET, Key
from reportgen.estimate.layout.calculation import Calculation
from reportgen.estimate.solve import Values
from reportgen.formula import Number, evaluate, names, parse
from reportgen.formula.numerals import NUMERAL, could_be_thousands, mark_of
from reportgen.formula.tree import walk
from reportgen.messages import Message, say
from reportgen.messages.lists import concatenated
from reportgen.messages.problems import Problem
from reportgen.text.digits import all_digits
from reportgen.vessel.model.values import Given

_NOISE = 1e-9  # How far from a whole number a computed count may be.


def check_values(calc: Calculation, values: Values, unused: Iterable[Given]) -> None:
    """Record an error for each calculated or typed number that is outside its allowed range."""
    checker = _Checker(calc, values)
    guards_of: defaultdict[Key, list[Guard]] = defaultdict(list)
    for guard in calc.guards:
        guards_of[guard.key].append(guard)
    refused: set[Key] = set()
    for key, value in values.items():  # Each cell comes after those that it depends on.
        cell = calc.cells[key]
        if refused.intersection(cell.needs):
            refused.add(key)  # Its fault is reported once, at its cause.
        elif value is not None and (found := checker.check_cell(cell, value, guards_of[key])):
            calc.problems += found
            refused.add(key)
    for given in unused:
        _Checker(calc, {}).check_figure(given)


class _Checker:
    def __init__(self, calc: Calculation, values: Values) -> None:
        self.calc = calc
        self.ship = {
            key.field: value
            for key, value in values.items()
            if key.is_own("vessel") and value is not None and value > 0
        }
        if net := values.get(NET.weight):
            self.ship["net_lightship"] = net

    def check_cell(self, cell: Cell, value: float, guards: Iterable[Guard]) -> list[Problem]:
        label, problems = cell.label, []
        for guard in guards:
            if fault := self.fault(guard.possible, value):
                problems.append(Problem(guard.place, guard.path, fault))
            elif span := self.ambiguity(guard.ambiguous, value):
                problems += self.without_unit(cell, value, span, guard)
        # A centre may be anywhere if the weights that make it nearly cancel.
        checked_by_unit = label.unit in BY_UNIT and cell.kind != "centre" and not problems
        if checked_by_unit and (fault := self.fault([BY_UNIT[label.unit]], value)):
            problems.append(Problem(label.place, label.path, fault))
        return [self.with_notation(each, cell) for each in problems]

    def with_notation(self, problem: Problem, cell: Cell) -> Problem:
        """Add to an error that the `decimal` key made its figure so large, if it did."""
        given = source_of(self.calc.cells, cell).given
        mark = given and self.calc.vessel.notation.states.get(given.place.file)
        for numeral in NUMERAL.findall(given.typed) if given and mark else ():
            if could_be_thousands(numeral) and mark_of(numeral) != mark:
                hint = say.guards.by_the_decimal_key(
                    typed=numeral, read=numeral[:-4] + numeral[-3:]
                )
                return replace(problem, message=concatenated(problem.message, hint))
        return problem

    def check_figure(self, given: Given) -> None:
        assert given.field
        by_unit = [BY_UNIT[given.unit]] if given.unit in BY_UNIT else []
        if fault := self.fault([*given.field.possible, *by_unit], given.number):
            self.calc.report(given, fault)
        elif _has_no_unit(given) and (span := self.ambiguity(given.field.ambiguous, given.number)):
            self.calc.report(given, _which_unit(span, given.number, given.field.unit))

    def fault(self, ranges: Iterable[Range], value: float) -> Message | None:
        """Return the error message of the first of `ranges` that `value` is outside, or None."""
        for each in ranges:
            low, high = self.bound(each.low), self.bound(each.high)
            if low is None or high is None or (each.or_zero and value == 0):
                continue
            outside = not low <= value <= high or (each.low_excluded and value == low)
            if outside or (each.whole and abs(value - round(value)) > _NOISE):
                return each.fault(value=value, thousandfold=1000 * value)
        return None

    def ambiguity(self, spans: Iterable[Ambiguous], value: float) -> Ambiguous | None:
        """Return the first range in `spans` where `value` could be meant in either of two units."""
        for each in spans:
            low, high = self.bound(each.low), self.bound(each.high)
            if low is None or high is None or value == 0:
                continue
            if low < value < high or (each.ends_included and low <= value <= high):
                return each
        return None

    def bound(self, bound: Bound) -> float | None:
        """Evaluate one end of an allowed range, such as `2 * Lpp`; None if ship data is missing."""
        if not isinstance(bound, str):
            return bound
        formula = parse(bound)
        return evaluate(formula, self.ship) if self.ship.keys() >= set(names(formula)) else None

    def without_unit(self, cell: Cell, value: float, span: Ambiguous, at: Guard) -> list[Problem]:
        """Return an error if a number that needs a unit was typed without one; warn if derived."""
        if not _made_without_units(self.calc.cells, cell):
            return []
        typed = source_of(self.calc.cells, cell).given
        if typed and not typed.about.entry and not span.only_warns:
            return [Problem(typed.place, at.path, _which_unit(span, value, cell.label.unit))]
        meant = f"{all_digits(float(f'{span.factor * value:.6g}'))} {span.other_unit}"
        self.calc.update(at.key, doubt=UnitDoubt("no_unit", "", cell.label.unit, meant))
        return []


def source_of(cells: Mapping[Key, Cell], cell: Cell) -> Cell:
    """Follow a chain of quantities that copy one another (`a = b`), and return the original."""
    while cell.alias:
        cell = cells[cell.alias]
    return cell


def _which_unit(span: Ambiguous, value: float, unit: str) -> Message:
    return span.fault(value=value, unit=unit, meant=span.factor * value)


def _has_no_unit(given: Given) -> bool:
    return not given.typed_unit and not given.option


def _made_without_units(cells: Mapping[Key, Cell], start: Cell) -> bool:
    """Return whether a quantity is calculated only from numbers that were typed with no unit."""
    own = start.label.key
    seen, pending = {own}, [start]
    while pending:
        cell = pending.pop()
        key = cell.label.key
        if key.kind == "value":
            value = cell.given or cell.typed
            if value and value.unit is not None:
                return False
        elif (key.holder, key.field) != (own.holder, own.field):
            return False  # It is another quantity of the ship, which has its field's unit.
        if cell.formula is None and not (cell.given and _has_no_unit(cell.given)):
            return False
        if cell.typed and any(isinstance(n, Number) and n.typed for n in walk(cell.typed.tree)):
            return False
        pending += (cells[need] for need in cell.needs if need not in seen)
        seen.update(cell.needs)
    return True
