"""Implements `reportgen new`, which writes a starting vessel file."""

import os
import textwrap
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, cast

import typer

from reportgen.cli.options import STARTER_TYPES, TYPES_HELP, Language, Settings
from reportgen.cli.questions import (
    PLANTS,
    ask_for_missing,
    ask_propulsion,
    ask_required,
    ask_type,
    check_settings,
    in_english,
    on_a_terminal,
    one_of,
)
from reportgen.cli.summary import summary
from reportgen.cli.terminal import exit_on_user_error, tell
from reportgen.declarations.fields import Field
from reportgen.estimate.fleet import compare_with_fleet
from reportgen.messages import say
from reportgen.messages.language import localized
from reportgen.messages.problems import InputError, OutputError
from reportgen.messages.system import reason_for
from reportgen.review.verdict import verdict_of
from reportgen.ships import ARRANGEMENTS
from reportgen.ships.arrangement import PROPULSIONS, Propulsion
from reportgen.starter.examples import NAMES, example_files
from reportgen.vessel.fields.sections import TYPE_WORDS
from reportgen.vessel.fields.spanish import (
    bilingual_key,
    bilingual_keys,
)

_MAX_FACTOR = 1.6  # A calibration factor above this, or below its inverse, gets a warning.
_IN_SPANISH = {"ferry": "ferri", "trawler": "arrastrero"}  # Examples not named for a type.
_EXAMPLES = {name: TYPE_WORDS.get(name, Field(name, _IN_SPANISH.get(name, ""))) for name in NAMES}


def new(
    file: Annotated[Path, typer.Argument(help="The vessel file to write.")],
    ship_type: Annotated[str, typer.Option("--type", metavar="TYPE", help=TYPES_HELP)] = "",
    example: Annotated[
        str, typer.Option(metavar="NAME", help=f"Copy an example ship instead: {', '.join(NAMES)}.")
    ] = "",
    propulsion: Annotated[
        str, typer.Option(metavar="PLANT", help=f"One of: {', '.join(PROPULSIONS)}.")
    ] = "",
    settings: Settings = None,
    lang: Language = None,
    book: Annotated[
        Path | None,
        typer.Option(
            "--from", metavar="BOOK", help="Take the weights from your XLSX, ODS or CSV file."
        ),
    ] = None,
    sheets: Annotated[
        list[str] | None,
        typer.Option(
            "--sheet", metavar="NAME=USE", help="Say what a sheet is, as in Pesos=lightship."
        ),
    ] = None,
) -> None:
    """Write a complete starting file. It asks for the particulars that --set does not give."""
    with exit_on_user_error():
        if os.path.lexists(file):
            raise OutputError(say.starter.exists(path=file))
        if example and (ship_type or propulsion or settings):
            raise typer.BadParameter(say.starter.example_as_it_is())
        if sheets and not book:
            raise typer.BadParameter(say.workbook.only_with_from(), param_hint="--sheet")
        if book and (example or propulsion):
            raise typer.BadParameter(say.workbook.not_with_from())
        settings = list(map(in_english, settings or []))
        check_settings(settings)
        if book:
            _from_workbook(file, book, ship_type, settings, sheets or [])
            return
        if example:
            text, tables = example_files(one_of(example, _EXAMPLES, "--example"))
            files = {file.parent / name: content for name, content in tables.items()}
            _create_files(files | {file: text})
        else:
            _from_particulars(file, ship_type, propulsion, settings)
    tell(say.starter.next(file=file))


def _from_workbook(
    file: Path, book: Path, ship_type: str, settings: list[str], uses: list[str]
) -> None:
    from reportgen.starter.workbook.choice import USES
    from reportgen.starter.workbook.start import first_file, survey

    stated: dict[str, set[str]] = {}
    for each in uses:
        name, _, use = each.rpartition("=")
        stated.setdefault(name.strip(), set()).add(one_of(use.strip(), USES, "--sheet"))
    found = survey(book, stated)
    for account in found.accounts:
        tell(account.headline, bold=account.is_taken, fg=None if account.is_taken else "yellow")
        for line in account.details:
            tell(
                textwrap.fill(
                    localized(line), 100, initial_indent=" " * 2, subsequent_indent=" " * 4
                )
            )
    found.require_lightship()
    is_assumed = not ship_type and not on_a_terminal()
    ship_type = "other" if is_assumed else ask_type(ship_type, TYPE_WORDS)
    settings = [*settings, *ask_required(found.particulars, settings)]
    starter = first_file(file, found, ship_type, settings)
    if is_assumed:
        tell(say.workbook.type_assumed(known=bilingual_keys(TYPE_WORDS)), fg="yellow")
    tell(say.workbook.to_overrule(uses=bilingual_keys(USES)), dim=True)
    _create_files({file: starter.text.encode()})
    if starter.folder_to_allow:
        tell(say.workbook.outside(), fg="yellow")
    if isinstance(starter.result, InputError):
        tell(say.workbook.has_errors(), err=True)
        raise starter.result
    tell(summary(starter.result, verdict_of(starter.result)))
    if starter.folder_to_allow:
        tell(say.workbook.next_with_allow(file=file, folder=starter.folder_to_allow))
    else:
        tell(say.starter.next(file=file))


def _from_particulars(file: Path, ship_type: str, propulsion: str, settings: list[str]) -> None:
    from reportgen.starter.first_file import first_file

    ship_type = ask_type(ship_type, STARTER_TYPES)
    if propulsion:
        propulsion = one_of(propulsion, PLANTS, "--propulsion")
    settings = ask_for_missing(file, ship_type, settings)
    plant = cast(Propulsion, propulsion or ask_propulsion(ARRANGEMENTS[ship_type].propulsion))
    starter = first_file(str(file), ship_type, settings, plant)
    _create_files({file: starter.text.encode()})
    if not starter.reliable:
        tell(say.starter.no_estimate(), fg="yellow", bold=True)
        return
    tell(summary(starter.estimate, verdict_of(starter.estimate)))
    if starter.by_shares:
        tell(say.starter.by_shares(), fg="yellow")
    if not compare_with_fleet(starter.estimate):
        tell(say.starter.uncalibrated(), fg="yellow")
    elif (factor := starter.factor) is not None:
        tell(say.starter.factor(factor=factor))
        if not 1 / _MAX_FACTOR < factor < _MAX_FACTOR:
            tell(say.starter.far_factor(), fg="yellow")
    if not propulsion and not on_a_terminal():
        tell(
            say.starter.propulsion_assumed(
                plant=bilingual_key(plant, PLANTS), known=bilingual_keys(PLANTS)
            )
        )
    tell(say.starter.first_estimate())


def _create_files(files: Mapping[Path, bytes]) -> None:
    for path, content in files.items():
        try:
            if path.is_file() and path.read_bytes() == content:
                continue
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("xb") as created:
                created.write(content)
        except OSError as error:
            if path.exists():
                raise OutputError(say.starter.exists(path=path)) from None
            message = say.starter.cannot_write(path=path, reason=reason_for(error))
            raise OutputError(message) from None
        tell(say.terminal.wrote(path=path))
