"""From a vessel to its estimate."""

from dataclasses import replace

from reportgen.estimate.fleet import out_of_range_reason
from reportgen.estimate.guards.gate import check_values
from reportgen.estimate.guards.refusals import with_refusals
from reportgen.estimate.keys import BUILT
from reportgen.estimate.layout import ship
from reportgen.estimate.layout.calculation import Calculation
from reportgen.estimate.layout.conditions import lay_conditions
from reportgen.estimate.layout.fleet import lay_fleet
from reportgen.estimate.layout.totals import lay_group, lay_totals
from reportgen.estimate.model import Estimate
from reportgen.estimate.solve import solve, value_of
from reportgen.estimate.symbols import with_unique_symbols
from reportgen.messages import say
from reportgen.messages.problems import Problem, as_spelt
from reportgen.vessel.model.vessel import Vessel


def calculate(vessel: Vessel) -> Estimate:
    """Work out every weight and centre. Raises `InputError` with all the faults found."""
    calc = Calculation(vessel)
    particulars = ship.lay_particulars(calc)
    erections = ship.lay_erections(calc)
    free_values = ship.lay_free_values(calc)
    groups = tuple(lay_group(calc, group) for group in vessel.groups)
    margins = lay_totals(calc, groups) if vessel.groups else {}
    earlier = tuple(
        tuple(ship.lay_earlier_estimate(calc, index, each))
        for index, each in enumerate(vessel.earlier_estimates, 1)
    )
    added = lay_conditions(calc, groups, margins)
    ship.lay_outline(calc)
    ship.lay_quotes(calc)
    unused = ship.lay_remaining_values(calc)
    for finish in calc.late:
        finish()
    problems = calc.problems
    values = solve(calc.cells, problems)
    gate = check_values(calc.cells, values, calc.guards, unused)
    for key, doubt in gate.doubts.items():
        calc.put(replace(calc.cells[key], doubt=doubt))
    problems = with_refusals(problems + gate.problems, vessel, calc.cells, values, groups)
    if not problems:
        problems += [
            Problem(cell.label.place, cell.label.path, say.calculation.uses_an_unknown_centre())
            for key, cell in calc.cells.items()
            if values.get(key, 0) is None
            and key.kind not in ("item", "group", "total", "condition", "added")
        ]
    if problems or len(values) < len(calc.cells):
        raise as_spelt(problems, vessel.spelt)
    if out_of_range_reason(vessel, values) is None:
        lay_fleet(calc)
        cell = calc.cells[BUILT.weight]
        values[BUILT.weight] = value_of(cell, {need: values[need] for need in cell.needs})
    return Estimate(
        vessel,
        with_unique_symbols(calc.cells, calc.scope.tags),
        values,
        groups,
        particulars,
        free_values,
        tuple(erections),
        margins,
        earlier,
        added,
    )
