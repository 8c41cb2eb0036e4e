"""Implements the `reportgen methods` command, which lists and explains the estimating methods."""

from typing import Annotated

import typer

from reportgen.cli.options import Language
from reportgen.cli.terminal import BAD_INPUT, tell
from reportgen.messages import say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.language import localized, translated
from reportgen.methods.published import PUBLISHED
from reportgen.methods.reference import method_entry, method_name, reference, summary_of
from reportgen.pipeline import VOCABULARY
from reportgen.text.spelling import fold, without_accents
from reportgen.vessel.source.in_english import method_id_for


def methods(
    name: Annotated[
        str, typer.Argument(metavar="[ID]", help="A method, or a word to search for.")
    ] = "",
    markdown: Annotated[
        bool, typer.Option("--markdown", help="Print the whole reference.")
    ] = False,
    lang: Language = None,
) -> None:
    """List the estimating methods, or show one with its formula, inputs and source."""
    if markdown:
        tell(reference(PUBLISHED), nl=False)
    elif method := PUBLISHED.get(method_id_for(name, VOCABULARY)):
        heading = typer.style(method_name(method), bold=True)
        tell(f"{heading} ({method.title})\n\n{method_entry(method)}")
    elif lines := _listing(without_accents(fold(name))):
        tell("\n".join([*lines, "", localized(say.terminal.not_confirmed())]))
    else:
        known = [*map(method_name, PUBLISHED.values()), *PUBLISHED]
        hint = did_you_mean(name, known, say.terminal.list_methods())
        tell(say.values.unknown_method(typed=name, hint=hint), err=True)
        raise typer.Exit(BAD_INPUT)


def _listing(word: str) -> list[str]:
    """Return terminal lines that list, by topic, the estimation methods matching a search word."""
    width = max(len(method_name(each)) for each in PUBLISHED.values())
    lines = []
    for subject in PUBLISHED.subjects:
        found = []
        for method in subject.methods:
            name, summary = method_name(method), summary_of(method)
            if word in without_accents(fold(f"{method.id} {name} {method.title} {summary}")):
                found.append(f"  {name:{width}} {' ' if method.check.confirmed else '*'} {summary}")
        if found:
            lines += [typer.style(translated(subject.heading), bold=True), *found]
    return lines
