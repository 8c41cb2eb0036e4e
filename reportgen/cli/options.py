"""Options that several commands share."""

from collections.abc import Collection
from pathlib import Path
from typing import Annotated

import typer

from reportgen.export.request import PdfEngine
from reportgen.messages import say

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
    typer.Option(metavar="DIR", help="A folder whose files override single templates or the CSS."),
]
Draft = Annotated[bool, typer.Option("--draft", help="Print the warnings in the document too.")]


Engine = Annotated[
    PdfEngine,
    typer.Option(
        case_sensitive=False,
        help="What sets the PDF. Typst is faster, and stands in if Pango is missing.",
    ),
]


def chosen_formats(typed: str, known: Collection[str]) -> list[str]:
    formats = [each.strip().lower() for each in typed.split(",")]
    for each in formats:
        if each not in known:
            message = say.terminal.unknown_format(typed=each, known=", ".join(known))
            raise typer.BadParameter(message, param_hint="--format")
    return formats
