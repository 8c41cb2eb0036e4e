"""Checks that the hydrostatic table and the area curves are this hull's, and go far enough."""

import math
from collections.abc import Iterator
from itertools import pairwise

from reportgen.estimate.hydrostatics import HydrostaticTable
from reportgen.estimate.keys import ESTIMATED_WATERPLANE, FORM_DISPLACEMENT, VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import percent_off
from reportgen.estimate.studies.conditions import floated
from reportgen.formula import evaluate, parse
from reportgen.methods.hull_form import hydrostatic_steps
from reportgen.review.findings import Figures, Observation, Rule, amount, metres, tonnes
from reportgen.review.rules.particulars import DISPLACEMENT_PERCENT
from reportgen.vessel.fields.hydrostatics import HYDROSTATIC_COLUMNS

XB_PERCENT = 2  # Of Lpp.
CURVE_PERCENT = 3  # Of Lpp.
_CENTRES = (0.25, 0.75)  # Of Lpp: where LCB and LCF can be.
_FACTORS = {"draught": 1.6, "KM": 2, "MCT": 4}  # How far each may be from its estimate.
_WORKING_RANGE = (0.3, 1.3)  # Of the design displacement: the rows that are compared.
_EXPONENTS = (1, 2.5)  # Displacement grows with a power of the draught between these.
_LONGEST_HULL, _FULLEST, _FINEST = 1.15, 1.25, 0.4  # Of Lpp, of B·D and of B·T.
_ADVICE = "It may be from another iteration"


def beyond_hydrostatics(estimate: Estimate) -> Iterator[Observation]:
    table = estimate.hydrostatics
    beyond = [each for each in floated(estimate) if table and not table.reaches(each.weight)]
    if not (table and beyond):
        return
    weights = table.columns["displacement"]
    low, high = weights[0], weights[-1]
    furthest = max(beyond, key=lambda each: max(low - each.weight, each.weight - high))
    name, others = furthest.condition.name, len(beyond) - 1
    message = f'the condition "{name}"' if name else "the loaded ship"
    span = f"goes from {low:g} to {high:g} t" if low < high else f"has only a row for {low:g} t"
    message += f" weighs {tonnes(furthest.weight)}, but the hydrostatic table {span}, so it has no "
    message += "draught, trim or GM" + (f", like {others} more" if others else "")
    figures: Figures = dict(condition=name, weight=furthest.weight, low=low, high=high, more=others)
    yield Observation(None, f"{message}. Add rows to the table", figures)


def stale_hull(estimate: Estimate) -> Iterator[Observation]:
    if fault := _table_fault(estimate):
        yield fault
    for working in estimate.workings():
        if working.rows:
            label = estimate.cells[working.key].label
            xs, areas = ([estimate[row[n]] for row in working.rows] for n in (0, 1))
            if fault := _curve_fault(estimate, label.owner, xs, areas):
                yield fault


def table_is_stale(estimate: Estimate) -> bool:
    return _table_fault(estimate) is not None


def _table_fault(estimate: Estimate) -> Observation | None:
    table = estimate.hydrostatics
    if table is None:
        return None
    return _at_design_draught(estimate, table) or next(_odd_figures(estimate, table), None)


def _at_design_draught(estimate: Estimate, table: HydrostaticTable) -> Observation | None:
    if not {"draught", "displacement"} <= table.columns.keys():
        return None
    draught, form = estimate[VESSEL["T"]], estimate[FORM_DISPLACEMENT]
    stated = estimate[VESSEL["displacement"]]
    trusts_stated = abs(percent_off(stated, form) or 0) <= DISPLACEMENT_PERCENT or any(
        each.code == "displacement-mismatch" for each in estimate.vessel.accepted
    )
    low, high = _displacement_range(table, draught)
    pairs = [
        (min(max(own, low), high), own) for own in ([stated, form] if trusts_stated else [form])
    ]
    by_table, own = min(pairs, key=lambda pair: abs(pair[0] / pair[1] - 1))
    off = percent_off(by_table, own) or 0
    if abs(off) <= DISPLACEMENT_PERCENT:
        return None
    exact = table.read("displacement", draught, by="draught")
    if exact is not None:
        by_table, off = exact, percent_off(exact, own) or 0
    bound = "" if exact else "at most " if off < 0 else "at least "
    message = (
        f"at T = {metres(draught)} the hydrostatic table gives {bound}{tonnes(by_table)}, but the "
        f"file's dimensions give {tonnes(own)} ({off:+.1f} %). {_ADVICE}"
    )
    figures: Figures = dict(quantity="displacement", draught=draught, value=by_table, own=own)
    return Observation(None, message, {**figures, "percent": off, "exact": bool(exact)})


def _displacement_range(table: HydrostaticTable, draught: float) -> tuple[float, float]:
    """Return the least and the most that the table allows the displacement at a draught to be."""
    draughts, weights = table.columns["draught"], table.columns["displacement"]
    straight = table.read("displacement", draught, by="draught")
    if straight is None or len(weights) == 1:
        row = 0 if draught < draughts[0] else -1
        ends = [weights[row] * (draught / draughts[row]) ** power for power in _EXPONENTS]
        return min(ends), max(ends)
    # Between rows that are far apart, the true curve sags below the straight line.
    row = table.row_before(draught, by="draught")
    rise = math.log(draughts[row + 1] / draughts[row])
    share = math.log(draught / draughts[row]) / rise if rise > 0 else 0
    curved = weights[row] * (weights[row + 1] / weights[row]) ** min(max(share, 0), 1)
    return min(straight, curved), max(straight, curved)


def _odd_figures(estimate: Estimate, table: HydrostaticTable) -> Iterator[Observation]:
    """Yield each figure of the table that no hull of these dimensions could have."""
    design, length = estimate[VESSEL["displacement"]], estimate[VESSEL["Lpp"]]
    for row, (before, after) in enumerate(pairwise(table.columns.get("draught", ())), 1):
        if after <= before:
            yield _odd(estimate, "draught", row, after, before)
    for row, weight in enumerate(table.columns.get("displacement", (design,))):
        if _WORKING_RANGE[0] * design <= weight <= _WORKING_RANGE[1] * design:
            for name, (low, high) in _bounds(estimate, weight).items():
                if name in table.columns and not low <= table.columns[name][row] <= high:
                    value = table.columns[name][row]
                    yield _odd(estimate, name, row, value, low if value < low else high)
    stated = estimate.particular("XB")
    read = table.read("LCB", design) if "LCB" in table.columns else None
    if stated and read and abs(read - stated) > XB_PERCENT * length / 100:
        message = (
            f"at the design displacement the hydrostatic table has LCB at {metres(read)}, but XB "
            f"under vessel is {metres(stated)}. Check where the table's zero is, and its sign"
        )
        yield Observation(None, message, dict(quantity="XB", value=read, own=stated))


def _bounds(estimate: Estimate, weight: float) -> dict[str, tuple[float, float]]:
    length = estimate[VESSEL["Lpp"]]
    bounds = dict.fromkeys(("LCB", "LCF"), (_CENTRES[0] * length, _CENTRES[1] * length))
    if waterplane := estimate.values.get(ESTIMATED_WATERPLANE):
        terms = {name: estimate[VESSEL[name]] for name in (*estimate.particulars, "density")}
        terms |= {"Cw": waterplane, "weight": weight}
        for step in hydrostatic_steps("hull_breadth" in terms):
            terms[step.name] = evaluate(parse(step.formula), terms)
        bounds |= {name: (terms[name] / by, terms[name] * by) for name, by in _FACTORS.items()}
    return bounds


def _odd(estimate: Estimate, name: str, row: int, value: float, limit: float) -> Observation:
    typed, declared = estimate.vessel.studies.hydrostatics, HYDROSTATIC_COLUMNS[name]
    assert typed
    place = (typed.columns.get(name) or next(iter(typed.columns.values())))[row].place
    message = (
        f"the hydrostatic table has {name} = {amount(value, declared.unit)} ({place}), where this "
        f"hull could hardly have {'more' if value > limit else 'less'} than "
        f"{amount(float(f'{limit:.3g}'), declared.unit)}. Check that figure, and its unit"
    )
    figures: Figures = dict(quantity="row", symbol=declared.symbol, unit=declared.unit)
    return Observation(
        None, message, {**figures, "value": value, "limit": limit}, details={"place": str(place)}
    )


def _curve_fault(
    estimate: Estimate, item: str | None, xs: list[float], areas: list[float]
) -> Observation | None:
    length, overall = estimate[VESSEL["Lpp"]], estimate.particular("Loa")
    slack = CURVE_PERCENT * length / 100
    steps = [after - before for before, after in pairwise(xs)]
    if xs[0] == 0 and max(steps) < 1.02 * min(steps):  # Even stations divide one of the lengths.
        fits = any(abs(xs[-1] - each) <= slack for each in (length, overall or length))
    else:
        fits = length - slack <= xs[-1] <= (overall or _LONGEST_HULL * length) + slack
    if not fits:
        message = (
            f"its area curve runs from {metres(xs[0])} to {metres(xs[-1])}, but Lpp is "
            f"{metres(length)}. {_ADVICE}; if it takes in the overhangs, give Loa"
        )
        figures: Figures = dict(quantity="curve_length", start=xs[0], value=xs[-1], own=length)
        return Observation(item, message, figures)
    breadth = 2 * (estimate.particular("hull_breadth") or 0) or estimate[VESSEL["B"]]
    height = estimate[VESSEL["D"]] + (estimate.particular("erection_height") or 0)
    low = _FINEST * breadth * estimate[VESSEL["T"]] * min(1, estimate[VESSEL["Cb"]] / 0.5)
    high, largest = _FULLEST * estimate[VESSEL["B"]] * height, max(areas)
    if not low <= largest <= high:
        limit = low if largest < low else high
        message = (
            f"the largest section of its area curve is {largest:g} m², where this hull could "
            f"hardly have {'less' if largest < low else 'more'} than {limit:.0f} m². {_ADVICE}"
        )
        return Observation(item, message, dict(quantity="curve_area", value=largest, limit=limit))
    return None


RULES = (
    Rule("stale-hull", stale_hull, "checks", topic="data"),
    Rule("beyond-hydrostatics", beyond_hydrostatics, "checks", topic="data"),
)
