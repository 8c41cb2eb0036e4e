"""Implements `reportgen check`, which prints a ship's totals and findings."""

from pathlib import Path
from typing import Annotated

import typer

from reportgen import calculate, load
from reportgen.cli.options import Allow, Language, Settings
from reportgen.cli.summary import summary
from reportgen.cli.terminal import FAILS_A_CHECK, exit_on_user_error, tell
from reportgen.review.verdict import verdict_of


def check(
    file: Annotated[Path, typer.Argument(help="The vessel file.")],
    json: Annotated[
        bool, typer.Option("--json", help="Print only the content of results.json.")
    ] = False,
    settings: Settings = None,
    allow: Allow = None,
    lang: Language = None,
) -> None:
    """Print totals, warnings and errors; write nothing. Exit with 1 if the ship fails a check."""
    with exit_on_user_error():
        estimate = calculate(load(file, settings or (), allow=allow or ()))
    verdict = verdict_of(estimate)
    if json:
        from reportgen.record.results import as_json, results

        typer.echo(as_json(results(estimate, verdict)), nl=False)
    else:
        tell(summary(estimate, verdict))
    raise typer.Exit(FAILS_A_CHECK if verdict.fails else 0)
