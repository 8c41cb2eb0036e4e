"""Which inputs differ between two canonical trees."""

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
    """`steps` lead into the trees, and `path` into the file. An absent side is `None`.

    `method` is the method whose input this is, if any.
    """

    steps: Steps
    path: str
    old: Any
    new: Any
    method: str = ""

    @property
    def is_whole_item(self) -> bool:
        return self.steps[0] == "items" and len(self.steps) == 2


def aligned(old: Tree, new: Tree) -> Tree:
    """The old tree with its items spelt as in the new one."""
    spelling = {fold(item_id): item_id for item_id in new.get("items", {})}
    return old | {
        "items": {spelling.get(fold(k), k): item for k, item in old.get("items", {}).items()}
    }


def input_changes(old: Tree, new: Tree) -> list[InputChange]:
    """An item's move to another group is no change of input."""
    old = aligned(old, new)
    changes = []
    for section in dict.fromkeys([*new, *old]):
        before, after = old.get(section, {}), new.get(section, {})
        for steps, was, now, method in _differences((section,), before, after, ""):
            words = [str(step + 1 if isinstance(step, int) else step) for step in steps]
            if section == "items":
                item = after.get(steps[1]) or before[steps[1]]
                words[:1] = item["part"], item["group"]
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
    elif (
        isinstance(old, list)
        and isinstance(new, list)
        and len(old) == len(new)
        and _is_of_values(steps)
    ):
        if sorted(map(_text, old)) != sorted(map(_text, new)):
            for index, (was, now) in enumerate(zip(old, new, strict=True)):
                yield from _differences((*steps, index), was, now, "")
    else:
        yield steps, old, new, method


def _method(tree: Tree) -> str:
    return tree["method"] if isinstance(tree.get("method"), str) else ""


def _same_form(steps: Steps, old: Tree, new: Tree) -> bool:
    if len(steps) == 1 or steps[-1] == "parts":  # Their keys are the user's own.
        return True
    return _method(old) == _method(new) and all((key in old) == (key in new) for key in _FORM_KEYS)


def _is_of_values(steps: Steps) -> bool:
    """Curves and outlines change as a whole."""
    return steps[-1] in (*FORMS, "alternatives")


def _text(tree: Any) -> str:
    return json.dumps(tree, sort_keys=True)
