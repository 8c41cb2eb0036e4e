"""Parses YAML text into nodes. Scalars stay as text, so `010`, `NO` and `14-03` are unchanged."""

import re
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import yaml

from reportgen.messages import say
from reportgen.messages.lists import concatenated
from reportgen.messages.problems import InputError, Place, Problem, input_error
from reportgen.text.spelling import fold
from reportgen.vessel import limits
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar, Sequence, is_null
from reportgen.vessel.source.yaml_hints import syntax_problems

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_SUSPECT_COMMENT = re.compile(r" +(#(?:[^\s#].*| *\d+\s*))$")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass
class _OpenCollection:
    """A YAML mapping or list that the parser has started and not yet finished."""

    start: Any
    place: Place
    size_before: tuple[int, int]
    children: list[Node] = field(default_factory=list)
    depth: int = 1


def parse_yaml(text: str, file: str, problems: list[Problem]) -> Node:
    """Parse YAML text into nodes. Add recoverable errors to `problems`, and raise the others."""
    builder = _TreeBuilder(text.split("\n"), file, problems)
    try:
        for event in yaml.parse(text, Loader=LOADER):
            builder.handle_event(event)
    except yaml.YAMLError as error:
        raise InputError([*problems, *syntax_problems(error, builder.lines, file)]) from None
    return builder.root


class _TreeBuilder:
    def __init__(self, lines: list[str], file: str, problems: list[Problem]) -> None:
        self.lines, self.file, self.problems = lines, file, problems
        self.root: Node = Scalar("", Place(file, 1, 1))
        self.open: list[_OpenCollection] = []
        self.anchors: dict[str, tuple[Node, int, int, int]] = {}
        self.nodes = self.characters = 0

    def handle_event(self, event: Any) -> None:
        place = Place(self.file, event.start_mark.line + 1, event.start_mark.column + 1)
        if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
            raise input_error(place, say.yaml.tag())
        before = (self.nodes, self.characters)
        if isinstance(event, yaml.CollectionStartEvent):
            self.count_and_check_limits(1, 0, 1, place)
            self.open.append(_OpenCollection(event, place, before))
        elif isinstance(event, yaml.CollectionEndEvent):
            done = self.open.pop()
            self.add(self.collection(done), done.start.anchor, done.size_before, done.depth)
        elif isinstance(event, yaml.ScalarEvent):
            self.count_and_check_limits(1, len(event.value), 0, place)
            self.add(self.scalar(event, place), event.anchor, before, 0)
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise input_error(place, say.yaml.unknown_anchor(anchor=event.anchor))
            node, nodes, characters, depth = self.anchors[event.anchor]
            self.count_and_check_limits(nodes, characters, depth, place)
            self.add(node, None, before, depth)

    def count_and_check_limits(self, nodes: int, characters: int, depth: int, place: Place) -> None:
        self.nodes += nodes
        self.characters += characters
        if len(self.open) + depth > limits.NESTING:
            raise input_error(place, say.yaml.too_deep(limit=limits.NESTING))
        if self.nodes > limits.YAML_NODES or self.characters > limits.YAML_CHARACTERS:
            megabytes = limits.YAML_CHARACTERS // limits.MEGABYTE
            message = say.yaml.too_large(nodes=limits.YAML_NODES, megabytes=megabytes)
            raise input_error(place, message)

    def add(self, node: Node, anchor: str | None, before: tuple[int, int], depth: int) -> None:
        if anchor:
            self.anchors[anchor] = node, self.nodes - before[0], self.characters - before[1], depth
        if self.open:
            self.open[-1].children.append(node)
            self.open[-1].depth = max(self.open[-1].depth, depth + 1)
        elif is_null(self.root):
            self.root = node
        elif not is_null(node):
            raise input_error(node.place, say.yaml.second_document())

    def scalar(self, event: Any, place: Place) -> Scalar:
        if _UNPRINTABLE.search(event.value):
            raise input_error(place, say.yaml.control_character())
        end = event.end_mark
        line = self.lines[end.line] if end.line < len(self.lines) else ""
        lost = None if event.style else _SUSPECT_COMMENT.match(line, end.column)
        return Scalar(event.value.strip(), place, bool(event.style), lost[1] if lost else "")

    def collection(self, done: _OpenCollection) -> Node:
        children = done.children
        if not isinstance(done.start, yaml.MappingStartEvent):
            if done.start.flow_style:
                self.check_list_commas(children)
            return Sequence(tuple(children), done.place)
        entries: dict[str, Entry] = {}
        merged: list[Entry] = []
        previous = None
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Scalar):
                raise input_error(key.place, say.yaml.bracket_in_key())
            if done.start.flow_style and previous and self.is_leftover(key, value):
                entries[previous.key] = previous = self.rejoined(previous, key)
            elif key.text == "<<":
                sources = value.items if isinstance(value, Sequence) else (value,)
                for source in sources:
                    if not isinstance(source, Mapping):
                        raise input_error(key.place, say.yaml.merge_key())
                    merged += source.entries
            elif key.text in entries:
                message = say.yaml.duplicate_key(line=entries[key.text].place.line)
                self.problems.append(Problem(key.place, key.text, message))
            else:
                entries[key.text] = previous = Entry(key.text, key.place, value)
        taken = set(map(fold, entries))
        for entry in merged:
            if fold(entry.key) not in taken:
                entries.setdefault(entry.key, entry)
        return Mapping(tuple(entries.values()), done.place)

    def is_leftover(self, key: Scalar, value: Node) -> bool:
        """Return whether a YAML key is an accident of an unquoted comma: `b` in `{x: a, b}`."""
        after = self.lines[key.place.line - 1][key.place.column - 1 + len(key.text) :][:20]
        empty = isinstance(value, Scalar) and not value.text and not value.quoted
        return empty and not key.quoted and not after.lstrip().startswith(":")

    def rejoined(self, entry: Entry, rest: Scalar) -> Entry:
        start = entry.value.text if isinstance(entry.value, Scalar) else "…"
        whole = start + ("," if self.follows_comma(rest) else ", ") + rest.text
        message = say.yaml.comma_in_mapping(start=start, rest=rest.text, key=entry.key, whole=whole)
        if start[-1:].isdigit() and rest.text[:1].isdigit():
            message = concatenated(message, say.yaml.or_decimal_point())
        self.problems.append(Problem(entry.value.place, entry.key, message))
        return Entry(entry.key, entry.place, Scalar(whole, entry.value.place))

    def follows_comma(self, node: Scalar) -> bool:
        column = node.place.column
        return self.lines[node.place.line - 1][max(column - 2, 0) : column - 1] == ","

    def check_list_commas(self, items: list[Node]) -> None:
        for left, right in pairwise(items):
            if not (isinstance(left, Scalar) and isinstance(right, Scalar)):
                continue
            digits = left.text[-1:].isdigit() and right.text[:1].isdigit()
            if digits and not left.quoted and not right.quoted and self.follows_comma(right):
                message = say.yaml.comma_in_list(text=f"{left.text},{right.text}")
                self.problems.append(Problem(left.place, "", message))
                return
