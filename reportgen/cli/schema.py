"""`reportgen schema`."""

import json

import typer

from reportgen.pipeline import VOCABULARY


def schema() -> None:
    """Print the JSON Schema of a vessel file, for your editor."""
    from reportgen.vessel.schema import schema as content

    typer.echo(json.dumps(content(VOCABULARY), indent=1))
