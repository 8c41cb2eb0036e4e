"""Gives the points of a curve that one of the user's tables integrates along the ship."""

from reportgen.estimate.keys import table_key
from reportgen.estimate.model import Estimate
from reportgen.formula.units import conversion
from reportgen.text.spelling import fold
from reportgen.vessel.model.values import ColumnTotal


def points_of(estimate: Estimate, value: ColumnTotal) -> list[tuple[float, float]]:
    """Return each row's abscissa, in metres, and its ordinate."""
    table, key = estimate.vessel.tables[fold(value.table)], table_key(value.table)
    along = table.column_of("xg")
    size = float(conversion(along.unit or "m", "m")) if along else 1
    xs, ys = key[along.id if along else "x"], key[value.column]
    rows = (str(n + 1) for n in range(len(table.rows)))
    return [(size * estimate[xs.helper(n)], estimate[ys.helper(n)]) for n in rows]
