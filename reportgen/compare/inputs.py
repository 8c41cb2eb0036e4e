"""Finds the input values that differ between two versions of a ship's design."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from reportgen.record.inputs import Tree
from reportgen.text.spelling import fold
from reportgen.vessel.fields.values import FORMS

Steps = tuple[str | int, ...]
_FORM_KEYS = (*FORMS, "plus", "minus")


@dataclass(frozen=True)
class InputChange:
    """One input value that differs between two design versions; `old` or `new` is None if absent.

    `steps` is its key path in the stored inputs, and `path` its dotted path in the vessel file.
    `method` is the estimation method that takes this input, if any.
    """

    steps: Steps
    path: str
    old: Any
    new: Any
    method: str = ""

    @property
    def is_whole_item(self) -> bool:
        return self.steps[0] == "items" and len(self.steps) == 2


def with_new_item_ids(old: Tree, new: Tree) -> Tree:
    """Return the `old` inputs with each item id respelt (case, separators) to match `new`."""
    spelling = {fold(item_id): item_id for item_id in new.get("items", {})}
    items = {spelling.get(fold(key), key): item for key, item in old.get("items", {}).items()}
    return old | {"items": items}


def input_changes(old: Tree, new: Tree) -> list[InputChange]:
    """Return the inputs that differ between two designs, ignoring an item's change of group."""
    old = with_new_item_ids(old, new)
    changes = []
    for section in dict.fromkeys([*new, *old]):
        before, after = old.get(section, {}), new.get(section, {})
        for steps, was, now, method in _differences((section,), before, after, ""):
            words = [str(step + 1 if isinstance(step, int) else step) for step in steps]
            if section == "items":
                item = after.get(steps[1]) or before[steps[1]]
                words[:1] = item["part"], item["group"]
            elif section == "file":  # The keys at the top of the file that are not sections.
                del words[0]
            if steps[-2:] == ("load", "ballast") and (was, now) in ((None, "0 %"), ("0 %", None)):
                continue  # Stored results have this share in some loaded conditions only.
            if section != "items" or steps[2:] != ("group",):
                changes.append(InputChange(steps, ".".join(words), was, now, method))
    return changes


def _differences(
    steps: Steps, old: Any, new: Any, method: str
) -> Iterator[tuple[Steps, Any, Any, str]]:
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict) and _same_form(steps, old, new):
        for key in dict.fromkeys([*new, *old]):
            yield from _differences((*steps, key), old.get(key), new.get(key), _method(new))
    elif _are_matching_lists(steps, old, new):
        if sorted(map(_as_json, old)) != sorted(map(_as_json, new)):  # Reordering is not a change.
            for index, (was, now) in enumerate(zip(old, new, strict=True)):
                yield from _differences((*steps, index), was, now, "")
    else:
        yield steps, old, new, method


def _method(tree: Tree) -> str:
    return tree["method"] if isinstance(tree.get("method"), str) else ""


def _same_form(steps: Steps, old: Tree, new: Tree) -> bool:
    if len(steps) == 1 or steps[-1] == "parts":  # The keys here are names chosen by the user.
        return True
    return _method(old) == _method(new) and all((key in old) == (key in new) for key in _FORM_KEYS)


def _are_matching_lists(steps: Steps, old: Any, new: Any) -> bool:
    """Return whether `old` and `new` are equally long lists, to compare element by element."""
    is_value_list = steps[-1] in (*FORMS, "alternatives")  # Curves and outlines change as a whole.
    both_lists = isinstance(old, list) and isinstance(new, list)
    return is_value_list and both_lists and len(old) == len(new)


def _as_json(tree: Any) -> str:
    return json.dumps(tree, sort_keys=True)
