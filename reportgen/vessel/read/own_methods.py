"""Reads the estimation methods that the user defines in a vessel file."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from reportgen.formula import Call, FormulaError, Name, as_text, names, number, parse, replace_names
from reportgen.formula import Node as Tree
from reportgen.formula.readings import OtherReading
from reportgen.formula.units import find_unit
from reportgen.messages import say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.problems import Place
from reportgen.methods.catalogue import Catalogue, Subject
from reportgen.methods.declaration import Input, Method, Step, UserMethodInfo, Validity
from reportgen.methods.particulars import ALIASES, ERECTION_SUMS, PARTICULARS
from reportgen.methods.sources import Check
from reportgen.text.spelling import fold, plain_words, shortened
from reportgen.vessel.fields.methods import INPUT_FIELDS, METHOD_FIELDS, STEP_FIELDS
from reportgen.vessel.fields.same_names import NAME, in_english
from reportgen.vessel.fields.values import ABOUT_FIELDS, FORMS
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.model.values import Formula, Given
from reportgen.vessel.read.prose import read_prose
from reportgen.vessel.read.quantities import read_formula, read_number, read_scalar
from reportgen.vessel.read.reader import NodesByKey, Reader
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar, joined, value_identity

_SHIP_DATA = PARTICULARS | ERECTION_SUMS
_RESULT = "result"
_Readings = dict[str, tuple[OtherReading, ...]]  # By the name of an input or a step.


def read_methods(reader: Reader, node: Node | None) -> dict[str, Prose]:
    """Add the user's estimation methods to `reader.catalogue`; return their descriptions by id."""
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
        subject = Subject("own", "", tuple(methods))
        reader.catalogue = Catalogue([*reader.catalogue.subjects, subject])
    return paragraphs


def _method(reader: Reader, entry: Entry, fields: NodesByKey, path: str) -> Method:
    readings: _Readings = {}
    inputs: list[Input] = []
    for each in _valid_entries(reader, fields.get("inputs"), f"{path}.inputs"):
        known, where = [earlier.name for earlier in inputs], joined(f"{path}.inputs", each.key)
        inputs.append(_input(reader, each, known, where, readings))
    inputs = [each for each in inputs if not _repeats_ship_data(each)]
    known, steps = [each.name for each in inputs], []
    for each in _valid_entries(reader, fields.get("steps"), f"{path}.steps"):
        where = joined(f"{path}.steps", each.key)
        step: NodesByKey = {"formula": each.value}
        if isinstance(each.value, Mapping):
            step = reader.fields(each.value, STEP_FIELDS, where)
            step.setdefault("formula", Scalar("", each.place))
        if each.key in known:
            reader.complain(each.place, where, say.methods.name_twice())
        steps.append(_step(reader, each.key, step, known, where, readings))
        known.append(each.key)
    title = reader.text(fields.get("name"), path) or entry.key.replace("_", " ")
    unnamed = {key: node for key, node in fields.items() if key != "name"}
    result = _step(reader, _RESULT, unnamed, known, path, readings)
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
        own=UserMethodInfo(
            reader.text(fields.get("source"), joined(path, "source")),
            "unit" not in fields,
            readings,
        ),
    )


def _valid_entries(reader: Reader, node: Node | None, path: str) -> Iterator[Entry]:
    for entry in reader.entries(node, path, value_identity):
        if not NAME.fullmatch(entry.key) or fold(entry.key) in (*FORMS, *ABOUT_FIELDS, _RESULT):
            reader.complain(entry.place, joined(path, entry.key), say.methods.bad_name())
        else:
            yield entry


def _unit(reader: Reader, node: Node | None, path: str) -> str:
    typed = reader.text(node, path)
    unit = find_unit(typed.strip("-"))
    return unit.symbol if unit else typed


def _input(reader: Reader, entry: Entry, known: list[str], path: str, readings: _Readings) -> Input:
    fields = reader.fields_or_short(entry.value, INPUT_FIELDS, path, "default")
    unit = _unit(reader, fields.get("unit"), path)
    default: float | str | None = None
    if text := reader.text(fields.get("default"), path):
        wanted = unit if "unit" in fields else None
        value = read_scalar(reader, Scalar(text, fields["default"].place), wanted, path)
        unit = value.unit or ""
        default = 1
        if isinstance(value, Given):
            default, readings[entry.key] = value.number, value.readings
        elif isinstance(value, Formula):
            default, readings[entry.key] = (
                as_text(value.tree),
                _other_readings(reader, value, known),
            )
    meaning, symbol = (reader.text(fields.get(key), path) for key in ("name", "symbol"))
    return Input(entry.key, meaning, unit, default, symbol)


def _repeats_ship_data(each: Input) -> bool:
    """Return whether an input of a user's formula duplicates built-in ship data, such as length."""
    particular = _SHIP_DATA.get(ALIASES.get(each.name, each.name))
    if particular is None or each.default is not None or each.unit not in ("", particular.unit):
        return False
    words = plain_words(each.meaning).replace("del buque", "").split()
    return set(words) <= set(plain_words(particular.meaning).split())


def _other_readings(
    reader: Reader, value: Given | Formula, known: list[str]
) -> tuple[OtherReading, ...]:
    """Return a value's other readings, with each name in its canonical spelling."""
    quiet = replace(reader, problems=[])  # An unknown name is reported for the value itself.
    resolved = partial(_resolve_names, quiet, known=known, place=value.place, path="")
    return tuple(each.with_tree(resolved) for each in value.readings)


def _step(
    reader: Reader, name: str, fields: NodesByKey, known: list[str], path: str, readings: _Readings
) -> Step:
    node = fields["formula"]
    text = reader.text(node, path).removeprefix("=")
    unit = _unit(reader, fields.get("unit"), path)
    try:
        formula = read_formula(reader, Scalar(text, node.place), unit or None, path)
        tree = formula.tree
        readings[name] = _other_readings(reader, formula, known)
    except FormulaError as error:
        reader.complain(node.place, path, say.values.in_formula(error=error, text=shortened(text)))
        tree = number(1)
    tree = _resolve_names(reader, tree, known, node.place, path)
    meaning = reader.text(fields.get("name"), path)
    return Step(name, as_text(tree), meaning, unit, reader.text(fields.get("symbol"), path))


def _resolve_names(reader: Reader, tree: Tree, known: list[str], place: Place, path: str) -> Tree:
    """Return a formula with each name in its canonical spelling, and report unknown names."""
    usable = [*known, *_SHIP_DATA, *ALIASES, *reader.value_names]

    def resolve(name: str) -> Tree:
        if name in usable or "." in name:
            return Name(name)
        if name in ("Δ", "π"):
            return Name("displacement") if name == "Δ" else Call("pi", ())
        if len(name) > 1:  # A single letter must match exactly.
            for each in (*_SHIP_DATA, *reader.value_names):
                if in_english(each) == in_english(name):
                    return Name(each)
            for each in usable:
                if fold(each) == fold(name):
                    return Name(each)
        hint = did_you_mean(name, usable, say.methods.declare_it())
        reader.complain(place, path, say.names.unknown(typed=name, hint=hint))
        return number(1)

    return replace_names(tree, resolve)


def _check_defaults(reader: Reader, inputs: list[Input], entry: Entry, path: str) -> None:
    for index, each in enumerate(inputs):
        if isinstance(each.default, str):
            earlier = [other.name for other in inputs[:index]]
            tree = _resolve_names(reader, parse(each.default), earlier, entry.place, path)
            if {other.name for other in inputs[index:]} & set(names(tree)):
                reader.complain(entry.place, path, say.methods.default_order(name=each.name))
                tree = number(1)
            inputs[index] = replace(each, default=as_text(tree))


def _ranges(
    reader: Reader, node: Node | None, terms: Sequence[Input | Step], path: str
) -> Iterator[Validity]:
    units = {name: each.unit for name, each in _SHIP_DATA.items()}
    units |= {each.name: each.unit for each in terms}
    for entry in reader.entries(node, path, value_identity):
        name = entry.key if entry.key in units else ALIASES.get(entry.key, in_english(entry.key))
        where = joined(path, entry.key)
        if name not in units:
            hint = did_you_mean(name, units)
            reader.complain(entry.place, where, say.names.unknown(typed=name, hint=hint))
            continue
        end_nodes = reader.list(entry.value, where)
        ends = [read_number(reader, each, units[name], where) for each in end_nodes]
        figures = [each.number for each in ends if each]
        if len(figures) == 2 and figures[0] < figures[1]:
            yield Validity(name, figures[0], figures[1])
        elif ends and None not in ends:
            reader.complain(entry.place, where, say.methods.range_form())
