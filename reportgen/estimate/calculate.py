"""From a vessel to its estimate."""

from collections.abc import Iterable

from reportgen.estimate.guards.impossible import impossibilities
from reportgen.estimate.guards.thousands import misread_thousands
from reportgen.estimate.layout import ship
from reportgen.estimate.layout.calculation import Calculation
from reportgen.estimate.layout.conditions import lay_conditions
from reportgen.estimate.layout.totals import lay_group, lay_totals
from reportgen.estimate.model import Estimate
from reportgen.estimate.solve import solve
from reportgen.problems import InputError, Problem
from reportgen.vessel.load import read_vessel
from reportgen.vessel.model.vessel import Vessel
from reportgen.vessel.source.files import Files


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
    lay_conditions(calc, groups)
    ship.lay_outline(calc)
    ship.lay_quotes(calc)
    for finish in calc.late:
        finish()
    problems = calc.problems
    values = solve(calc.cells, problems)
    problems += impossibilities(calc.cells, values, groups)
    if misread := misread_thousands(vessel, calc.cells, values, groups):
        explained = {(problem.place, problem.path) for problem in misread}
        problems = misread + [each for each in problems if (each.place, each.path) not in explained]
    if not problems:
        problems += [
            Problem(cell.label.place, cell.label.path, "has no value: it uses an unknown centre")
            for key, cell in calc.cells.items()
            if values.get(key, 0) is None and not key.startswith(("item ", "group ", "total "))
        ]
    if problems or len(values) < len(calc.cells):
        raise InputError(problems)
    return Estimate(
        vessel,
        calc.cells,
        values,
        groups,
        particulars,
        free_values,
        tuple(erections),
        margins,
        earlier,
    )


def checked_vessel(files: Files, settings: Iterable[str] = ()) -> Vessel:
    """Read a vessel. If its file has faults, those of its formulas are reported with them."""
    vessel, problems = read_vessel(files, settings)
    if problems:
        try:
            calculate(vessel)
        except InputError as error:
            problems += error.problems
        raise InputError(problems)
    return vessel
