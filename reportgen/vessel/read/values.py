"""Reads an input quantity, whether given as a number, formula, estimation method, mean, etc."""

import re
from collections.abc import Iterator
from collections.abc import Mapping as Table
from contextlib import contextmanager
from dataclasses import replace
from typing import Literal, cast

from reportgen.declarations.fields import PROSE, TEXT, Field, Option, Word, of_shape
from reportgen.formula.units import UnitError, conversion, find_unit
from reportgen.messages import NOTHING, Message, say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.lists import all_of, concatenated
from reportgen.methods.accommodation import room_kind
from reportgen.methods.declaration import Input
from reportgen.methods.liquids import liquid_kind
from reportgen.methods.particulars import ALIASES, PARTICULARS
from reportgen.text.spelling import closest, fold, plain_words
from reportgen.vessel.fields import spanish
from reportgen.vessel.fields.same_names import NAME, all_in_english, in_english
from reportgen.vessel.fields.values import ABOUT_FIELDS, FORM_DETAILS, FORMS, PERCENTAGE_FIELDS
from reportgen.vessel.model.values import (
    About,
    Adjusted,
    Adopted,
    Combined,
    Formula,
    Given,
    Invalid,
    MethodCall,
    Value,
)
from reportgen.vessel.read.curves import read_curve
from reportgen.vessel.read.own_tables import read_total
from reportgen.vessel.read.prose import read_prose
from reportgen.vessel.read.quantities import read_scalar
from reportgen.vessel.read.reader import NodesByKey, Reader
from reportgen.vessel.read.similarity import read_regression, read_scaled
from reportgen.vessel.read.simple_keys import read_simple
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, Sequence, joined, value_identity

Options = Table[str, Option]
Change = Literal["plus", "minus", "times"]
_DESCRIPTIVE_FIELDS = {
    key: field
    for key, field in of_shape(ABOUT_FIELDS, TEXT, PROSE, Word).items()
    if key not in ("unit", "reason")
}
_CHANGES: tuple[Change, ...] = ("plus", "minus", "times")


def read_value(
    reader: Reader, node: Node, unit: str | None, path: str, options: Options | None = None
) -> Value:
    """Parse a YAML node into a quantity: a number, a formula or a call to an estimation method."""
    # A `unit` of `None` accepts any. `options` are constants that the node may name instead.
    if isinstance(node, Scalar):
        option = _read_option(reader, node, unit, path, options) if options else None
        return option or read_scalar(reader, node, unit, path)
    if isinstance(node, Sequence):
        return reader.invalid(node.place, path, say.values.list())
    if (where := node.get("where")) is not None:
        with _local_names(reader, where, path):
            return read_value(reader, node.without("where"), unit, path, options)
    forms = [form for form in FORMS if node.get(form) is not None]
    if len(forms) != 1:
        return reader.invalid(node.place, path, _form_error(node, forms))
    if forms == ["method"]:
        value, fields = _method_call(reader, node, unit, path)
    else:
        known = {forms[0]: FORMS[forms[0]], **FORM_DETAILS.get(forms[0], {}), **ABOUT_FIELDS}
        fields = reader.fields(node, known, path)
        unit = _stated_unit(reader, fields, unit, path)
        value = _READERS.get(forms[0], _combined)(reader, fields, unit, path)
    value = _with_details(reader, value, fields, path) if fields else value
    return replace(value, kept=True) if "unit" in fields else value


def _form_error(node: Mapping, forms: list[str]) -> Message:
    """Return the error message for a quantity not defined in exactly one way (value, mean…)."""
    has = say.values.has_no_form()
    if forms:
        has = say.values.has_forms(
            forms=all_of(spanish.bilingual_key(each, FORMS) for each in forms)
        )
    message = say.values.one_form_needed(forms=spanish.bilingual_keys(FORMS), has=has)
    for entry in node.entries:
        if entry.key not in FORMS | ABOUT_FIELDS and (
            guess := spanish.closest_key(entry.key, FORMS)
        ):
            return concatenated(message, say.values.guess_for(guess=guess[1], key=entry.key))
    return concatenated(message, NOTHING)


@contextmanager
def _local_names(reader: Reader, where: Node, path: str) -> Iterator[None]:
    """Temporarily let formulas use the local variables defined under a YAML `where` key."""
    entries = list(reader.entries(where, joined(path, "where"), value_identity))
    owner = all_in_english(path).removeprefix("values.").removesuffix(".weight")
    suffix = re.sub(r"\W+", "_", owner)
    unique = {}
    for entry in entries:
        name = f"{entry.key}_{suffix}"
        while fold(name) in map(fold, reader.value_names):
            name += "_"
        unique[entry.key] = name
        reader.value_names.add(name)
        if not NAME.fullmatch(entry.key):
            reader.complain(entry.place, joined(path, "where"), say.sections.bad_value_name())
    outer = reader.local_names
    reader.local_names = outer | unique
    for entry in entries:
        value = read_value(reader, entry.value, None, joined(path, f"where.{entry.key}"))
        about = replace(value.about, symbol=value.about.symbol or entry.key)
        reader.local_values[unique[entry.key]] = replace(value, about=about)
    yield
    reader.local_names = outer


def _read_option(
    reader: Reader, node: Scalar, unit: str | None, path: str, options: Options
) -> Value | None:
    """Return the constant in `options` that a YAML scalar names, or `None` if it is a formula."""
    text = node.text
    if option := _find_option(text, options):
        return Given(
            option.value, text, option=option.label, place=node.place, path=path, unit=unit
        )
    is_words = len(text) > 3 and text.replace(" ", "").isalpha() and text not in reader.local_names
    if not is_words and not closest(text, options):
        return None
    variables = (*reader.value_names, *PARTICULARS, *ALIASES)
    if any(fold(in_english(name)) == fold(in_english(text)) for name in variables):
        return None
    choices = say.values.figure_or_option(options=spanish.listed_options(options))
    hint = did_you_mean(text, options, choices)
    return reader.invalid(node.place, path, say.values.unknown_name(name=text, hint=hint))


def _find_option(typed: str, options: Options) -> Option | None:
    """Look up a named constant, such as a liquid's density, by id or Spanish name; else `None`."""
    for key in (fold(typed), room_kind(typed), liquid_kind(typed)):
        if key in options:
            return options[key]
    return next((o for o in options.values() if plain_words(o.label) == plain_words(typed)), None)


def _stated_unit(reader: Reader, fields: NodesByKey, wanted: str | None, path: str) -> str | None:
    if "unit" not in fields:
        return wanted
    typed = reader.text(fields["unit"], joined(path, "unit"))
    known = find_unit(typed)
    stated = known.symbol if known else typed

    if wanted not in (None, stated):
        message = say.values.fixed_unit(unit=wanted or say.values.no_unit())
        reader.complain(fields["unit"].place, joined(path, "unit"), message)
    return stated if wanted is None else wanted


def _plain(reader: Reader, fields: NodesByKey, unit: str | None, path: str) -> Value:
    return read_value(reader, fields["value"], unit, path)


def read_values(
    reader: Reader, node: Node | None, unit: str | None, path: str
) -> tuple[Value, ...]:
    """Parse a YAML list into quantities in `unit`, or in the first unit found if that is `None`."""
    values = []
    for index, each in enumerate(reader.list(node, path), 1):
        values.append(read_value(reader, each, unit, joined(path, index)))
        unit = values[-1].unit if unit is None else unit
    return tuple(values)


def _combined(reader: Reader, fields: NodesByKey, unit: str | None, path: str) -> Value:
    how = cast(Literal["mean", "sum", "max", "min"], next(k for k in fields if k in FORMS))
    if how == "sum" and (isinstance(fields[how], Scalar) or "centre" in fields):
        return read_total(reader, fields, unit, path)
    values = read_values(reader, fields[how], unit, joined(path, how))
    if len(values) < 2:
        message = say.values.too_few_members(how=spanish.bilingual_key(how, FORMS))
        return reader.invalid(fields[how].place, path, message)
    unit = values[-1].unit
    # A formula that comes before the first member with a unit is in that unit too.
    values = tuple(replace(v, unit=unit) if isinstance(v, Formula) else v for v in values)
    return Combined(how, values, place=fields[how].place, path=path, unit=unit)


def _adopted(reader: Reader, fields: NodesByKey, unit: str | None, path: str) -> Value:
    value = read_value(reader, fields["adopt"], unit, joined(path, "adopt"))
    alternatives = fields.get("alternatives")
    others = read_values(reader, alternatives, value.unit, joined(path, "alternatives"))
    reason = read_prose(reader, fields.pop("reason", None), joined(path, "reason"))
    return Adopted(value, others, reason, place=value.place, path=path, unit=value.unit)


_READERS = {
    "value": _plain,
    "adopt": _adopted,
    "scale": read_scaled,
    "regression": read_regression,
    "integral": read_total,
}


def _method_call(
    reader: Reader, node: Mapping, unit: str | None, path: str
) -> tuple[Value, NodesByKey]:
    named = node.get("method") or node
    typed = named.text if isinstance(named, Scalar) else "…"
    method = reader.catalogue.get(fold(typed))
    if method is None:
        ids = {key: spanish.METHODS.get(key, Field(key)) for key in reader.catalogue}
        hint = spanish.hint_for(typed, ids, say.values.list_the_methods())
        message = say.values.unknown_method(typed=typed, hint=hint)
        return reader.invalid(named.place, path, message), {}
    terms = {name: term for name, term in method.terms.items() if name not in method.curve}
    keys = ["method", *terms, *(["curve"] if method.curve else []), *ABOUT_FIELDS]
    fields = reader.fields(node, spanish.fields_for(keys), path)
    unit = _stated_unit(reader, fields, unit, path)
    if method.own and method.own.any_unit:
        result = replace(method.result, unit="t" if unit is None else unit)
        method = replace(method, steps=(*method.steps[:-1], result))
    unit = method.result.unit if unit is None else unit
    try:
        conversion(method.result.unit, unit)
    except UnitError as error:
        method_name = spanish.bilingual_key(method.id, spanish.METHODS)
        message = say.values.result_unit(method=method_name, error=error)
        return reader.invalid(named.place, path, message), {}
    arguments = {}
    for key, term in terms.items():
        if key in fields:
            options = term.options if isinstance(term, Input) else None
            arguments[key] = read_value(reader, fields[key], term.unit, joined(path, key), options)
    curve = read_curve(reader, fields.get("curve"), node.place, path) if method.curve else None
    if method.curve and curve is None:
        return Invalid(place=node.place, path=path), {}
    return MethodCall(method, arguments, curve, place=node.place, path=path, unit=unit), fields


def _with_details(reader: Reader, value: Value, fields: NodesByKey, path: str) -> Value:
    """Return a quantity with its YAML extras applied: name, source, notes, plus, minus, times."""
    details = {
        key: read_simple(reader, fields[key], field, joined(path, key))
        for key, field in _DESCRIPTIVE_FIELDS.items()
        if key in fields
    }
    if "entry" in fields:
        details["entry"] = read_value(reader, fields["entry"], None, joined(path, "entry"))
    about = replace(value.about, **{key: content for key, content in details.items() if content})
    changes = [key for key in _CHANGES if key in fields]
    if not changes:
        reason = read_prose(reader, fields.get("reason"), joined(path, "reason"))
        if reason and about.note:
            reader.complain(fields["reason"].place, path, say.values.reason_or_note())
        return replace(value, about=replace(about, note=about.note or reason))
    value = replace(value, about=replace(about, name="", symbol=""))
    for key in changes:
        value = _adjusted(reader, value, key, fields, path)
    return replace(value, about=About(about.name, about.symbol))


def _adjusted(reader: Reader, value: Value, key: Change, fields: NodesByKey, path: str) -> Value:
    node, reason = fields[key], fields.pop("reason", None)
    if key != "times" and isinstance(node, Mapping) and node.get("percent"):
        own = reader.fields(node, PERCENTAGE_FIELDS, joined(path, key))
        node, reason = own["percent"], own.get("reason", reason)
    field = ABOUT_FIELDS[key]
    by = reader.declare(read_value(reader, node, field.unit, joined(path, key)), field)
    prose = read_prose(reader, reason, joined(path, "reason"))
    return Adjusted(value, key, by, prose, place=value.place, path=path, unit=value.unit)
