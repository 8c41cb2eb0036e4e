"""Evaluating cells in dependency order."""

from collections.abc import Iterable, Mapping

from reportgen.estimate.cells import Cell
from reportgen.estimate.keys import MARGIN_PERCENT, NET, Key
from reportgen.formula import FormulaError, evaluate
from reportgen.messages import Message, say
from reportgen.messages.lists import chained
from reportgen.messages.problems import Problem
from reportgen.vessel.fields.spanish import named, path_named

Values = dict[Key, float | None]
_CYCLE_SHOWN = 12


def solve(cells: Mapping[Key, Cell], problems: list[Problem]) -> Values:
    """Each cell's value, in an order in which they can be computed; `None` where unknown.

    A cell that fails, or depends on one that does, is left out.
    """
    needs = {key: cell.needs for key, cell in cells.items()}
    values: Values = {}
    for key in _in_order(cells, needs, problems):
        cell = cells[key]
        try:
            for absent in (need for need in needs[key] if need not in cells):
                raise FormulaError(
                    say.calculation.no_such_field(
                        holder=path_named(absent.holder.name),
                        field=named(absent.field, [absent.field]),
                    )
                )
            if cell.kind != "broken" and all(need in values for need in needs[key]):
                values[key] = value_of(cell, {need: values[need] for need in needs[key]})
        except FormulaError as error:
            problems.append(Problem(cell.label.place, cell.label.path, _explained(cell, error)))
    return values


def value_of(cell: Cell, operands: Mapping[Key, float | None]) -> float | None:
    formula = cell.formula
    if formula is None:
        return cell.number
    if (
        cell.kind in ("moment", "centre")
        and operands[cell.needs[0 if cell.kind == "moment" else -1]] == 0
    ):
        return 0.0 if cell.kind == "moment" else None
    known: dict[str, float] = {key: value for key, value in operands.items() if value is not None}
    if len(known) < len(operands):
        return None
    value = evaluate(formula, known)
    if cell.bands is None:
        return value
    rows, upper, entered = cell.bands.rows, cell.bands.upper, cell.bands.entered
    if not rows[0][0] <= value <= upper:
        span = (
            say.calculation.table_starts(limit=rows[0][0])
            if value < rows[0][0]
            else say.calculation.table_ends(limit=upper)
        )
        raise FormulaError(
            say.calculation.outside_the_table(entered=entered, value=value, span=span)
        )
    return float(rows[cell.bands.index(value)][1])


def _explained(cell: Cell, error: FormulaError) -> Message:
    key = cell.label.key
    if (
        key.holder == NET or key == MARGIN_PERCENT
    ) and error.message.wording is say.formula.division_by_zero:
        return say.calculation.no_weight()
    return say.calculation.in_step(step=key.step, error=error) if key.step else error.message


def _in_order(
    cells: Mapping[Key, Cell], needs: Mapping[Key, tuple[Key, ...]], problems: list[Problem]
) -> Iterable[Key]:
    """Depth first with a stack of our own, as chains may be thousands long."""
    done: set[Key] = set()
    in_a_cycle: set[Key] = set()
    for start in cells:
        trail = {} if start in done else {start: iter(needs[start])}
        while trail:
            key = next(reversed(trail))
            need = next((each for each in trail[key] if each in cells and each not in done), None)
            if need is None:
                trail.popitem()
                done.add(key)
                yield key
            elif need not in trail:
                trail[need] = iter(needs[need])
            elif need not in in_a_cycle and key not in in_a_cycle:
                cycle = list(trail)[list(trail).index(need) :]
                in_a_cycle.update(cycle)
                problems.append(_circular([cells[member] for member in cycle]))


def _circular(cycle: list[Cell]) -> Problem:
    first = next((index for index, cell in enumerate(cycle) if cell.label.place.line), 0)
    labels = [cell.label for cell in cycle[first:] + cycle[:first]]
    paths = list(map(path_named, dict.fromkeys(label.path for label in labels)))
    if len(paths) > _CYCLE_SHOWN:
        paths[_CYCLE_SHOWN - 2 : -1] = [say.calculation.more(count=len(paths) - _CYCLE_SHOWN + 1)]
    return Problem(
        labels[0].place,
        labels[0].path,
        say.calculation.circular(chain=chained([*paths, paths[0]])),
    )
