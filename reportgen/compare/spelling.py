"""Matches Spanish and English ids between two design versions, so translating is not a change."""

import re
from collections.abc import Callable, Collection
from dataclasses import replace
from typing import Any

from reportgen.compare.snapshot import Snapshot
from reportgen.roles.names import group_id_in_spanish_file
from reportgen.text.spelling import fold
from reportgen.vessel.fields.same_names import all_in_english, in_english
from reportgen.vessel.read.prose import INLINE_VALUE


def with_ids_of(old: Snapshot, new: Snapshot) -> Snapshot:
    """Return the `old` design, renaming each id to its Spanish/English translation in `new`."""
    old_ids, new_ids = ([item.id for item in side.items.values()] for side in (old, new))
    old_groups, new_groups = ([name for _, name in side.groups] for side in (old, new))
    old_values, new_values = ((side.inputs or {}).get("values", ()) for side in (old, new))
    items = _renames(old_ids, new_ids, in_english)
    groups = _renames(old_groups, new_groups, group_id_in_spanish_file)
    values = _renames(old_values, new_values, in_english)
    renames = {"items": items, "groups": groups, "values": values}

    def finding_key(key: tuple[str, str | None, str]) -> tuple[str, str | None, str]:
        code, item, subject = key
        return code, items.get(item, item) if item else item, subject

    def text_path(steps: tuple[str, ...]) -> tuple[str, ...]:
        section, name, *rest = steps
        if section == "accept":
            return section, " ".join(items.get(word, word) for word in name.split(" "))
        return section, renames.get(section, {}).get(name, name), *rest

    def equation_path(path: str) -> str:
        first, *rest = path.split(".")
        if first == "values" and rest:
            return ".".join(text_path((first, *rest)))
        return ".".join((items.get(first, first), *rest))

    texts = {text_path(steps): text for steps, text in old.texts.items()}
    for steps, text in new.texts.items():
        if steps in texts and _english_quotes(texts[steps].typed) == _english_quotes(text.typed):
            texts[steps] = replace(texts[steps], typed=text.typed)
    renamed = (
        replace(each, id=items.get(each.id, each.id), group=groups.get(each.group, each.group))
        for each in old.items.values()
    )
    inputs = old.inputs
    if inputs:
        item_inputs = {
            items.get(key, key): each | {"group": groups.get(each["group"], each["group"])}
            for key, each in inputs.get("items", {}).items()
        }
        inputs = inputs | {"items": item_inputs}
    return replace(
        old,
        items={fold(each.id): each for each in renamed},
        groups={(part, groups.get(name, name)): each for (part, name), each in old.groups.items()},
        findings={finding_key(key): each for key, each in old.findings.items()},
        accepted=frozenset(map(finding_key, old.accepted)),
        inputs=_respell(inputs, new.inputs),
        units={values.get(name, name): unit for name, unit in old.units.items()},
        texts=texts,
        equations=tuple(replace(each, path=equation_path(each.path)) for each in old.equations),
    )


def _renames(
    old: Collection[str], new: Collection[str], translate: Callable[[str], str]
) -> dict[str, str]:
    """Return {old name: new name} for the names that were merely translated between languages."""
    theirs = {fold(translate(name)): name for name in new if name not in old and len(name) > 1}
    ours = {name: fold(translate(name)) for name in old if name not in new}
    return {name: theirs[meaning] for name, meaning in ours.items() if meaning in theirs}


def _english_quotes(text: str) -> str:
    return re.sub(INLINE_VALUE, lambda found: all_in_english(found[0]), text)


def _respell(old: Any, new: Any) -> Any:
    """Return a copy of nested `old` data, reworded as in `new` where only the language differs."""
    if isinstance(old, dict) and isinstance(new, dict):
        keys = _renames(old, new, lambda key: group_id_in_spanish_file(in_english(key)))
        renamed = {keys.get(key, key): each for key, each in old.items()}
        return {key: _respell(each, new.get(key)) for key, each in renamed.items()}
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return list(map(_respell, old, new))
    if isinstance(old, str) and isinstance(new, str) and all_in_english(old) == all_in_english(new):
        return new
    return old
