"""Commands and terminal output. A command's module and function both have its name."""

import gc
import io
import sys
from collections.abc import Iterable
from importlib import import_module

import typer

COMMANDS = ("new", "build", "check", "diff", "watch", "methods", "schema")


def application(commands: Iterable[str] = COMMANDS) -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)

    @app.callback()
    def reportgen() -> None:
        """Estimate a ship's weights from a YAML file and write its Spanish Cuaderno 2."""

    for name in commands:
        app.command()(getattr(import_module(f"{__name__}.{name}"), name))
    return app


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # A legacy console lacks some characters.
            stream.reconfigure(errors="backslashreplace")
    # Nearly all objects live to the end, so looking for cycles often, or on exit, is wasted time.
    gc.set_threshold(200_000)
    asked = [name for name in sys.argv[1:2] if name in COMMANDS]
    try:
        application(asked or COMMANDS)(prog_name="reportgen")
    finally:
        gc.freeze()
