"""Build the content of `results.json`."""

import json
from dataclasses import asdict
from typing import Any

from reportgen.estimate.cells import Cell
from reportgen.estimate.fleet import compare_with_fleet
from reportgen.estimate.keys import MARGIN, RESERVE, SURPLUS, VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.studies.offered import STUDIES
from reportgen.formula import Equation, Name, as_text, names, replace_names
from reportgen.formula.tree import without_units
from reportgen.record.inputs import inputs_of
from reportgen.record.shape import shape_of
from reportgen.record.texts import texts_of
from reportgen.review.findings import Finding
from reportgen.review.verdict import Verdict
from reportgen.roles.declaration import UNKNOWN
from reportgen.vessel.model.items import Item

FORMAT = 1


def results(estimate: Estimate, verdict: Verdict) -> dict[str, Any]:
    findings = verdict.findings
    return {
        "format": FORMAT,
        "items": [
            asdict(result) | {"role": _role(work.item)}
            for result, work in zip(estimate.items, estimate.works(), strict=True)
        ],
        "totals": {name: asdict(mass) for name, mass in estimate.totals.items()},
        "groups": [
            {"id": each.group.id, "part": each.group.part, "name": each.group.name}
            | asdict(estimate.mass(each.key))
            for each in estimate.groups
        ],
        "design_displacement": estimate[VESSEL["displacement"]],
        "margin": estimate[MARGIN.weight],
        "reserve": estimate.values.get(RESERVE.weight),
        "deadweight_surplus": estimate.values.get(SURPLUS.weight),
        "verdict": {
            "status": verdict.status,
            "condition": verdict.governing.condition,
            "reserve": verdict.reserve,
            "checks": {name: check.outcome for name, check in verdict.checks.items()},
        },
        "fleet": _fleet(estimate),
        "equations": [
            _equation(estimate.cells[key], each) for key, each in estimate.equations.items()
        ],
        "findings": [_finding(each) for each in findings if not each.reason],
        "accepted": [
            _finding(each) | {"reason": each.reason.text} for each in findings if each.reason
        ],
        **studies_of(estimate),
        "inputs": inputs_of(estimate.vessel),
        "units": {name: value.unit for name, value in estimate.vessel.values.items() if value.unit},
        "texts": texts_of(estimate),
        "shape": shape_of(estimate),
    }


def _role(item: Item) -> str | None:
    """Return the id of an item's role: as stated, or else the general one, as water for fresh."""
    if item.role is UNKNOWN:
        return None
    return item.role.id if item.given.get("role") == item.role.id else item.role.family.id


def studies_of(estimate: Estimate) -> dict[str, Any]:
    found = ((study, study.of(estimate)) for study in STUDIES)
    return {study.chapter.id: study.as_data(each) for study, each in found if each is not None}


def _fleet(estimate: Estimate) -> dict[str, Any] | None:
    built = compare_with_fleet(estimate)
    if built is None:
        return None
    return dict(lightship=built.lightship, low=built.low, high=built.high, ships=built.fitted.ships)


def _finding(finding: Finding) -> dict[str, Any]:
    keys = ("code", "severity", "item", "message", "figures", "effect")
    return {key: getattr(finding, key) for key in keys}


def _equation(cell: Cell, equation: Equation) -> dict[str, Any]:
    # A printed symbol need not be a name that a formula can hold.
    symbols = {symbol: Name(f"x{n}") for n, symbol in enumerate(names(equation.formula), 1)}
    return {
        "item": cell.label.owner,
        "substituted": as_text(equation.substituted),
        "result": equation.result,
        "unit": equation.unit,
        "path": cell.label.path,
        "symbol": equation.symbol,
        "formula": as_text(replace_names(without_units(equation.formula), symbols.__getitem__)),
        "symbols": list(symbols),
    }


def as_json(content: dict[str, Any]) -> str:
    """Return the content as indented JSON, in ASCII so that any console can print it."""
    return json.dumps(content, indent=2, allow_nan=False) + "\n"
