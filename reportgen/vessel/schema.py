"""The input format as a JSON Schema, for an editor's completion and hints."""

from itertools import count
from typing import Any

from reportgen.methods.declaration import Input, Method, Step
from reportgen.methods.particulars import ALIASES, PARTICULARS, REQUIRED
from reportgen.vessel.fields.file import INPUT_FORMAT, Vocabulary
from reportgen.vessel.fields.items import GROUPS, ITEM_FIELDS
from reportgen.vessel.fields.sections import VESSEL_FIELDS
from reportgen.vessel.fields.values import ABOUT_FIELDS, CURVE_FIELD, TABLE_FIELDS, VALUE_FIELDS
from reportgen.vessel.shapes import (
    Either,
    Keyed,
    ListOf,
    Named,
    Plain,
    Section,
    Shape,
    ValueOrWord,
    Word,
)

Schema = dict[str, Any]
_REMOVE: Schema = {"enum": ["remove", None]}
_SCALAR: Schema = {"type": ["string", "number", "boolean", "null"]}
# In an iteration, one member of a list is changed by its position or its name.
_CHANGED_MEMBERS: Schema = {"type": "object", "minProperties": 1}


_OWN_METHOD: Schema = {"type": "string", "description": "One of the file's own methods"}


def schema(vocabulary: Vocabulary) -> Schema:
    return _Writer(vocabulary).whole()


def _ref(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


class _Writer:
    """Whatever is needed twice is written once, under `definitions`."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.definitions: Schema = {
            "scalar": _SCALAR,
            "remove": _REMOVE,
            "changes": _CHANGED_MEMBERS,
        }

    def whole(self) -> Schema:
        file = self.keyed(self.vocabulary.fields)
        file["properties"]["format"] = {
            "description": "Version of the input format",
            "const": INPUT_FORMAT,
        }
        table = {
            "type": "object",
            "required": ["table"],
            "properties": self.described(TABLE_FIELDS),
        }
        self.definitions |= {
            "value": self.value(),
            "item": {"anyOf": [self.keyed(ITEM_FIELDS), _ref("scalar")]},
            "table": {"anyOf": [{"type": "string", "pattern": r"\."}, table]},
        }
        # Anywhere in a file that declares none of its own.
        self.definitions["built_in_methods"] = {
            "properties": {"method": {"enum": list(self.vocabulary.catalogue)}},
            **dict.fromkeys(("additionalProperties", "items"), _ref("built_in_methods")),
        }
        needed = {
            "project": {"required": ["title"]},
            "vessel": {"required": ["type", *REQUIRED[1:]]},
        }
        return {
            "$schema": "http://json-schema.org/draft-07/schema#",
            "title": "reportgen vessel file",
            **file,
            "if": {"required": ["extends"]},
            "else": {
                "required": ["format", "project", "vessel", "lightship"],
                "properties": needed,
            },
            "anyOf": [
                {"required": ["methods"]},
                {"required": ["extends"]},
                _ref("built_in_methods"),
            ],
            "definitions": self.definitions,
        }

    def shared(self, name: str, content: Schema) -> Schema:
        names = (name if n == 1 else f"{name}{n}" for n in count(1))
        return _ref(
            next(each for each in names if self.definitions.setdefault(each, content) == content)
        )

    def of(self, shape: Shape | None, name: str) -> Schema:
        match shape:
            case Plain.VALUE | Plain.ITEM | Plain.TABLE:
                return _ref(shape.value)
            case Plain.TEXT | Plain.PROSE | Plain.NUMBER:
                return _ref("scalar")
            case Word(choices):
                return self.shared(
                    f"{name}_word", {"enum": [*choices, *[True, False] * ("yes" in choices)]}
                )
            case ValueOrWord(names):
                return {
                    "anyOf": [self.shared(f"{name}_word", {"enum": list(names)}), _ref("value")]
                }
            case ListOf(member):
                listed = {"type": "array", "items": self.of(member, name)}
                either = {"anyOf": [listed, _ref("changes"), _ref("remove")]}
                return self.shared("values", either) if member is Plain.VALUE else either
            case Keyed(fields):
                return self.shared(name, {"anyOf": [self.keyed(fields), _ref("remove")]})
            case Named(member, fields):
                named = {"type": "object", "additionalProperties": self.of(member, name)}
                named |= {"properties": self.described(fields)} if fields else {}
                return {"anyOf": [named, _ref("remove")]}
            case Either(shapes):
                either = {"anyOf": [self.of(each, name) for each in shapes]}
                return self.shared("groups", either) if shape is GROUPS else either
        return {}

    def described(self, fields: Section) -> Schema:
        # Beside a bare $ref, a description would be ignored.
        return {
            key: {"description": each.help, "allOf": [self.of(each.shape, key)]}
            for key, each in fields.items()
        }

    def keyed(self, fields: Section) -> Schema:
        properties = self.described(fields)
        if fields is VESSEL_FIELDS:
            properties |= {alias: properties[name] for alias, name in ALIASES.items()}
        return {"type": "object", "properties": properties, "additionalProperties": False}

    def value(self) -> Schema:
        methods = self.vocabulary.catalogue.values()
        properties = self.described(VALUE_FIELDS)
        properties["method"]["allOf"] = [
            {"anyOf": [*({"const": m.id, "description": m.summary} for m in methods), _OWN_METHOD]}
        ]
        self.definitions["beside_any_method"] = {"enum": ["method", *ABOUT_FIELDS]}
        return {
            "type": ["number", "string", "object", "null"],
            "properties": properties,
            "allOf": list(map(self.method, methods)),
        }

    def method(self, method: Method) -> Schema:
        terms = {name: self.term(term) for name, term in method.terms.items()}
        terms |= self.described({CURVE_FIELD.key: CURVE_FIELD} if method.curve else {})
        own = [*terms, *(alias for alias, name in ALIASES.items() if name in terms)]
        names = [_ref("beside_any_method"), *([{"enum": own}] if own else [])]
        return {
            "if": {
                "type": "object",
                "required": ["method"],
                "properties": {"method": {"const": method.id}},
            },
            "then": {"properties": terms, "propertyNames": {"anyOf": names}},
        }

    def term(self, term: Input | Step) -> Schema:
        options = tuple(term.options) if isinstance(term, Input) else ()
        described = {
            "description": term.meaning + (f" ({term.unit})" if term.unit else ""),
            "allOf": [self.of(ValueOrWord(options) if options else Plain.VALUE, term.name)],
        }
        return (
            self.shared(f"input_{term.name}", described) if term.name in PARTICULARS else described
        )
