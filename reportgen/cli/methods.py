"""`reportgen methods`."""

from typing import Annotated

import typer

from reportgen.cli.terminal import BAD_INPUT
from reportgen.messages import say
from reportgen.methods.declaration import Method
from reportgen.methods.published import PUBLISHED
from reportgen.methods.reference import entry, reference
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
        typer.echo(reference(PUBLISHED), nl=False)
    elif method := PUBLISHED.get(fold(name)):
        typer.echo(f"{typer.style(method.id, bold=True)} ({method.title})\n\n{entry(method)}")
    elif lines := _listing(without_accents(fold(name))):
        typer.echo("\n".join([*lines, "", say.terminal.not_confirmed()]))
    else:
        typer.echo(
            say.values.unknown_method(typed=name, hint=did_you_mean(name, PUBLISHED)), err=True
        )
        raise typer.Exit(BAD_INPUT)


def _listing(word: str) -> list[str]:
    def matches(method: Method) -> bool:
        return word in without_accents(fold(f"{method.id} {method.title} {method.summary}"))

    width, lines = max(map(len, PUBLISHED)), []
    for subject in PUBLISHED.subjects:
        if found := list(filter(matches, subject.methods)):
            lines.append(typer.style(subject.heading, bold=True))
            lines += [
                f"  {m.id:{width}} {' ' if m.check.confirmed else '*'} {m.summary}" for m in found
            ]
    return lines
