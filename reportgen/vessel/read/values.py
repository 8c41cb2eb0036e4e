"""Reading a value in any of its forms."""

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
from reportgen.messages.language import in_both
from reportgen.messages.lists import all_of, followed
from reportgen.methods.accommodation import room_kind
from reportgen.methods.declaration import Input
from reportgen.methods.liquids import liquid_kind
from reportgen.methods.particulars import ALIASES, PARTICULARS
from reportgen.text.spelling import closest, fold, plain_words
from reportgen.vessel.fields.same_names import all_in_english, in_english
from reportgen.vessel.fields.spanish import (
    METHODS,
    declared,
    hint_for,
    listed,
    named,
    nearest,
    spanish_for,
)
from reportgen.vessel.fields.values import (
    ABOUT_FIELDS,
    FORM_DETAILS,
    FORMS,
    PERCENTAGE_FIELDS,
)
from reportgen.vessel.model.values import (
    About,
    Adjusted,
    Adopted,
    Combined,
    Given,
    Invalid,
    MethodCall,
    Value,
)
from reportgen.vessel.read.curves import read_curve
from reportgen.vessel.read.prose import read_prose
from reportgen.vessel.read.quantities import read_scalar
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.read.similarity import read_regression, read_scaled
from reportgen.vessel.read.simple_keys import read_simple
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, Sequence, joined, value_identity

Fields = dict[str, Node]
Change = Literal["plus", "minus", "times"]
_SAID_ABOUT = {
    key: field
    for key, field in of_shape(ABOUT_FIELDS, TEXT, PROSE, Word).items()
    if key not in ("unit", "reason")
}
_CHANGES: tuple[Change, ...] = ("plus", "minus", "times")


def read_value(
    reader: Reader,
    node: Node,
    unit: str | None,
    path: str,
    options: Table[str, Option] | None = None,
) -> Value:
    """`unit` is the one wanted, or `None` where any will do. `options` may be named instead."""
    if isinstance(node, Scalar):
        return _named(reader, node, unit, path, options or {}) or read_scalar(
            reader, node, unit, path
        )
    if isinstance(node, Sequence):
        return _invalid(reader, node, path, say.values.list())
    if (where := node.get("where")) is not None:
        with _local_names(reader, where, path):
            return read_value(reader, node.without("where"), unit, path, options)
    forms = [form for form in FORMS if node.get(form) is not None]
    if len(forms) != 1:
        typed = [entry.key for entry in node.entries]
        guesses = [
            (key, nearest(key, FORMS)) for key in typed if key not in (*FORMS, *ABOUT_FIELDS)
        ]
        hints = [say.values.guess_for(guess=guess[1], key=key) for key, guess in guesses if guess]
        has = (
            say.values.has_forms(forms=all_of(named(each, FORMS) for each in forms))
            if forms
            else say.values.has_no_form()
        )
        message = say.values.one_form_needed(forms=listed(FORMS), has=has)
        return _invalid(reader, node, path, followed(message, hints[0] if hints else NOTHING))
    if forms == ["method"]:
        value, fields = _method_call(reader, node, unit, path)
    else:
        known = {forms[0]: FORMS[forms[0]], **FORM_DETAILS.get(forms[0], {}), **ABOUT_FIELDS}
        fields = reader.fields(node, known, path)
        unit = _stated_unit(reader, fields, unit, path)
        value = _READERS.get(forms[0], _combined)(reader, fields, unit, path)
    value = _with_details(reader, value, fields, path) if fields else value
    return replace(value, kept=True) if "unit" in fields else value


@contextmanager
def _local_names(reader: Reader, where: Node, path: str) -> Iterator[None]:
    """Each becomes a value of the file, under a name that nothing else has, with its own symbol."""
    entries, outer = (
        list(reader.entries(where, joined(path, "where"), value_identity)),
        reader.local_names,
    )
    owner, own = (
        re.sub(r"\W+", "_", all_in_english(path).removeprefix("values.").removesuffix(".weight")),
        {},
    )
    for entry in entries:
        name = f"{entry.key}_{owner}"
        while fold(name) in map(fold, reader.value_names):
            name += "_"
        own[entry.key] = name
        reader.value_names.add(name)
        if not re.fullmatch(r"[^\W\d]\w*", entry.key):
            reader.complain(entry.place, joined(path, "where"), say.sections.bad_value_name())
    reader.local_names = outer | own
    for entry in entries:
        value = read_value(reader, entry.value, None, joined(path, f"where.{entry.key}"))
        about = replace(value.about, symbol=value.about.symbol or entry.key)
        reader.local_values[own[entry.key]] = replace(value, about=about)
    yield
    reader.local_names = outer


def _named(
    reader: Reader, node: Scalar, unit: str | None, path: str, options: Table[str, Option]
) -> Value | None:
    """A value given by the name of a table's row, or the fault in such a name."""
    if options and (option := _option(node.text, options)):
        return Given(option.value, option=option.label, place=node.place, path=path, unit=unit)
    if not options or node.text in reader.value_names:
        return None
    words = (
        node.text.replace(" ", "").isalpha()
        and node.text not in reader.local_names
        and len(node.text) > 3
    )
    if words or closest(node.text, options):
        if fold(in_english(node.text)) in (
            fold(in_english(n)) for n in (*reader.value_names, *PARTICULARS, *ALIASES)
        ):
            return None
        hint = did_you_mean(
            node.text,
            options,
            say.values.figure_or_option(
                options=in_both(
                    ", ".join(options), ", ".join(each.label for each in options.values())
                )
            ),
        )
        return _invalid(reader, node, path, say.values.unknown_name(name=node.text, hint=hint))
    return None


def _option(typed: str, options: Table[str, Option]) -> Option | None:
    """By its id, or by its Spanish."""
    labelled = (
        key for key, each in options.items() if plain_words(each.label) == plain_words(typed)
    )
    keys = (fold(typed), room_kind(typed), liquid_kind(typed), *labelled)
    return next((options[key] for key in keys if key in options), None)


def _invalid(reader: Reader, node: Node, path: str, message: Message) -> Invalid:
    reader.complain(node.place, path, message)
    return Invalid(place=node.place, path=path)


def _stated_unit(reader: Reader, fields: Fields, wanted: str | None, path: str) -> str | None:
    if "unit" not in fields:
        return wanted
    typed = reader.text(fields["unit"], joined(path, "unit"))
    known = find_unit(typed)
    stated = known.symbol if known else typed

    if wanted not in (None, stated):
        own = wanted or say.values.no_unit()
        message = say.values.fixed_unit(unit=own)
        reader.complain(fields["unit"].place, joined(path, "unit"), message)
    return stated if wanted is None else wanted


def _plain(reader: Reader, fields: Fields, unit: str | None, path: str) -> Value:
    return read_value(reader, fields["value"], unit, path)


def read_values(
    reader: Reader, node: Node | None, unit: str | None, path: str
) -> tuple[Value, ...]:
    """Values that share a unit: the first that shows one sets it for those that follow."""
    values = []
    for index, each in enumerate(reader.list(node, path), 1):
        values.append(read_value(reader, each, unit, joined(path, index)))
        unit = values[-1].unit if unit is None else unit
    return tuple(values)


def _combined(reader: Reader, fields: Fields, unit: str | None, path: str) -> Value:
    how = cast(Literal["mean", "sum", "max", "min"], next(k for k in fields if k in FORMS))
    values = read_values(reader, fields[how], unit, joined(path, how))
    if len(values) < 2:
        return _invalid(
            reader, fields[how], path, say.values.too_few_members(how=named(how, FORMS))
        )
    return Combined(how, values, place=fields[how].place, path=path, unit=values[-1].unit)


def _adopted(reader: Reader, fields: Fields, unit: str | None, path: str) -> Value:
    value = read_value(reader, fields["adopt"], unit, joined(path, "adopt"))
    others = read_values(
        reader, fields.get("alternatives"), value.unit, joined(path, "alternatives")
    )
    reason = read_prose(reader, fields.pop("reason", None), joined(path, "reason"))
    return Adopted(value, others, reason, place=value.place, path=path, unit=value.unit)


_READERS = {"value": _plain, "adopt": _adopted, "scale": read_scaled, "regression": read_regression}


def _method_call(
    reader: Reader, node: Mapping, unit: str | None, path: str
) -> tuple[Value, Fields]:
    named = node.get("method") or node
    typed = named.text if isinstance(named, Scalar) else "…"
    method = reader.catalogue.get(fold(typed))
    if method is None:
        hint = hint_for(
            typed,
            {key: METHODS.get(key, Field(key)) for key in reader.catalogue},
            say.values.list_the_methods(),
        )
        return _invalid(reader, named, path, say.values.unknown_method(typed=typed, hint=hint)), {}
    terms = {name: term for name, term in method.terms.items() if name not in method.curve}
    known = declared(["method", *terms, *(["curve"] if method.curve else []), *ABOUT_FIELDS])
    fields = reader.fields(node, known, path)
    unit = _stated_unit(reader, fields, unit, path)
    if method.own and method.own.any_unit:
        result = replace(method.result, unit="t" if unit is None else unit)
        method = replace(method, steps=(*method.steps[:-1], result))
    try:
        conversion(method.result.unit, method.result.unit if unit is None else unit)
    except UnitError as error:
        return _invalid(
            reader,
            named,
            path,
            say.values.result_unit(
                method=in_both(method.id, spanish_for(method.id, METHODS)), error=error
            ),
        ), {}
    arguments = {
        name: read_value(
            reader,
            fields[name],
            term.unit,
            joined(path, name),
            term.options if isinstance(term, Input) else None,
        )
        for name, term in terms.items()
        if name in fields
    }
    curve = read_curve(reader, fields.get("curve"), node.place, path) if method.curve else None
    if method.curve and curve is None:
        return Invalid(place=node.place, path=path), {}
    unit = method.result.unit if unit is None else unit
    return MethodCall(method, arguments, curve, place=node.place, path=path, unit=unit), fields


def _with_details(reader: Reader, value: Value, fields: Fields, path: str) -> Value:
    """Add what any form may carry: a percentage or factor, and what the user says about it."""
    said = {
        key: read_simple(reader, fields[key], field, joined(path, key))
        for key, field in _SAID_ABOUT.items()
        if key in fields
    }
    if "entry" in fields:
        said["entry"] = read_value(reader, fields["entry"], None, joined(path, "entry"))
    about = replace(value.about, **{key: content for key, content in said.items() if content})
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


def _adjusted(reader: Reader, value: Value, key: Change, fields: Fields, path: str) -> Value:
    node, reason = fields[key], fields.pop("reason", None)
    if key != "times" and isinstance(node, Mapping) and node.get("percent"):
        own = reader.fields(node, PERCENTAGE_FIELDS, joined(path, key))
        node, reason = own["percent"], own.get("reason", reason)
    field = ABOUT_FIELDS[key]
    by = reader.declare(read_value(reader, node, field.unit, joined(path, key)), field)
    return Adjusted(
        value,
        key,
        by,
        read_prose(reader, reason, joined(path, "reason")),
        place=value.place,
        path=path,
        unit=value.unit,
    )
