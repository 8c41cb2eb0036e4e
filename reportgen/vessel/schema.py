"""The input format as a JSON Schema, for an editor's completion and hints."""

from collections.abc import Mapping
from typing import Any

from reportgen.methods import METHODS
from reportgen.methods.accommodation import ROOM_RATES
from reportgen.methods.declaration import Input, Method
from reportgen.methods.particulars import ALIASES, REQUIRED, TYPES
from reportgen.vessel import keys
from reportgen.vessel.read.studies import STANDARD_CONDITIONS

Schema = dict[str, Any]
_TEXT: Schema = {"type": ["string", "number", "boolean", "null"]}
_REMOVE: Schema = {"enum": ["remove", None]}


def _ref(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def _either(*choices: Schema) -> Schema:
    return {"anyOf": list(choices)}


def _list(member: Schema) -> Schema:
    """In an iteration, one member of a list is changed by its position."""
    by_position = {"type": "object", "propertyNames": {"pattern": "^[0-9]+$"}, "minProperties": 1}
    return _either({"type": "array", "items": member}, by_position, _REMOVE)


def _own_keys(member: Schema, **fixed: Schema) -> Schema:
    return _either({"type": "object", "properties": fixed, "additionalProperties": member}, _REMOVE)


def _described(known: Mapping[str, str], default: Schema, special: Mapping[str, Schema]) -> Schema:
    # Beside a bare $ref, a description would be ignored.
    return {
        key: {"description": text, "allOf": [special.get(key, default)]}
        for key, text in known.items()
    }


def _object(known: Mapping[str, str], default: Schema, **special: Schema) -> Schema:
    return {
        "type": "object",
        "properties": _described(known, default, special),
        "additionalProperties": False,
    }


def _method(method: Method) -> Schema:
    terms: Schema = {}
    for name, term in method.terms.items():
        named = [{"enum": list(term.options)}] if isinstance(term, Input) and term.options else []
        meaning = term.meaning + (f" ({term.unit})" if term.unit else "")
        terms[name] = {"description": meaning, **_either(*named, _ref("value"))}
    if method.curve:
        terms["curve"] = {"description": "A list of [x, area], a list of areas, or a table's file"}
    allowed = [
        "method",
        *terms,
        *(alias for alias, name in ALIASES.items() if name in terms),
        *keys.ABOUT,
    ]
    return {
        "if": {
            "type": "object",
            "required": ["method"],
            "properties": {"method": {"const": method.id}},
        },
        "then": {"properties": terms, "propertyNames": {"enum": allowed}},
    }


def _value() -> Schema:
    value, values = _ref("value"), _list(_ref("value"))
    percent = _either(value, _object(keys.PERCENTAGE, _TEXT, percent=value))
    details = {key: text for each in keys.FORM_DETAILS.values() for key, text in each.items()}
    special = dict.fromkeys(("mean", "sum", "max", "min", "alternatives"), values)
    special |= dict.fromkeys(("value", "adopt", "entry"), value) | {
        "plus": percent,
        "minus": percent,
    }
    special |= {
        "method": {"oneOf": [{"const": m.id, "description": m.summary} for m in METHODS.values()]},
        "origin": {"enum": list(keys.ORIGINS)},
        "model": {"enum": ["linear", "power"]},
        "base": {"type": ["string", "object"]},
    }
    return {
        "type": ["number", "string", "object", "null"],
        "properties": _described(keys.FORMS | details | keys.ABOUT, _TEXT, special),
        "allOf": list(map(_method, METHODS.values())),
    }


def _item() -> Schema:
    value, origin = _ref("value"), {"enum": list(keys.ORIGINS)}
    texts = dict.fromkeys(("name", "description", "placement", "note", "reason", "at"), _TEXT)
    fields = _object(
        keys.ITEM,
        value,
        **texts,
        origin=origin,
        position_origin=origin,
        rate=_either({"enum": list(ROOM_RATES)}, value),
        alternatives=_list(value),
        extent=_list(value),
        sd=_either(_TEXT, _own_keys(_TEXT)),
        parts=_either(_own_keys(_ref("item")), _list(_ref("item")), _ref("table")),
    )
    return _either(fields, _TEXT)


def schema() -> Schema:
    value, table = _ref("value"), _ref("table")
    table_keys = _described(keys.TABLE, {}, {"decimal": {"enum": ["comma", "point"]}})
    group = _either(_own_keys(_ref("item"), name=_TEXT, note=_TEXT, **table_keys), table)
    part = _either(_own_keys(group, **table_keys), table)
    titled = _either(_own_keys(_TEXT), _list({}))
    particulars = keys.VESSEL | {alias: f"The same as {name}" for alias, name in ALIASES.items()}
    file = _object(
        keys.FILE,
        _TEXT,
        format={"const": keys.FORMAT},
        project=_object(keys.PROJECT, _TEXT),
        requirements=titled,
        vessel=_object(particulars, value, type={"enum": list(TYPES)}),
        superstructures=_list(
            _object(keys.ERECTION, value, name=_TEXT, kind={"enum": list(keys.ERECTION_KINDS)})
        ),
        outline=_either(_object(keys.OUTLINE, _list(_list(value))), _REMOVE),
        values=_own_keys(value),
        lightship=part,
        margins=_either(_object(keys.MARGINS, value, reason=_TEXT), _REMOVE),
        deadweight=part,
        references=_either(_list(_own_keys(_TEXT)), table),
        earlier_estimates=_list(
            _object(
                keys.EARLIER_ESTIMATE, value, name=_TEXT, note=_TEXT, breakdown=_own_keys(value)
            )
        ),
        text=_either(_object(keys.TEXT, _TEXT), _REMOVE),
        chapters=_list({"enum": list(keys.CHAPTERS)}),
        conditions=_list(
            _either(
                {"enum": list(STANDARD_CONDITIONS)},
                _object(
                    keys.CONDITION, _TEXT, load=_own_keys(_TEXT), add=_own_keys(_own_keys(value))
                ),
            )
        ),
        hydrostatics=_list(_object(keys.HYDROSTATICS, _TEXT)),
        weight_curve=_either(_object(keys.WEIGHT_CURVE, _TEXT, hull=_list(_TEXT)), _REMOVE),
        accept=_list(_object(keys.ACCEPTANCE, _TEXT, code={"enum": list(keys.WARNINGS)})),
        annexes=titled,
        bibliography=_own_keys(_TEXT),
    )
    whole = {"project": {"required": ["title"]}, "vessel": {"required": ["type", *REQUIRED[1:]]}}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "reportgen vessel file",
        **file,
        "if": {"required": ["extends"]},
        "else": {"required": ["format", "project", "vessel", "lightship"], "properties": whole},
        "definitions": {
            "value": _value(),
            "item": _item(),
            "table": _either(
                {"type": "string", "pattern": r"\."},
                {"type": "object", "required": ["table"], "properties": table_keys},
            ),
        },
    }
