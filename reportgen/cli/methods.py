"""`reportgen methods`."""

from typing import Annotated

import typer

from reportgen.cli.terminal import BAD_INPUT
from reportgen.methods import HEADINGS, METHODS
from reportgen.methods.declaration import Method
from reportgen.methods.reference import entry, methods_of, reference
from reportgen.spelling import did_you_mean, fold, without_accents


def methods(
    name: Annotated[
        str, typer.Argument(metavar="[ID]", help="A method, or a word to search for.")
    ] = "",
    markdown: Annotated[
        bool, typer.Option("--markdown", help="Print the whole reference.")
    ] = False,
) -> None:
    """List the estimating methods, or show one with its formula, inputs and source."""
    if markdown:
        typer.echo(reference(), nl=False)
    elif method := METHODS.get(fold(name)):
        typer.echo(f"{typer.style(method.id, bold=True)} ({method.title})\n\n{entry(method)}")
    elif lines := _listing(without_accents(fold(name))):
        typer.echo("\n".join([*lines, "\n* Not confirmed against its source."]))
    else:
        typer.echo(f'"{name}" is not a method.{did_you_mean(name, METHODS)}', err=True)
        raise typer.Exit(BAD_INPUT)


def _listing(word: str) -> list[str]:
    def matches(method: Method) -> bool:
        return word in without_accents(fold(f"{method.id} {method.title} {method.summary}"))

    width, lines = max(map(len, METHODS)), []
    for subject, heading in HEADINGS.items():
        if found := list(filter(matches, methods_of(subject))):
            lines.append(typer.style(heading, bold=True))
            lines += [
                f"  {m.id:{width}} {' ' if m.check.confirmed else '*'} {m.summary}" for m in found
            ]
    return lines
