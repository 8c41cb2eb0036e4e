"""The content of `results.json`."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from reportgen.estimate.model import Estimate
from reportgen.formula import as_text
from reportgen.review.findings import Finding

FORMAT = 1


def results(estimate: Estimate, findings: Sequence[Finding]) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "items": [asdict(item) for item in estimate.items],
        "totals": {name: asdict(mass) for name, mass in estimate.totals.items()},
        "groups": [
            {"id": each.group.id, "part": each.group.part, "name": each.group.name}
            | asdict(estimate.mass(each.key))
            for each in estimate.groups
        ],
        "design_displacement": estimate["vessel displacement"],
        "margin": estimate["total margin weight"],
        "reserve": estimate.values.get("total reserve weight"),
        "equations": [
            {
                "item": estimate.cells[key].label.owner,
                "symbol": equation.symbol,
                "substituted": as_text(equation.substituted),
                "result": equation.result,
                "unit": equation.unit,
            }
            for key, equation in estimate.equations.items()
        ],
        "findings": [asdict(finding) for finding in findings],
    }


def as_json(content: dict[str, Any]) -> str:
    """ASCII, so that it survives any console's code page."""
    return json.dumps(content, indent=2, allow_nan=False) + "\n"
