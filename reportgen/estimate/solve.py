"""Evaluating cells in dependency order."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping

from reportgen.estimate.cells import Cell
from reportgen.formula import Binary, FormulaError, Name, evaluate, names
from reportgen.problems import Problem

Values = dict[str, float | None]
_CYCLE_SHOWN = 12


def dependencies(cells: Mapping[str, Cell]) -> dict[str, tuple[str, ...]]:
    return {key: names(cell.formula) if cell.formula else () for key, cell in cells.items()}


def solve(cells: Mapping[str, Cell], problems: list[Problem]) -> Values:
    """Each cell's value, in an order in which they can be computed; `None` where unknown.

    A cell that fails, or depends on one that does, is left out.
    """
    needs = dependencies(cells)
    values: Values = {}
    for key in _in_order(cells, needs, problems):
        cell = cells[key]
        try:
            for absent in (need for need in needs[key] if need not in cells):
                *holder, field = absent.split(" ")
                raise FormulaError(f'"{holder[-1]}" has no {field} in this file')
            if cell.role != "broken" and all(need in values for need in needs[key]):
                values[key] = value_of(cell, {need: values[need] for need in needs[key]})
        except FormulaError as error:
            problems.append(Problem(cell.label.place, cell.label.path, _explained(cell, error)))
    return values


def value_of(cell: Cell, operands: Mapping[str, float | None]) -> float | None:
    formula = cell.formula
    if formula is None:
        return cell.number
    if cell.role in ("moment", "centre") and isinstance(formula, Binary):
        weight = formula.left if cell.role == "moment" else formula.right
        if isinstance(weight, Name) and operands[weight.id] == 0:
            return 0.0 if cell.role == "moment" else None
    known = {key: value for key, value in operands.items() if value is not None}
    if len(known) < len(operands):
        return None
    value = evaluate(formula, known)
    if cell.bands is None:
        return value
    rows, upper = cell.bands.rows, cell.bands.upper
    if not rows[0][0] <= value <= upper:
        span = f"starts at {rows[0][0]:g}" if value < rows[0][0] else f"ends at {upper:g}"
        raise FormulaError(
            f"{value:g} is outside the table, which {span}; give the figure yourself"
        )
    return float(rows[bisect_right([low for low, _ in rows], value) - 1][1])


def _explained(cell: Cell, error: FormulaError) -> str:
    if cell.label.key.startswith("total lightship_net") or cell.label.key.endswith(
        "weight percent"
    ):
        return "the lightship's items add up to no weight" if "zero" in str(error) else str(error)
    step = cell.label.key.rpartition(" : ")[2]
    return f"in step {step}: {error}" if step != cell.label.key else str(error)


def _in_order(
    cells: Mapping[str, Cell], needs: Mapping[str, tuple[str, ...]], problems: list[Problem]
) -> Iterable[str]:
    """Depth first with a stack of our own, as chains may be thousands long."""
    done: set[str] = set()
    in_a_cycle: set[str] = set()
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
    paths = list(dict.fromkeys(label.path for label in labels))
    if len(paths) > _CYCLE_SHOWN:
        paths[_CYCLE_SHOWN - 2 : -1] = [f"… ({len(paths) - _CYCLE_SHOWN + 1} more)"]
    return Problem(
        labels[0].place, labels[0].path, f"circular reference: {' → '.join([*paths, paths[0]])}"
    )
