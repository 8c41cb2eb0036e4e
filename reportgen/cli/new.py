"""`reportgen new`."""

import os
import sys
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.options import Settings
from reportgen.cli.summary import summary
from reportgen.cli.terminal import plain_errors
from reportgen.methods.particulars import ALIASES, PARTICULARS
from reportgen.problems import InputError, OutputError
from reportgen.review.review import review
from reportgen.spelling import did_you_mean, fold
from reportgen.starter.arrangements import ARRANGEMENTS
from reportgen.starter.examples import NAMES, example_files
from reportgen.vessel.spanish_keys import english_for


def new(
    file: Annotated[Path, typer.Argument(help="The vessel file to write.")],
    ship_type: Annotated[
        str, typer.Option("--type", metavar="TYPE", help=f"One of: {', '.join(ARRANGEMENTS)}.")
    ] = "",
    example: Annotated[
        str, typer.Option(metavar="NAME", help=f"Copy a bundled ship instead: {', '.join(NAMES)}.")
    ] = "",
    settings: Settings = None,
) -> None:
    """Write a complete starting file. It asks for the particulars that --set does not give."""
    with plain_errors():
        if os.path.lexists(file):
            raise _exists(file)
        if example and (ship_type or settings):
            raise typer.BadParameter("an example is copied as it is: leave out --type and --set")
        if example:
            text, tables = example_files(_one_of(example, NAMES, "--example"))
            _create(
                {file.parent / name: content for name, content in tables.items()} | {file: text}
            )
        else:
            _from_particulars(file, ship_type, settings or [])
    typer.echo(f'Next: reportgen build "{file}"')


def _from_particulars(file: Path, ship_type: str, settings: list[str]) -> None:
    from reportgen.starter.first_file import NEEDED, first_file

    if not ship_type and _on_a_terminal():
        ship_type = typer.prompt(f"Type ({', '.join(ARRANGEMENTS)})")
    ship_type = _one_of(ship_type, ARRANGEMENTS, "--type")
    paths = [fold(setting.partition("=")[0]) for setting in settings]
    if any(
        path.partition(".")[0] not in ("vessel", "project") or path == "vessel.type"
        for path in paths
    ):
        raise typer.BadParameter(
            "it takes only particulars (vessel.…) and project.…", param_hint="--set"
        )
    if any(setting.partition("=")[2].lstrip().startswith("{") for setting in settings):
        message = "it takes plain values here; add origins and notes in the file"
        raise typer.BadParameter(message, param_hint="--set")
    given = {
        *paths,
        *(
            f"vessel.{fold(name)}"
            for alias, name in ALIASES.items()
            if f"vessel.{fold(alias)}" in paths
        ),
    }
    missing = [name for name in NEEDED if f"vessel.{fold(name)}" not in given]
    if missing and not _on_a_terminal():
        raise OutputError(
            "particulars are missing. Add " + " ".join(f"--set vessel.{name}=…" for name in missing)
        )
    answers: dict[str, str] = {}
    while True:
        answers |= {name: f"vessel.{name}={_ask(name)}" for name in missing}
        try:
            text, estimate = first_file(str(file), ship_type, [*settings, *answers.values()])
            break
        except InputError as error:
            wrong = {problem.path: problem.message for problem in error.problems}
            missing = [name for name in answers if f"vessel.{name}" in wrong]
            if len(missing) < len(wrong):
                raise
            typer.echo("\n".join(f"{path}: {message}" for path, message in wrong.items()), err=True)
    _create({file: text.encode()})
    typer.echo(summary(estimate, review(estimate)))
    typer.echo('This is a first estimate: replace each value marked "assumed" with your own.')


def _on_a_terminal() -> bool:
    return sys.stdin.isatty()


def _ask(name: str) -> str:
    particular = PARTICULARS[name]
    unit = f", {particular.unit}" if particular.unit else ""
    return str(typer.prompt(f"{name} ({particular.description.lower()}{unit})"))


def _one_of(typed: str, known: Collection[str], option: str) -> str:
    if fold(typed) not in known:
        hint = did_you_mean(english_for(typed, known) or typed, known)
        raise typer.BadParameter(f"choose from: {', '.join(known)}.{hint}", param_hint=option)
    return fold(typed)


def _exists(path: Path) -> OutputError:
    return OutputError(f"{path} already exists, and is never overwritten")


def _create(files: Mapping[Path, bytes]) -> None:
    for path, content in files.items():
        try:
            if path.is_file() and path.read_bytes() == content:
                continue
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("xb") as created:
                created.write(content)
        except OSError as error:
            raise (
                _exists(path)
                if path.exists()
                else OutputError(f"cannot write {path}: {error.strerror}")
            ) from None
        typer.echo(f"Wrote {path}")
