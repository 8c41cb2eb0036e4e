"""Reading the methods that a vessel file declares."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.formula import Call, FormulaError, Name, as_text, names, number, parse, replace_names
from reportgen.formula import Node as Tree
from reportgen.formula.units import find_unit
from reportgen.messages import say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.problems import Place
from reportgen.methods.catalogue import Catalogue, Subject
from reportgen.methods.declaration import Input, Method, Own, Step, Validity
from reportgen.methods.particulars import ALIASES, ERECTION_SUMS, PARTICULARS
from reportgen.methods.sources import Check
from reportgen.text.spelling import fold, plain_words, shortened
from reportgen.vessel.fields.methods import INPUT_FIELDS, METHOD_FIELDS, STEP_FIELDS
from reportgen.vessel.fields.same_names import in_english
from reportgen.vessel.fields.values import ABOUT_FIELDS, FORMS
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.model.values import Formula, Given
from reportgen.vessel.read.prose import read_prose
from reportgen.vessel.read.quantities import read_number, read_scalar
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.nodes import (
    Entry,
    Mapping,
    Node,
    Scalar,
    is_null,
    joined,
    value_identity,
)

_SHIPS = PARTICULARS | ERECTION_SUMS
_RESULT = "result"


def read_methods(reader: Reader, node: Node | None) -> dict[str, Prose]:
    """They join the reader's catalogue. Gives their paragraphs."""
    methods, paragraphs = [], {}
    for entry in reader.entries(node, "methods"):
        method_id, path = fold(entry.key), joined("methods", entry.key)
        fields = reader.fields(entry.value, METHOD_FIELDS, path)
        if method_id in reader.catalogue:
            reader.complain(entry.place, path, say.methods.taken())
        elif "formula" not in fields:
            reader.complain(entry.place, path, say.methods.formula_missing())
        else:
            methods.append(_method(reader, entry, fields, path))
            if text := read_prose(reader, fields.get("text"), joined(path, "text")):
                paragraphs[method_id] = text
    if methods:
        reader.catalogue = Catalogue(
            [*reader.catalogue.subjects, Subject("own", "", tuple(methods))]
        )
    return paragraphs


def _method(reader: Reader, entry: Entry, fields: dict[str, Node], path: str) -> Method:
    inputs = [
        _input(reader, each, joined(f"{path}.inputs", each.key))
        for each in _named(reader, fields.get("inputs"), f"{path}.inputs")
    ]
    inputs = [each for each in inputs if not _is_the_ships(each)]
    known, steps = [each.name for each in inputs], []
    for each in _named(reader, fields.get("steps"), f"{path}.steps"):
        where = joined(f"{path}.steps", each.key)
        own: dict[str, Node] = (
            reader.fields(each.value, STEP_FIELDS, where)
            if isinstance(each.value, Mapping)
            else {"formula": each.value}
        )
        if each.key in known:
            reader.complain(each.place, where, say.methods.name_twice())
        steps.append(
            _step(reader, each.key, {"formula": Scalar("", each.place)} | own, known, where)
        )
        known.append(each.key)
    title = reader.text(fields.get("name"), path) or entry.key.replace("_", " ")
    result = _step(reader, _RESULT, {k: v for k, v in fields.items() if k != "name"}, known, path)
    result = replace(result, meaning=title[:1].lower() + title[1:], symbol=result.symbol or "P")
    _check_defaults(reader, inputs, entry, path)
    return Method(
        id=fold(entry.key),
        title=title,
        summary=title,
        sources=(),
        check=Check.OWN,
        steps=(*steps, result),
        inputs=tuple(inputs),
        validity=tuple(_ranges(reader, fields.get("range"), [*inputs, *steps], f"{path}.range")),
        own=Own(reader.text(fields.get("source"), joined(path, "source")), "unit" not in fields),
    )


def _named(reader: Reader, node: Node | None, path: str) -> Iterator[Entry]:
    for entry in reader.entries(node, path, value_identity):
        if not re.fullmatch(r"[^\W\d]\w*", entry.key) or fold(entry.key) in (
            *FORMS,
            *ABOUT_FIELDS,
            _RESULT,
        ):
            reader.complain(entry.place, joined(path, entry.key), say.methods.bad_name())
        else:
            yield entry


def _unit(reader: Reader, node: Node | None, path: str) -> str:
    typed = reader.text(node, path)
    unit = find_unit(typed.strip("-"))
    return unit.symbol if unit else typed


def _input(reader: Reader, entry: Entry, path: str) -> Input:
    node = entry.value
    fields = (
        reader.fields(node, INPUT_FIELDS, path)
        if isinstance(node, Mapping) or is_null(node)
        else {"default": node}
    )
    unit = _unit(reader, fields.get("unit"), path)
    default: float | str | None = None
    if "default" in fields and (text := reader.text(fields["default"], path)):
        value = read_scalar(
            reader, Scalar(text, fields["default"].place), unit if "unit" in fields else None, path
        )
        unit = value.unit or ""
        default = (
            value.number
            if isinstance(value, Given)
            else as_text(value.tree)
            if isinstance(value, Formula)
            else 1
        )
    return Input(
        entry.key,
        reader.text(fields.get("name"), path),
        unit,
        default,
        reader.text(fields.get("symbol"), path),
    )


def _is_the_ships(each: Input) -> bool:
    """`L: {name: eslora}` only repeats a particular, but `D: {name: diámetro}` is the method's
    own."""
    particular = _SHIPS.get(ALIASES.get(each.name, each.name))
    if particular is None or each.default is not None or each.unit not in ("", particular.unit):
        return False
    words = plain_words(each.meaning).replace("del buque", "").split()
    return set(words) <= set(plain_words(particular.meaning).split())


def _step(
    reader: Reader, name: str, fields: dict[str, Node], known: Sequence[str], path: str
) -> Step:
    node = fields["formula"]
    text = reader.text(node, path).removeprefix("=")
    try:
        tree = parse(text)
    except FormulaError as error:
        reader.complain(node.place, path, say.values.in_formula(error=error, text=shortened(text)))
        tree = number(1)
    tree = _with_known_names(reader, tree, known, node.place, path)
    return Step(
        name,
        as_text(tree),
        reader.text(fields.get("name"), path),
        _unit(reader, fields.get("unit"), path),
        reader.text(fields.get("symbol"), path),
    )


def _with_known_names(
    reader: Reader, tree: Tree, known: Sequence[str], place: Place, path: str
) -> Tree:
    """Its own names, the particulars, the file's values, and fields such as hull.weight."""
    usable = [*known, *_SHIPS, *ALIASES, *reader.value_names]

    def proper(name: str) -> Tree:
        if name in usable or "." in name:
            return Name(name)
        if twin := next(
            (
                each
                for each in (*_SHIPS, *reader.value_names)
                if len(name) > 1 and in_english(each) == in_english(name)
            ),
            None,
        ):
            return Name(twin)
        if name in ("Δ", "π"):
            return Name("displacement") if name == "Δ" else Call("pi", ())
        if found := next(
            (each for each in usable if len(name) > 1 and fold(each) == fold(name)), None
        ):
            return Name(found)
        hint = did_you_mean(name, usable, say.methods.declare_it())
        reader.complain(place, path, say.names.unknown(typed=name, hint=hint))
        return number(1)

    return replace_names(tree, proper)


def _check_defaults(reader: Reader, inputs: list[Input], entry: Entry, path: str) -> None:
    for index, each in enumerate(inputs):
        if isinstance(each.default, str):
            earlier = [other.name for other in inputs[:index]]
            tree = _with_known_names(reader, parse(each.default), earlier, entry.place, path)
            if {other.name for other in inputs[index:]} & set(names(tree)):
                reader.complain(entry.place, path, say.methods.default_order(name=each.name))
                tree = number(1)
            inputs[index] = replace(each, default=as_text(tree))


def _ranges(
    reader: Reader, node: Node | None, terms: Sequence[Input | Step], path: str
) -> Iterator[Validity]:
    units = {name: each.unit for name, each in _SHIPS.items()} | {
        each.name: each.unit for each in terms
    }
    for entry in reader.entries(node, path, value_identity):
        name, where = (
            entry.key if entry.key in units else ALIASES.get(entry.key, in_english(entry.key)),
            joined(path, entry.key),
        )
        if name not in units:
            reader.complain(
                entry.place, where, say.names.unknown(typed=name, hint=did_you_mean(name, units))
            )
            continue
        ends = [
            read_number(reader, each, units[name], where)
            for each in reader.list(entry.value, where)
        ]
        figures = [each.number for each in ends if each]
        if len(figures) == 2 and figures[0] < figures[1]:
            yield Validity(name, figures[0], figures[1])
        elif ends and None not in ends:
            reader.complain(entry.place, where, say.methods.range_form())
