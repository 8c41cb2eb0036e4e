"""Builds the JSON Schema of the input format, which editors use for completion and hints."""

from collections.abc import Iterator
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
from reportgen.vessel.fields.spanish import METHODS, fields_for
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
    return _SchemaBuilder(vocabulary).build()


def _ref(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def _spellings(key: str, fields: Section) -> list[str]:
    """Return a key's spellings: English, and Spanish with and without accents."""
    words = fields[key].spanish.split() if key in fields else []
    return list(dict.fromkeys([key, *words, *map(without_accents, words)]))


def _require(fields: Section, *keys: str) -> Schema:
    return {
        "allOf": [{"anyOf": [{"required": [w]} for w in _spellings(key, fields)]} for key in keys]
    }


def _require_all(fields: Section) -> Schema:
    """Return a JSON Schema that requires each mandatory YAML key having no alternative name."""
    required = [key for key, each in fields.items() if each.missing and not each.aliases]
    return _require(fields, *required)


def texts_of(shape: Shape | None) -> Iterator[str]:
    """Yield the help text of every YAML key within the data type `shape`, at any depth."""
    for each in shapes_within(shape):
        if isinstance(each, Keyed | Named):
            yield from (field.help for field in each.fields.values())
            for field in each.fields.values():
                yield from texts_of(field.shape)


class _SchemaBuilder:
    """Builds the JSON Schema, storing repeated parts once under `definitions`."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.definitions: Schema = dict(scalar=_SCALAR, remove=_REMOVE, changes=_CHANGED_MEMBERS)

    def build(self) -> Schema:
        file = self.keyed(self.vocabulary.fields)
        for key in _spellings("format", self.vocabulary.fields):
            file["properties"][key]["allOf"] = [{"const": INPUT_FORMAT}]
        table = {
            "type": "object",
            **_require(TABLE_FIELDS, "table"),
            "properties": self.properties(TABLE_FIELDS),
        }
        self.definitions |= {
            "value": self.value(),
            "item": {"anyOf": [self.keyed(ITEM_FIELDS), _ref("scalar")]},
            "table": {"anyOf": [{"type": "string", "pattern": r"\."}, table]},
        }
        # A file that declares no methods of its own may name only these, at any depth.
        words = [word for id in self.vocabulary.catalogue for word in _spellings(id, METHODS)]
        self.definitions["built_in_methods"] = {
            "properties": dict.fromkeys(_METHOD_KEYS, self.shared("method_word", {"enum": words})),
            **dict.fromkeys(("additionalProperties", "items"), _ref("built_in_methods")),
        }
        top = self.vocabulary.fields
        particulars = self.shared("particulars_needed", _require_all(VESSEL_FIELDS))
        needed = dict.fromkeys(_spellings("project", top), _require_all(PROJECT_FIELDS))
        needed |= dict.fromkeys(_spellings("vessel", top), particulars)
        sections = _require(top, "format", "project", "vessel", "lightship")
        return {
            "$schema": "http://json-schema.org/draft-07/schema#",
            "title": "reportgen vessel file",
            **file,
            "if": _require(top, "extends"),
            "else": {**sections, "properties": needed},
            "anyOf": [_require(top, "methods"), _require(top, "extends"), _ref("built_in_methods")],
            "definitions": self.definitions,
        }

    def shared(self, name: str, content: Schema) -> Schema:
        """Add `content` to the JSON Schema's `definitions` under a unique name; return a `$ref`."""
        key, number = name, 1
        while self.definitions.setdefault(key, content) != content:
            number += 1
            key = f"{name}{number}"
        return _ref(key)

    def for_shape(self, shape: Shape | None, name: str) -> Schema:
        match shape:
            case Plain.VALUE | Plain.ITEM | Plain.TABLE:
                return _ref(shape.value)
            case Plain.TEXT | Plain.PROSE | Plain.NUMBER:
                return _ref("scalar")
            case Word(choices):
                words = [word for key in choices for word in _spellings(key, choices)]
                booleans = [True, False] if "yes" in choices else []
                return self.shared(f"{name}_word", {"enum": [*words, *booleans]})
            case ValueOrWord(options):
                option = self.shared(f"{name}_word", {"enum": list(options)})
                return {"anyOf": [option, _ref("value")]}
            case ListOf(member):
                listed = {"type": "array", "items": self.for_shape(member, name)}
                either = {"anyOf": [listed, _ref("changes"), _ref("remove")]}
                return self.shared("values", either) if member is Plain.VALUE else either
            case Keyed(fields):
                return self.shared(name, {"anyOf": [self.keyed(fields), _ref("remove")]})
            case Named(member, fields):
                named = {"type": "object", "additionalProperties": self.for_shape(member, name)}
                if fields:
                    named["properties"] = self.properties(fields)
                return {"anyOf": [named, _ref("remove")]}
            case Either(shapes):
                either = {"anyOf": [self.for_shape(each, name) for each in shapes]}
                return self.shared("groups", either) if shape is GROUPS else either
        return {}

    def properties(self, fields: Section) -> Schema:
        # Beside a bare $ref, a description would be ignored.
        properties: Schema = {}
        for key, each in fields.items():
            own = self.for_shape(each.shape, key)
            shape = [own if "$ref" in own else self.shared(f"key_{key}", own)]
            with use_language("es"):
                spanish = {"description": translated(each.help), "allOf": shape}
            properties |= {word: spanish for word in _spellings(key, fields) if word not in fields}
            properties[key] = {"description": each.help, "allOf": shape}
        return properties

    def keyed(self, fields: Section) -> Schema:
        properties = self.properties(fields)
        properties |= {a: properties[key] for key, each in fields.items() for a in each.aliases}
        return {"type": "object", "properties": properties, "additionalProperties": False}

    def value(self) -> Schema:
        methods = self.vocabulary.catalogue.values()
        properties = self.properties(VALUE_FIELDS)
        named = [{"const": m.id, "description": m.summary} for m in methods]
        for method in methods:
            for word in _spellings(method.id, METHODS)[1:]:
                named.append({"const": word, "description": method.title})
        any_method = self.shared("methods", {"anyOf": [*named, _OWN_METHOD]})
        for key in _METHOD_KEYS:
            properties[key] = properties[key] | {"allOf": [any_method]}
        about = [word for key in ABOUT_FIELDS for word in _spellings(key, ABOUT_FIELDS)]
        self.definitions["beside_any_method"] = {"enum": [*_METHOD_KEYS, *about]}
        return {
            "type": ["number", "string", "object", "null"],
            "properties": properties,
            "allOf": list(map(self.method, methods)),
        }

    def method(self, method: Method) -> Schema:
        fields = fields_for(method.terms)
        terms: Schema = {}
        for name, term in method.terms.items():
            terms |= dict.fromkeys(_spellings(name, fields), self.term(term))
        if method.curve:
            terms |= self.properties({CURVE_FIELD.key: CURVE_FIELD})
        own = [*terms, *(alias for alias, name in ALIASES.items() if name in terms)]
        names = [_ref("beside_any_method"), *([{"enum": own}] if own else [])]
        return {
            "if": {
                "type": "object",
                "allOf": [self.shared("a_method", _require(VALUE_FIELDS, "method"))],
                "properties": {
                    key: {"enum": _spellings(method.id, METHODS)} for key in _METHOD_KEYS
                },
            },
            "then": {"properties": terms, "propertyNames": {"anyOf": names}},
        }

    def term(self, term: Input | Step) -> Schema:
        options = term.options if isinstance(term, Input) else {}
        properties = {
            "description": term.meaning + (f" ({term.unit})" if term.unit else ""),
            "allOf": [self.for_shape(ValueOrWord(options) if options else Plain.VALUE, term.name)],
        }
        return self.shared(f"input_{term.name}", properties)
