"""Loads the files of user methods that a vessel file names under `methods`."""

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
    """Return the YAML tree with the files of estimation methods that it names inlined."""
    if not isinstance(root, Mapping):
        return root
    named = root.get("methods")
    if named is None or isinstance(named, Mapping) or is_null(named) or is_removal(named):
        return root
    entries: list[Entry] = []
    listed = named.items if isinstance(named, Sequence) else (named,)
    for each in listed[: limits.EXTENDS]:
        methods = _read_method_file(files, each, problems) if isinstance(each, Scalar) else each
        if not isinstance(methods, Mapping):
            problem = Problem(methods.place, "methods", say.sections.no_methods_here())
            raise InputError([*problems, problem])
        entries += methods.entries
    merged = Mapping(tuple(entries), named.place)
    return root.map_values(lambda entry: merged if fold(entry.key) == "methods" else entry.value)


def _read_method_file(files: Files, named: Scalar, problems: list[Problem]) -> Node:
    """Parse a file of methods, which holds them at its top level or under a `methods` key."""
    try:
        file = files.locate(named.place.file, named.text)
        root = parse_yaml(decode(files.read(file, limits.FILE_BYTES), file), file, problems)
    except Unreadable as error:
        problem = Problem(named.place, f"methods: {named.text}", error.message)
        raise InputError([*problems, problem]) from None
    if not isinstance(root, Mapping):
        return root
    methods = root.get("methods") or root.get("métodos") or root.get("metodos")
    return methods or root.without("format", "formato")
