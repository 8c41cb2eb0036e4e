"""Running the guards that need the cells' values."""

from collections.abc import Mapping, Sequence

from reportgen.estimate.cells import Cell, GroupWorking
from reportgen.estimate.guards.contradictions import contradictions
from reportgen.estimate.guards.thousands import misread_thousands
from reportgen.estimate.keys import Key
from reportgen.estimate.placement import misplaced
from reportgen.estimate.solve import Values
from reportgen.messages.problems import Problem
from reportgen.vessel.model.vessel import Vessel


def with_refusals(
    problems: list[Problem],
    vessel: Vessel,
    cells: Mapping[Key, Cell],
    values: Values,
    groups: Sequence[GroupWorking],
) -> list[Problem]:
    """Add the faults that involve several figures to those found so far.

    A figure misread as thousands explains whatever else is wrong with it, and is reported alone.
    """
    faults = contradictions(values, groups)
    if not faults and not problems:
        faults += misplaced(vessel, values)
    refused = [Problem(cells[key].label.place, cells[key].label.path, why) for key, why in faults]
    misread = misread_thousands(vessel, cells, values, groups)
    explained = {(problem.place, problem.path) for problem in misread}
    return misread + [
        each for each in (*problems, *refused) if (each.place, each.path) not in explained
    ]
