"""Reads a vessel file and merges it with the files that it extends."""

import re
from collections.abc import Callable
from dataclasses import replace

from reportgen.messages import say
from reportgen.messages.problems import InputError, Place, Problem, input_error
from reportgen.text.spelling import fold
from reportgen.vessel import limits
from reportgen.vessel.fields.file import INPUT_FORMAT
from reportgen.vessel.source.decoding import decode
from reportgen.vessel.source.files import Files, Unreadable
from reportgen.vessel.source.in_english import Translator
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar, is_null
from reportgen.vessel.source.overrides import is_removal, item_locations, overlay
from reportgen.vessel.source.yaml_tree import parse_yaml

_FORMAT_1 = re.compile(r"0*1([.,]0+)?")
_Grouped = dict[str, dict[str, list[Entry]]]  # Part → group → items.


def read_chain(files: Files, problems: list[Problem], translator: Translator) -> dict[str, Mapping]:
    """Parse the main YAML file, and then each file that it inherits from through `extends`."""
    chain = {files.main: _read_file(files, files.main, Place(files.main), problems, translator)}
    file = files.main
    while base_name := chain[file].get("extends"):
        try:
            if not isinstance(base_name, Scalar) or is_null(base_name):
                raise Unreadable(say.changes.base_name_needed())
            file = files.locate(base_name.place.file, base_name.text)
            if file in chain:
                raise Unreadable(say.changes.circular(chain=" → ".join([*chain, file])))
            if len(chain) > limits.EXTENDS:
                raise Unreadable(say.changes.too_many_bases(limit=limits.EXTENDS))
        except Unreadable as error:
            raise InputError(
                [*problems, Problem(base_name.place, "extends", error.message)]
            ) from None
        chain[file] = _read_file(files, file, base_name.place, problems, translator)
    return chain


def merged(
    chain: dict[str, Mapping],
    problems: list[Problem],
    expand: Callable[[Node], Node],
    translator: Translator,
) -> Node:
    """Merge parsed files into one tree. `expand` first inserts each one's tables and methods."""
    base, *changes = reversed(chain.values())
    root = expand(base)
    translator.changing = True
    for change in map(expand, changes):
        assert isinstance(change, Mapping)
        change = translator.match_names(change, root)
        root = overlay(_with_moves(root, change), change.without("extends"), problems)
    return root


def _read_file(
    files: Files, file: str, asked_at: Place, problems: list[Problem], translator: Translator
) -> Mapping:
    try:
        content = files.read(file, limits.FILE_BYTES)
    except Unreadable as error:
        path = f"extends: {file}" if asked_at.line else ""
        raise InputError([*problems, Problem(asked_at, path, error.message)]) from None
    root = parse_yaml(decode(content, file), file, problems)
    if not isinstance(root, Mapping):
        fault = say.files.empty() if is_null(root) else say.files.not_a_vessel_file()
        raise input_error(root.place, say.files.how_one_starts(fault=fault, format=INPUT_FORMAT))
    root = translator.translate_top_keys(root)
    version = root.get("format")
    if version and not (isinstance(version, Scalar) and _FORMAT_1.fullmatch(version.text)):
        message = say.files.later_format(format=INPUT_FORMAT)
        raise InputError([*problems, Problem(version.place, "format", message)])
    return root


def _with_moves(base: Node, change: Mapping) -> Node:
    """Return the YAML tree `base` with its weight items regrouped as in the overrides `change`."""
    old_locations = item_locations(base)
    removed: _Grouped = {}
    added: _Grouped = {}
    for key, ((part, group, entry), *others) in item_locations(change).items():
        if key not in old_locations or others or is_removal(entry.value):
            continue
        old_part, old_group, old = old_locations[key][0]
        if (old_part, fold(old_group)) != (part, fold(group)):
            removal = replace(old, value=Scalar("remove", entry.place))
            removed.setdefault(old_part, {}).setdefault(old_group, []).append(removal)
            added.setdefault(part, {}).setdefault(group, []).append(replace(old, place=entry.place))
    for moves in (removed, added):
        base = overlay(base, _nested(moves, change.place), [])
    return base


def _nested(grouped: _Grouped | dict[str, list[Entry]] | list[Entry], place: Place) -> Mapping:
    if isinstance(grouped, list):
        return Mapping(tuple(grouped), place)
    entries = (Entry(key, place, _nested(inner, place)) for key, inner in grouped.items())
    return Mapping(tuple(entries), place)
