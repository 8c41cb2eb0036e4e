"""Messages, progress and exit status."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

import typer

from reportgen.messages import say
from reportgen.problems import InputError, OutputError

FAILS_A_CHECK, BAD_INPUT = 1, 2
_MOST_PROBLEMS = 100


def notice(message: str) -> None:
    typer.secho(message, fg="yellow", err=True)


def complaint(error: InputError | OutputError) -> str:
    if isinstance(error, OutputError):
        return say.terminal.error(error=error)
    lines = [str(problem) for problem in error.problems[:_MOST_PROBLEMS]]
    if more := len(error.problems) - len(lines):
        lines.append(say.terminal.more(count=more))
    return "\n".join(lines)


@contextmanager
def plain_errors() -> Iterator[None]:
    """What the user did wrong ends in its message and status 2."""
    try:
        yield
    except (InputError, OutputError) as error:
        typer.echo(complaint(error), err=True)
        raise typer.Exit(BAD_INPUT) from None


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """Gives a function that shows the current stage, on a terminal only."""
    if not sys.stderr.isatty():
        yield lambda stage: None
        return
    from rich.console import Console
    from rich.text import Text

    with Console(stderr=True).status("") as status:
        yield lambda stage: status.update(Text(f"{stage}…"))


def table(header: Sequence[str], rows: Sequence[Sequence[str]], texts: int = 1) -> str:
    """Plain columns, never wrapped: the first `texts` to the left, figures to the right."""
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]

    def line(row: Sequence[str]) -> str:
        cells = (
            cell.ljust(width) if index < texts else cell.rjust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        return ("  " + "  ".join(cells)).rstrip()

    return "\n".join([typer.style(line(header), dim=True), *map(line, rows)])
