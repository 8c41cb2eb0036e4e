"""Describes a changed input in Spanish: which input it is, and its old or new value."""

from collections.abc import Iterator, Mapping
from typing import Any

from reportgen.compare.comparison import Comparison
from reportgen.compare.inputs import InputChange, Steps
from reportgen.declarations.fields import Keyed
from reportgen.document.views.content import Content, Flow, Phrase, flow, phrase
from reportgen.document.views.reworks import figure_of, item_name
from reportgen.document.wording import amount, capital, quoted, symbol
from reportgen.methods.particulars import PARTICULARS
from reportgen.methods.published import PUBLISHED
from reportgen.pipeline import VOCABULARY
from reportgen.vessel.fields.conditions import CONDITION_FIELDS
from reportgen.vessel.fields.items import ITEM_FIELDS, ITEM_QUANTITIES
from reportgen.vessel.fields.methods import INPUT_FIELDS, METHOD_FIELDS
from reportgen.vessel.fields.sections import (
    EARLIER_ESTIMATE_FIELDS,
    ERECTION_FIELDS,
    ERECTION_KINDS,
    FRAME_FIELDS,
    MARGIN_FIELDS,
    OUTLINE_FIELDS,
    TYPE_WORDS,
    VESSEL_FIELDS,
)
from reportgen.vessel.fields.standard_conditions import HEAVIEST
from reportgen.vessel.fields.values import CURVE_FIELD, MODELS, ORIGINS, VALUE_FIELDS

_COMBINED = ("mean", "sum", "max", "min")
_WRAPPERS = ("value", "adopt", "alternatives", *_COMBINED)
_ALWAYS_NAMED = ("alternatives", "base", "entry", "sd", "load", "add")
_CHOICES = {**ERECTION_KINDS, **MODELS, **VOCABULARY.texts}
_SECTIONS = (  # Where two have the same key, the later one gives its meaning.
    VOCABULARY.texts,
    OUTLINE_FIELDS,
    *(
        f.shape.fields
        for f in VOCABULARY.fields.values()
        if isinstance(f.shape, Keyed) and f.key not in ("margins", "vessel")
    ),
    ERECTION_FIELDS,
    EARLIER_ESTIMATE_FIELDS,
    FRAME_FIELDS,
    INPUT_FIELDS,
    METHOD_FIELDS,
    CONDITION_FIELDS,
    VALUE_FIELDS,
    ITEM_FIELDS,
)
_MEANINGS = {f.key: f.meaning for fields in _SECTIONS for f in fields.values() if f.meaning}
_MEANINGS["type"] = VESSEL_FIELDS["type"].meaning


def diff_words(name: str, *arguments: Any) -> Phrase:
    return phrase(f"comparison/words.{name}", *arguments)


def subject(comparison: Comparison, steps: Steps, method: str = "") -> Flow:
    """Return a Spanish label, like "item: field", for the input at the YAML key path `steps`."""
    owner = _owner_name(comparison, str(steps[0]), str(steps[1]))
    details = Flow(tuple(_details(comparison, steps, method)), ", ")
    return flow(owner, ": ", details) if details else flow(owner)


def _text(comparison: Comparison, *path: str) -> str:
    return comparison.new.text(*path) or comparison.old.text(*path)


def _owner_name(comparison: Comparison, section: str, name: str) -> Content:
    if section == "items":
        return item_name(comparison, name)
    if section == "vessel":
        return capital(VESSEL_FIELDS[name].meaning if name in VESSEL_FIELDS else name)
    if section == "file" and name in VOCABULARY.fields:
        return capital(VOCABULARY.fields[name].meaning or name)
    if section == "values":
        title = _text(comparison, "values", name, "name")
        return capital(title) or diff_words("own_value", symbol(name))
    if section == "margins" and name in MARGIN_FIELDS:
        return capital(MARGIN_FIELDS[name].meaning)
    if section == "methods":
        return diff_words("own_method", _text(comparison, "methods", name, "name") or name)
    if section == "frames":
        return diff_words("frames", name)
    if section == "groups":
        return diff_words("group", comparison.new.text("groups", name, "name") or name)
    if section == "sources":
        return diff_words("document", ORIGINS[name].meaning)
    return diff_words(
        "member", section, "" if section == "accept" else name, _MEANINGS.get(name, name)
    )


def _details(comparison: Comparison, steps: Steps, method: str) -> Iterator[Content]:
    terms = PUBLISHED[method].terms if method in PUBLISHED else {}
    for index, step in enumerate(steps[2:], 2):
        last = index == len(steps) - 1
        if isinstance(step, int):
            yield diff_words("nth_value", step + 1)
        elif index > 2 and steps[index - 1] in ("parts", "breakdown"):
            yield quoted(_text(comparison, *map(str, steps[: index + 1]), "name") or step)
        elif last and (own := _text(comparison, "methods", method, "inputs", step)):
            yield own
        elif steps[index - 1] in ("inputs", "steps", "range"):
            yield symbol(step)
        elif last and step in terms:
            yield terms[step].meaning
        elif step in ITEM_QUANTITIES:
            yield ITEM_QUANTITIES[step].meaning
        elif step in _ALWAYS_NAMED or (
            last and step not in ("value", "adopt", "parts", *_COMBINED)
        ):
            particular = PARTICULARS[step].meaning if step in PARTICULARS else step
            meaning = CURVE_FIELD.meaning if step == "curve" else _MEANINGS.get(step, particular)
            yield diff_words("key", step, meaning)


def _unit(comparison: Comparison, change: InputChange) -> str:
    named = [step for step in change.steps if isinstance(step, str) and step not in _WRAPPERS]
    section, last = named[0], named[-1]
    if change.method in PUBLISHED and last in PUBLISHED[change.method].terms:
        return PUBLISHED[change.method].terms[last].unit
    if section == "values":
        return comparison.new.units.get(last) or comparison.old.units.get(last, "")
    if section in ("superstructures", "frames"):
        return "m"
    fields = {"lightship": MARGIN_FIELDS["lightship"]} | ITEM_QUANTITIES
    if section == "margins":
        fields = MARGIN_FIELDS
    elif section != "items":
        fields |= VESSEL_FIELDS
    return fields[last].unit if last in fields else ""


def stated(comparison: Comparison, change: InputChange, value: Any) -> Content:
    """Return a short Spanish description of the old or the new value of a changed input."""
    if value is None or value is True:
        return diff_words("included" if value else "absent")
    if number := figure_of(value):
        sign, size, unit = number
        return sign + amount(size, unit or _unit(comparison, change), None)
    if isinstance(value, str):
        return _describe_text(comparison, change.steps[-1], value)
    if not isinstance(value, Mapping):
        return diff_words("several", len(value))
    if method := PUBLISHED.get(str(value.get("method"))):
        inner = value.get(method.wraps)
        return stated(comparison, change, inner) if isinstance(inner, Mapping) else method.title
    if title := _text(comparison, "methods", str(value.get("method")), "name"):
        return title
    if "value" in value or "adopt" in value:
        inner = stated(comparison, change, value.get("value", value.get("adopt")))
        return diff_words("adjusted", inner) if value.keys() & {"plus", "minus", "times"} else inner
    if how := next((how for how in _COMBINED if how in value), None):
        return diff_words("combined", how, len(value[how]))
    return diff_words(next((form for form in ("scale", "regression") if form in value), "present"))


def _describe_text(comparison: Comparison, key: str | int, value: str) -> Content:
    if key == "governs":
        return diff_words("heaviest") if value == HEAVIEST else quoted(value)
    if key == "margin":
        return capital(value)
    if key == "unit":
        return value
    if key == "at":
        return quoted(item_name(comparison, value))
    if key not in ("type", "kind", "model", "part", "regression"):
        return diff_words("formula")
    known = (TYPE_WORDS if key == "type" else _CHOICES).get(value)
    return capital(known.meaning if known else value)
