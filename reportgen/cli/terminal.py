"""Messages, progress and exit status."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import typer

from reportgen.messages import say
from reportgen.messages.language import figures, localized
from reportgen.messages.problems import InputError, OutputError

FAILS_A_CHECK, BAD_INPUT = 1, 2
_MOST_PROBLEMS = 100


def tell(text: object, err: bool = False, nl: bool = True, **look: Any) -> None:
    typer.secho(localized(text), err=err, nl=nl, **look)


def notice(message: str) -> None:
    tell(message, fg="yellow", err=True)


def written(paths: Iterable[Path]) -> str:
    return "\n".join(localized(say.terminal.wrote(path=path)) for path in paths)


def complaint(error: InputError | OutputError) -> str:
    if isinstance(error, OutputError):
        return localized(say.terminal.error(error=error))
    lines = [problem.localized() for problem in error.problems[:_MOST_PROBLEMS]]
    if more := len(error.problems) - len(lines):
        lines.append(localized(say.terminal.more(count=more)))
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
        yield lambda stage: status.update(Text(f"{localized(stage)}…"))


def table(header: Sequence[str], rows: Sequence[Sequence[str]], texts: int = 1) -> str:
    """Plain columns, never wrapped: the first `texts` to the left, figures to the right."""
    header, *rows = (
        [
            localized(cell) if index < texts else figures(localized(cell))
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
