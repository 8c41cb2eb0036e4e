"""The one check of every value against its field, made once the value is solved.

A literal, a formula, a named value, a table's cell, a method's default and a change by `--set` or
`extends` all end in a cell, so they all pass here.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from reportgen.declarations.ranges import BY_UNIT, Ambiguous, Bound, Range
from reportgen.estimate.cells import Cell, Guard, UnitDoubt
from reportgen.estimate.keys import NET, Key
from reportgen.estimate.solve import Values
from reportgen.formula import Number, evaluate, names, parse
from reportgen.formula.tree import walk
from reportgen.messages import Message
from reportgen.messages.problems import Problem
from reportgen.text.digits import all_digits
from reportgen.vessel.model.values import Given

_NOISE = 1e-9  # How far from a whole number a computed count may be.


@dataclass(frozen=True)
class GateResult:
    """What the gate found. A figure that is unclear without a unit is a problem if the user typed
    it, and only a doubt if a formula came to it."""

    problems: list[Problem]
    doubts: dict[Key, UnitDoubt]


def check_values(
    cells: Mapping[Key, Cell], values: Values, guards: Iterable[Guard], unused: Iterable[Given]
) -> GateResult:
    """Check each solved cell, and each `unused` figure, which is in the file but in no cell."""
    gate = _Gate(cells, values)
    guards_of: defaultdict[Key, list[Guard]] = defaultdict(list)
    for guard in guards:
        guards_of[guard.key].append(guard)
    refused: set[Key] = set()
    for key, value in values.items():  # Each cell comes after those that it depends on.
        if refused.intersection(cells[key].needs):
            refused.add(key)  # Its fault is reported once, at its cause.
        elif value is not None and (found := gate.check_cell(cells[key], value, guards_of[key])):
            gate.result.problems.extend(found)
            refused.add(key)
    for given in unused:
        gate.result.problems.extend(_Gate({}, {}).check_figure(given))
    return gate.result


class _Gate:
    def __init__(self, cells: Mapping[Key, Cell], values: Values) -> None:
        self.cells, self.result = cells, GateResult([], {})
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
        return problems

    def check_figure(self, given: Given) -> Iterator[Problem]:
        assert given.field
        by_unit = [BY_UNIT[given.unit]] if given.unit in BY_UNIT else []
        if fault := self.fault([*given.field.possible, *by_unit], given.number):
            yield Problem(given.place, given.path, fault)
        elif _has_no_unit(given) and (span := self.ambiguity(given.field.ambiguous, given.number)):
            yield Problem(given.place, given.path, _question(span, given.number, given.field.unit))

    def fault(self, ranges: Iterable[Range], value: float) -> Message | None:
        """Return the message of the first range that the value lies outside."""
        for each in ranges:
            low, high = self.bound(each.low), self.bound(each.high)
            if low is None or high is None or (each.or_zero and value == 0):
                continue
            outside = not low <= value <= high or (each.low_excluded and value == low)
            if outside or (each.whole and abs(value - round(value)) > _NOISE):
                return each.fault(value=value, thousandfold=1000 * value)
        return None

    def ambiguity(self, spans: Iterable[Ambiguous], value: float) -> Ambiguous | None:
        """Return the first span of unclear figures that holds the value. Zero is never unclear."""
        for each in spans:
            low, high = self.bound(each.low), self.bound(each.high)
            if low is None or high is None or value == 0:
                continue
            if low < value < high or (each.ends_included and low <= value <= high):
                return each
        return None

    def bound(self, bound: Bound) -> float | None:
        """Evaluate a range's end. Return `None` if it needs a figure that this ship lacks."""
        if not isinstance(bound, str):
            return bound
        formula = parse(bound)
        return evaluate(formula, self.ship) if self.ship.keys() >= set(names(formula)) else None

    def without_unit(
        self, cell: Cell, value: float, span: Ambiguous, guard: Guard
    ) -> list[Problem]:
        """Refuse or doubt an unclear figure, unless a unit went into it."""
        if not _made_without_units(self.cells, cell):
            return []
        typed = source_of(self.cells, cell).given
        if typed and not typed.about.entry:
            return [Problem(typed.place, guard.path, _question(span, value, cell.label.unit))]
        meant = f"{all_digits(float(f'{span.factor * value:.6g}'))} {span.other_unit}"
        self.result.doubts[guard.key] = UnitDoubt("no_unit", "", cell.label.unit, meant)
        return []


def source_of(cells: Mapping[Key, Cell], cell: Cell) -> Cell:
    """Follow a cell that only repeats another back to the one that holds the figure or formula."""
    while cell.alias:
        cell = cells[cell.alias]
    return cell


def _question(span: Ambiguous, value: float, unit: str) -> Message:
    return span.fault(value=value, unit=unit, meant=span.factor * value)


def _has_no_unit(given: Given) -> bool:
    return not given.typed_unit and not given.option


def _made_without_units(cells: Mapping[Key, Cell], start: Cell) -> bool:
    """Return whether a cell comes only from bare numbers, typed there or under a name."""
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
