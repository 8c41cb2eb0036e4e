"""Add the formulas that integrate the hull's cross-section areas (Simpson or trapezium rule)."""

import math
from dataclasses import replace

from reportgen.estimate.cells import Cell, Label
from reportgen.estimate.keys import VESSEL, Key
from reportgen.estimate.layout.calculation import Calculation
from reportgen.formula import Name, total
from reportgen.vessel.model.values import Curve

_SIMPSON = (
    "(x2 - x0) / 6 * (a0 + 4 * a1 + a2)",
    "(x2 - x0) / 6 * (a0 * x0 + 4 * a1 * x1 + a2 * x2)",
)
_TRAPEZIUM = (
    "(x1 - x0) / 2 * (a0 + a1)",
    "(x1 - x0) / 6 * (a0 * (2 * x0 + x1) + a1 * (x0 + 2 * x1))",
)


def add_curve(
    calc: Calculation, curve: Curve, volume: Label, moment: Label
) -> tuple[tuple[Key, ...], ...]:
    """Add the formulas that integrate cross-section areas into a volume and its moment.

    Return a table of quantity keys, with one row for each cross-section.
    """
    usual = 0, 3 * max(area.number for area in curve.areas)
    last = len(curve.areas) - 1
    rows: list[tuple[Key, ...]] = []
    for index, area in enumerate(curve.areas):
        x = volume.helper(f"x{index}", f"x_{index}", "abscisa de la sección", "m")
        if curve.x:
            calc.constant(x, curve.x[index])
        else:
            calc.derive(x, f"{index} * L / {last}", L=VESSEL["Lpp"])
        label = volume.helper(f"a{index}", f"A_{index}", "área de la sección", "m²")
        typed = replace(label, place=area.place)
        cell = Cell(typed, "given", number=area.number, readings=area.readings, usual=usual)
        rows.append((x.key, calc.put(cell)))
    xs = curve.x or tuple(range(last + 1))
    start = 0
    while start < last:
        even = start + 2 <= last and math.isclose(
            xs[start + 1] - xs[start], xs[start + 2] - xs[start + 1], rel_tol=2e-3
        )
        end = start + (2 if even else 1)
        keys: dict[str, Key] = {}
        for n, row in enumerate(rows[start : end + 1]):
            keys |= {f"x{n}": row[0], f"a{n}": row[1]}
        for integral, rule in zip((volume, moment), _SIMPSON if even else _TRAPEZIUM, strict=True):
            panel = integral.helper(str(end), integral.symbol, "tramo", integral.unit)
            rows[end] += (calc.derive(panel, rule, **keys),)
        start = end
    for column, integral in enumerate((volume, moment), 2):
        calc.derive(integral, total(Name(row[column]) for row in rows if len(row) > 2))
    return tuple(rows)
