"""From a vessel to its estimate."""

from collections.abc import Iterable

from reportgen.estimate import lay_ship
from reportgen.estimate.impossible import impossibilities
from reportgen.estimate.lay_conditions import lay_conditions
from reportgen.estimate.lay_totals import lay_group, lay_totals
from reportgen.estimate.model import Estimate
from reportgen.estimate.sheet import Sheet
from reportgen.estimate.solve import solve
from reportgen.estimate.thousands import misread_thousands
from reportgen.problems import InputError, Problem
from reportgen.vessel.files import Files
from reportgen.vessel.load import read_vessel
from reportgen.vessel.model import Vessel


def calculate(vessel: Vessel) -> Estimate:
    """Work out every weight and centre. Raises `InputError` with all the faults found."""
    sheet = Sheet(vessel)
    particulars = lay_ship.lay_particulars(sheet)
    erections = lay_ship.lay_erections(sheet)
    free_values = lay_ship.lay_free_values(sheet)
    groups = tuple(lay_group(sheet, group) for group in vessel.groups)
    margins = lay_totals(sheet, groups) if vessel.groups else {}
    earlier = tuple(
        tuple(lay_ship.lay_earlier_estimate(sheet, index, each))
        for index, each in enumerate(vessel.earlier_estimates, 1)
    )
    lay_conditions(sheet, groups)
    lay_ship.lay_outline(sheet)
    lay_ship.lay_quotes(sheet)
    for finish in sheet.late:
        finish()
    problems = sheet.problems
    values = solve(sheet.cells, problems)
    problems += impossibilities(sheet.cells, values, groups)
    if misread := misread_thousands(vessel, sheet.cells, values, groups):
        explained = {(problem.place, problem.path) for problem in misread}
        problems = misread + [each for each in problems if (each.place, each.path) not in explained]
    if not problems:
        problems += [
            Problem(cell.label.place, cell.label.path, "has no value: it uses an unknown centre")
            for key, cell in sheet.cells.items()
            if values.get(key, 0) is None and not key.startswith(("item ", "group ", "total "))
        ]
    if problems or len(values) < len(sheet.cells):
        raise InputError(problems)
    return Estimate(
        vessel,
        sheet.cells,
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
