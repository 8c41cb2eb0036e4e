"""`--lang`, and help and usage errors in Spanish, which typer gives only in English."""

import sys
import textwrap
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup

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

_WIDTH, _NAMES = 96, 28


def _asked_for(arguments: Sequence[str]) -> str:
    words = [
        word
        for each in arguments
        for word in (each.split("=", 1) if each.startswith("--lang=") else [each])
    ]
    typed = [after.lower() for before, after in pairwise(words) if before == "--lang"]
    return typed[-1] if typed and typed[-1] in LANGUAGES else system_language()


class Command(TyperCommand):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        if is_spanish():
            typer.echo(_help(self, ctx))
        else:
            super().format_help(ctx, formatter)


class Group(TyperGroup):
    def main(self, args: Sequence[str] | None = None, *others: Any, **settings: Any) -> Any:
        with use_language(_asked_for(sys.argv[1:] if args is None else args)):
            return super().main(args, *others, **settings)

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        with self._usage_errors(ctx):
            return super().parse_args(ctx, args)

    def invoke(self, ctx: Any) -> Any:
        with self._usage_errors(ctx):
            return super().invoke(ctx)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        if is_spanish():
            typer.echo(_help(self, ctx))
        else:
            super().format_help(ctx, formatter)

    @contextmanager
    def _usage_errors(self, ctx: Any) -> Iterator[None]:
        """They are told apart by name, as they are click's own in some releases of typer."""
        try:
            yield
        except typer.Abort:
            if not is_spanish():
                raise
            tell(say.usage.aborted(), err=True)
            raise typer.Exit(1) from None
        except Exception as error:
            kinds = {each.__name__ for each in type(error).__mro__}
            if not is_spanish() or "UsageError" not in kinds or "NoArgsIsHelpError" in kinds:
                raise
            at = getattr(error, "ctx", None) or ctx
            fault, command = _fault(error, kinds, at), at.command_path
            tell(say.usage.error(fault=fault, command=command), err=True)
            raise typer.Exit(BAD_INPUT) from None


def _fault(error: Any, kinds: set[str], ctx: Any) -> Message:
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
        takes = translated(getattr(parameter, "help", None) or "")
        return say.usage.bad_value(name=name, takes=takes)
    if isinstance(ctx.command, Group):
        known = ", ".join(ctx.command.commands)
        return say.usage.which_command(known=known)
    return say.usage.too_many()


def _name(parameter: Any) -> str:
    if parameter.param_type_name == "argument":
        return translated(parameter.metavar or parameter.name.upper())
    value = "" if parameter.is_flag else f" {translated(parameter.metavar or 'TEXT')}"
    return ", ".join(parameter.opts) + value


def texts_of(command: Any) -> Iterator[str]:
    """All that its help translates."""
    yield command.help or ""
    for each in command.params:
        yield each.help or ""
        if not getattr(each, "is_flag", False):
            yield each.metavar or (
                each.name.upper() if each.param_type_name == "argument" else "TEXT"
            )
    for each in getattr(command, "commands", {}).values():
        yield from texts_of(each)


def _help(command: Any, ctx: Any) -> str:
    def described(each: Any) -> tuple[str, str]:
        default = getattr(each.default, "value", each.default)
        usual = (
            localized(say.usage.default(default=default))
            if default and isinstance(default, str)
            else ""
        )
        return _name(each), translated(each.help or "") + usual

    arguments = [each for each in command.params if each.param_type_name == "argument"]
    options = [described(each) for each in command.params if each not in arguments]
    commands = [
        (name, translated(each.help)) for name, each in getattr(command, "commands", {}).items()
    ]
    path, rest = (
        ctx.command_path,
        localized(say.usage.command()) if commands else " ".join(map(_name, arguments)),
    )
    sections = {
        say.usage.arguments(): list(map(described, arguments)),
        say.usage.options(): [*options, ("--help", localized(say.usage.help()))],
        say.usage.commands(): commands,
    }
    lines = [
        localized(say.usage.usage(path=path, rest=rest)),
        "",
        textwrap.fill(translated(command.help), _WIDTH),
    ]
    for title, rows in sections.items():
        lines += ["", typer.style(localized(title), bold=True)] if rows else []
        lines += (
            textwrap.fill(
                text,
                _WIDTH,
                initial_indent=f"  {name} ".ljust(_NAMES),
                subsequent_indent=" " * _NAMES,
            )
            for name, text in rows
        )
    return "\n".join(lines)
