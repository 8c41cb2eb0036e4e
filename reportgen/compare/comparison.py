"""Compares two design iterations: inputs, items, totals, texts and findings."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from reportgen.compare.causes import Causes, causes_of
from reportgen.compare.inputs import InputChange, input_changes
from reportgen.compare.shares import Delta, delta, item_share, margin_share
from reportgen.compare.snapshot import Snapshot, Text
from reportgen.compare.spelling import with_ids_of
from reportgen.estimate.model import ItemResult, Mass
from reportgen.estimate.ratios import difference
from reportgen.text.spelling import fold


@dataclass(frozen=True)
class ItemChange:
    """An item that was added, removed or changed between two iterations.

    `share` is its contribution to the change in the lightship; None for a deadweight item.
    """

    old: ItemResult | None
    new: ItemResult | None
    delta: Delta
    share: Delta | None

    @property
    def item(self) -> ItemResult:
        item = self.new or self.old
        assert item
        return item

    @property
    def status(self) -> Literal["added", "removed", "changed"]:
        if not self.old:
            return "added"
        return "changed" if self.new else "removed"

    @property
    def moved(self) -> bool:
        return bool(
            self.old and self.new and _part_and_group(self.old) != _part_and_group(self.new)
        )


@dataclass(frozen=True)
class TextChange:
    path: tuple[str, ...]
    old: str
    new: str


@dataclass(frozen=True)
class CheckChange:
    """A warning or error that only one of two design versions has: the newer one if `raised`."""

    code: str
    item: str | None
    severity: str
    message: str
    raised: bool
    figures: Mapping[str, Any]
    accepted: bool = False  # It is not fixed, but the other iteration accepts it.


@dataclass(frozen=True)
class Comparison:
    """All the differences between the first and the last of several design iterations."""

    iterations: tuple[Snapshot, ...]
    inputs: tuple[InputChange, ...]
    items: tuple[ItemChange, ...]
    totals: dict[str, Delta]
    margin: Delta
    texts: tuple[TextChange, ...]
    checks: tuple[CheckChange, ...]
    causes: Causes | None

    @property
    def old(self) -> Snapshot:
        return self.iterations[0]

    @property
    def new(self) -> Snapshot:
        return self.iterations[-1]

    @property
    def reserve(self) -> float | None:
        return difference(self.new.reserve, self.old.reserve)

    @property
    def changed(self) -> bool:
        return bool(
            self.inputs or self.items or self.texts or self.checks or any(self.totals.values())
        )


def compare(iterations: Sequence[Snapshot], *, explain: bool = True) -> Comparison:
    """Return the differences between the first and the last of several versions of a design.

    With `explain`, also find each changed input's effect on the weights, which is slower.
    """
    new = iterations[-1]
    old = with_ids_of(iterations[0], new)
    have_inputs = old.inputs is not None and new.inputs is not None
    changes = input_changes(old.inputs or {}, new.inputs or {}) if have_inputs else []
    edited = {fold(str(change.steps[1])) for change in changes if change.steps[0] == "items"}
    items = sorted(_item_changes(old, new, edited), key=_largest_first)
    unknown = Mass(None, None, None, None)
    return Comparison(
        (old, *iterations[1:]),
        inputs=tuple(change for change in changes if not change.is_whole_item),
        items=tuple(items),
        totals={
            name: delta(old.totals.get(name, unknown), new.totals.get(name, unknown))
            for name in {**old.totals, **new.totals}
        },
        margin=margin_share(old, new),
        texts=tuple(_text_changes(old, new)) if have_inputs else (),
        checks=tuple(_check_changes(old, new)),
        causes=causes_of(changes, old, new) if explain and changes else None,
    )


def _check_changes(old: Snapshot, new: Snapshot) -> Iterator[CheckChange]:
    """Yield the warnings and errors that only one of the two design versions has."""
    for side, other in ((new, old), (old, new)):
        for key, found in side.findings.items():
            # A warning that an earlier release did not look for is no change in the design.
            comparable = found.severity == "error" or old.judged == new.judged
            if key not in other.findings and comparable:
                code, item, _ = key
                raised, accepted = side is new, key in other.accepted
                yield CheckChange(
                    code, item, found.severity, found.message, raised, found.figures, accepted
                )


def _part_and_group(item: ItemResult) -> tuple[str, str]:
    return item.part, fold(item.group)


def _largest_first(change: ItemChange) -> tuple[float, float, str]:
    moved = abs(change.delta.xg or 0) + abs(change.delta.kg or 0)
    return -abs(change.delta.weight or 0), -moved * abs(change.item.weight), change.item.id


def _item_changes(old: Snapshot, new: Snapshot, edited: set[str]) -> Iterator[ItemChange]:
    for key in {**new.items, **old.items}:
        was, now = old.items.get(key), new.items.get(key)
        if was and now:
            change = delta(was, now)
            same = not change and not difference(now.yg, was.yg) and key not in edited
            if same and (_part_and_group(was), was.name) == (_part_and_group(now), now.name):
                continue
        else:
            change = Delta((now.weight if now else 0.0) - (was.weight if was else 0.0), None, None)
        in_lightship = any(item.part == "lightship" for item in (was, now) if item)
        yield ItemChange(was, now, change, item_share(key, old, new) if in_lightship else None)


def _text_changes(old: Snapshot, new: Snapshot) -> Iterator[TextChange]:
    """Yield the user-written texts that differ between two designs, such as descriptions.

    The texts of a weight item or group that only one design has are skipped.
    """
    before, after = (
        {tuple(map(fold, path)): (path, text) for path, text in side.texts.items()}
        for side in (old, new)
    )
    owners = [{key[:2] for key in side} for side in (before, after)]
    nothing = (), Text("", "")
    for key in {**after, **before}:
        if key[0] in ("items", "groups") and not all(key[:2] in side for side in owners):
            continue
        (old_path, was), (new_path, now) = before.get(key, nothing), after.get(key, nothing)
        part_added_or_removed = (
            "parts" in key and key[-1] == "name" and not (was.typed and now.typed)
        )
        if (was.typed, was.pictures) != (now.typed, now.pictures) and not part_added_or_removed:
            yield TextChange(new_path or old_path, was.shown, now.shown)
