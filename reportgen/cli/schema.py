"""Implements `reportgen schema`, which prints the JSON Schema of a vessel file."""

import json

import typer

from reportgen.cli.options import Language
from reportgen.pipeline import VOCABULARY


def schema(lang: Language = None) -> None:
    """Print the JSON Schema of a vessel file, for your editor."""
    from reportgen.vessel.schema import schema as content

    typer.echo(_compact(content(VOCABULARY)))


def _compact(node: object, indent: str = "") -> str:
    """Format data as indented JSON, keeping each short enough object or list on one line."""
    line, inner = json.dumps(node), indent + " "
    if len(line) <= 200 or not isinstance(node, dict | list):
        return line
    if isinstance(node, list):
        return "[\n" + ",\n".join(inner + _compact(each, inner) for each in node) + f"\n{indent}]"
    members = (f"{inner}{json.dumps(key)}: {_compact(each, inner)}" for key, each in node.items())
    return "{\n" + ",\n".join(members) + f"\n{indent}}}"
