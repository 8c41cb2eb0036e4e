"""The optional chapters' results."""

from dataclasses import asdict
from typing import Any

from reportgen.estimate.model import Estimate
from reportgen.estimate.studies.uncertainty import uncertainty
from reportgen.estimate.studies.weight_curve import weight_curve

_CONDITION = ("weight", "xg", "kg", "draught", "LCB", "KM", "MCT", "trim", "GM")


def studies_of(estimate: Estimate) -> dict[str, Any]:
    studies = estimate.vessel.studies
    found: dict[str, Any] = {}
    if "uncertainty" in studies.chapters:
        spread = uncertainty(estimate)
        found["uncertainty"] = {
            "totals": {
                name: asdict(each) | {"covered": each.covered}
                for name, each in spread.totals.items()
            },
            "items": [
                {"id": each.id, "sd": each.own, "effects": each.effects} for each in spread.items
            ],
        }
    if "conditions" in studies.chapters:
        found["conditions"] = [
            {"name": each.name}
            | {key: estimate.values.get(f"condition {index} {key}") for key in _CONDITION}
            for index, each in enumerate(studies.conditions, 1)
        ]
    if "weight_curve" in studies.chapters:
        found["weight_curve"] = [
            {"from": span.start, "to": span.end, "weight": span.weight, "xg": span.xg}
            for span in weight_curve(estimate).spans
        ]
    return found
