"""Reads the input keys that hold one thing: plain text, Markdown, a fixed word or a number."""

from typing import Any

from reportgen.declarations.fields import NUMBER, PROSE, Field, Word
from reportgen.vessel.read.prose import read_prose
from reportgen.vessel.read.quantities import read_number
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.nodes import Node


def read_simple(reader: Reader, node: Node, field: Field, path: str) -> Any:
    """Parse a YAML node as text, Markdown, a word or a number; "" or `None` if empty or invalid."""
    if isinstance(field.shape, Word):
        return reader.word(node, field.shape, path)
    if field.shape is PROSE:
        return read_prose(reader, node, path)
    if field.shape is NUMBER:
        given = read_number(reader, node, field.unit, path)
        return reader.declare(given, field) if given else None
    return reader.text(node, path)
