"""Finds each changed input's effect on the weights, by recalculating with only that change."""

import copy
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from reportgen.compare.inputs import InputChange, Steps, with_new_item_ids
from reportgen.compare.shares import Delta, delta, remainder
from reportgen.compare.snapshot import Snapshot
from reportgen.estimate.calculate import calculate
from reportgen.estimate.model import Mass
from reportgen.estimate.ratios import difference
from reportgen.messages.problems import InputError, Place
from reportgen.pipeline import VOCABULARY
from reportgen.record.inputs import Tree
from reportgen.vessel.load import vessel_from
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.files import Disk
from reportgen.vessel.source.nodes import from_plain

_MAX_CELLS = 250_000  # To evaluate over all the recalculations.
_WEIGHT_SECTIONS = (
    "vessel",
    "values",
    "superstructures",
    "references",
    "methods",
    "items",
    "margins",
)


@dataclass(frozen=True)
class Cause:
    """The effect of one changed input on the empty ship's weight (`share`) and on the deadweight.

    `share` is None if the change alone gives no valid ship, starting from either iteration.
    """

    change: InputChange
    share: Delta | None
    deadweight: float | None = None


@dataclass(frozen=True)
class Causes:
    causes: tuple[Cause, ...]
    interaction: Delta
    deadweight_interaction: float


def causes_of(changes: Sequence[InputChange], old: Snapshot, new: Snapshot) -> Causes | None:
    """Return how much each changed input altered the ship's weights, largest effect first.

    Return None if the two designs cannot be recalculated, or if that would take too long.
    """
    if not (old.cells and new.cells and old.inputs and new.inputs):
        return None
    if len(changes) * max(old.cells, new.cells) > _MAX_CELLS:
        return None
    before, after = with_new_item_ids(old.inputs, new.inputs), new.inputs
    units = {**new.units, **old.units}
    baseline = _recalculate(before, units)
    # The tree may not reproduce the old ship, as when a formula names a listed part by position.
    if not baseline or delta(old.totals["lightship"], baseline["lightship"]):
        return None
    # A changed formula may use a value that only its own side defines.
    values = {**after.get("values", {}), **before.get("values", {})}
    methods = {**after.get("methods", {}), **before.get("methods", {})}
    extended = before | {"values": values, "methods": methods}
    causes = []
    for change in (each for each in changes if each.steps[0] in _WEIGHT_SECTIONS):
        forward = _recalculate(_with_value(before, change.steps, change.new), units)
        forward = forward or _recalculate(_with_value(extended, change.steps, change.new), units)
        if forward:
            causes.append(_cause(change, old.totals, forward))
        elif backward := _recalculate(_with_value(after, change.steps, change.old), units):
            causes.append(_cause(change, backward, new.totals))
        else:
            causes.append(Cause(change, None))
    causes.sort(
        key=lambda c: (-abs(c.share.weight or 0) if c.share else 0, -abs(c.deadweight or 0))
    )
    whole = delta(old.totals["lightship"], new.totals["lightship"])
    gained = new.weight("deadweight") - old.weight("deadweight")
    return Causes(
        tuple(causes),
        remainder(whole, [cause.share for cause in causes if cause.share is not None]),
        difference(gained, sum(cause.deadweight or 0.0 for cause in causes)) or 0.0,
    )


def _cause(change: InputChange, before: Mapping[str, Mass], after: Mapping[str, Mass]) -> Cause:
    gained = difference(after["deadweight"].weight or 0.0, before["deadweight"].weight or 0.0)
    return Cause(change, delta(before["lightship"], after["lightship"]), gained)


def _with_value(tree: Any, steps: Steps, value: Any) -> Any:
    """Copy nested data, setting the entry at the key path `steps` to `value` (None deletes it)."""
    changed = copy.copy(tree) if tree is not None else {}
    step, rest = steps[0], steps[1:]
    if rest:
        child = changed[step] if isinstance(step, int) else changed.get(step)
        changed[step] = _with_value(child, rest, value)
    elif value is None:
        changed.pop(step, None)
    else:
        changed[step] = value
    return changed


def _recalculate(tree: Tree, units: Mapping[str, str]) -> Mapping[str, Mass] | None:
    reader = Reader(Disk(""), VOCABULARY, VOCABULARY.catalogue, figures_are_exact=True)
    try:
        vessel = vessel_from(reader, from_plain(as_file(tree, units), Place("")))
        return None if reader.problems else calculate(vessel).totals
    except InputError:
        return None


def as_file(tree: Tree, units: Mapping[str, str]) -> Tree:
    """Return the inputs stored in `results.json`, rearranged as in a ship's YAML input file."""
    file: Tree = {"format": 1, "project": {"title": "-"}, "vessel": tree["vessel"]}
    file |= {section: tree.get(section, {}) for section in ("margins", "methods")}
    file["values"] = {
        name: {"value": value, "unit": units[name]} if units.get(name) else value
        for name, value in tree.get("values", {}).items()
    }
    for section in ("superstructures", "references"):
        file[section] = [{"name": name, **each} for name, each in tree.get(section, {}).items()]
    for item_id, item in tree["items"].items():
        fields = {key: value for key, value in item.items() if key not in ("part", "group")}
        file.setdefault(item["part"], {}).setdefault(item["group"], {})[item_id] = fields
    return file
