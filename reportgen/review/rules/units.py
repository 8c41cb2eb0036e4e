"""Warns of formulas whose units may be misread."""

import contextlib
import math
from collections.abc import Iterator

from reportgen.estimate.cells import Cell, UnitDoubt, keys_in
from reportgen.estimate.keys import VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.what_if import other_value, reserve_taken
from reportgen.formula import Call, FormulaError, as_text, evaluate
from reportgen.formula.functions import OF_AN_ANGLE
from reportgen.formula.tree import walk
from reportgen.review.findings import Depth, Observation, Rule, amount
from reportgen.text.spelling import shortened

_WHY = {
    "unconverted": "its units work out to {unit}, and it has no clear factor that converts them to "
    "{other}",
    "converted_twice": "one of its numbers seems to convert {name}, which is already in {held}",
    "coefficient": "it uses {name} in {unit}, and its coefficients may be meant for {other}",
    "retyped": "it uses {name} in {unit}, and its coefficients may be meant for {other}",
    "unlike_terms": "it adds or compares {unit} and {other}",
    "no_such_result": "its units work out to {unit}, and the result must be in {other}",
    "fraction": "it divides by a unit that may be that of the whole fraction",
    "case": "with those capitals, {unit} may be another unit",
    "old_unit": "it has no unit, and is far from the {unit} that it replaces",
    "no_unit": "it has no unit, and {other} may be meant",
    "angle": "an angle in it is in radians, as in a spreadsheet, and may be converted twice or "
    "not at all (write degrees once, as 30° or radians(a))",
}


def unit_doubt(estimate: Estimate) -> Iterator[Observation]:
    for key, cell in estimate.cells.items():
        value = estimate.values[key]
        doubt = cell.doubt or _reading_doubt(cell) or _angle_doubt(estimate, cell)
        if doubt is None or value is None:
            continue
        other, label = other_value(estimate, doubt.other), cell.label
        only_one_fits = abs(value) <= estimate[VESSEL["displacement"]] < abs(other or 0)
        if doubt.reason == "retyped" and label.unit == "t" and only_one_fits:
            continue
        figures: dict[str, float | str] = dict(value=value, unit=label.unit, symbol=label.symbol)
        figures |= dict(reason=doubt.reason, name=doubt.name)
        figures |= dict(taken_in=doubt.unit, meant_in=doubt.other_unit)
        formula = (
            shortened(cell.typed.text or as_text(cell.typed.tree)) if cell.typed else label.path
        )
        formula = cell.given.typed if cell.given else formula
        details = {"formula": formula, "place": str(label.place)}
        why = _WHY[doubt.reason].format(
            name=doubt.name or "a quantity",
            unit=doubt.unit or "another unit",
            other=doubt.other_unit or "another unit",
            held=doubt.unit or "a fraction",
        )
        message = f'"{formula}" ({label.place}) is read as {amount(value, label.unit)}, but {why}'
        effect, correction = None, {}
        if other is not None:
            correction = {key: other}
            effect, keep = reserve_taken(estimate, correction), _unit_to_keep(doubt)
            figures["other"], details["keep"] = other, keep
            message += f". Read the other way, it gives {amount(other, label.unit)}. "
            message += _advice(doubt, keep)
        yield Observation(label.owner, message, figures, effect, details, correction, Depth.READING)


def _reading_doubt(cell: Cell) -> UnitDoubt | None:
    for each in cell.readings:
        if each.reason == "fraction" or each.reason == "case" or each.reason == "old_unit":
            return UnitDoubt(each.reason, "", each.typed, "", each.tree)
    return None


def _angle_doubt(estimate: Estimate, cell: Cell) -> UnitDoubt | None:
    """Detect an angle in a formula that seems to be in degrees, or converted to radians twice."""
    if not (cell.typed and cell.formula):
        return None
    for call in walk(cell.formula):
        if not (isinstance(call, Call) and call.function in OF_AN_ANGLE):
            continue
        angle = call.arguments[0]
        trees = [angle, *(estimate.cells[key].formula for key in keys_in(angle))]
        nodes = [node for tree in trees if tree for node in walk(tree)]
        functions = [node.function for node in nodes if isinstance(node, Call)]
        conversions = functions.count("radians") + functions.count("pi")
        with contextlib.suppress(FormulaError):
            size = abs(evaluate(angle, {key: estimate.values[key] or 0 for key in keys_in(angle)}))
            twice = "radians" in functions and conversions > 1 and size < 0.03
            if twice or (size > math.tau and not conversions):  # Over a turn looks like degrees.
                return UnitDoubt("angle", "", "", "")
    return None


def _unit_to_keep(doubt: UnitDoubt) -> str:
    """Return the unit that the user should declare to settle a unit warning, or "" if none."""
    if not doubt.name or doubt.reason == "unconverted":
        return ""
    return doubt.unit if doubt.reason == "coefficient" else doubt.other_unit


def _advice(doubt: UnitDoubt, unit: str) -> str:
    if not unit:
        return "Write each number with its unit, as in 5 kg/m, and let the program convert them"
    return (
        f"To use {doubt.name} in {unit}, give it under values as "
        f"{{value: …, unit: {unit}}}; or write each number with its unit, as in 5 kg/m"
    )


RULES = (Rule("unit-doubt", unit_doubt, topic="data"),)
