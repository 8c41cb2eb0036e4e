"""Defines the command line. Each command is a function in the module of the same name."""

import gc
import sys
from collections.abc import Iterable
from importlib import import_module

import typer

from reportgen.cli.encoding import replace_unprintable_characters
from reportgen.cli.localized_help import Command, Group
from reportgen.cli.options import Language

COMMANDS = ("new", "serve", "build", "check", "diff", "watch", "methods", "schema")


def application(commands: Iterable[str] = COMMANDS) -> typer.Typer:
    app = typer.Typer(
        cls=Group, no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False
    )

    @app.callback()
    def reportgen(lang: Language = None) -> None:
        """Estimate a ship's weights from a YAML file and write its Spanish Cuaderno 2."""

    for name in commands:
        app.command(cls=Command)(getattr(import_module(f"{__name__}.{name}"), name))
    return app


def main() -> None:
    replace_unprintable_characters()
    asked = [name for name in sys.argv[1:2] if name in COMMANDS]
    # Nearly all objects live to the end, so looking for cycles often, or on exit, is wasted time.
    gc.set_threshold(0 if asked in (["build"], ["check"]) else 200_000)
    try:
        application(asked or COMMANDS)(prog_name="reportgen")
    finally:
        gc.freeze()
