"""Checks the options of `reportgen new`, and asks for what they leave out."""

import sys
from collections.abc import Container, Iterable, Sequence
from pathlib import Path

import typer

from reportgen.cli.terminal import tell
from reportgen.declarations.fields import Field, Section, section
from reportgen.messages import say
from reportgen.messages.language import is_spanish, localized
from reportgen.messages.problems import InputError, OutputError
from reportgen.methods.particulars import ALIASES, PARTICULARS, REQUIRED
from reportgen.pipeline import VOCABULARY
from reportgen.ships.arrangement import PROPULSIONS
from reportgen.text.spelling import fold
from reportgen.vessel.fields.same_names import all_in_english
from reportgen.vessel.fields.sections import PROJECT_FIELDS, VESSEL_FIELDS
from reportgen.vessel.fields.spanish import (
    bilingual_key,
    bilingual_keys,
    bilingual_path,
    closest_key,
    english_for,
    hint_for,
    spanish_for,
)

_SPANISH_PLANTS = ("diésel", "diésel_eléctrica diésel_eléctrico", "híbrida híbrido", "vapor")
PLANTS = section(*(Field(*names) for names in zip(PROPULSIONS, _SPANISH_PLANTS, strict=True)))


def check_settings(settings: Sequence[str]) -> None:
    paths = [fold(setting.partition("=")[0]) for setting in settings]
    sections = {path.partition(".")[0] for path in paths}
    if sections - {"vessel", "project"} or "vessel.type" in paths:
        raise typer.BadParameter(say.starter.only_particulars(), param_hint="--set")
    if any(setting.partition("=")[2].lstrip().startswith("{") for setting in settings):
        raise typer.BadParameter(say.starter.only_plain_values(), param_hint="--set")


def _missing(wanted: Iterable[str], settings: Sequence[str]) -> list[str]:
    """Return the particulars to ask for. With nobody to ask, a required one is an error."""
    paths = [fold(setting.partition("=")[0]) for setting in settings]
    aliases = {f"vessel.{fold(alias)}": f"vessel.{fold(name)}" for alias, name in ALIASES.items()}
    given = {aliases.get(path, path) for path in paths}
    missing = [name for name in wanted if f"vessel.{fold(name)}" not in given]
    if on_a_terminal():
        return missing
    if options := [f"--set {_setting_path(name)}=…" for name in missing if name in REQUIRED]:
        raise OutputError(say.starter.particulars_missing(options=" ".join(options)))
    return []


def ask_required(known: Container[str], settings: Sequence[str]) -> list[str]:
    """Prompt for the dimensions that are neither `known` nor set, and return them as settings."""
    missing = _missing((name for name in REQUIRED if name not in known), settings)
    return [f"vessel.{name}={_ask(name)}" for name in missing]


def ask_type(typed: str, known: Section) -> str:
    if not typed and on_a_terminal():
        typed = typer.prompt(localized(say.starter.ask_type(known=bilingual_keys(known))))
    return one_of(typed, known, "--type")


def ask_for_missing(file: Path, ship_type: str, settings: list[str]) -> list[str]:
    """Prompt for the ship's main data that `--set` left out; return all `path=value` settings."""
    from reportgen.starter.first_file import NEEDED, particulars_only

    missing = _missing(NEEDED, settings)
    if not on_a_terminal():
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


def on_a_terminal() -> bool:
    return sys.stdin.isatty()


def ask_propulsion(usual: str) -> str:
    while on_a_terminal():
        question = localized(say.starter.ask_propulsion(known=bilingual_keys(PLANTS)))
        answer = fold(_ask_optional(question, localized(bilingual_key(usual, PLANTS))))
        plant = answer if answer in PLANTS else english_for(answer, PLANTS)
        if plant:
            return plant
    return usual


def one_of(typed: str, known: Section, option: str) -> str:
    """Return the English key for a word typed in either language, or raise a usage error."""
    key = fold(typed) if fold(typed) in known else english_for(typed, known)
    if key:
        return key
    choices = bilingual_keys(known)
    hint = (
        hint_for(typed, known, say.keys.choices(known=choices)) if closest_key(typed, known) else ""
    )
    raise typer.BadParameter(say.starter.choose_from(known=choices, hint=hint), param_hint=option)


def in_english(setting: str) -> str:
    path, equals, value = setting.partition("=")
    head, dot, key = (piece.strip() for piece in path.partition("."))
    head = english_for(head, VOCABULARY.fields) or head
    fields = VESSEL_FIELDS if fold(head) == "vessel" else PROJECT_FIELDS
    return f"{head}{dot}{english_for(key, fields) or key}{equals}{value}"


def _setting_path(name: str) -> str:
    return f"buque.{spanish_for(name, VESSEL_FIELDS)}" if is_spanish() else f"vessel.{name}"
