"""Declares the command-line options that several commands share."""

from collections.abc import Collection
from pathlib import Path
from typing import Annotated

import typer

from reportgen.export.request import PdfEngine
from reportgen.messages import say
from reportgen.messages.language import LANGUAGES
from reportgen.ships import ARRANGEMENTS
from reportgen.vessel.fields.sections import TYPE_WORDS
from reportgen.vessel.fields.spanish import bilingual_keys

Settings = Annotated[
    list[str] | None,
    typer.Option(
        "--set", metavar="PATH=VALUE", help="Set or override one value, as in vessel.Lpp=85."
    ),
]
Allow = Annotated[
    list[Path] | None,
    typer.Option(metavar="DIR", help="Also read tables, pictures and base files from this folder."),
]
Templates = Annotated[
    Path | None,
    typer.Option(metavar="DIR", help="A folder of templates or CSS to replace the built-in ones."),
]
Draft = Annotated[bool, typer.Option("--draft", help="Print the warnings in the document too.")]
Engine = Annotated[
    PdfEngine,
    typer.Option(
        case_sensitive=False,
        metavar="weasyprint|typst",
        help="The program that makes the PDF. Typst is faster, and is used if Pango is missing.",
    ),
]


def _known_language(typed: str | None) -> str | None:
    if typed is not None and typed.lower() not in LANGUAGES:
        raise typer.BadParameter(say.usage.unknown_language(typed=typed))
    return typed


# Commands ignore this value: `Group.main` reads it before parsing, to translate usage errors.
Language = Annotated[
    str | None,
    typer.Option(
        "--lang",
        metavar="es|en",
        callback=_known_language,
        help="Language of the messages. By default, REPORTGEN_LANG or the system's.",
    ),
]


def parse_formats(typed: str, known: Collection[str]) -> list[str]:
    formats = [each.strip().lower() for each in typed.split(",")]
    for each in formats:
        if each not in known:
            message = say.terminal.unknown_format(typed=each, known=", ".join(known))
            raise typer.BadParameter(message, param_hint="--format")
    return formats


STARTER_TYPES = {key: TYPE_WORDS[key] for key in ARRANGEMENTS}
TYPES_HELP = say.usage.one_of(known=bilingual_keys(STARTER_TYPES))
