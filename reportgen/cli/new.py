"""`reportgen new`."""

import os
import sys
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Annotated, cast

import typer

from reportgen.cli.options import Settings
from reportgen.cli.summary import summary
from reportgen.cli.terminal import plain_errors
from reportgen.estimate.fleet import among_built
from reportgen.messages import say
from reportgen.methods.particulars import ALIASES, PARTICULARS, REQUIRED
from reportgen.problems import InputError, OutputError
from reportgen.review.verdict import verdict_of
from reportgen.ships import ARRANGEMENTS
from reportgen.ships.arrangement import PROPULSIONS, Propulsion
from reportgen.spelling import did_you_mean, fold
from reportgen.starter.examples import NAMES, example_files
from reportgen.vessel.fields.sections import TYPE_WORDS
from reportgen.vessel.fields.spanish import english_for

_FAR = 1.6


def new(
    file: Annotated[Path, typer.Argument(help="The vessel file to write.")],
    ship_type: Annotated[
        str, typer.Option("--type", metavar="TYPE", help=f"One of: {', '.join(ARRANGEMENTS)}.")
    ] = "",
    example: Annotated[
        str, typer.Option(metavar="NAME", help=f"Copy a bundled ship instead: {', '.join(NAMES)}.")
    ] = "",
    propulsion: Annotated[
        str, typer.Option(metavar="PLANT", help=f"One of: {', '.join(PROPULSIONS)}.")
    ] = "",
    settings: Settings = None,
) -> None:
    """Write a complete starting file. It asks for the particulars that --set does not give."""
    with plain_errors():
        if os.path.lexists(file):
            raise _exists(file)
        if example and (ship_type or propulsion or settings):
            raise typer.BadParameter(say.starter.example_as_it_is())
        if example:
            text, tables = example_files(_one_of(example, NAMES, "--example"))
            _create(
                {file.parent / name: content for name, content in tables.items()} | {file: text}
            )
        else:
            _from_particulars(file, ship_type, propulsion, settings or [])
    typer.echo(say.starter.next(file=file))


def _from_particulars(file: Path, ship_type: str, propulsion: str, settings: list[str]) -> None:
    from reportgen.starter.first_file import first_file

    if not ship_type and _on_a_terminal():
        ship_type = typer.prompt(say.starter.ask_type(known=", ".join(ARRANGEMENTS)))
    ship_type = _one_of(ship_type, ARRANGEMENTS, "--type")
    propulsion = propulsion and _one_of(propulsion, PROPULSIONS, "--propulsion")
    settings = _completed(file, ship_type, settings)
    plant = cast(Propulsion, propulsion or _ask_propulsion(ARRANGEMENTS[ship_type].propulsion))
    written = first_file(str(file), ship_type, settings, plant)
    _create({file: written.text.encode()})
    if not written.reliable:
        typer.secho(say.starter.no_estimate(), fg="yellow", bold=True)
        return
    typer.echo(summary(written.estimate, verdict_of(written.estimate)))
    if not among_built(written.estimate):
        typer.secho(say.starter.uncalibrated(), fg="yellow")
    elif (factor := written.factor) is not None:
        typer.echo(say.starter.factor(factor=factor))
        if not 1 / _FAR < factor < _FAR:
            typer.secho(say.starter.far_factor(), fg="yellow")
    if not propulsion and not _on_a_terminal():
        known = ", ".join(PROPULSIONS)
        typer.echo(say.starter.propulsion_assumed(plant=plant, known=known))
    typer.echo(say.starter.first_estimate())


def _completed(file: Path, ship_type: str, settings: list[str]) -> list[str]:
    """The settings, and the answers for the particulars that they leave out."""
    from reportgen.starter.first_file import NEEDED, particulars

    paths = [fold(setting.partition("=")[0]) for setting in settings]
    if any(
        path.partition(".")[0] not in ("vessel", "project") or path == "vessel.type"
        for path in paths
    ):
        raise typer.BadParameter(say.starter.only_particulars(), param_hint="--set")
    if any(setting.partition("=")[2].lstrip().startswith("{") for setting in settings):
        raise typer.BadParameter(say.starter.only_plain_values(), param_hint="--set")
    aliases = {f"vessel.{fold(alias)}": f"vessel.{fold(name)}" for alias, name in ALIASES.items()}
    given = {aliases.get(path, path) for path in paths}
    missing = [name for name in NEEDED if f"vessel.{fold(name)}" not in given]
    if not _on_a_terminal():
        if options := " ".join(f"--set vessel.{name}=…" for name in missing if name in REQUIRED):
            raise OutputError(say.starter.particulars_missing(options=options))
        return settings
    answers: dict[str, str] = {}
    while True:
        answers |= {name: _ask(name) for name in missing}
        completed = [
            *settings,
            *(f"vessel.{name}={text}" for name, text in answers.items() if text),
        ]
        try:
            particulars(str(file), ship_type, completed)
            return completed
        except InputError as error:
            wrong = {problem.path: problem.message for problem in error.problems}
            missing = [name for name in answers if f"vessel.{name}" in wrong]
            if len(missing) < len(wrong):
                raise
            typer.echo("\n".join(f"{path}: {message}" for path, message in wrong.items()), err=True)


def _ask(name: str) -> str:
    particular = PARTICULARS[name]
    unit = f", {particular.unit}" if particular.unit else ""
    question = f"{name} ({particular.description.lower()}{unit})"
    if name in REQUIRED:
        return str(typer.prompt(question))
    return _optional(say.starter.ask_optional(question=question), "")


def _ask_propulsion(usual: str) -> str:
    known = ", ".join(PROPULSIONS)
    while _on_a_terminal():
        answer = fold(_optional(say.starter.ask_propulsion(known=known), usual))
        if answer in PROPULSIONS:
            return answer
    return usual


def _optional(question: str, default: str) -> str:
    """The end of the input leaves the default, as Enter does."""
    try:
        return str(typer.prompt(question, default, show_default=bool(default))).strip()
    except typer.Abort as abort:
        if isinstance(abort.__context__, EOFError):
            return default
        raise


def _on_a_terminal() -> bool:
    return sys.stdin.isatty()


def _one_of(typed: str, known: Collection[str], option: str) -> str:
    if fold(typed) not in known:
        hint = did_you_mean(english_for(typed, TYPE_WORDS) or typed, known)
        raise typer.BadParameter(
            say.starter.choose_from(known=", ".join(known), hint=hint), param_hint=option
        )
    return fold(typed)


def _exists(path: Path) -> OutputError:
    return OutputError(say.starter.exists(path=path))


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
                else OutputError(say.starter.cannot_write(path=path, reason=error.strerror))
            ) from None
        typer.echo(say.terminal.wrote(path=path))
