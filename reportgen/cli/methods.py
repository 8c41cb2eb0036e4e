"""`reportgen methods`."""

from typing import Annotated

import typer

from reportgen.cli.options import Language
from reportgen.cli.terminal import BAD_INPUT, tell
from reportgen.messages import say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.language import localized, translated
from reportgen.methods.declaration import Method
from reportgen.methods.published import PUBLISHED
from reportgen.methods.reference import called, entry, reference, summary_of
from reportgen.pipeline import VOCABULARY
from reportgen.text.spelling import fold, without_accents
from reportgen.vessel.source.in_english import method_spelt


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
    elif method := PUBLISHED.get(method_spelt(name, VOCABULARY)):
        tell(f"{typer.style(called(method), bold=True)} ({method.title})\n\n{entry(method)}")
    elif lines := _listing(without_accents(fold(name))):
        tell("\n".join([*lines, "", localized(say.terminal.not_confirmed())]))
    else:
        tell(
            say.values.unknown_method(
                typed=name,
                hint=did_you_mean(
                    name,
                    [*map(called, PUBLISHED.values()), *PUBLISHED],
                    say.terminal.list_methods(),
                ),
            ),
            err=True,
        )
        raise typer.Exit(BAD_INPUT)


def _listing(word: str) -> list[str]:
    def matches(method: Method) -> bool:
        return word in without_accents(
            fold(f"{method.id} {called(method)} {method.title} {summary_of(method)}")
        )

    width, lines = max(len(called(each)) for each in PUBLISHED.values()), []
    for subject in PUBLISHED.subjects:
        if found := list(filter(matches, subject.methods)):
            lines.append(typer.style(translated(subject.heading), bold=True))
            lines += [
                f"  {called(m):{width}} {' ' if m.check.confirmed else '*'} {summary_of(m)}"
                for m in found
            ]
    return lines
