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
from reportgen.review.findings import Observation, Rule
from reportgen.text.spelling import shortened

_WHY = {
    "unconverted": "its units come to {unit}, and none of its numbers plainly converts that to "
    "{other}",
    "converted_twice": "one of its numbers seems to convert {name}, which is already in {held}",
    "coefficient": "{name} enters it in {unit}, and its numbers may be meant for {other}",
    "retyped": "{name} enters it in {unit}, and its numbers may be meant for {other}",
    "unlike_terms": "it adds or compares {unit} and {other}",
    "no_such_result": "its units come to {unit}, where {other} is wanted",
    "no_unit": "it has no unit, and {other} may be meant",
    "angle": "an angle in it is in radians, as in a spreadsheet, and may be converted twice or "
    "not at all (write degrees once, as 30° or radians(a))",
}


def unit_doubt(estimate: Estimate) -> Iterator[Observation]:
    for key, cell in estimate.cells.items():
        value, doubt = estimate.values[key], cell.doubt or _angle(estimate, cell)
        if doubt is None or value is None:
            continue
        other, label = _other_reading(estimate, doubt), cell.label
        only_one_fits = abs(value) <= estimate[VESSEL["displacement"]] < abs(other or 0)
        if doubt.reason == "retyped" and label.unit == "t" and only_one_fits:
            continue
        figures: dict[str, float | str] = dict(value=value, unit=label.unit, symbol=label.symbol)
        figures |= dict(reason=doubt.reason, name=doubt.name)
        figures |= dict(taken_in=doubt.unit, meant_in=doubt.other_unit)
        formula = shortened(as_text(cell.typed.tree)) if cell.typed else label.path
        details = {"formula": formula, "place": str(label.place)}
        why = _WHY[doubt.reason].format(
            name=doubt.name or "a quantity",
            unit=doubt.unit or "another unit",
            other=doubt.other_unit or "another unit",
            held=doubt.unit or "a fraction",
        )
        message = (
            f'"{formula}" ({label.place}) is taken to give {_amount(value, label.unit)}, but {why}'
        )
        effect = None
        if other is not None:
            figures["other"], effect = other, weight_gained(estimate, {key: other})
            details["keep"] = keep = _unit_to_keep(doubt)
            message += (
                f". The other reading gives {_amount(other, label.unit)}. {_way_out(doubt, keep)}"
            )
        yield Observation(label.owner, message, figures, effect, details)


def _amount(value: float, unit: str) -> str:
    return f"{value:.6g} {unit}".strip()


def _angle(estimate: Estimate, cell: Cell) -> UnitDoubt | None:
    """Doubt an angle of over a turn, which looks like degrees, or a tiny one converted twice."""
    if not (cell.typed and cell.formula):
        return None
    for call in walk(cell.formula):
        if not (isinstance(call, Call) and call.function in OF_AN_ANGLE):
            continue
        angle = call.arguments[0]
        trees = [angle, *filter(None, (estimate.cells[key].formula for key in keys_in(angle)))]
        functions = [
            node.function for tree in trees for node in walk(tree) if isinstance(node, Call)
        ]
        conversions = functions.count("radians") + functions.count("pi")
        with contextlib.suppress(FormulaError):
            size = abs(evaluate(angle, {key: estimate.values[key] or 0 for key in keys_in(angle)}))
            twice = "radians" in functions and conversions > 1 and size < 0.03
            if twice or (size > math.tau and not conversions):
                return UnitDoubt("angle", "", "", "")
    return None


def _other_reading(estimate: Estimate, doubt: UnitDoubt) -> float | None:
    with contextlib.suppress(FormulaError):
        if doubt.other:
            return evaluate(doubt.other, {key: estimate[key] for key in keys_in(doubt.other)})
    return None


def _unit_to_keep(doubt: UnitDoubt) -> str:
    """Return the unit that the user could fix for the named value to end the doubt, or ""."""
    if not doubt.name or doubt.reason == "unconverted":
        return ""
    return doubt.unit if doubt.reason == "coefficient" else doubt.other_unit


def _way_out(doubt: UnitDoubt, unit: str) -> str:
    if not unit:
        return (
            "Write each number with its unit, as in 5 kg/m, and leave the converting to the program"
        )
    return (
        f"To have {doubt.name} enter in {unit}, give it under values as "
        f"{{value: …, unit: {unit}}}; or write each number with its unit, as in 5 kg/m"
    )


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
        how = "hidden or filtered out" if row.why == "hidden" else "struck through"
        yield Observation(
            top.item.id if top else None,
            f'the row "{row.name}" ({row.place}) is {how} in its spreadsheet, but it is counted. '
            "If "
            "it no longer belongs, delete it",
            dict(name=row.name, why=row.why),
            weight_gained(estimate, {work.key.weight: 0}) if work else None,
            {"place": str(row.place)},
        )


RULES = (Rule("unit-doubt", unit_doubt, topic="data"), Rule("hidden-row", hidden_row, topic="data"))
