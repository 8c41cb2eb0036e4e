"""The input format as a JSON Schema, for an editor's completion and hints."""

from collections.abc import Iterator
from itertools import count
from typing import Any

from reportgen.declarations.fields import (
    Either,
    Keyed,
    ListOf,
    Named,
    Plain,
    Section,
    Shape,
    ValueOrWord,
    Word,
    shapes_within,
)
from reportgen.messages.language import translated, use_language
from reportgen.methods.declaration import Input, Method, Step
from reportgen.methods.particulars import ALIASES
from reportgen.text.spelling import without_accents
from reportgen.vessel.fields.file import INPUT_FORMAT, Vocabulary
from reportgen.vessel.fields.items import GROUPS, ITEM_FIELDS
from reportgen.vessel.fields.sections import PROJECT_FIELDS, VESSEL_FIELDS
from reportgen.vessel.fields.spanish import METHODS, declared
from reportgen.vessel.fields.values import ABOUT_FIELDS, CURVE_FIELD, TABLE_FIELDS, VALUE_FIELDS
from reportgen.vessel.source.in_english import REMOVALS

Schema = dict[str, Any]
_REMOVE: Schema = {"enum": ["remove", *REMOVALS, None]}
_METHOD_KEYS = ("method", "método", "metodo")
_SCALAR: Schema = {"type": ["string", "number", "boolean", "null"]}
# In an iteration, one member of a list is changed by its position or its name.
_CHANGED_MEMBERS: Schema = {"type": "object", "minProperties": 1}


_OWN_METHOD: Schema = {"type": "string", "description": "One of the file's own methods"}


def schema(vocabulary: Vocabulary) -> Schema:
    return _Writer(vocabulary).whole()


def _ref(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def _both(key: str, fields: Section) -> list[str]:
    """Its spellings: the English, and the Spanish with and without accents."""
    words = fields[key].spanish.split() if key in fields else []
    return list(dict.fromkeys([key, *words, *map(without_accents, words)]))


def _needs(fields: Section, *keys: str) -> Schema:
    return {"allOf": [{"anyOf": [{"required": [w]} for w in _both(key, fields)]} for key in keys]}


def _needs_required(fields: Section) -> Schema:
    """Require the required keys, except those that may be given by an alias."""
    return _needs(
        fields, *(key for key, each in fields.items() if each.missing and not each.aliases)
    )


def texts_of(shape: Shape | None) -> Iterator[str]:
    """Yield the help text of every key under a shape."""
    for each in shapes_within(shape):
        if isinstance(each, Keyed | Named):
            yield from (field.help for field in each.fields.values())
            for field in each.fields.values():
                yield from texts_of(field.shape)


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
        for key in _both("format", self.vocabulary.fields):
            file["properties"][key]["allOf"] = [{"const": INPUT_FORMAT}]
        table = {
            "type": "object",
            **_needs(TABLE_FIELDS, "table"),
            "properties": self.described(TABLE_FIELDS),
        }
        self.definitions |= {
            "value": self.value(),
            "item": {"anyOf": [self.keyed(ITEM_FIELDS), _ref("scalar")]},
            "table": {"anyOf": [{"type": "string", "pattern": r"\."}, table]},
        }
        # Anywhere in a file that declares none of its own.
        self.definitions["built_in_methods"] = {
            "properties": dict.fromkeys(
                _METHOD_KEYS,
                self.shared(
                    "method_word",
                    {"enum": [w for m in self.vocabulary.catalogue for w in _both(m, METHODS)]},
                ),
            ),
            **dict.fromkeys(("additionalProperties", "items"), _ref("built_in_methods")),
        }
        top = self.vocabulary.fields
        needed = dict.fromkeys(_both("project", top), _needs_required(PROJECT_FIELDS))
        needed |= dict.fromkeys(
            _both("vessel", top),
            self.shared("particulars_needed", _needs_required(VESSEL_FIELDS)),
        )
        return {
            "$schema": "http://json-schema.org/draft-07/schema#",
            "title": "reportgen vessel file",
            **file,
            "if": _needs(top, "extends"),
            "else": {
                **_needs(top, "format", "project", "vessel", "lightship"),
                "properties": needed,
            },
            "anyOf": [
                _needs(top, "methods"),
                _needs(top, "extends"),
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
                    f"{name}_word",
                    {
                        "enum": [
                            *(w for key in choices for w in _both(key, choices)),
                            *[True, False] * ("yes" in choices),
                        ]
                    },
                )
            case ValueOrWord(options):
                return {
                    "anyOf": [self.shared(f"{name}_word", {"enum": list(options)}), _ref("value")]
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
        described: Schema = {}
        for key, each in fields.items():
            own = self.of(each.shape, key)
            shape = [own if "$ref" in own else self.shared(f"key_{key}", own)]
            with use_language("es"):
                spanish = {"description": translated(each.help), "allOf": shape}
            described |= {word: spanish for word in _both(key, fields) if word not in fields}
            described[key] = {"description": each.help, "allOf": shape}
        return described

    def keyed(self, fields: Section) -> Schema:
        properties = self.described(fields)
        properties |= {a: properties[key] for key, each in fields.items() for a in each.aliases}
        return {"type": "object", "properties": properties, "additionalProperties": False}

    def value(self) -> Schema:
        methods = self.vocabulary.catalogue.values()
        properties = self.described(VALUE_FIELDS)
        named = [{"const": m.id, "description": m.summary} for m in methods]
        named += [
            {"const": w, "description": m.title} for m in methods for w in _both(m.id, METHODS)[1:]
        ]
        for key in _METHOD_KEYS:
            properties[key] = properties[key] | {
                "allOf": [self.shared("methods", {"anyOf": [*named, _OWN_METHOD]})]
            }
        self.definitions["beside_any_method"] = {
            "enum": [*_METHOD_KEYS, *(w for key in ABOUT_FIELDS for w in _both(key, ABOUT_FIELDS))]
        }
        return {
            "type": ["number", "string", "object", "null"],
            "properties": properties,
            "allOf": list(map(self.method, methods)),
        }

    def method(self, method: Method) -> Schema:
        fields = declared(method.terms)
        terms = {
            w: self.term(term) for name, term in method.terms.items() for w in _both(name, fields)
        }
        terms |= self.described({CURVE_FIELD.key: CURVE_FIELD} if method.curve else {})
        own = [*terms, *(alias for alias, name in ALIASES.items() if name in terms)]
        names = [_ref("beside_any_method"), *([{"enum": own}] if own else [])]
        return {
            "if": {
                "type": "object",
                "allOf": [self.shared("a_method", _needs(VALUE_FIELDS, "method"))],
                "properties": {key: {"enum": _both(method.id, METHODS)} for key in _METHOD_KEYS},
            },
            "then": {"properties": terms, "propertyNames": {"anyOf": names}},
        }

    def term(self, term: Input | Step) -> Schema:
        options = term.options if isinstance(term, Input) else {}
        described = {
            "description": term.meaning + (f" ({term.unit})" if term.unit else ""),
            "allOf": [self.of(ValueOrWord(options) if options else Plain.VALUE, term.name)],
        }
        return self.shared(f"input_{term.name}", described)
