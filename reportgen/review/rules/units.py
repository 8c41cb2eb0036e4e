"""Whether a figure may be other than it seems: by its units, or by a row that is out of sight."""

import contextlib
import math
from collections.abc import Iterator

from reportgen.estimate.cells import Cell, UnitDoubt, keys_in
from reportgen.estimate.keys import VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.what_if import weight_gained
from reportgen.formula import Call, FormulaError, as_text, evaluate
from reportgen.formula.functions import OF_AN_ANGLE
from reportgen.formula.tree import walk
from reportgen.messages import Message, say
from reportgen.messages.lists import followed
from reportgen.review.findings import Observation, Rule, observed
from reportgen.text.spelling import shortened


def unit_doubt(estimate: Estimate) -> Iterator[Observation]:
    for key, cell in estimate.cells.items():
        value, doubt = estimate.values[key], cell.doubt or _angle(estimate, cell)
        if doubt is None or value is None:
            continue
        other, label = _other_reading(estimate, doubt), cell.label
        if (
            doubt.reason == "retyped"
            and label.unit == "t"
            and abs(value) <= estimate[VESSEL["displacement"]] < abs(other or 0)
        ):
            continue  # Only one reading fits in the ship.
        figures: dict[str, float | str] = {
            "value": value,
            "unit": label.unit,
            "symbol": label.symbol,
            "reason": doubt.reason,
        }
        figures |= {"name": doubt.name, "taken_in": doubt.unit, "meant_in": doubt.other_unit}
        formula = shortened(as_text(cell.typed.tree)) if cell.typed else ""
        taken = f"{value:.6g} {label.unit}".strip()
        message = say.findings.unit_doubt(
            formula=formula, place=label.place, taken=taken, why=_why(doubt)
        )
        if other is None:
            yield Observation(label.owner, message, figures)
            continue
        reading = f"{other:.6g} {label.unit}".strip()
        message = followed(message, say.findings.other_reading(reading=reading))
        yield Observation(
            label.owner,
            followed(message, _way_out(doubt)),
            figures | {"other": other},
            weight_gained(estimate, {key: other}),
        )


def _angle(estimate: Estimate, cell: Cell) -> UnitDoubt | None:
    """An angle of more than a turn looks meant in degrees, and a tiny one converted twice."""
    calls = (
        (n for n in walk(cell.formula) if isinstance(n, Call))
        if cell.typed and cell.formula
        else ()
    )
    for angle in (call.arguments[0] for call in calls if call.function in OF_AN_ANGLE):
        trees = [angle, *filter(None, (estimate.cells[key].formula for key in keys_in(angle)))]
        conversions = sum(
            isinstance(n, Call) and n.function in ("radians", "pi") for t in trees for n in walk(t)
        )
        marked = any(
            isinstance(n, Call) and n.function == "radians" for t in trees for n in walk(t)
        )
        with contextlib.suppress(FormulaError):
            size = abs(evaluate(angle, {key: estimate.values[key] or 0 for key in keys_in(angle)}))
            if (size > math.tau and not conversions) or (
                marked and conversions > 1 and size < 0.03
            ):
                return UnitDoubt("angle", "", "", "")
    return None


def _other_reading(estimate: Estimate, doubt: UnitDoubt) -> float | None:
    with contextlib.suppress(FormulaError):
        if doubt.other:
            return evaluate(doubt.other, {key: estimate[key] for key in keys_in(doubt.other)})
    return None


def _why(doubt: UnitDoubt) -> Message:
    name = doubt.name or say.findings.a_quantity()
    unit, other = (each or say.findings.another_unit() for each in (doubt.unit, doubt.other_unit))
    if doubt.reason == "angle":
        return say.findings.angle()
    if doubt.reason == "unconverted":
        return say.findings.unconverted(unit=unit, other=other)
    if doubt.reason == "converted_twice":
        held = doubt.unit or say.findings.a_fraction()
        return say.findings.converted_twice(name=name, held=held)
    if doubt.reason == "unlike_terms":
        return say.findings.unlike_terms(unit=unit, other=other)
    if doubt.reason == "no_such_result":
        return say.findings.no_such_result(unit=unit, other=other)
    return say.findings.coefficient(name=name, unit=unit, other=other)


def _way_out(doubt: UnitDoubt) -> Message:
    if doubt.name and (doubt.reason == "coefficient" or doubt.other_unit):
        unit = doubt.unit if doubt.reason == "coefficient" else doubt.other_unit
        if doubt.reason != "unconverted":
            return say.findings.keep_the_unit(name=doubt.name, unit=unit)
    return say.findings.write_the_units()


def hidden_row(estimate: Estimate) -> Iterator[Observation]:
    works = {
        (each.item.place.file, each.item.place.line): (top, each)
        for top in estimate.works()
        for each in top.nested()
    }
    for row in estimate.vessel.unseen_rows:
        top, work = works.get((row.place.file, row.place.line), (None, None))
        if top is None and row.is_item:
            continue  # An iteration has taken it out.
        how = say.findings.hidden() if row.why == "hidden" else say.findings.struck()
        message = say.findings.hidden_row(name=row.name, place=row.place, how=how)
        effect = weight_gained(estimate, {work.key.weight: 0}) if work else None
        yield observed(
            top.item.id if top else None, message, effect=effect, name=row.name, why=row.why
        )


RULES = (Rule("unit-doubt", unit_doubt, topic="data"), Rule("hidden-row", hidden_row, topic="data"))
