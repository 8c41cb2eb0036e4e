"""Commands and terminal output."""

import io
import sys

import typer

from reportgen.cli import build, check, diff, methods, new, schema, watch

app = typer.Typer(
    help="Estimate a ship's weights from a YAML file and write its Spanish Cuaderno 2.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
for command in (
    new.new,
    build.build,
    check.check,
    diff.diff,
    watch.watch,
    methods.methods,
    schema.schema,
):
    app.command()(command)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # A legacy console lacks some characters.
            stream.reconfigure(errors="backslashreplace")
    app(prog_name="reportgen")
