"""Translate the keys and keywords of a new vessel file into Spanish."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from reportgen.declarations.fields import PROSE, TEXT, Section, Word
from reportgen.methods.published import PUBLISHED
from reportgen.pipeline import VOCABULARY
from reportgen.roles import BUILT_IN_GROUPS, BUILT_IN_ITEMS
from reportgen.starter.writing import Data, Noted
from reportgen.text.digits import all_digits
from reportgen.text.spelling import normalised_key
from reportgen.vessel.fields.items import ITEM_FIELDS
from reportgen.vessel.fields.same_names import all_in_spanish
from reportgen.vessel.fields.sections import (
    ERECTION_FIELDS,
    MARGIN_FIELDS,
    PROJECT_FIELDS,
    VESSEL_FIELDS,
)
from reportgen.vessel.fields.spanish import METHODS, TERMS, spanish_for
from reportgen.vessel.fields.values import PERCENTAGE_FIELDS, VALUE_FIELDS

_IN_A_VALUE = VESSEL_FIELDS | TERMS | PERCENTAGE_FIELDS | VALUE_FIELDS
_SECTIONS: Mapping[str, Section] = {
    "project": PROJECT_FIELDS,
    "vessel": VESSEL_FIELDS,
    "superstructures": ERECTION_FIELDS,
    "margins": MARGIN_FIELDS,
    "text": VOCABULARY.texts,
}
_OPTIONS = {
    key: option.label
    for method in PUBLISHED.values()
    for each in method.inputs
    for key, option in each.options.items()
}


def in_spanish(data: Data) -> Data:
    return {
        spanish_for(key, VOCABULARY.fields): _inside(value, _section, key)
        for key, value in data.items()
    }


def _inside(value: Any, change: Callable[..., Any], *arguments: Any) -> Any:
    """Return `change(value, *arguments)`, keeping any YAML comment attached to the value."""
    if isinstance(value, Noted):
        return Noted(change(value.value, *arguments), value.comment)
    return change(value, *arguments)


def _section(value: Any, key: str) -> Any:
    if key == "decimal":
        return "coma"  # As every number is written with one.
    if key == "values":
        return {
            all_in_spanish(name): _inside(each, _keyed, _IN_A_VALUE) for name, each in value.items()
        }
    if key in ("lightship", "deadweight"):
        return {
            normalised_key(BUILT_IN_GROUPS[name].name): _inside(each, _items)
            for name, each in value.items()
        }
    return _keyed(value, _SECTIONS.get(key, {}))


def _items(items: Data) -> Data:
    own = {"nota": items["note"]} if "note" in items else {}
    members = {name: each for name, each in items.items() if name != "note"}
    return own | {_item_id(n): _inside(each, _keyed, ITEM_FIELDS) for n, each in members.items()}


def _item_id(name: str) -> str:
    return normalised_key(BUILT_IN_ITEMS[name].name) if name in BUILT_IN_ITEMS else name


def _keyed(value: Any, fields: Section) -> Any:
    if isinstance(value, list):
        return [_inside(each, _keyed, fields) for each in value]
    if not isinstance(value, Mapping):
        text = value if isinstance(value, str) else all_digits(value)
        return _OPTIONS.get(text) or re.sub(r"(?<=\d)\.(?=\d)", ",", all_in_spanish(text))
    return {
        spanish_for(key, fields): _inside(each, _field, key, fields) for key, each in value.items()
    }


def _field(value: Any, key: str, fields: Section) -> Any:
    shape = fields[key].shape if key in fields else None
    if isinstance(shape, Word):
        return spanish_for(value, shape.choices)
    if key in ("method", "at"):
        return spanish_for(value, METHODS) if key == "method" else _item_id(value)
    return value if shape in (TEXT, PROSE) else _keyed(value, _IN_A_VALUE)
