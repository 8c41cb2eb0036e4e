"""Prints messages, progress and tables in the terminal, and defines the exit statuses."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import typer

from reportgen.messages import say
from reportgen.messages.language import localized, with_decimal_mark
from reportgen.messages.problems import InputError, OutputError

FAILS_A_CHECK, BAD_INPUT = 1, 2
_MAX_PROBLEMS = 100


def tell(text: object, err: bool = False, nl: bool = True, **look: Any) -> None:
    """Print a message in the user's language, passing the other arguments to `typer.secho`."""
    typer.secho(localized(text), err=err, nl=nl, **look)


def notice(message: str) -> None:
    tell(message, fg="yellow", err=True)


def written_text(paths: Iterable[Path]) -> str:
    return "\n".join(localized(say.terminal.wrote(path=path)) for path in paths)


def error_text(error: InputError | OutputError) -> str:
    if isinstance(error, OutputError):
        return localized(say.terminal.error(error=error))
    lines = [problem.localized() for problem in error.problems[:_MAX_PROBLEMS]]
    if more := len(error.problems) - len(lines):
        lines.append(localized(say.terminal.more(count=more)))
    return "\n".join(lines)


@contextmanager
def exit_on_user_error() -> Iterator[None]:
    """Catch the user's input and output errors, print their message and exit with status 2."""
    try:
        yield
    except (InputError, OutputError) as error:
        typer.echo(error_text(error), err=True)
        raise typer.Exit(BAD_INPUT) from None


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """Yield a function that shows the current stage beside a spinner, if on a terminal."""
    if not sys.stderr.isatty():
        yield lambda stage: None
        return
    from rich.console import Console
    from rich.text import Text

    with Console(stderr=True).status("") as status:
        yield lambda stage: status.update(Text(f"{localized(stage)}…"))


def table(header: Sequence[str], rows: Sequence[Sequence[str]], texts: int = 1) -> str:
    """Format a plain-text table: the first `texts` columns align left, and the others right."""
    header, *rows = (
        [
            localized(cell) if index < texts else with_decimal_mark(localized(cell))
            for index, cell in enumerate(row)
        ]
        for row in (header, *rows)
    )
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]

    def line(row: Sequence[str]) -> str:
        cells = (
            cell.ljust(width) if index < texts else cell.rjust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        return ("  " + "  ".join(cells)).rstrip()

    return "\n".join([typer.style(line(header), dim=True), *map(line, rows)])
