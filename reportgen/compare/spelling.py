"""One iteration as the other spells it, so that a translation is no change."""

import re
from collections.abc import Callable, Collection
from dataclasses import replace
from typing import Any

from reportgen.compare.snapshot import Snapshot
from reportgen.roles.names import group_id_in_spanish_file
from reportgen.text.spelling import fold
from reportgen.vessel.fields.same_names import all_in_english, in_english
from reportgen.vessel.read.prose import QUOTE


def spelt_like(old: Snapshot, new: Snapshot) -> Snapshot:
    items = _twins(
        [i.id for i in old.items.values()], [i.id for i in new.items.values()], in_english
    )
    groups = _twins(
        [g for _, g in old.groups], [g for _, g in new.groups], group_id_in_spanish_file
    )
    values = _twins(
        (old.inputs or {}).get("values", ()), (new.inputs or {}).get("values", ()), in_english
    )
    owners = {"items": items, "groups": groups, "values": values}

    def about(key: tuple[str, str | None, str]) -> tuple[str, str | None, str]:
        return key[0], key[1] and items.get(key[1], key[1]), key[2]

    def path(steps: tuple[str, ...]) -> tuple[str, ...]:
        if steps[0] == "accept":
            return steps[0], " ".join(items.get(word, word) for word in steps[1].split(" "))
        return (steps[0], owners.get(steps[0], {}).get(steps[1], steps[1]), *steps[2:])

    def worked(where: str) -> str:
        first, *rest = where.split(".")
        return ".".join(
            path((first, *rest)) if first == "values" and rest else (items.get(first, first), *rest)
        )

    texts = {path(steps): text for steps, text in old.texts.items()}
    for steps, text in new.texts.items():
        if steps in texts and _quoting(texts[steps].typed) == _quoting(text.typed):
            texts[steps] = replace(texts[steps], typed=text.typed)
    renamed = (
        replace(each, id=items.get(each.id, each.id), group=groups.get(each.group, each.group))
        for each in old.items.values()
    )
    inputs = old.inputs and old.inputs | {
        "items": {
            items.get(key, key): each | {"group": groups.get(each["group"], each["group"])}
            for key, each in old.inputs.get("items", {}).items()
        }
    }
    return replace(
        old,
        items={fold(each.id): each for each in renamed},
        groups={(part, groups.get(name, name)): each for (part, name), each in old.groups.items()},
        findings={about(key): each for key, each in old.findings.items()},
        accepted=frozenset(map(about, old.accepted)),
        inputs=_like(inputs, new.inputs),
        units={values.get(name, name): unit for name, unit in old.units.items()},
        texts=texts,
        equations=tuple(replace(each, path=worked(each.path)) for each in old.equations),
    )


def _twins(
    old: Collection[str], new: Collection[str], same: Callable[[str], str]
) -> dict[str, str]:
    """The names that only one side has, by those of the other that say the same."""
    theirs = {fold(same(name)): name for name in new if name not in old and len(name) > 1}
    return {
        name: theirs[fold(same(name))]
        for name in old
        if name not in new and fold(same(name)) in theirs
    }


def _quoting(text: str) -> str:
    return re.sub(QUOTE, lambda found: all_in_english(found[0]), text)


def _like(old: Any, new: Any) -> Any:
    if isinstance(old, dict) and isinstance(new, dict):
        twins = _twins(old, new, lambda key: group_id_in_spanish_file(in_english(key)))
        return {twins.get(k, k): _like(each, new.get(twins.get(k, k))) for k, each in old.items()}
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return list(map(_like, old, new))
    alike = (
        isinstance(old, str) and isinstance(new, str) and all_in_english(old) == all_in_english(new)
    )
    return new if alike else old
