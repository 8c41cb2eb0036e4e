"""Evaluate every quantity of the calculation, each after those that its formula uses."""

from collections.abc import Iterable, Mapping

from reportgen.estimate.cells import Cell
from reportgen.estimate.keys import MARGIN_PERCENT, NET, Key
from reportgen.formula import FormulaError, evaluate
from reportgen.messages import Message, say
from reportgen.messages.lists import chained
from reportgen.messages.problems import Problem
from reportgen.methods.declaration import Bands
from reportgen.vessel.fields.spanish import bilingual_key, bilingual_path

Values = dict[Key, float | None]
_CYCLE_SHOWN = 12


def solve(cells: Mapping[Key, Cell], problems: list[Problem]) -> Values:
    """Evaluate all quantities in dependency order; return their values by key, None if unknown.

    One that fails is reported in `problems` and left out, as are those that depend on it.
    """
    values: Values = {}
    for key in _in_dependency_order(cells, problems):
        cell = cells[key]
        try:
            for need in cell.needs:
                if need not in cells:
                    holder, field = (
                        bilingual_path(need.holder.name),
                        bilingual_key(need.field, [need.field]),
                    )
                    raise FormulaError(say.calculation.no_such_field(holder=holder, field=field))
            if cell.kind != "broken" and all(need in values for need in cell.needs):
                values[key] = value_of(cell, values)
        except FormulaError as error:
            problems.append(Problem(cell.label.place, cell.label.path, _error_message(cell, error)))
    return values


def solve_the_rest(cells: Mapping[Key, Cell], values: Values) -> None:
    """Add to `values` the cells that were made after it, in order. One that fails is unknown."""
    for key, cell in cells.items():
        if key not in values:
            try:
                values[key] = value_of(cell, values)
            except FormulaError:
                values[key] = None


def value_of(cell: Cell, values: Mapping[Key, float | None]) -> float | None:
    """Return a quantity's value, given the `values` that its formula uses, or None if unknown."""
    if cell.formula is None:
        return cell.number
    if cell.kind == "moment" and values[cell.needs[0]] == 0:
        return 0.0
    if cell.kind == "centre" and values[cell.needs[-1]] == 0:
        return None
    known: dict[str, float] = {key: v for key in cell.needs if (v := values[key]) is not None}
    if len(known) < len(cell.needs) or (cell.needs_positive and known[cell.needs_positive] <= 0):
        return None
    value = evaluate(cell.formula, known)
    if reading := cell.reading:
        return reading.table.read(reading.column, value, reading.by)
    return value if cell.bands is None else _look_up(cell.bands, value)


def _look_up(table: Bands, value: float) -> float:
    lowest = table.rows[0][0]
    if lowest <= value <= table.upper:
        return float(table.rows[table.index(value)][1])
    if value < lowest:
        span = say.calculation.table_starts(limit=lowest)
    else:
        span = say.calculation.table_ends(limit=table.upper)
    message = say.calculation.outside_the_table(entered=table.entered, value=value, span=span)
    raise FormulaError(message)


def _error_message(cell: Cell, error: FormulaError) -> Message:
    key = cell.label.key
    divides_by_lightship = key.holder == NET or key == MARGIN_PERCENT
    if divides_by_lightship and error.message.wording is say.formula.division_by_zero:
        return say.calculation.no_weight()
    return say.calculation.in_step(step=key.step, error=error) if key.step else error.message


def _in_dependency_order(cells: Mapping[Key, Cell], problems: list[Problem]) -> Iterable[Key]:
    """Yield each quantity's key after those its formula uses; add any cycle to `problems`."""
    done: set[Key] = set()
    in_a_cycle: set[Key] = set()
    for start in cells:
        # An explicit stack, because a chain of cells may be too long for recursion.
        trail = {} if start in done else {start: iter(cells[start].needs)}
        while trail:
            key = next(reversed(trail))
            need = next((each for each in trail[key] if each in cells and each not in done), None)
            if need is None:
                trail.popitem()
                done.add(key)
                yield key
            elif need not in trail:
                trail[need] = iter(cells[need].needs)
            elif need not in in_a_cycle and key not in in_a_cycle:
                cycle = list(trail)[list(trail).index(need) :]
                in_a_cycle.update(cycle)
                problems.append(_circular([cells[member] for member in cycle]))


def _circular(cycle: list[Cell]) -> Problem:
    first = next((index for index, cell in enumerate(cycle) if cell.label.place.line), 0)
    labels = [cell.label for cell in cycle[first:] + cycle[:first]]
    paths = list(map(bilingual_path, dict.fromkeys(label.path for label in labels)))
    if len(paths) > _CYCLE_SHOWN:
        paths[_CYCLE_SHOWN - 2 : -1] = [say.calculation.more(count=len(paths) - _CYCLE_SHOWN + 1)]
    message = say.calculation.circular(chain=chained([*paths, paths[0]]))
    return Problem(labels[0].place, labels[0].path, message)
