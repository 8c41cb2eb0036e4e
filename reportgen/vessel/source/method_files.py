"""Putting the files of methods that a vessel file names in their place."""

from dataclasses import replace

from reportgen.messages import say
from reportgen.messages.problems import InputError, Problem
from reportgen.text.spelling import fold
from reportgen.vessel import limits
from reportgen.vessel.source.decoding import decode
from reportgen.vessel.source.files import Files, Unreadable
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar, Sequence, is_null
from reportgen.vessel.source.overrides import is_removal
from reportgen.vessel.source.yaml_tree import parse_yaml


def with_method_files(files: Files, root: Node, problems: list[Problem]) -> Node:
    named = root.get("methods") if isinstance(root, Mapping) else None
    if (
        not isinstance(root, Mapping)
        or named is None
        or isinstance(named, Mapping)
        or is_null(named)
        or is_removal(named)
    ):
        return root
    entries: list[Entry] = []
    for each in named.items[: limits.EXTENDS] if isinstance(named, Sequence) else [named]:
        methods = _file(files, each, problems) if isinstance(each, Scalar) else each
        if not isinstance(methods, Mapping):
            raise InputError(
                [*problems, Problem(methods.place, "methods", say.sections.no_methods_here())]
            )
        entries += methods.entries
    merged = Mapping(tuple(entries), named.place)
    return replace(
        root,
        entries=tuple(
            replace(e, value=merged) if fold(e.key) == "methods" else e for e in root.entries
        ),
    )


def _file(files: Files, named: Scalar, problems: list[Problem]) -> Node:
    """It holds the methods alone, or under their key."""
    try:
        file = files.locate(named.place.file, named.text)
        root = parse_yaml(decode(files.read(file, limits.FILE_BYTES), file), file, problems)
    except Unreadable as error:
        raise InputError(
            [*problems, Problem(named.place, f"methods: {named.text}", error.message)]
        ) from None
    if not isinstance(root, Mapping):
        return root
    return (
        root.get("methods")
        or root.get("métodos")
        or root.get("metodos")
        or root.without("format", "formato")
    )
