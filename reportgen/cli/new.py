"""Implements `reportgen new`, which writes a starting vessel file."""

import os
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, cast

import typer

from reportgen.cli.options import STARTER_TYPES, TYPES_HELP, Language, Settings
from reportgen.cli.summary import summary
from reportgen.cli.terminal import exit_on_user_error, tell
from reportgen.declarations.fields import Field, Section, section
from reportgen.estimate.fleet import compare_with_fleet
from reportgen.messages import say
from reportgen.messages.language import is_spanish, localized
from reportgen.messages.problems import InputError, OutputError
from reportgen.messages.system import reason_for
from reportgen.methods.particulars import ALIASES, PARTICULARS, REQUIRED
from reportgen.pipeline import VOCABULARY
from reportgen.review.verdict import verdict_of
from reportgen.ships import ARRANGEMENTS
from reportgen.ships.arrangement import PROPULSIONS, Propulsion
from reportgen.starter.examples import NAMES, example_files
from reportgen.text.spelling import fold
from reportgen.vessel.fields.same_names import all_in_english
from reportgen.vessel.fields.sections import PROJECT_FIELDS, TYPE_WORDS, VESSEL_FIELDS
from reportgen.vessel.fields.spanish import (
    bilingual_key,
    bilingual_keys,
    bilingual_path,
    closest_key,
    english_for,
    hint_for,
    spanish_for,
)

_MAX_FACTOR = 1.6  # A calibration factor above this, or below its inverse, gets a warning.
_SPANISH_PLANTS = ("diésel", "diésel_eléctrica diésel_eléctrico", "híbrida híbrido", "vapor")
_PLANTS = section(*(Field(*names) for names in zip(PROPULSIONS, _SPANISH_PLANTS, strict=True)))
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
) -> None:
    """Write a complete starting file. It asks for the particulars that --set does not give."""
    with exit_on_user_error():
        if os.path.lexists(file):
            raise OutputError(say.starter.exists(path=file))
        if example and (ship_type or propulsion or settings):
            raise typer.BadParameter(say.starter.example_as_it_is())
        if example:
            text, tables = example_files(_one_of(example, _EXAMPLES, "--example"))
            files = {file.parent / name: content for name, content in tables.items()}
            _create_files(files | {file: text})
        else:
            _from_particulars(file, ship_type, propulsion, settings or [])
    tell(say.starter.next(file=file))


def _from_particulars(file: Path, ship_type: str, propulsion: str, settings: list[str]) -> None:
    from reportgen.starter.first_file import first_file

    if not ship_type and _on_a_terminal():
        ship_type = typer.prompt(
            localized(say.starter.ask_type(known=bilingual_keys(STARTER_TYPES)))
        )
    ship_type = _one_of(ship_type, STARTER_TYPES, "--type")
    if propulsion:
        propulsion = _one_of(propulsion, _PLANTS, "--propulsion")
    settings = _ask_for_missing(file, ship_type, list(map(_in_english, settings)))
    plant = cast(Propulsion, propulsion or _ask_propulsion(ARRANGEMENTS[ship_type].propulsion))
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
    if not propulsion and not _on_a_terminal():
        tell(
            say.starter.propulsion_assumed(
                plant=bilingual_key(plant, _PLANTS), known=bilingual_keys(_PLANTS)
            )
        )
    tell(say.starter.first_estimate())


def _ask_for_missing(file: Path, ship_type: str, settings: list[str]) -> list[str]:
    """Prompt for the ship's main data that `--set` left out; return all `path=value` settings."""
    from reportgen.starter.first_file import NEEDED, particulars_only

    paths = [fold(setting.partition("=")[0]) for setting in settings]
    sections = {path.partition(".")[0] for path in paths}
    if sections - {"vessel", "project"} or "vessel.type" in paths:
        raise typer.BadParameter(say.starter.only_particulars(), param_hint="--set")
    if any(setting.partition("=")[2].lstrip().startswith("{") for setting in settings):
        raise typer.BadParameter(say.starter.only_plain_values(), param_hint="--set")
    aliases = {f"vessel.{fold(alias)}": f"vessel.{fold(name)}" for alias, name in ALIASES.items()}
    given = {aliases.get(path, path) for path in paths}
    missing = [name for name in NEEDED if f"vessel.{fold(name)}" not in given]
    if not _on_a_terminal():
        if options := " ".join(
            f"--set {_setting_path(name)}=…" for name in missing if name in REQUIRED
        ):
            raise OutputError(say.starter.particulars_missing(options=options))
        return settings
    answers: dict[str, str] = {}
    while True:
        answers |= {name: _ask(name) for name in missing}
        completed = settings + [f"vessel.{name}={text}" for name, text in answers.items() if text]
        try:
            particulars_only(str(file), ship_type, completed)
            return completed
        except InputError as error:
            wrong = {all_in_english(problem.path): problem.message for problem in error.problems}
            missing = [name for name in answers if f"vessel.{name}" in wrong]
            if len(missing) < len(wrong):
                raise
            for path, message in wrong.items():
                tell(f"{_setting_path(path.partition('.')[2])}: {localized(message)}", err=True)


def _ask(name: str) -> str:
    particular = PARTICULARS[name]
    unit = f", {particular.unit}" if particular.unit else ""
    label = localized(bilingual_path(name)) if name.islower() else name
    meaning = particular.meaning if is_spanish() else particular.help.lower()
    question = f"{label} ({meaning}{unit})"
    if name in REQUIRED:
        return str(typer.prompt(question))
    return _ask_optional(localized(say.starter.ask_optional(question=question)), "")


def _ask_optional(question: str, default: str) -> str:
    """Prompt for an answer, and return the default on Enter or at the end of the input."""
    try:
        return str(typer.prompt(question, default, show_default=bool(default))).strip()
    except typer.Abort as abort:
        if isinstance(abort.__context__, EOFError):
            return default
        raise


def _on_a_terminal() -> bool:
    return sys.stdin.isatty()


def _ask_propulsion(usual: str) -> str:
    while _on_a_terminal():
        question = localized(say.starter.ask_propulsion(known=bilingual_keys(_PLANTS)))
        answer = fold(_ask_optional(question, localized(bilingual_key(usual, _PLANTS))))
        plant = answer if answer in _PLANTS else english_for(answer, _PLANTS)
        if plant:
            return plant
    return usual


def _one_of(typed: str, known: Section, option: str) -> str:
    """Return the English key for a word typed in either language, or raise a usage error."""
    key = fold(typed) if fold(typed) in known else english_for(typed, known)
    if key:
        return key
    choices = bilingual_keys(known)
    hint = (
        hint_for(typed, known, say.keys.choices(known=choices)) if closest_key(typed, known) else ""
    )
    raise typer.BadParameter(say.starter.choose_from(known=choices, hint=hint), param_hint=option)


def _in_english(setting: str) -> str:
    path, equals, value = setting.partition("=")
    head, dot, key = (piece.strip() for piece in path.partition("."))
    head = english_for(head, VOCABULARY.fields) or head
    fields = VESSEL_FIELDS if fold(head) == "vessel" else PROJECT_FIELDS
    return f"{head}{dot}{english_for(key, fields) or key}{equals}{value}"


def _setting_path(name: str) -> str:
    return f"buque.{spanish_for(name, VESSEL_FIELDS)}" if is_spanish() else f"vessel.{name}"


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
