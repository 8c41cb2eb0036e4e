"""Reading a file's nodes, laid over those of the files that it extends."""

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
from reportgen.vessel.source.in_english import Translator, spelt_as
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar, is_null
from reportgen.vessel.source.overrides import homes, is_removal, overlay
from reportgen.vessel.source.yaml_tree import parse_yaml

_Grouped = dict[str, dict[str, list[Entry]]]  # Part → group → items.


def read_nodes(
    files: Files, problems: list[Problem], expand: Callable[[Node], Node], translator: Translator
) -> Node:
    """`expand` puts a file's tables in their places, before the next file changes them."""
    chain = {files.main: _read_file(files, files.main, Place(files.main), problems, translator)}
    while named := [*chain.values()][-1].get("extends"):
        try:
            if not isinstance(named, Scalar) or is_null(named):
                raise Unreadable(say.changes.base_name_needed())
            file = files.locate(named.place.file, named.text)
            if file in chain or len(chain) > limits.EXTENDS:
                circle = say.changes.circular(chain=" → ".join([*chain, file]))
                raise Unreadable(
                    circle if file in chain else say.changes.too_many_bases(limit=limits.EXTENDS)
                )
        except Unreadable as error:
            raise InputError([*problems, Problem(named.place, "extends", error.message)]) from None
        chain[file] = _read_file(files, file, named.place, problems, translator)
    base, *changes = reversed(chain.values())
    root, translator.changing = expand(base), True
    for change in map(expand, changes):
        assert isinstance(change, Mapping)
        change = spelt_as(change, root) if translator.met_spanish else change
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
    root = translator.top(root)
    version = root.get("format")
    if version and not (
        isinstance(version, Scalar) and re.fullmatch(r"0*1([.,]0+)?", version.text)
    ):
        message = say.files.later_format(format=INPUT_FORMAT)
        raise InputError([*problems, Problem(version.place, "format", message)])
    return root


def _with_moves(base: Node, change: Mapping) -> Node:
    """An item that the change names in another group moves there, with all that it had."""
    old_homes = homes(base)
    gone: _Grouped = {}
    come: _Grouped = {}
    for key, ((part, group, entry), *others) in homes(change).items():
        if key not in old_homes or others or is_removal(entry.value):
            continue
        old_part, old_group, old = old_homes[key][0]
        if (old_part, fold(old_group)) != (part, fold(group)):
            removal = replace(old, value=Scalar("remove", entry.place))
            gone.setdefault(old_part, {}).setdefault(old_group, []).append(removal)
            come.setdefault(part, {}).setdefault(group, []).append(replace(old, place=entry.place))
    for moves in (gone, come):
        base = overlay(base, _nested(moves, change.place), [])
    return base


def _nested(grouped: _Grouped | dict[str, list[Entry]] | list[Entry], place: Place) -> Mapping:
    if isinstance(grouped, list):
        return Mapping(tuple(grouped), place)
    return Mapping(
        tuple(Entry(key, place, _nested(inner, place)) for key, inner in grouped.items()), place
    )
