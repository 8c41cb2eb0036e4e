"""A comparison as `diff --json` prints it."""

from dataclasses import asdict
from typing import Any

from reportgen.compare.comparison import Comparison, ItemChange
from reportgen.compare.inputs import InputChange
from reportgen.compare.snapshot import Snapshot


def comparison_data(comparison: Comparison) -> dict[str, Any]:
    old, new, causes = comparison.old, comparison.new, comparison.causes
    by_input = causes and {
        "shares": [
            _input(cause.change)
            | {
                "share": None if cause.share is None else asdict(cause.share),
                "deadweight": cause.deadweight,
            }
            for cause in causes.causes
        ],
        "interaction": asdict(causes.interaction) | {"deadweight": causes.deadweight_interaction},
    }
    return {
        "changed": comparison.changed,
        "inputs": list(map(_input, comparison.inputs)),
        "items": list(map(_item, comparison.items)),
        "totals": {
            name: {
                "old": asdict(old.totals[name]) if name in old.totals else None,
                "new": asdict(new.totals[name]) if name in new.totals else None,
                "delta": asdict(change),
            }
            for name, change in comparison.totals.items()
        },
        "margin": {"old": old.margin, "new": new.margin, "share": asdict(comparison.margin)},
        "reserve": {"old": old.reserve, "new": new.reserve},
        "verdict": {"old": _verdict(old), "new": _verdict(new)},
        "by_input": by_input,
        "checks": list(map(asdict, comparison.checks)),
        "texts": [{"path": ".".join(t.path), "old": t.old, "new": t.new} for t in comparison.texts],
        "iterations": [
            {
                "label": each.label,
                "lightship": asdict(each.totals["lightship"]),
                "reserve": each.reserve,
            }
            for each in comparison.iterations
        ],
    }


def _verdict(side: Snapshot) -> dict[str, Any]:
    return {"status": side.status, "condition": side.condition, "reserve": side.reserve}


def _input(change: InputChange) -> dict[str, Any]:
    return {"path": change.path, "old": change.old, "new": change.new}


def _item(change: ItemChange) -> dict[str, Any]:
    return {
        "id": change.item.id,
        "status": change.status,
        "moved": change.moved,
        "delta": asdict(change.delta),
        "share": None if change.share is None else asdict(change.share),
        "old": change.old and asdict(change.old),
        "new": change.new and asdict(change.new),
    }
