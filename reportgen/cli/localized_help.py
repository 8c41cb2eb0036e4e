"""Applies `--lang`, and gives help and usage errors in Spanish, which typer cannot do."""

import sys
import textwrap
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup

from reportgen.cli.options import TYPES_HELP
from reportgen.cli.terminal import BAD_INPUT, tell
from reportgen.messages import Message, say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.language import (
    LANGUAGES,
    is_spanish,
    localized,
    system_language,
    translated,
    use_language,
)

_WIDTH, _NAME_WIDTH = 96, 28


def _chosen_language(arguments: Sequence[str]) -> str:
    words = []
    for each in arguments:
        words += each.split("=", 1) if each.startswith("--lang=") else [each]
    typed = [after.lower() for before, after in pairwise(words) if before == "--lang"]
    return typed[-1] if typed and typed[-1] in LANGUAGES else system_language()


class Command(TyperCommand):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        if is_spanish():
            typer.echo(_spanish_help(self, ctx))
        else:
            super().format_help(ctx, formatter)


class Group(TyperGroup):
    def main(self, args: Sequence[str] | None = None, *others: Any, **settings: Any) -> Any:
        with use_language(_chosen_language(sys.argv[1:] if args is None else args)):
            return super().main(args, *others, **settings)

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        with self._usage_errors(ctx):
            return super().parse_args(ctx, args)

    def invoke(self, ctx: Any) -> Any:
        with self._usage_errors(ctx):
            return super().invoke(ctx)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        if is_spanish():
            typer.echo(_spanish_help(self, ctx))
        else:
            super().format_help(ctx, formatter)

    @contextmanager
    def _usage_errors(self, ctx: Any) -> Iterator[None]:
        """Catch typer's usage errors and print them in Spanish, if that is the user's language."""
        try:
            yield
        except typer.Abort:
            if not is_spanish():
                raise
            tell(say.usage.aborted(), err=True)
            raise typer.Exit(1) from None
        except Exception as error:
            # Go by class name, because some releases of typer use click's classes and some don't.
            kinds = {each.__name__ for each in type(error).__mro__}
            if not is_spanish() or "UsageError" not in kinds or "NoArgsIsHelpError" in kinds:
                raise
            ctx = getattr(error, "ctx", None) or ctx
            fault = _usage_message(error, kinds, ctx)
            tell(say.usage.error(fault=fault, command=ctx.command_path), err=True)
            raise typer.Exit(BAD_INPUT) from None


def _usage_message(error: Any, kinds: set[str], ctx: Any) -> Message:
    parameter = getattr(error, "param", None)
    name = getattr(error, "param_hint", None) or getattr(error, "option_name", None)
    name = name or (_name(parameter) if parameter else "")
    if "MissingParameter" in kinds:
        return say.usage.missing(name=name)
    if "NoSuchOption" in kinds:
        hint = did_you_mean(name, [word for each in ctx.command.params for word in each.opts])
        return say.usage.no_such_option(name=name, hint=hint)
    if isinstance(error.message, Message):
        return say.outputs.at(place=name, message=error.message) if name else error.message
    if kinds & {"BadParameter", "BadOptionUsage"}:
        takes = _localized_help(parameter)
        return say.usage.bad_value(name=name, takes=takes)
    if isinstance(ctx.command, Group):
        return say.usage.which_command(known=", ".join(ctx.command.commands))
    return say.usage.too_many()


def _metavar(parameter: Any) -> str:
    is_argument = parameter.param_type_name == "argument"
    return str(parameter.metavar or (parameter.name.upper() if is_argument else "TEXT"))


def _name(parameter: Any) -> str:
    if parameter.param_type_name == "argument":
        return translated(_metavar(parameter))
    value = "" if parameter.is_flag else f" {translated(_metavar(parameter))}"
    return ", ".join(parameter.opts) + value


def texts_of(command: Any) -> Iterator[str]:
    """Yield every help text of a command and its subcommands that needs a translation."""
    yield command.help or ""
    for each in command.params:
        if each.help and each.help != TYPES_HELP:
            yield each.help
        if not getattr(each, "is_flag", False):
            yield _metavar(each)
    for each in getattr(command, "commands", {}).values():
        yield from texts_of(each)


def _localized_help(parameter: Any) -> str:
    text = getattr(parameter, "help", None) or ""
    return localized(TYPES_HELP) if text == TYPES_HELP else translated(text)


def _help_row(parameter: Any) -> tuple[str, str]:
    text = _localized_help(parameter)
    default = getattr(parameter.default, "value", parameter.default)
    if default and isinstance(default, str):
        text += localized(say.usage.default(default=default))
    return _name(parameter), text


def _spanish_help(command: Any, ctx: Any) -> str:
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    options = [_help_row(each) for each in command.params if each not in arguments]
    commands = getattr(command, "commands", {})
    sections = {
        say.usage.arguments(): list(map(_help_row, arguments)),
        say.usage.options(): [*options, ("--help", localized(say.usage.help()))],
        say.usage.commands(): [(name, translated(each.help)) for name, each in commands.items()],
    }
    rest = localized(say.usage.command()) if commands else " ".join(map(_name, arguments))
    usage = localized(say.usage.usage(path=ctx.command_path, rest=rest))
    lines = [usage, "", textwrap.fill(translated(command.help), _WIDTH)]
    for title, rows in sections.items():
        if rows:
            lines += ["", typer.style(localized(title), bold=True)]
        for name, text in rows:
            first, hang = f"  {name} ".ljust(_NAME_WIDTH), " " * _NAME_WIDTH
            lines.append(textwrap.fill(text, _WIDTH, initial_indent=first, subsequent_indent=hang))
    return "\n".join(lines)
