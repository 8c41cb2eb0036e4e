"""Calculate a vessel's weight estimate: build its formulas, evaluate them and check the results."""

from collections.abc import Mapping, Sequence

from reportgen.estimate.cells import GroupWorking, Subject, Working
from reportgen.estimate.fleet import out_of_range_reason
from reportgen.estimate.guards.contradictions import contradictions
from reportgen.estimate.guards.gate import check_values
from reportgen.estimate.guards.thousands import misread_thousands
from reportgen.estimate.hydrostatics import HydrostaticTable, hydrostatic_table
from reportgen.estimate.keys import VESSEL
from reportgen.estimate.layout import ship
from reportgen.estimate.layout.afloat import add_afloat
from reportgen.estimate.layout.calculation import Calculation
from reportgen.estimate.layout.conditions import add_conditions, add_hydrostatic_rows
from reportgen.estimate.layout.reserves import add_reserves
from reportgen.estimate.layout.totals import add_group, add_totals
from reportgen.estimate.model import Estimate
from reportgen.estimate.placement import drawing_faults
from reportgen.estimate.solve import Values, solve, solve_the_rest
from reportgen.estimate.symbols import with_unique_symbols
from reportgen.messages import say
from reportgen.messages.problems import error_with_typed_keys
from reportgen.vessel.model.vessel import Vessel

_MAY_BE_UNKNOWN = ("item", "group", "total", "condition", "added")


def calculate(vessel: Vessel) -> Estimate:
    """Calculate every weight and centre of a vessel, or raise `InputError` with all its faults."""
    calc = Calculation(vessel)
    particulars = ship.add_particulars(calc)
    erections = ship.add_erections(calc)
    free_values = ship.add_free_values(calc)
    groups = tuple(add_group(calc, group) for group in vessel.groups)
    margins = add_totals(calc, groups) if vessel.groups else {}
    earlier = tuple(
        tuple(ship.add_earlier_estimate(calc, index, each))
        for index, each in enumerate(vessel.earlier_estimates, 1)
    )
    add_hydrostatic_rows(calc)
    conditions = add_conditions(calc)
    ship.add_outline(calc)
    ship.add_quotes(calc)
    unused = ship.add_unused_values(calc)
    for finish in calc.deferred:
        finish()
    values = solve(calc.cells, calc.problems)
    check_values(calc, values, unused)
    _check_combinations(calc, values, groups)
    if calc.problems or len(values) < len(calc.cells):
        raise error_with_typed_keys(calc.problems, vessel.spelt)
    if out_of_range_reason(vessel, values) is None:
        ship.add_fleet_lightship(calc)
    table = _float_the_ship(calc, list(conditions), margins, values)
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
        tuple(conditions.values()) if vessel.studies.conditions else (),
        table,
    )


def _float_the_ship(
    calc: Calculation, conditions: list[Subject], margins: Mapping[str, Working], values: Values
) -> HydrostaticTable | None:
    """Add and solve all that needs the hydrostatics, and return their table if there is one."""
    typed = calc.vessel.studies.hydrostatics
    length, density = (values[VESSEL[name]] or 0 for name in ("Lpp", "density"))
    table = hydrostatic_table(typed, length, density) if typed else None
    if conditions and calc.vessel.type:  # A type that was refused has its error already.
        add_reserves(calc, conditions, margins, table, values)
        add_afloat(calc, conditions, table, values)
    solve_the_rest(calc.cells, values)
    return table


def _check_combinations(calc: Calculation, values: Values, groups: Sequence[GroupWorking]) -> None:
    """Add to `calc.problems` the faults that only show when several solved values are compared."""
    faults = contradictions(values, groups)
    if not faults and not calc.problems:
        faults += drawing_faults(calc.vessel, values)
    for key, message in faults:
        calc.report(calc.cells[key].label, message)
    # A figure misread as thousands explains whatever else is wrong with it, so report it alone.
    misread = misread_thousands(calc.vessel, calc.cells, values, groups)
    explained = {(problem.place, problem.path) for problem in misread}
    calc.problems = misread + [p for p in calc.problems if (p.place, p.path) not in explained]
    if not calc.problems:
        for key, value in values.items():
            if value is None and key.kind not in _MAY_BE_UNKNOWN:
                calc.report(calc.cells[key].label, say.guards.unknown_centre())
