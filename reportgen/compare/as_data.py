"""Converts a comparison to the plain data that `diff --json` prints."""

from dataclasses import asdict
from typing import Any

from reportgen.compare.causes import Causes
from reportgen.compare.comparison import Comparison, ItemChange
from reportgen.compare.inputs import InputChange
from reportgen.compare.snapshot import Snapshot


def comparison_data(comparison: Comparison) -> dict[str, Any]:
    old, new = comparison.old, comparison.new
    return {
        "changed": comparison.changed,
        "inputs": list(map(_input, comparison.inputs)),
        "items": list(map(_item, comparison.items)),
        "totals": {
            name: {
                "old": _dict_or_none(old.totals.get(name)),
                "new": _dict_or_none(new.totals.get(name)),
                "delta": asdict(change),
            }
            for name, change in comparison.totals.items()
        },
        "margin": {"old": old.margin, "new": new.margin, "share": asdict(comparison.margin)},
        "reserve": {"old": old.reserve, "new": new.reserve},
        "verdict": {"old": _verdict(old), "new": _verdict(new)},
        "by_input": _causes(comparison.causes) if comparison.causes else None,
        "checks": list(map(asdict, comparison.checks)),
        "texts": [{"path": ".".join(t.path), "old": t.old, "new": t.new} for t in comparison.texts],
        "iterations": [
            {"label": s.label, "lightship": asdict(s.totals["lightship"]), "reserve": s.reserve}
            for s in comparison.iterations
        ],
    }


def _dict_or_none(value: Any) -> dict[str, Any] | None:
    return None if value is None else asdict(value)


def _causes(causes: Causes) -> dict[str, Any]:
    shares = [
        _input(cause.change) | {"share": _dict_or_none(cause.share), "deadweight": cause.deadweight}
        for cause in causes.causes
    ]
    interaction = asdict(causes.interaction) | {"deadweight": causes.deadweight_interaction}
    return {"shares": shares, "interaction": interaction}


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
        "share": _dict_or_none(change.share),
        "old": _dict_or_none(change.old),
        "new": _dict_or_none(change.new),
    }
